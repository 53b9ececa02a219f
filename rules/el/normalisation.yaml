words+: {range: με, ratio: προς, score: "", draw: "", over: κάθετος, out_of: στα, times: επί, hundred: εκατό, thousand: χίλια,
         version: έκδοση, version_point: τελεία, hashtag: χάσταγκ, sharp: δίεση, placeholder: κάτι}
rewrites:
  # The question mark, unless it winks, and the raised dot.
  - ['(?<! );|;(?!-?\))', "?"]
  - ["·", ";"]
  # Latin letters and the micro sign, typed for the Greek ones that look the same.
  - ['\bO(?= [Ά-ώ])', Ο]
  - ['\bH(?= [Ά-ώ])', Η]
  - ['µ(?=[Ά-ώ])|(?<=[Ά-ώ])µ', μ]
  - ['(?<=\b[όΌ]),(?=τι\b)', ""]
  - ['(?<=\b[αΑ]π)''(?= )', ""]
  # An elided word leans on the next.
  - ['(?:(?<=\b[σμτνθΣΜΤΝΘ]'')|(?<=\b(?:[γΓ]ι|[σΣ]τ)'')) (?=[αεηιουωάέήίόύώ])', ""]
  # In capitals, only the question mark tells these question words from "που", "πως" and "ποτέ".
  - ['((?:^|(?<=[.!?;:«"\n\x03\x04])) ?(?:(?:ΚΑΙ|ΜΑ|ΑΛΛΑ|ΑΠΟ|ΓΙΑ|ΩΣ|ΜΕΧΡΙ|ΠΡΟΣ|ΛΟΙΠΟΝ,?) ){0,2})ΠΟΥ\b(?=[^.!?\x03\x04]{0,300}\?)', '\1ΠΟΎ']
  - ['((?:^|(?<=[.!?;:«"\n\x03\x04])) ?(?:(?:ΚΑΙ|ΜΑ|ΑΛΛΑ|ΑΠΟ|ΓΙΑ|ΩΣ|ΜΕΧΡΙ|ΠΡΟΣ|ΛΟΙΠΟΝ,?) ){0,2})ΠΩΣ\b(?=[^.!?\x03\x04]{0,300}\?)', '\1ΠΏΣ']
  - ['((?:^|(?<=[.!?;:«"\n\x03\x04])) ?(?:(?:ΚΑΙ|ΜΑ|ΑΛΛΑ|ΑΠΟ|ΓΙΑ|ΩΣ|ΜΕΧΡΙ|ΠΡΟΣ|ΛΟΙΠΟΝ,?) ){0,2})ΠΟΤΕ(?! ΔΕ)\b(?=[^.!?\x03\x04]{0,300}\?)', '\1ΠΌΤΕ']
look_alikes: {A: Α, B: Β, E: Ε, Z: Ζ, H: Η, I: Ι, K: Κ, M: Μ, "N": Ν, O: Ο, P: Ρ, T: Τ, "Y": Υ, X: Χ, o: ο}
vowel_letters: aeiouyαεηιουωάέήίόύώϊϋΐΰ
one_letter_words: ο η ή ω ε
extra_letters: α β γ δ ζ θ ι κ λ μ ν ξ π ρ σ τ υ φ χ ψ
# Greek says an acronym if it can.
short_acronym: "[α-ω]+"

# A noun's ending shows its gender and case. A unit comes here in the singular.
plural_noun: "."
cardinal_forms:
  - {noun: false, after: στις τις, say: feminine}
  - {noun: false, say: cardinal}
  - {noun_is: "ώρα|μοίρα|λίρα|κορόνα|ρουπία|θερμίδα|κιλοβατώρα|χιλιάδες", say: feminine}
  - {noun_is: "έτος|μέρος|είδος|λάθος|κράτος|τεύχος|.*μα", say: cardinal}
  - {noun_is: "μήνα|άντρα|άνδρα|χρόνο|αιώνα|άνθρωπο|.*ο[υύ]ς", say: accusative}
  - {noun_is: "μήνες|άντρες|άνδρες|αιώνες|αγώνες|.*(?:[ηισ]τές|[άίώ]τες|ο[ιί]|[οό]ς)", say: masculine}
  - {one: true, noun_is: ".*[αάηή]ς", say: masculine}
  - {one: true, noun_is: ".*[αάηή]", say: feminine}
  - {noun_is: ".*(?:[εέ]ς|ε[ιί]ς)", say: feminine}
  - {noun_is: ".*[ωώ]ν", say: genitive}
  - {say: cardinal}
ordinal_suffixes: {ος: ordinal, η: ordinal_feminine, ο: ordinal_neuter, ου: ordinal_genitive, ης: ordinal_feminine_genitive,
                   α: ordinal_plural, ός: ordinal, ή: ordinal_feminine, ό: ordinal_neuter}
fractions: [{mixed: true, say: "{agreeing_whole} και {part} {nouns}"}, {say: "{part} {noun}"}]
list_words: και ή με έως
range_after: {μεταξύ: και}
year_cues: το του
sure_year_cues: έτος
date_cues: στις
time_cues: στις τις ώρα
dotted_times: true
telephone: '(?:2\d\d|69\d) ?\d{3} ?\d{4}'
telephone_cues: τηλέφωνο κινητό καλέστε
code_cues: κωδικός κωδικό pin

money: "{major} και {minor}"
currencies+:
  EUR: [ευρώ, λεπτό|λεπτά]
  USD: [δολάριο|δολάρια, σεντ]
  GBP: [λίρα|λίρες, πένα|πένες]
  JPY: [γιεν]
  RUB: [ρούβλι|ρούβλια]
currency_aliases+: {ευρώ: EUR}
scales+: {εκατ: εκατομμύριο|εκατομμύρια, δις: δισεκατομμύριο|δισεκατομμύρια}
units+: {kg: κιλό|κιλά, κιλά: κιλό|κιλά, mm: χιλιοστό|χιλιοστά, χλστ: χιλιοστό|χιλιοστά, mg: μιλιγκράμ, ml: μιλιλίτρ, kcal: θερμίδα|θερμίδες,
         kb: κιλομπάιτ, mb: μεγκαμπάιτ, gb: γκιγκαμπάιτ, tb: τεραμπάιτ}
dotted_units: χλμ γρ εκ
bare_number_units: [τοις εκατό, τοις χιλίοις]
lengths: m km cm mm
powers: {2: "τετραγωνικό {0}|τετραγωνικά {0}", 3: "κυβικό {0}|κυβικά {0}"}
rates: {ώρα: την ώρα}

between_numbers: {x: επί, "×": επί, "*": επί, /: διά, ":": διά}
exponents: {"2": στο τετράγωνο, "3": στον κύβο, other: "στη δύναμη {}"}
signs: {"#": νούμερο, "~": περίπου, "<": μικρότερο από, ">": μεγαλύτερο από, "+/-": συν πλην}
address_symbols: {".": τελεία, "-": παύλα, "@": παπάκι, /: κάθετος, _: κάτω παύλα}
symbols:
  {"!": θαυμαστικό, '"': εισαγωγικά, "#": δίεση, $: δολάριο, "%": τοις εκατό, "&": και, "'": απόστροφος, (: αριστερή παρένθεση,
   ): δεξιά παρένθεση, "*": αστερίσκος, +: συν, ",": κόμμα, "-": παύλα, ".": τελεία, /: κάθετος, ":": άνω κάτω τελεία, ;: άνω τελεία,
   <: μικρότερο από, "=": ίσον, ">": μεγαλύτερο από, "?": ερωτηματικό, "@": παπάκι, _: κάτω παύλα, €: ευρώ, £: λίρα, §: παράγραφος,
   °: μοίρες, ±: συν πλην, ×: επί, ÷: διά, ≈: περίπου}
