# How Czech is read aloud. docs/normalisation.md explains the keys.
words+: {decimal: celá, range: až, ratio: ku, score: ku, draw: ku, per: za, over: lomeno, out_of: z, times: krát, hundred: sto, thousand: tisíc,
         version: verze, version_point: tečka, hashtag: hešteg, sharp: křížek, placeholder: něco}
vowel_letters: aeiouyáéěíóúůýrl
unlike_words: '[aeiouy]{3}'
short_acronym: "[^aeiouy][aeiouy].|[aeiouy][^aeiouy][aeiouy]"
one_letter_words: a i k o s u v z
letter_conjunctions: a i
list_words: a nebo až
function_words: a i k o s u v z ale nebo až na do za po od ke ve ze se si pro při je jsou byl byla bylo jsem to že
rewrites:
  - ['(?<=\d),[-–](?= ?Kč)', '']
  - ['\b(\d\d?\.) (\d\d?\.) ?(?=[12]\d{3})', '\1\2']
  - ['(?<=km)/h(od)?\b', h]
  # A day and month without a year are known by their four figures.
  - ['\b(\d\.)(?= 1?\d\.(?! ?\d))', '0\1']
  - ['(?<=\b\d\d\.) (\d\.)(?! ?\d)', '0\1']
  - ['(?<=\b\d\d\.) (1[012]\.)(?! ?\d)', '\1']

plural_noun: "([ůíyeěai]|ek|let|[ui]n)$"
cardinal_forms:
  - {noun: false, say: cardinal}
  - {noun_is: ".*u", one: true, say: feminine_accusative}
  - {gender: f, say: feminine}
  - {gender: n, say: neuter}
  - {say: masculine}
# The whole part counts "celá", which is feminine.
decimals:
  - {whole: 0 1, say: "{whole} celá {decimals}"}
  - {whole: "2", say: "dvě celé {decimals}"}
  - {whole: 3 4, say: "{whole} celé {decimals}"}
  - {say: "{whole} celých {decimals}"}
dotted_ordinals: true
ordinal_forms:
  - {noun_is: "(led|úno|břez|dub|květ|červ|srp|říj)[nr]a|července|září|listopadu|prosince", say: ordinal_genitive}
  - {after: v ve na o po při, noun_is: "století|patře|místě|kole|roce|ročníku|díle|poschodí|týdnu|měsíci", say: ordinal_locative}
  - {after: v ve o po při do od z ze během, noun_is: ".*([ěy]|[cz]e|ii|ici)", say: ordinal_neuter}
  - {after: do od z ze během konce konci začátku, say: ordinal_genitive}
  - {after: v ve o po při, say: ordinal_locative}
  - {noun_is: ".*u", say: ordinal_accusative}
  - {gender: f, say: ordinal_feminine}
  - {gender: n, say: ordinal_neuter}
  - {say: ordinal}
ranked_nouns: místo století patro
fractions: [{mixed: true, half: true, say: "{agreeing_whole} a půl {nouns}"}, {mixed: true, say: "{agreeing_whole} a {part} {nouns}"},
            {half: true, noun: true, say: "půl {noun}"}, {say: "{part} {noun}"}]
between_numbers: {x: krát, "×": krát, "*": krát, /: lomeno}
exponents: {"2": na druhou, "3": na třetí, other: "na {}"}
signs: {"#": číslo, "~": přibližně, "<": méně než, ">": více než}

year_cues: roku roce rok od do
date_cues: dne od do
time_cues: v ve od do kolem
dotted_times: true
clock_words: {h: "", hod: "", hodin: ""}
telephone_cues: telefon tel mobil volejte zavolejte
kings: karel václav otakar rudolf ferdinand josef ludvík jindřich pavel benedikt
queens: alžběta kateřina
regnal_numbers: [ordinal, ordinal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]

currencies+:
  CZK: [koruna|koruny|koruny|korun, haléř|haléře|haléře|haléřů]
  EUR: [euro|eura|eura|eur, cent|centy|centu|centů]
  USD: [dolar|dolary|dolaru|dolarů, cent|centy|centu|centů]
  GBP: [libra|libry|libry|liber, pence|pence|pence|pencí]
  JPY: [jen|jeny|jenu|jenů]
  PLN: [zlotý|zloté|zlotého|zlotých]
scales+: {tis: tisíc|tisíce|tisíce|tisíc}
lengths: m km cm mm
powers: {2: "{0} čtvereční|{0} čtvereční|{0} čtverečního|{0} čtverečních", 3: "{0} krychlový|{0} krychlové|{0} krychlového|{0} krychlových"}
units+: {kmh: kilometr za hodinu|kilometry za hodinu|kilometru za hodinu|kilometrů za hodinu}

address_symbols: {".": tečka, "-": pomlčka, "@": zavináč, /: lomeno, _: podtržítko}
symbols:
  {"!": vykřičník, '"': uvozovky, "#": křížek, $: dolar, "%": procento, "&": a, "'": apostrof, (: levá závorka, ): pravá závorka,
   "*": hvězdička, +: plus, ",": čárka, "-": pomlčka, ".": tečka, /: lomeno, ":": dvojtečka, ;: středník, <: menší než, "=": rovná se,
   ">": větší než, "?": otazník, "@": zavináč, _: podtržítko, €: euro, £: libra, §: paragraf, °: stupeň, ±: plus minus, ×: krát, ÷: děleno}
