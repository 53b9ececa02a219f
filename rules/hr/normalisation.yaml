# How Croatian is read aloud. docs/normalisation.md explains the keys.
words+: {range: do, ratio: prema, score: prema, draw: prema, per: po, over: kroz, out_of: od, times: puta, hundred: sto, thousand: tisuću,
         version: verzija, version_point: točka, hashtag: hešteg, sharp: ljestve, placeholder: nešto}
vowel_letters: aeiour
unlike_words: '[aeiou]{3}'
short_acronym: "[^aeiou][aeiou].|[aeiou][^aeiou][aeiou]"
one_letter_words: a i k o s u
letter_conjunctions: a i
list_words: i ili do
function_words: a i k o s u ali ili na do za po od iz sa se je su sam smo bio bila bilo će to da
# A year's full stop marks an ordinal, whose case the next word shows.
rewrites:
  - ['\b(\d\d?\.) (\d\d?\.) ?(?=[12]\d{3})', '\1\2']
  - ['(?<=\b[12]\d{3})\.(?= godini)', oj]
  - ['(?<=\b[12]\d{3})\.(?= godinu)', u]
  - ['(?<=\b[12]\d{3})\.(?= godina)', a]
  - ['(?<=\b[uU] [12]\d{3})\.(?= [a-zčćđšž]|,)', oj]
  - ['(?<=\b[12]\d{3})\. ?g(?:od)?\.(?= [a-zčćđšž]|,)', ' godine']
  - ['(?<=\b[12]\d{3})\. ?g(?:od)?(?=\.)', ' godine']
  - ['(?<=\b[12]\d{3})(?<![.–-]\d{4})\.(?= [a-zčćđšž]|,)', e]
  - ['(?<=\b[12]\d{3})\.(?= [a-zčćđšž]|,| ?[-–] ?\d)', '']
  - ['(?<=km)/h\b', h]
  # A day and month without a year are known by their four figures.
  - ['\b(\d\.)(?= 1?\d\.(?! ?\d))', '0\1']
  - ['(?<=\b\d\d\.) (\d\.)(?! ?\d)', '0\1']
  - ['(?<=\b\d\d\.) (1[012]\.)(?! ?\d)', '\1']
ordinal_suffixes: {oj: ordinal_feminine_locative, u: ordinal_feminine_accusative, a: ordinal_feminine, e: ordinal_feminine_genitive}

plural_noun: "[aeiu]$"
cardinal_forms:
  - {noun: false, say: cardinal}
  - {gender: f, say: feminine}
  - {gender: n, say: neuter}
  - {noun_is: "godinu|minutu|sekundu|kunu|osobu|knjigu|kavu|noć|.*icu", say: feminine_accusative}
  - {noun_is: ".*a", say: before_a}
  - {say: masculine}
dotted_ordinals: true
ordinal_forms:
  - {noun_is: "(siječ|trav|svib|lip|srp)nja|veljače|ožujka|kolovoza|rujna|listopada|studenoga?|prosinca|stoljeća", say: ordinal_genitive}
  - {after: u na o po pri, noun_is: "stoljeću|katu|mjestu|razredu|kolu|dijelu|redu|tjednu|mjesecu", say: ordinal_locative}
  - {after: u na o po pri, noun_is: ".*i", say: ordinal_feminine_locative}
  - {noun_is: ".*u", say: ordinal_feminine_accusative}
  - {after: od do iz nakon prije tijekom, noun_is: ".*a", say: ordinal_genitive}
  - {noun_is: ".*a", say: ordinal_feminine}
  - {gender: n, say: ordinal_neuter}
  - {noun_is: ".*e", say: ordinal_feminine_genitive}
  - {say: ordinal}
ranked_nouns: mjesto stoljeće kat
fractions: [{mixed: true, half: true, say: "{agreeing_whole} i pol {nouns}"}, {mixed: true, say: "{agreeing_whole} i {part} {nouns}"},
            {half: true, noun: true, say: "pola {noun}"}, {say: "{part} {noun}"}]
between_numbers: {x: puta, "×": puta, "*": puta, /: kroz}
exponents: {"2": na kvadrat, "3": na treću, other: "na {}"}
signs: {"#": broj, "~": otprilike, "<": manje od, ">": više od}

# A year is written with a full stop. Without one, only a date or a word beside it shows that it is no count.
year_forms:
  - {after: godine siječnja veljače ožujka travnja svibnja lipnja srpnja kolovoza rujna listopada studenog studenoga prosinca, say: year}
  - {written: '\d{4}(?![\d.]| ?[-–/] ?\d| godin[ei])', say: cardinal}
  - {say: year}
eras: godine
date_cues: dana od do
time_cues: u od do oko
dotted_times: true
clock_words: {h: "", sati: "", sata: ""}
telephone_cues: telefon tel mobitel nazovite
kings: pavao petar krešimir karlo luj henrik franjo benedikt
queens: elizabeta katarina
regnal_numbers: [ordinal, ordinal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]

currencies+:
  EUR: [euro|eura|eura, cent|centa|centi]
  USD: [dolar|dolara|dolara, cent|centa|centi]
  GBP: [funta|funte|funti, peni|penija|penija]
  HRK: [kuna|kune|kuna, lipa|lipe|lipa]
  JPY: [jen|jena|jena]
currency_aliases+: {kn: HRK}
units+: {°C: stupanj Celzija|stupnja Celzija|stupnjeva Celzija, ha: hektar|hektara|hektara,
         kmh: kilometar na sat|kilometra na sat|kilometara na sat}
lengths: m km cm mm
powers: {2: "četvorni {0}|četvorna {0}|četvornih {0}", 3: "kubni {0}|kubna {0}|kubnih {0}"}

address_symbols: {".": točka, "-": crtica, "@": et, /: kroz, _: donja crta}
symbols:
  {"!": uskličnik, '"': navodnici, "#": ljestve, $: dolar, "%": posto, "&": i, "'": apostrof, (: otvorena zagrada, ): zatvorena zagrada,
   "*": zvjezdica, +: plus, ",": zarez, "-": crtica, ".": točka, /: kroz, ":": dvotočka, ;: točka sa zarezom, <: manje od, "=": jednako,
   ">": veće od, "?": upitnik, "@": et, _: donja crta, €: euro, £: funta, §: paragraf, °: stupanj, ±: plus minus, ×: puta, ÷: podijeljeno s}
