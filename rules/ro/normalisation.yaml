words+: {range: până la, ratio: la, score: la, draw: la, over: pe, out_of: din, times: ori, hundred: sută, thousand: mie,
         version: versiunea, version_point: punct, hashtag: haștag, sharp: diez, placeholder: ceva}
range_after: {între: și}
vowel_letters: aăâeiîouy
one_letter_words: a e i o
extra_letters: ăâîșț
possessive: ""
ending_joint: "-"
rewrites:
  # Older texts have a cedilla for the comma below.
  - ["ş", "ș"]
  - ["ţ", "ț"]
  - ["Ş", "Ș"]
  - ["Ţ", "Ț"]
  # al 2-lea, a XX-a: the article is part of the ordinal that is said.
  - ['\b[Aa][Ll] (\d+|[IVX]+)-(?:lea|LEA)\b', '\1lea']
  - ['\b[Aa] (\d+|[IVX]+)-[aA]\b', '\1ua']
  - ['\bV(?=(?:lea|ua)\b)', "5"]
  - ['\bX(?=(?:lea|ua)\b)', "10"]
  # A clitic shares a syllable with its host, so the two must stay one word: "s-a", "dă-mi".
  - ['(?<=[a-zăâîșț])-(?=(?:a|am|ai|au|ar|aș|ați|o|un|i|l|mi|ți|și|e|s|n)\b)', "'"]
  - ['(?<=\b[smlnviSMLNVI])-(?=[aăâeiîou])', "'"]
  - ['(?<=[A-ZĂÂÎȘȚ]{2})-(?=(?:A|AM|AI|AU|AR|AȘ|AȚI|O|UN|I|L|MI|ȚI|ȘI|E|S|N)\b)', "'"]
  - ['(?<=\b[SMLNVI])-(?![IVX]+\b)(?=[AĂÂEIÎOU])', "'"]
ordinal_suffixes: {lea: ordinal, ua: ordinal_feminine}
roman_suffixes: true

group_separators: ". \_"
plural_noun: "(i|e|le)$"
list_words: și sau
cardinal_forms:
  - {noun: false, say: cardinal}
  - {gender: f, say: compound_feminine}
  - {gender: n, say: compound_neuter}
  - {say: compound_masculine}
fractions:
  - {mixed: true, half: true, say: "{agreeing_whole} {nouns} și jumătate"}
  - {mixed: true, say: "{agreeing_whole} {nouns} și {part}"}
  - {half: true, noun: true, say: "o jumătate de {noun}"}
  - {noun: true, say: "{part} de {noun}"}
  - {say: "{part}"}
labels: pagina numărul capitolul articolul camera sala linia etajul anul ora
function_words: și sau de la în pe cu din prin pentru este sunt a au un o că să nu dar iar el ea ei ele eu tu noi voi plus minus ori

time_cues: ora orele la
dotted_times: true
telephone: '0[237]\d\d[ .-]?\d{3}[ .-]?\d{3}'
telephone_cues: telefon telefonul mobil fax
code_cues: cod codul pin
roman_labels: secolul capitolul volumul

currencies+:
  RON: [leu|lei|de lei, ban|bani|de bani]
  EUR: [euro|euro|de euro, cent|cenți|de cenți]
  USD: [dolar|dolari|de dolari, cent|cenți|de cenți]
  GBP: [liră|lire|de lire, penny|pence|de pence]
  JPY: [yen|yeni|de yeni]
  CHF: [franc elvețian|franci elvețieni|de franci elvețieni]
  RUB: [rublă|ruble|de ruble]
currency_aliases+: {lei: RON}
money: "{major} și {minor}"
scales: {mii: mie|mii|de mii, milion: milion|milioane|de milioane, milioane: milion|milioane|de milioane, mil: milion|milioane|de milioane,
         miliard: miliard|miliarde|de miliarde, miliarde: miliard|miliarde|de miliarde, mld: miliard|miliarde|de miliarde}
units+: {"%": la sută, ‰: la mie, t: tonă|tone|de tone}
bare_number_units: [la sută, la mie]
lengths: m km cm mm
powers: {2: "{0} pătrat|{0} pătrați", 3: "{0} cub|{0} cubi"}

between_numbers: {x: ori, "×": ori, "*": ori, /: pe, ":": împărțit la}
exponents: {"2": la pătrat, "3": la cub, other: "la puterea {}"}
signs: {"#": numărul, "~": aproximativ, "<": mai mic decât, ">": mai mare decât, "+/-": plus minus}
address_symbols: {".": punct, "-": cratimă, "@": a rond, /: bară, _: linie jos}
symbols:
  {"!": semnul exclamării, '"': ghilimele, "#": diez, $: dolar, "%": la sută, "&": și, "'": apostrof, (: paranteză deschisă,
   ): paranteză închisă, "*": asterisc, +: plus, ",": virgulă, "-": cratimă, ".": punct, /: bară, ":": două puncte,
   ;: punct și virgulă, <: mai mic decât, "=": egal, ">": mai mare decât, "?": semnul întrebării, "@": a rond, _: linie jos,
   €: euro, £: liră, §: paragraf, °: grade, ±: plus minus, ×: ori, ÷: împărțit la, ≈: aproximativ}
