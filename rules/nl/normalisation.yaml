# How Dutch is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words+:
  {range: tot, ratio: op, score: "", draw: "", over: schuine streep, out_of: van de, times: keer, hundred: honderd,
   thousand: duizend, version: versie, version_point: punt, hashtag: hashtag, sharp: sharp, placeholder: iets,
   metres_and_centimetres: "{} meter {}"}
range_after: {tussen: en}
list_words: en of tot à
rewrites:
  # IJ is one letter, and both halves of its capital are large.
  - ['\bIJ(?![A-Z])', Ij]
  - ['(?<![\d,.:/])(\d\d?) [-–] (\d\d?)(?![,.:/]?\d| ?[=h])', '\1-\2']
  - ['\b([Mm]a|[Dd]i|[Ww]o|[Dd]o)\.? ?[-–] ?(vr|za|zo)\b', '\1 tot en met \2']
  - ['\bt/m\b', tot en met]
  - ['\bp/u\b', per uur]
  - ['(?<=tot en met )vr(?:ij)?\b', vrijdag]
  - ['(?<=tot en met )za\b', zaterdag]
  - ['(?<=tot en met )zo\b(?! [a-z]{4})', zondag]
  - ['(?i:\b((?:om|vanaf|rond|omstreeks|sinds) [0-2]?\d)\.([0-5]\d)(?![.,]?\d| ?(?:%|€|euro)))', '\1:\2']
  - ['(?i:\b((?:van|tussen) [0-2]?\d)\.([0-5]\d (?:tot|en) [0-2]?\d)\.([0-5]\d)(?![.,]?\d| ?(?:%|€|euro)))', '\1:\2:\3']
  - ['(?<=\d),=', ",-"]
  - ['(?<=\d)(?:ste|de|e)(?= ?[-–] ?\d+(?:ste|de|e)\b)', e]
  - ['(?<=\d)\^(e|de|ste)\b', '\1']
  - ['(?<=\d)\+(?=-?er|\W|$)', " plus"]

# Numbers
decimals_as_number: 2
adjective: "grote|kleine|nieuwe|rode|gele|groene|halve|verse"
plural_noun: "(en|s)$|^(euro|jaar|uur|keer|man|meter|kilo|gram)$"
not_nouns: werd werden zijn waren hebben hadden kwamen gingen
cardinal_forms: [{say: cardinal}]
ordinal_suffixes: {e: ordinal, de: ordinal, ste: ordinal, -ste: ordinal, -de: ordinal}
determiners: de het een zijn haar mijn hun
number_phrases:
  - {written: "(\\d{1,3})'(?![\\w'])(?! \\d)", after_name: true, say: "{1:ordinal} minuut"}
  - {written: '(\d\d?)[.:]([0-5]\d),(\d{1,3})\b', say: "{1} {2} komma {3}"}
  - {written: '(1\d{3}|20\d\d) ?[-–] ?(heden|nu)\b', say: "{1:year} tot {2}"}
  - {written: '([IVX]+)\b', follows: '(?:koning|koningin|keizer|paus|tsaar|hertog|graaf|prins) \w+', say: "de {1:ordinal}"}
  - {written: '([0-2]?\d) ?u ?([0-5]\d)\b', say: "{1:hour} {2:any_minutes}"}
  - {written: '([0-2]?\d)[.:]([0-5]\d) ?u\b(?:\.(?= [a-z]))?', say: "{1:hour} {2:any_minutes}"}
  - {written: '(\d\d?) u\b(?:\.(?= [a-z]))?', after: om tot van vanaf rond, say: "{1:hour}"}
  - {written: '([1-9]\d)(\d\d) ?(?!(?:KM|KG|GB|MB|ML|CM|MM|MW|PK|EU)\b)([A-Z]{2})(?=,? +[A-Z'']|[.,)]|$)', say: "{1} {2} {3:letters}"}
  - {written: '([12])[,.](\d\d) ?m(?:eter)?\b(?![/^])', say: "{1} meter {2}"}
  - {written: '(\d)-(\d)-(\d)(?:-(\d))?\b(?!-)', say: "{1} {2} {3} {4}"}
  - {written: '(\d)-(\d)\b(?![-.,]\d| ?%)', noun: false, follows: '.*\b(?:met|op|werd|het|de|een|naar|was|\w+,)', say: "{1} {2}"}
  - {written: '(\d)-(\d)(?=-?(?:zege|winst|overwinning|nederlaag|voorsprong|achterstand| zege| voorsprong| achterstand))', say: "{1} {2}"}
  - {written: '(0)-(\d)\b(?![-.,]\d| ?%| jaar)', say: "{1} {2}"}
  - {written: '(\d+) ?[x×](?= ?\d+(?:,\d+)? ?(?:[cm]?m\b|meter|[x×]))', say: "{1} bij"}
  - {written: '(\d\d?)[-/](0?[1-9]|1[0-2])\b(?![-/]|[.,]\d| (?:jaar|uur|dagen|weken|maanden|personen|euro))', follows: '\w+dag|per|vanaf|sinds', say: "{1:day} {2:month}"}
  - {written: "(\\d{1,3})'?(ers?|tjes?)\\b", say: "{1}{2}"}
fractions:
  - {mixed: true, half: true, whole: "1", gender: m, say: "anderhalve {noun}"}
  - {mixed: true, half: true, whole: "1", say: "anderhalf {noun}"}
  - {mixed: true, half: true, say: "{whole} en een half {nouns}"}
  - {mixed: true, say: "{whole} {part} {nouns}"}
  - {half: true, gender: m, after: een, say: "halve {noun}"}
  - {half: true, gender: m, say: "een halve {noun}"}
  - {half: true, after: een, say: "half {noun}"}
  - {say: "{part} {noun}"}
part_words: van
rating_cues: sterren punten score cijfer beoordeling pagina stap
score_cues: >-
  won wonnen wint winnen gewonnen verloor verloren verliest zege overwinning nederlaag eindigde stand ruststand eindstand
  uitslag versloeg verslaat verslagen gelijk gelijkspel voorsprong achterstand schaal verhouding
labels: pagina bladzijde nummer spoor perron kamer zaal hoofdstuk deel lijn groep artikel figuur tabel stap versie formule week gate
rate_words: per
counted_nouns: mensen personen inwoners jaar dagen uur meter kilometer euro dollar bezoekers woningen deelnemers stuks
count_cues: ongeveer ruim bijna circa zo'n
between_numbers: {x: keer, "×": keer, "*": keer, /: schuine streep, ":": gedeeld door}
in_sums: {/: gedeeld door}
exponents: {"2": kwadraat, other: "tot de macht {}"}
signs:
  {"#": nummer, "~": ongeveer, "<": kleiner dan, ">": groter dan, "<=": kleiner dan of gelijk aan,
   ">=": groter dan of gelijk aan, "+/-": plusminus, "+-": plusminus}

# Dates and times
months+: jan feb mrt apr jun jul aug sep sept okt nov dec
date_cues: op vanaf per sinds tot datum
sure_year_cues: jaar anno bouwjaar
year_cues: in sinds
time_cues: om vanaf rond tot van tussen omstreeks na
dotted_times: true
duration_cues: tijd eindtijd duur duurt duurde in
duration_words: {min: min, minuten: min}
clock_words: {uur: "", u: "", h: ""}

# Telephone numbers and other codes
telephone_cues: bel belt bellen telefoon telefoonnummer mobiel gsm fax whatsapp alarmnummer nummer
short_telephone_numbers: 112 113
code_cues: code pin pincode isbn iban bsn
code_cue_endings: nummer code
copulas: is
version_cues: versie python ios android windows ubuntu firmware update hoofdstuk paragraaf figuur tabel web artikel

# Roman numerals
regnal_forms: [{say: "de {0}"}]
roman_labels: hoofdstuk deel boek akte fase type klasse groep bijlage artikel wereldoorlog box categorie
kings: >-
  willem karel filips filip lodewijk hendrik frederik leopold albert boudewijn floris dirk jan johannes paulus pius leo
  benedictus gregorius clemens innocentius alexander nicolaas peter napoleon richard edward george charles otto ramses
  constantijn felipe adrianus jozef frans wilhelm
queens: elizabeth elisabeth catharina maria victoria isabella margrethe cleopatra
royal_titles: koning koningin keizer keizerin paus tsaar hertog graaf prins sultan farao stadhouder
not_roman: XXX

# Units and money. Most stay singular after a number.
money: "{major} {cents}"
currencies+:
  EUR: [euro, cent]
  USD: [dollar, cent]
  GBP: [pond, penny|pence]
  JPY: [yen]
  RUB: [roebel]
  BTC: [bitcoin]
currency_aliases+: {euro: EUR, Euro: EUR, ₿: BTC}
scales+: {k: duizend}
money_scales: {K: duizend, M: miljoen}
not_amounts: 4K 8K 2G 3G 4G 5G
units+:
  {°: graad|graden, kg: kilo, t: ton, gr: gram, ltr: liter, nm: nanometer, '"': inch, u: uur, el: eetlepel(s),
   tl: theelepel(s), st: stuk(s), ct: cent, pk: P K, db: decibel, kJ: kilojoule, MWh: megawattuur, GWh: gigawattuur,
   Wh: wattuur, mAh: milliampère-uur, mbps: megabit per seconde, mbit: megabit, gbit: gigabit, px: pixel(s), MP: megapixel,
   Bft: Beaufort, jr: jaar, mnd: maand(en), pct: procent, pers: persoon|personen}
attached_units: u
lengths: m km cm mm
lone_units: EUR USD km kg kWh ml cm
singular_cues: per een de
powers: {2: "vierkante {0}", 3: "kubieke {0}"}
counted_periods: uur dag week maand jaar nacht persoon

# Capitals
vowel_letters: aeiouyáéíóúàèëïöüê
# Dutch spells most acronyms of three letters, so only its dictionary can tell a word.
ask_dictionary: true
short_acronym: ""
onsets: b c d f g h j k l m n p r s t v w z bl br ch chr dr dw fj fl fr gl gn gr kl kn kr kw ph pl pr ps sc sch schr sf sj sk sl
  sm sn sp spl spr st str th tj tr tw vl vr wr zw
codas: b d f g j k l m n p r s t w x bt ch cht chts ds dt fd fs ft gd gs gst gt jd jf jft jg jgt jk jkt jl jm jn jnt jp jpt js jst
  jt ks kst kt ld lf lft lg lgt lk lkt lm lp lpt ls lst lt md mp ms mst mt nd nds ndt ng ngs ngst ngt nk nks nkt ns nst nt ps pst
  pt rd rdt rf rfst rft rg rgt rk rkt rm rmt rn rp rs rst rt rts sp st ts tst wd ws wt
ending_joint: "'"
one_letter_words: u à o
clipped_words: "'s 't 'n 'm 'r 'k 'ns"
letter_labels: plan vitamine type klasse groep bijlage letter optie blok hepatitis label energielabel rijbewijs
name_particles: " (?:van de[rn]?|van|de[rn]?|te[rn]?) "
articles: de het
function_words: >-
  de het een geen deze dit die dat elke elk alle alles veel mijn jouw je zijn haar ons onze hun uw ik jij u hij zij ze wij
  we jullie men me mij hem hen zich er wie wat waar wanneer hoe waarom welke en of maar want dus omdat als toen terwijl
  hoewel nadat dan daarna daarom daar hier nu ook nog al alleen toch wel niet nooit niets ja nee vandaag gisteren morgen
  later eerst heel zeer meer in op aan bij met na naar van voor uit over onder tot om door tegen zonder tussen sinds vanaf
  per te tijdens volgens is ben bent was waren heb hebt heeft had wordt werd kan kun kunt moet wil zal zou bedankt

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": punt, "-": streepje, "@": apenstaartje, /: slash, _: liggend streepje}
symbols:
  {"!": uitroepteken, '"': aanhalingsteken, "#": hekje, $: dollar, "%": procent, "&": en, "'": apostrof, (: haakje openen,
   ): haakje sluiten, "*": sterretje, +: plus, ",": komma, "-": streepje, ".": punt, /: schuine streep, ":": dubbele punt,
   ;: puntkomma, <: kleiner dan, "=": is, ">": groter dan, "?": vraagteken, "@": apenstaartje, "[": blokhaak openen,
   \: backslash, "]": blokhaak sluiten, ^: dakje, _: liggend streepje, "`": accent grave, "{": accolade openen,
   "|": verticale streep, "}": accolade sluiten, "~": tilde, €: euro, £: pond, ¥: yen, ¢: cent, §: paragraaf, ¶: alinea,
   ©: copyright, °: graden, ±: plusminus, ×: keer, ÷: gedeeld door, ≈: ongeveer, ≠: is niet, ≤: kleiner dan of gelijk aan,
   ≥: groter dan of gelijk aan, ∞: oneindig, √: wortel, ‰: promille, →: naar, ←: pijl naar links, ↑: pijl omhoog,
   ↓: pijl omlaag, ·: hoge punt, •: opsommingsteken, †: overleden, …: puntjes, –: gedachtestreepje, —: kastlijntje,
   “: aanhalingstekens openen, ”: aanhalingstekens sluiten, „: aanhalingstekens openen, ♯: kruis, ♭: mol, µ: micro,
   "\u2126": omega, α: alfa, β: bèta, γ: gamma, δ: delta, ε: epsilon, θ: thèta, λ: lambda, π: pi, σ: sigma, ω: omega}
