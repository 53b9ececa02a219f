# How French is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter, and "de~" becomes "d'" before a vowel.

words:
  {and: et, minus: moins, decimal: virgule, range: à, ratio: sur, score: à, draw: à, per: par, over: sur, out_of: sur,
   times: fois, hundred: cent, thousand: mille, version: version, version_point: point, hashtag: hashtag,
   sharp: dièse, placeholder: chose, or: ou, day_range: au, metres_and_centimetres: "{} mètre(s) {}"}
range_after: {entre: et}
list_words: et ou au à
before_vowel: {de: "d'"}
vowel_onset: "[aeiouéèêâîœ]|h(?:ab|eu|ec|om|ui|ist|ô|ec)"
elided_words: l' d'
# The feminine inside a plural is not said: "tou·te·s", "ami(e)s".
rewrites:
  - ['(?<=les |aux |des )- ?(?=\d\d? ans\b)', "moins de "]
  - ['(?<=les |aux |des )\+ ?(?=\d\d? ans\b)', "plus de "]
  - ['(?<=\d )c\.c\.', càc]
  - ['(?<=\w\w)(?:[·.](?:[tnl]?e|rice|euse|ère)[·.]|\((?:[tnl]?e|rice)\)|(?<=ou)·te)s\b', s]
  - ['(?<=[A-ZÉ]{2})(?:[·.][TNL]?E[·.]|\([TNL]?E\))S\b', S]
  - ['(?<=[a-zé]{2})-[tnl]?e-(?=s\b)', ""]
  - ['(?<=[°C])/(?=th\b)', ", "]
  - ['(?<=\d )(?:cas|CAS)(?= (?:de (?:sucre|farine|miel|crème|moutarde|lait|sauce|vinaigre)|d''(?:huile|eau)))', càs]
  - ['(?<=\d[/⁄][348]) (?i:de (?=(?:kg|l|càc|càs|lb)\b(?!'')))', " "]
  - ['/(?=\d (?i:sdb|salles? de bains?)\b)(?<!\d/)', ", "]
drawn_out: '([a-z])\1\1'
word_phrases:
  r: [{written: '(?:(?<=\d )|(?<=\d, )|(?<=bis )|(?<=ter ))r\.(?= )', say: rue}]
  m: [{written: '(?<!\d )(?<![\w.])m\.(?= [a-zé]{3})', noun: true, say: monsieur}]
  av: [{written: '(?i:av\.? ?J\.?-?C)\b\.?', say: avant Jésus-Christ}]
  ap: &era [{written: '(?i:apr?\.? ?J\.?-?C)\b\.?', say: après Jésus-Christ}]
  apr: *era
  km: [{written: 'km(?= \d)', say: kilomètre}]
  s: [{written: 's/(?= ?[A-Z])', after_name: true, say: sur}, {written: '(?<=[( ])s\.p\.(?=[,)])', say: sur penalty}]
  p: [{written: 'p\.(?= ?\d)', after: les des aux, say: pages}]
  j: [{written: 'J-(?=\d)', say: J moins}]
  a: [{written: '[aA]\+(?![\w+])', follows: '|.*,|bisous|merci|allez|bon', say: à plus}]
  ch: [{written: '[Cc]h\.(?= (?:de|du|des) )', say: chemin}]
  all: [{written: '[Aa]ll\.(?= (?:de|du|des) | [A-Z])', say: allée}]
  max: [{written: '[Mm]ax\b\.?', after: &feminine température vitesse puissance hauteur, say: maximale}]
  min: [{written: '[Mm]in\b\.?', after: *feminine, say: minimale}, {written: '(?:(?<=\de )|(?<=\dème ))min\b\.?', say: minute}]
  ø: [{written: '[Øø](?= ?\d)|(?<=[cm]m )[Øø]|(?<=de )[Øø]\b', say: diamètre}]
  tab: [{written: 'tab(?=\)| à \d)', follows: '.*(?:aux|deux|trois|quatre|cinq|six)', say: tirs au but}]
  esc: [{written: '[Ee]sc\.(?= [A-Z]\b)', say: escalier}]
  c: [{written: '(?<![\w/°''])(?<!\d )(?-i:c)(?= (?:ok|bon|pas|quoi|trop|vrai|bien|cool|parti|mort)\b)', say: "c'est"}]
  d: [{written: 'd''alt\.', say: "d'altitude"}]
  x: [{written: '(?<=[a-zäöüßé]{2} )x(?=\d\d?(?:,\d)?\b(?<!86)(?<!64))', say: fois}]
  bat: [{written: '[Bb]at\.(?= [A-Z\d]\b)', say: bâtiment}]
  cc: [{written: '[Cc]c(?= ça va|,| !)', follows: "", say: coucou}]
compass_points:
  {N: nord, S: sud, E: est, O: ouest, NE: nord-est, NO: nord-ouest, SE: sud-est, SO: sud-ouest}
compass_contexts:
  - {written: '(?:(?<=[°''"])|(?<=[°''"] ))\w', follows: 'degrés(?: \w+){0,9}'}
  - {follows: '(?:vents?|rafales?|brise|houle)(?: \w+){0,2} (?:de|du|secteur)|kilomètres? au|exposée?|exposition|orientée?'}
  - {written: '\w\w+ d(?:e |'')[A-ZÉ]', follows: 'kilomètres?'}
  - {follows: 'vents?:?', written: '\w+(?:,|\.?$| (?:à |de )?\d)'}

# Numbers
number_phrases:
  # Models of aircraft, which are no ranges.
  - {written: '(7[0-8]7)-([1-9]00|[789]|10)(?![-.,]?\d)', after: boeing b un le du, say: "{1} {2}"}
  - {written: '(?<=\bA)(220|3[1-8]\d)-([1-9]00|1000)(?!\d)', say: "{1} {2}"}
  - {written: '(45|90|105|120)(?:e|ème) ?\+ ?(\d\d?)\b', say: "{1:ordinal} plus {2}"}
  - {written: "(45|90|120) ?\\+ ?(\\d\\d?)'", say: "{1:ordinal} minute plus {2}"}
  - {written: "(\\d{1,3})'(?![\\w'])(?! \\d)", after_name: true, say: "{1:ordinal_feminine} minute"}
  - {written: '1[/⁄](\d\d?)(?:e|è|ème)?s?(?= de finale)', after: les des aux, say: "{1:denominators}"}
  - {written: '1[/⁄](\d\d?)(?:e|è|ème)?s?(?= de finale)', say: "{1:denominator}"}
  - {written: '(\d)/(\d)\b', after: thermostat, say: "{1} {2}"}
  - {written: "(\\d{1,3})'(?![\\w'])", after: la, say: "{1:ordinal_feminine} minute"}
  - {written: '1[/⁄]2[ -](?=finale)', say: demi-}
  - {written: '(\d\d?)(?:"|'''')(\d\d)\b', say: "{1:feminine} secondes {2}"}
  - {written: '1 ?h +1[/⁄]2\b', say: une heure et demie}
  - {written: '(\d\d?) ?h +1[/⁄]2\b', say: "{1:feminine} heures et demie"}
  - {written: '1 ?h +1[/⁄]4\b', say: une heure et quart}
  - {written: '(\d\d?) ?h +1[/⁄]4\b', say: "{1:feminine} heures et quart"}
  - {written: '1er/(0[1-9]|1[0-2])(?:/(?=\d{4}))?', say: "premier {1:month}"}
  - {written: '0([1-9])(\d00|\d\d0)(?= [A-ZÉ])(?<!000)', say: "zéro {1} {2}"}
  - {written: '0([1-9])000(?= [A-ZÉ])', say: "zéro {1} mille"}
  - {written: '4 ?[x×] ?4\b(?! ?[x×=]| c?m\b)', after: un le en mon son du des les ce, say: quatre-quatre}
  - {written: '([345])-([1-5])-([1-5])(?:-([1-3]))?(?![-.,]?\d)', say: "{1} {2} {3} {4}"}
  - {written: '([1-9]\d?)E\b', after: paris lyon marseille, say: "{1:ordinal}"}
  - {written: '^([1-9]\d{0,2})E$', follows: "", say: "{1:ordinal}"}
  - {written: '([67])/([0-6])(?=,? [0-7]/[0-7]\b)|(?:(?<=\d/\d )|(?<=\d/\d, ))([67])/([0-6])\b', say: "{1}{3} {2}{4}"}
  - {written: "([1-9]\\d?)'([0-5]\\d)(?![\\d\"'])", say: "{1:feminine} minutes {2}"}
  - {written: '(\d+)-(\d\d?)\b', follows: '(?:l'')?articles? [lrd]', say: "{1} {2}"}
  - {written: '(\d*1)(?=,? (?:rue|place|impasse|route|allée|avenue|promenade) (?:[A-ZÉ]|d[eu'']))(?! places? de (?:parking|concert|ciné))', say: "{1}"}
  - {written: '(20\d\d)-(\d{1,4})\b', after: numéro, say: "{1} {2}"}
  - {written: '1[/⁄]2\b(?! \w{4})', follows: 'cuillères?|tasses?|heures?|semaines?|journées?', say: et demie}
  - {written: '1[/⁄]2\b(?! \w{4})', follows: '(?:ans?|mois|jours?|tours?|kilos?|litres?|verres?)', say: et demi}
  - {written: "([0-5]?\\d)(?:''|\")(?!\\w)", after: à, say: "{1:feminine} secondes"}
  - {written: '1[/:](\d{1,3}[ \xa0.]?000)(?:e|ème)?\b', say: "un {1:denominator}"}
  - {written: '(\d\d?)°(?= (?:étage|arrondissement|siècle|édition|place|régiment|anniversaire)\b)', say: "{1:ordinal_forms}"}
  - {written: '49[-.]3\b(?![-.,]\d| ?%)', after: le du au un de article, noun: false, say: quarante-neuf trois}
  - {written: '(\d\d)(\d\d)\b', follows: '(?:carte|compte|numéro)\b.* (?:termin|fini)\w* par', say: "{1} {2}"}
  - {written: '([13]\d)(\d\d)\b(?![ .,]?\d)', follows: '(?:composez|appelez|appeler|composer|contactez) le', say: "{1} {2}"}
  - {written: '([2-5]) ?\*(?![\w*]| ?\d)', follows: '(?:l'')?(?:hôtels?|camping|résidence)(?: \w+){0,3}', say: "{1} étoiles"}
  - {written: '(\d{2,3})/(\d{2,3})\b', after: taille tailles pointure, say: "{1} {2}"}
  - {written: '(14|39)-(18|45)\b', follows: 'guerre(?: de)?', say: "{1} {2}"}
# The endings of "étudiant·e·s" are not said.
dotted_endings: true
decimal_marks: ",."
group_separators: ". '\_"
decimals_as_number: 3
plurals: {one: "i = 0,1"}
adjective: "(autre|jeune|simple|même|énorme|pauvre|superbe|unique|double|rare|large)s?"
plural_noun: "[sx]$"
not_nouns: reste restent arrive part ouvre ferme commence passe acheté offert alors depuis dès
partitive: " (?:des|de ces) (\\w+)"
cardinal_forms:
  - {gender: f, say: feminine}
  - {noun_is: livre, written: '£|[\d\s,]+(?:[£A-Z]|lb)', say: feminine}
  - {say: cardinal}
ordinal_forms:
  - {after: la une sa ma ta cette, say: ordinal_feminine}
  - {gender: f, say: ordinal_feminine}
  - {say: ordinal}
ordinal_suffixes:
  {er: ordinal, ier: ordinal, ers: ordinals, re: ordinal_feminine, ère: ordinal_feminine, ere: ordinal_feminine,
   ière: ordinal_feminine, res: ordinals_feminine, ères: ordinals_feminine, e: ordinal, è: ordinal, ème: ordinal,
   eme: ordinal, ième: ordinal, ieme: ordinal, me: ordinal, es: ordinals, èmes: ordinals, emes: ordinals, nd: second,
   d: second, nde: seconde, de: seconde}
detached_suffixes: er ère ere ème eme ième èmes
decade_suffixes: {"'s": year}
determiners: le la les du au un une son sa mon ma ce cette
fractions:
  - {mixed: true, half: true, gender: f, say: "{agreeing_whole} {nouns} et demie"}
  - {mixed: true, half: true, say: "{agreeing_whole} {nouns} et demi"}
  - {mixed: true, say: "{agreeing_whole} {nouns} et {part}"}
  - {half: true, noun: true, after: un une le la, say: "demi-{noun}"}
  - {half: true, noun: true, say: "{one} demi-{noun}"}
  - {single: true, half: false, after: un, noun: true, say: "{denominator} de~ {noun}"}
  - {single: true, half: false, after: un, say: "{denominator}"}
  - {noun: true, say: "{part} de~ {noun}"}
  - {say: "{part}"}
part_words: de des du
rating_cues: étoiles points note noté notée eu obtenu moyenne page étape
score_cues: >-
  gagné gagne perdu perd battu bat victoire défaite score nul impose imposé incline échelle mène s'impose s'incline
  battent gagnent remporte remporté domine dominé écrase menait succès sets
labels: page numéro chapitre article chambre salle ligne porte voie quai étape figure tableau tome groupe niveau formule ligue
rate_words: par chaque
counted_nouns: personne heure personnes habitants ans jours heures mètres kilomètres euros pages fois places
count_cues: environ quelque
between_numbers: {x: fois, "×": fois, "*": fois, /: sur, ":": divisé par}
in_sums: {/: divisé par}
exponents: {"2": au carré, "3": au cube, other: "puissance {}"}
signs:
  {"#": numéro, "~": environ, "<": inférieur à, ">": supérieur à, "<=": inférieur ou égal à,
   ">=": supérieur ou égal à, "+/-": plus ou moins, "+-": plus ou moins}

# Dates and times
month_names: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
months: >-
  janvier février mars avril mai juin juillet août aout septembre octobre novembre décembre
  janv févr fév fevr fev avr juil sept oct nov déc dec
weekdays: lundi mardi mercredi jeudi vendredi samedi dimanche
date_order: dm
date_cues: le du au jusqu'au date
sure_year_cues: année années l'an l'année
year_cues: en depuis dès
time_cues: à vers dès jusqu'à de entre et
duration_cues: temps durée en
duration_words:
  {mn: min, min: min, minutes: min,
   m: min}
clock_words: {h: "", H: "", heures: ""}
h_is_clock: true
clock_with_units: true

# Telephone numbers and other codes
telephone: '\d\d(?:[ .]\d\d){4}'
telephone_pairs: true
telephone_cues: téléphone appelle appelez appeler composez portable fax joindre
code_cues: pin isbn
distant_code_cues: code pin
copulas: est
version_cues: version python ios android windows ubuntu firmware chapitre section figure tableau web article

# Roman numerals
roman_suffixes: true
ranked_nouns: >-
  siècle siècles arrondissement république étage journée place tour minute étape trimestre sortie édition fois
  division
regnal_numbers: [day, regnal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]
roman_labels: chapitre tome volume acte scène partie livre titre article phase type classe groupe niveau annexe épisode an l'an vatican
kings: >-
  louis charles henri françois philippe napoléon jean paul pie léon benoît grégoire clément innocent alexandre
  nicolas pierre frédéric guillaume édouard georges george richard ramsès constantin albert léopold ferdinand
  mohammed hassan robert jacques urbain jules joseph othon alphonse
queens: élisabeth elisabeth elizabeth catherine marie victoria isabelle anne marguerite jeanne cléopâtre
royal_titles: roi reine pape empereur impératrice tsar prince duc comte sultan pharaon
not_roman: XXX Vie Vier Ver Vers Vies Ive Ives Vde Ide Id Ime Vd Ind Inde Ires Ière Xer Vide Vire Vires Ivre Ivres

# Units and money
millions_of: "{amount} de~ {noun}"
money: "{major} {cents}"
currencies:
  €: [euro(s), centime(s)]
  $: [dollar(s), cent(s)]
  £: [livre(s) sterling, penny|pence]
  ¥: [yen(s)]
  ₹: [roupie(s)]
  ₽: [rouble(s)]
  ₿: [bitcoin(s)]
  ¢: [cent(s)]
  CHF: [franc(s) suisse(s), centime(s)]
  CAD: [dollar(s) canadien(s), cent(s)]
  FCFA: [franc(s) C F A]
  FCFP: [franc(s) C F P]
  fr: [franc(s), centime(s)]
  kr: [couronne(s)]
  DH: [dirham(s), centime(s)]
  $US: [dollar(s) américain(s), cent(s)]
currency_aliases: {$CA: CAD, frs: fr, EUR: €, euros: €, euro: €, USD: $, US$: $, GBP: £, JPY: ¥, BTC: ₿}
scales:
  {million: million(s), millions: million(s), M: million(s), milliard: milliard(s), milliards: milliard(s),
   Md: milliard(s), Mds: milliard(s), Mrd: milliard(s), Mio: million(s), k: mille}
money_scales:
  {K: mille,
   m: million(s), md: milliard(s), mia: milliard(s), G: milliard(s)}
not_amounts: 4K 8K 2G 3G 4G 5G
units:
  {"%": pour cent, ‰: pour mille, °: degré(s), °C: degré(s) Celsius, °F: degré(s) Fahrenheit, K: kelvin(s),
   km: kilomètre(s), kms: kilomètre(s), m: mètre(s), cm: centimètre(s), mm: millimètre(s), dm: décimètre(s),
   µm: micromètre(s),
   nm: nanomètre(s), ha: hectare(s), '"': pouce(s), kg: kilogramme(s), g: gramme(s), gr: gramme(s), mg: milligramme(s),
   µg: microgramme(s), t: tonne(s), l: litre(s), L: litre(s), ml: millilitre(s), cl: centilitre(s), dl: décilitre(s),
   hl: hectolitre(s), càsoupe: cuillère(s) à soupe, càcafé: cuillère(s) à café,
   càs: cuillère(s) à soupe, càc: cuillère(s) à café, h: heure(s), H: heure(s), min: minute(s),
   mn: minute(s), s: seconde(s), sec: seconde(s), ms: milliseconde(s), j: jour(s), kmh: kilomètre(s) heure,
   mph: mile(s) par heure, tr: tour(s), W: watt(s), kW: kilowatt(s), MW: mégawatt(s), GW: gigawatt(s),
   Wh: wattheure(s), kwh: kilowattheure(s), MWh: mégawattheure(s), GWh: gigawattheure(s), TWh: térawattheure(s),
   V: volt(s), kV: kilovolt(s), A: ampère(s), mA: milliampère(s), mAh: milliampère(s) heure, "\u2126": ohm(s), hz: hertz,
   khz: kilohertz, mhz: mégahertz, ghz: gigahertz, db: décibel(s), Pa: pascal(s), hpa: hectopascal(s),
   kpa: kilopascal(s), mbar: millibar(s), mmHg: millimètre(s) de mercure, ppm: partie(s) par million, lx: lux,
   kcal: kilocalorie(s), kJ: kilojoule(s), ch: cheval|chevaux, ko: kilooctet(s), Mo: mégaoctet(s), Go: gigaoctet(s),
   To: téraoctet(s), MB: mégaoctet(s), GB: gigaoctet(s), mbit: mégabit(s), gbit: gigabit(s), Mb: mégabit(s),
   Gb: gigabit(s), Tb: térabit(s), Po: pétaoctet(s),
   mbps: mégabit(s) par seconde, px: pixel(s), hab: habitant(s), pts: point(s), cts: centime(s),
   cs: cuillère(s) à soupe, cuilàsoupe: cuillère(s) à soupe, cuilàcafé: cuillère(s) à café, cac: cuillère(s) à café,
   go: gigaoctet(s), mo: mégaoctet(s), pers: personne(s), ft: pied(s), lb: livre(s), cv: cheval|chevaux,
   oz: once(s), lbs: livre(s), po: pouce(s), pi: pied(s), cuil: cuillère(s), cuill: cuillère(s),
   càthé: cuillère(s) à thé, càt: cuillère(s) à thé, cuillàsoupe: cuillère(s) à soupe, cuillàcafé: cuillère(s) à café,
   cuilàs: cuillère(s) à soupe, cuilàc: cuillère(s) à café, sach: sachet(s), pcs: pièce(s), pce: pièce(s),
   kva: kilovoltampère(s), kwc: kilowatt(s) crête, Wc: watt(s) crête, Ah: ampère(s) heure, mV: millivolt(s),
   lm: lumen(s), Nm: newton(s) mètre(s), dba: décibel(s), rpm: tour(s) par minute, trs: tour(s),
   bpm: battement(s) par minute, nds: nœud(s), cal: calorie(s), pt: point(s), mins: minute(s), jrs: jour(s),
   hrs: heure(s), sem: semaine(s), gbps: gigabit(s) par seconde, kgs: kilogramme(s), ct: centime(s),
   mpx: mégapixel(s),
   sdb: salle(s) de bains, bte: boîte(s), btes: boîte(s), pqt: paquet(s), bar: bar(s), µF: microfarad(s), rép: répétition(s), floz: once(s) liquide(s),
   MEUR: million d'euros|millions d'euros}
unit_senses+:
  cc: [{written: '(?:\d|1[/⁄]2) cc\b', say: càc}]
  M: [{written: '[\d.,]+ ?M\b(?! ?[€$]| D''| DE (?!HA|LO|LA|PRO|D))(?=[^a-z]*$)', follows: 'à|dans|sur|le|du|au|mesure|fois', say: m}]
  m: [{written: '\d\d? ?m\b', follows: 'heures?', say: min}]
  A:
    - {written: '\d+[.,]\d+ A\b(?! [A-Z\d])|^\d+ A$', say: A}
    - {written: '\d+ A\b(?![-.]\w| [A-Z\d])', follows: 'à|de|sous|en|consomme|tire|disjoncteur|prise|fusible|.*(?:volt|watt|ampère)s?\b.*', say: A}
  k: [{written: '(?:2[2-9]|[3-6][05])00 ?k\b', say: K}]
  w: [{written: '[\d.,]+ ?w\b', say: W}]
  v: [{written: '[\d.,]+ ?v\b(?!\.)', say: V}]
  trim: [{written: '\d+ trim\b(?!\.? \d{4})', say: trimestre(s)}]
  ch: [{written: '[1-6] ch\b', say: chambre(s)}]
  "'": [{follows: 'degrés?', say: min}]
  tr: [{written: '\d\d? tr\.? d[e'']', say: tranche(s)}]
  q: [{written: '[\d.,]+ ?q/', say: quintal|quintaux}]
  p: [{written: '\d{2,4} p\.(?! ?\d)', say: page(s)}]
  pb: [{written: '\d\d+ pb\b', say: point(s) de base}]
  CC: [{written: '(?:\d|1[/⁄]2) CC\b', say: càc}]
spaced_units: '(?i:c(?:uill?)?\.? ?à\.? ?(?:soupe|café|thé|[sct]\b))|c\.s\b|\$ (?:US|CA)\b|fl\.? oz\b|[kMG]?W[·⋅]h\b|N[·⋅]m\b|mm Hg\b'
place_label: 'siège|place|rang|porte|salle|chambre|appartement|bâtiment|numéro|classe|voie|quai|figure|terminal|hall'
shouted_units: G T M S
season_cues: saison en l'année l'exercice scolaire
attached_units: A
lengths: m km cm mm
lone_units: EUR USD km kg kWh ml cm
singular_cues: par un une le au du chaque
unit_prefixes: {p: pico, "n": nano, µ: micro, m: milli, k: kilo, M: méga, G: giga, T: téra, P: péta}
bare_number_units: [pour cent, pour mille]
powers: {2: "{0} carré(s)", 3: "{0} cube(s)"}
feminine_powers: {2: "{0} carrée(s)", 3: "{0} cube(s)"}
periods:
  {pers: personne, j: jour}
counted_periods: heure jour semaine mois an nuit personne

# Capitals
onsets: b c d f g h j k l m n p q r s t v x z bl br ch cl cr dr fl fr gl gn gr ph pl pr sc sp st th tr vr
codas: b c d f g l m n p r s t x z ct nc nd ng ns nt nts mp mps rd rs rt st ts ls
short_acronym: "[^aeiou][aeiou][^aeiou]"
possessive: "'s"
one_letter_words: a y à ô
letter_labels: plan vitamine type classe groupe annexe lettre option série bloc hépatite bâtiment point
letter_names: {F: effe, H: ache, L: elle, M: emme, N: enne, R: erre, S: esse, X: ixe}
name_particles: " (?:[dl]'|(?:de la|de|du|le|la|et) )"
articles: le la les du des
function_words: >-
  le la les l' un une des du de d' au aux ce cet cette ces c' ça cela mon ma mes ton ta tes son sa ses notre nos
  votre vos leur leurs je j' tu il elle on nous vous ils elles me m' te t' se s' moi toi lui eux y en qui que qu'
  quoi dont où quand comment pourquoi quel quelle et ou mais donc or ni car si comme lorsque lorsqu' puisque puisqu'
  jusqu' à dans par pour sur sous avec sans chez vers entre contre avant après pendant depuis selon est sont était
  étaient fut sera a ont avait ai as suis es ne n' pas plus moins très aussi puis ensuite enfin alors ainsi ici là
  hier demain maintenant oui non merci tout tous toute toutes chaque rien cependant pourtant voici voilà

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": point, "-": tiret, "@": arobase, /: slash, _: tiret bas}
symbols:
  {"!": point d'exclamation, '"': guillemet, "#": dièse, $: dollar, "%": pour cent, "&": et, "'": apostrophe,
   (: parenthèse ouvrante, ): parenthèse fermante, "*": astérisque, +: plus, ",": virgule, "-": tiret, ".": point,
   /: barre oblique, ":": deux-points, ;: point-virgule, <: inférieur à, "=": égale, ">": supérieur à,
   "?": point d'interrogation, "@": arobase, "[": crochet ouvrant, \: barre oblique inverse, "]": crochet fermant,
   ^: accent circonflexe, _: tiret bas, "`": accent grave, "{": accolade ouvrante, "|": barre verticale,
   "}": accolade fermante, "~": tilde, €: euro, £: livre, ¥: yen, ¢: cent, §: paragraphe, ¶: pied-de-mouche,
   ©: copyright, °: degré, ±: plus ou moins, ×: fois, ÷: divisé par, ≈: environ, ≠: différent de,
   ≤: inférieur ou égal à, ≥: supérieur ou égal à, ∞: infini, √: racine de, ‰: pour mille, →: vers,
   ←: flèche gauche, ↑: flèche haut, ↓: flèche bas, ·: point médian, •: puce, †: croix, ‡: double croix, ¬: non,
   ¦: barre brisée, ⁄: barre de fraction, …: points de suspension, –: tiret moyen, —: tiret long,
   “: guillemet ouvrant, ”: guillemet fermant, „: guillemet bas, «: guillemet ouvrant, »: guillemet fermant,
   ¿: point d'interrogation renversé, ¡: point d'exclamation renversé, ♯: dièse, ♭: bémol, µ: micro, "\u2126": oméga,
   α: alpha, β: bêta, γ: gamma, δ: delta, ε: epsilon, θ: thêta, λ: lambda, π: pi, σ: sigma, ω: oméga,
   ζ: zêta, η: êta, ι: iota, κ: kappa, ν: nu, ξ: ksi, ο: omicron, ρ: rhô, τ: tau, υ: upsilon,
   φ: phi, χ: khi, ψ: psi}
