# How English is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter, and "a~" becomes "an" before a vowel.

words:
  {and: and, minus: minus, decimal: point, range: to, ratio: to, score: to, draw: "", per: per, over: over,
   out_of: out of, times: times, hundred: hundred, thousand: thousand, version: version, version_point: point,
   hashtag: hashtag, sharp: sharp, placeholder: something, or: or, feet_and_inches: "{} foot {}"}
range_after: {between: and}
list_words: and or to through
before_vowel: {a: "an "}
vowel_onset: "[aeio]|hour"
rewrites: [['/(?<=[dmr]/)(?=\d(?:\.5)? ?(?:ba|bath|bathroom)s?\b)', ", "]]
drawn_out: '([a-z])\1\1'
word_phrases:
  th: [{written: "[Tt]h'(?= )", say: the}]
  gr: [{written: '[Gg]r8\b', say: great}]
  l: [{written: '[Ll]8r\b', say: later}]
  b: [{written: '(?-i:b4)\b', say: before}, {written: 'b/w(?= \d)', say: between}]
  y: [{written: 'y/y\b', say: year on year}]
  lb: [{written: 'lb\b', after: per a one, say: pound}]
  pp:
    - {written: 'pp\b(?!\.? ?\d)', follows: pounds?|pence|dollars?|euros?, say: per person}
    - {written: '(?:(?<=\d)|(?<=\d ))pp\b(?!\.)', follows: 'point \w+', say: percentage points}
    - {written: '(?:(?<=\d\d)|(?<=\d\d ))pp\b(?!\.? ?\d)', follows: '.*hundred.*', say: pages}
  est: [{written: 'est\b', follows: '[ap] m', say: E S T}, {written: 'est\.', follows: 'pounds?|dollars?|euros?|cents|percent|\w+illion', say: estimated}]
  pst: [{written: 'pst\b', follows: '[ap] m', say: P S T}]
  pa: [{written: 'pa\b', follows: pounds?|dollars?|euros?|percent, say: per annum}]
  n: [{written: '(?<![\w''])n\.?(?= (?:\d+[a-z]{2}|[a-z]+) (?:st|ave|rd|blvd)\b)', say: north}]
  s: [{written: '(?<![\w''])s\.?(?= (?:\d+[a-z]{2}|[a-z]+) (?:st|ave|rd|blvd)\b)', say: south}]
  e: [{written: '(?<![\w''])e\.?(?= (?:\d+[a-z]{2}|[a-z]+) (?:st|ave|rd|blvd)\b)', say: east}]
  w:
    - {written: 'w\.?(?= (?:\d+[a-z]{2}|[a-z]+) (?:st|ave|rd|blvd)\b)', say: west}
    - {written: 'w/o\b', say: without}
    - {written: 'w/(?= )', say: with}
    - {written: 'w/e\b', say: weekend}
    - {written: 'w/c\b', say: week commencing}
  u: [{written: '(?<![\w/-])(?-i:u)(?= [a-z]{2}|[?!,]| r\b|$)(?! (?:turn|bolt|shape|(?:is|be|denotes|and [a-z])\b))', say: you}]
  ur: [{written: '(?-i:ur)\b', say: your}]
  r: [{written: '(?<=\()r\.(?= ?\d{3})', say: reigned}, {written: '(?<![\w/-])(?-i:r)(?= (?:u|you|we|they)\b)', say: are}, {written: '(?-i:r)(?= [a-z])', after: you we they, say: are}]
  c: [{written: 'C\b', after: degrees, say: Celsius}, {written: '(?<![\w/°])(?<!\d )(?<!vitamin )c(?= (?:u|ya|you)\b)', say: see}]
  x: [{written: '(?<=\d{3}[-. ]\d{4} )[xX](?= ?\d)', say: extension}, {written: '(?<=[a-z]{2} )x(?=\d\d?\b(?<!86)(?<!64))', say: times}]
  a:
    - {written: '[Aa]/[Cc]\b', say: A C}
    - {written: 'A\*s\b', say: A stars}
    - {written: 'A\*(?![\w*])', say: A star}
  p:
    - {written: 'p/(?:h|hr)\b', say: per hour}
    - {written: 'p/w\b', say: per week}
    - {written: 'p/m\b', say: per month}
    - {written: 'p/p\b', say: per person}
    - {written: 'p\.a\.', follows: 'pounds?|dollars?|euros?|cents|pence|percent', say: per annum}
  inc: [{written: '(?-i:inc)\b\.?(?= (?:VAT|GST|tax|bills|delivery|postage)\b)', say: including}]
  exc: [{written: 'exc\b\.?(?= \w)', say: excluding}]
  pw: [{written: 'pw\b', follows: pounds?|dollars?|euros?, say: per week}]
  ea: [{written: 'ea\b(?:\.(?= [a-z]))?', follows: pounds?|dollars?|euros?|cents|pence|\w+spoons?|cups?|ounces?, say: each}]
  temp: [{written: '(?<!\ba )[Tt]emp(?=:| (?:is|to|of|at|was|set|in|drop\w*|sensor)\b| -?\d)', say: temperature}]
  rm: [{written: 'rm\b', after: living dining laundry family utility, say: room}]
  ot: [{written: 'OT\b', after: in into double, say: overtime}]
  gen: [{written: 'Gen(?= [A-Z][a-z]{2})(?! Alpha)', say: General}]
  sat: [{written: '(?<!he )(?<!\b[Ii] )(?<![Ww]e )(?<!hey )sat(?= (?:night(?! after| and)|morning|afternoon|evening|(?:at )?\d[\d:.]* ?[ap]m)\b)', say: Saturday}]
  sun: [{written: '(?<!the )sun(?= (?:night|morning|afternoon|evening|\d[\d:.]* ?[ap]m)\b)', say: Sunday}]
  xi: [{written: 'XI\b', after: first second starting playing, say: eleven}]
  xv: [{written: 'XV\b', after: first second starting, say: fifteen}]
  weds: [{written: '[Ww]eds\b(?! [A-Z])', after: on by until till next this every you u or and for from to, say: Wednesday}]
  fri: [{written: '[Ff]ri\b(?![-–.]| ?[-–])', say: Friday}]
  mass: [{written: '(?<=[a-z], )Mass\.', say: Massachusetts}]
  ill: [{written: '(?<=[a-z], )Ill\.', say: Illinois}]
  wash: [{written: '(?<=[a-z], )Wash\.', say: Washington}]
  ore: [{written: '(?<=[a-z], )Ore\.', say: Oregon}]
  f: [{written: '[Ff]\b', after: degrees, say: Fahrenheit}, {written: '(?<![\w/])f/(?=\d\d?\b)', say: F}]
  fl: [{written: '(?:(?<=\d[SNRT][TDH] )|(?<=\d[snrt][tdh] ))(?:fl|FL)\b', say: floor}]
  aet: [{written: '(?<=\()aet(?=\))', say: after extra time}]
  rd: [{written: 'Rd\.?(?= \d\d?\b)', after: in of, say: round}]
  bc: [{written: '(?-i:bc)(?= (?:i|it|he|she|we|they|you|u|of|the|my)\b)', say: because}]
  pen: [{written: '(?<=[(, ])pen(?=\)|,? \d)', follows: '.*(?:\(|minutes,?)', say: penalty}]
  "no":
    - {written: 'No(?= (?:10|11)\b(?! \w+s\b)| 1\b)', say: number}
    - {written: 'No(?= \d+\b)', after: the at to world, say: number}
  noon: [{written: '(?<=[\dm][-–])noon\b', say: to noon}]
  midnight: [{written: '(?<=[\dm][-–])midnight\b', say: to midnight}]
  fav: [{written: 'fav\b', say: favorite}]
compass_points:
  {N: north, S: south, E: east, W: west, NE: northeast, NW: northwest, SE: southeast, SW: southwest}
compass_contexts:
  - {written: '(?:(?<=\d[°"''])|(?<=\d[°"''] ))\w\b'}
  - {written: '(?<=\d )\w\b', follows: &road '(?:i|u s|route|highway)(?: \w+){1,3}'}
  - {written: '\w\b\.?(?:,|$)|\w\w', after: street avenue road drive boulevard lane court place}
  - {written: '(?<=\d )\w\w \w+ (?:St|Ave|Rd|Road|Blvd|Ter|Dr|Ct|Way)'}
  - {follows: '(?:winds?|gusts?|breeze|swell|moving|heading|facing):?(?: (?:is|are|from|out of|to)(?: the)?)?'}
  - {written: '\w+ (?:winds?|breeze|swell)\b|\w{2,3}[- ]facing'}
  - {written: '\w+ of\b', follows: 'miles?|kilomet\w+'}
  - {written: '\w\w', follows: '(?:in|to|from) the', noun_is: '|corner|coast'}

# Numbers
number_phrases:
  - {written: '(7[0-8]7)-([1-9]00)(?!\d| [a-z]+s\b)', say: "{1:pairs} {2}"}
  - {written: '(7[0-8]7)-([789]|10)\b(?![-.,]\d)', after: a the boeing b, noun_is: '|jet|aircraft|plane|dreamliner|max', say: "{1:pairs} dash {2}"}
  - {written: '(?<=\bA)(220|3[1-8]\d)-([1-9]00|1000)(?!\d)', say: "{1:pairs} {2}"}
  - {written: '0(\d)00(?= h(?:ou)?rs)', say: "oh {1} hundred"}
  - {written: '(1[0-2]|[1-9]):([1-5]\d|0[1-9])([ap])\b', say: "{1} {2:minute} {3:letters} M"}
  - {written: '(?:(?<=pre-)|(?<=post-)|(?<=mid-))(1\d{3}|20\d\d)\b', say: "{1:year}"}
  - {written: '1[/⁄]([248])-(?=[a-z]{3})', after: into in to with of, say: "{1:denominator}-"}
  - {written: '(\d\d?)-(\d\d?)-(\d)(?= record)', say: "{1}, {2} and {3}"}
  - {written: '(\d\d?) ?[x×] (?=[$£€]|\d+ ?(?:g|ml|oz)\b)', say: "{1} times"}
  - {written: '(1[68]|[2-6]5)[-–]([2-7]4)s\b', say: "{1} to {2:decade}"}
  - {written: '49ers\b', say: forty-niners}
  - {written: '76ers\b', say: seventy-sixers}
  - {written: '(\d\d?):([0-5]\d) ?(?:min)?/ ?mi(?:le)?\b', say: "{1} {2:two_digits} per mile"}
  - {written: '(\d\d?):([0-5]\d) ?(?:min)?/ ?km\b', say: "{1} {2:two_digits} per kilometer"}
  - {written: '(5|10|15|50)[kK]\b(?! (?:a|per|people|views|steps|followers|in (?:debt|cash|savings))\b)',
     follows: '(?:ran|run|running|runs|race|raced|finished|training)(?: \w+){0,3}', say: "{1} K"}
  - {written: '([345])-([1-5])-([1-5])(?:-([1-3]))?(?![-.,]?\d| record)', say: "{1} {2} {3} {4}"}
  - {written: '([01]\d|2[0-3])00(?= h(?:ou)?rs)', after: &clock_cues at by from until till, say: "{1:two_digits} hundred"}
  - {written: '([01]\d|2[0-3])([0-5]\d)(?= h(?:ou)?rs)', after: *clock_cues, say: "{1:two_digits} {2:two_digits}"}
  - {written: '(1[0-2]|[1-9])00 ?(?-i:([ap])m)\b', say: "{1} {2:letters} M"}
  - {written: '(1[0-2]|[1-9])([0-5]\d) ?(?-i:([ap])m)\b', say: "{1} {2:minute} {3:letters} M"}
  - {written: '12:00(?= (?:noon|midnight))', say: twelve}
  - {written: '(?<=\s'')(0[1-9])\b', say: "{1:two_digits}"}
  - {written: '\.([1-9]\d\d)\b', follows: 'batt\w+|hit|hits|hitting|slugging|batting average(?: of| is)?', noun_is: '|last|overall|against', say: "{1:pairs}"}
  - {written: '\.([1-9]\d\d?)(?=[ -]cal)', say: "{1:pairs}"}
  - {written: '10''?s(?= of\b)', say: tens}
  - {written: '100''?s(?= of\b)', say: hundreds}
  - {written: '(\d)x([468])s\b', say: "{1} by {2:decade}"}
  - {written: '([3-9])(?:rd|th)s\b', say: "{1:denominators}"}
  - {written: '(\d\d?)W-?([2-6]0)\b', say: "{1} W {2}"}
  - {written: '20/20(?= (?:vision|hindsight|eyesight))', say: twenty twenty}
  - {written: '(\d\d?) ?y/o\b', noun: true, say: "{1} year old"}
  - {written: '(\d\d?) ?y/o\b', after: a an my our the, say: "{1} year old"}
  - {written: '(\d\d?) ?y/o\b', say: "{1} years old"}
  - {written: '(\d) ?ft ?(1[01]|\d)\b(?![.,/]\d| ?in\b| ?")', say: "{1} foot {2}"}
  - {written: '101\b(?![.,]\d| ?%)', follows: '\w+ \w+', after_name: true, noun: false, say: one oh one}
  - {written: '(\d{4})\b', follows: '(?:card|account|number|visa)\b.* end(?:ing|s) (?:in|with)', say: "{1:digits}"}
  - {written: '(0[1-9]|1[0-2])/([23]\d)\b(?!/)', follows: 'card\b.* (?:exp\w*|valid \w+):?', say: "{1:month} {2}"}
  - {written: '(\d\d)-(\d\d)-(\d\d)\b', follows: 'sort code:?(?: is)?', say: "{1:digits}, {2:digits}, {3:digits}"}
  - {written: '([1-5]) ?\*(?= (?i:hotel|resort|review|rat))', say: "{1} star"}
decimal_marks: "."
group_separators: ",'\_"
round_group_separators: " "
decimals_as_number: 0
plural_noun: "[^su']s$|^(people|men|women|children|feet|staff)$"
cardinal_forms: [{say: cardinal}]
ordinal_suffixes: {st: ordinal, nd: ordinal, rd: ordinal, th: ordinal}
detached_suffixes: nd rd th
decade_suffixes: {s: decade, "'s": decade}
decade_cues: under over the my your his her our their early mid late and or to low high upper lower roaring swinging
fractions:
  - {mixed: true, single: true, say: "{whole} and a~ {denominator} {nouns}"}
  - {mixed: true, say: "{whole} and {part} {nouns}"}
  - {after: a an the, single: true, say: "{denominator} {noun}"}
  - {half: true, unit: true, say: "half a~ {noun}"}
  - {unit: true, say: "{part} of a~ {noun}"}
  - {say: "{part} {noun}"}
measure_nouns: cup teaspoon tablespoon pound ounce inch mile pint gallon hour litre liter acre quart stick kilo
part_words: of
rating_cues: rate rated rating score scored scores stars star give gave giving points got solid page step
score_cues: >-
  won win wins lost lose beat beaten score scored victory defeat lead led leads drew draw trailed vote voted winning
  beating beats defeated defeats edged edge routed tied tie trail trailing leading loss upset thrashed final halftime
  aggregate set sets series losing fell
labels: page room number chapter section line step figure table route flight gate platform
counted_nouns: >-
  people men women children years months weeks days hours minutes seconds times miles metres meters kilometres
  kilometers feet pounds dollars euros words pages bytes pixels calories points steps students residents items
  units copies employees workers soldiers votes acres tons tonnes grams watts users members visitors guests
count_cues: >-
  about around over under than nearly almost approximately roughly only least most exactly costs cost total is
  are equals plus minus times number page pages
between_numbers: {x: by, "×": by, "*": times, /: slash}
in_sums: {x: times, "×": times, /: divided by}
exponents: {"2": squared, "3": cubed, other: "to the power of {}"}
signs:
  {"#": number, "~": about, "<": less than, ">": greater than, "<=": less than or equal to, "@": at,
   ">=": greater than or equal to, "+/-": plus or minus, "+-": plus or minus, "§§": sections}

# Dates and times
month_names: [January, February, March, April, May, June, July, August, September, October, November, December]
months: >-
  january february march april may june july august september october november december
  jan feb mar apr jun jul aug sep sept oct nov dec
months_only_with_capital: may march mar
weekdays: monday tuesday wednesday thursday friday saturday sunday
date_order: md
dates:
  {dmy: "{month} {day} {year}", dm: "{month} {day}", my: "{month} {year}", d: "the {day}", m: "{month}",
   y: "{year}"}
day_suffix: "(?:st|nd|rd|th)?"
day_link: " of(?= )"
day_before_month: ["the {}", "{} of"]
day_after_month: ["{}", "{}"]
date_cues: on due until till since dated before after date starting effective thru through expires ends deadline
sure_year_cues: in since year until till circa
year_cues: by from of before after during the early late mid spring summer autumn fall winter between copyright
eras: BC AD BCE CE
time_cues: at by until till from to before after around about between and past
duration_cues: in took lasted lasts time duration of
after_times: eastern central mountain pacific local london new
duration_words: {m: min, min: min, mins: min, minutes: min}
clock_words: {hrs: hours}

# Telephone numbers and other codes
telephone: '\d{3}-(?!\d\d00)\d{4}|555-\d{4}|(?:1[-. ])?\d{3}[-. /]\d{3}[-. ]\d{4}'
telephone_cues: call called calling dial dialed dialled phone telephone tel fax ring text mobile cell hotline
short_telephone_numbers: 911 999 112 111 101 411 311 988
code_cues: postcode code pin zip extension passcode password otp isbn serial id account reference order ticket invoice tracking number
distant_code_cues: code pin passcode password
paired_labels: room flight boeing suite route highway apartment bus unit interstate
copulas: is was
postcode: '(?:(?<=[A-Z]{2} )|(?<=D\.C\. ))\d{5}(?:-\d{4})?\b'
version_cues: >-
  version release python ios android windows macos ubuntu debian firmware update section chapter figure table
  java php node kernel build clause paragraph

# Roman numerals
roman_suffixes: true
roman_ordinals: unless doubtful
determiners: the
regnal_forms: [{say: "the {}"}]
roman_labels: >-
  chapter chapters part parts volume volumes book act scene section article title phase stage type class grade
  level war bowl episode appendix table figure plate psalm canto division mark tier schedule vatican category
  annex page pages round series season league
kings: >-
  henry edward george william charles james richard john louis philip philippe frederick wilhelm napoleon peter
  paul pius leo benedict gregory clement innocent alexander nicholas ivan ferdinand francis alfonso carlos felipe
  ramses ramesses constantine otto leopold gustav carl christian harald robert david darius cyrus ptolemy
  urban boniface sixtus julius joseph albert rama mehmed suleiman hassan mohammed abdullah thutmose emmanuel
queens: elizabeth mary catherine victoria isabella anne margaret margrethe cleopatra maria
royal_titles: king queen pope emperor empress tsar czar prince princess duke sultan pharaoh kaiser
not_roman: IV XXX XX XI MMXL CMXL MDIV Ind Ist
pronoun_letter: i
first_person_verbs: >-
  am have think know want need love like hope guess feel mean believe can can't will won't don't do see say thought
  just really never wish suppose
verbs_of_address: told tell asked ask promised gave give showed to with thanks hi hey dear sorry the

# Units and money
money: "{major} and {minor}"
currencies:
  $: [dollar(s), cent(s)]
  €: [euro(s), cent(s)]
  £: [pound(s), penny|pence]
  ¥: [yen]
  ₹: [rupee(s), paisa|paise]
  ₽: [rouble(s), kopek(s)]
  ₩: [won]
  ₿: [bitcoin]
  ¢: [cent(s)]
  US$: [U S dollar(s), cent(s)]
  CAD: [Canadian dollar(s), cent(s)]
  AUD: [Australian dollar(s), cent(s)]
  NZD: [New Zealand dollar(s), cent(s)]
  HKD: [Hong Kong dollar(s), cent(s)]
  CHF: [Swiss franc(s), centime(s)]
  R$: [real|reais]
  CNY: [yuan]
  kr: [krone(r)]
  FCFA: [C F A franc(s)]
  peso: [peso(s), centavo(s)]
currency_aliases:
  {USD: US$, EUR: €, GBP: £, JPY: ¥, INR: ₹, BTC: ₿, C$: CAD, CA$: CAD, A$: AUD, AU$: AUD, NZ$: NZD, HK$: HKD}
scales:
  {thousand: thousand, million: million, billion: billion, trillion: trillion, k: thousand, bn: billion,
   mil: million, bil: billion, bln: billion, trn: trillion, lakh: lakh, crore: crore, mn: million, mln: million, M: million, Million: million, Billion: billion}
money_scales: {K: thousand, m: million, MM: million, mm: million, B: billion, b: billion, T: trillion, tn: trillion}
not_amounts: 3M 4K 8K 2K 5K 401k 2G 3G 4G 5G 6G 480p 720p 1080p 2160p
units:
  {"%": percent, ‰: per mille, °: degree(s), °C: degree(s) Celsius, °F: degree(s) Fahrenheit, K: kelvin,
   km: kilometer(s), m: meter(s), cm: centimeter(s), mm: millimeter(s), µm: micrometer(s), nm: nanometer(s),
   mi: mile(s), yd: yard(s), yds: yard(s), ft: foot|feet, in: inch(es), '"': inch(es), "'": foot|feet,
   sqft: square foot|square feet, sqm: square meter(s), sqmi: square mile(s), sqkm: square kilometer(s),
   ha: hectare(s), kg: kilogram(s), kgs: kilogram(s), g: gram(s), mg: milligram(s), µg: microgram(s),
   mcg: microgram(s), t: tonne(s), lb: pound(s), lbs: pound(s), oz: ounce(s), floz: fluid ounce(s),
   l: liter(s), L: liter(s), ml: milliliter(s), cl: centiliter(s), dl: deciliter(s), gal: gallon(s),
   qt: quart(s), pt: point(s), pts: point(s), tsp: teaspoon(s), tbsp: tablespoon(s), tbs: tablespoon(s),
   h: hour(s), hr: hour(s), hrs: hour(s), min: minute(s), mins: minute(s), s: second(s), sec: second(s),
   secs: second(s), ms: millisecond(s), µs: microsecond(s), ns: nanosecond(s), yr: year(s), yrs: year(s),
   wk: week(s), wks: week(s), mo: month(s), mos: month(s), mph: mile(s) per hour, kph: kilometer(s) per hour,
   kmh: kilometer(s) per hour, kn: knot(s), kt: knot(s), mpg: mile(s) per gallon, rpm: R P M, bpm: beat(s) per minute,
   fps: frame(s) per second, W: watt(s), kW: kilowatt(s), kw: kilowatt(s), MW: megawatt(s), GW: gigawatt(s),
   mW: milliwatt(s), Wh: watt hour(s), kWh: kilowatt hour(s), kwh: kilowatt hour(s), MWh: megawatt hour(s),
   GWh: gigawatt hour(s), TWh: terawatt hour(s), V: volt(s), kV: kilovolt(s), mV: millivolt(s), A: amp(s),
   mA: milliamp(s), mAh: milliamp hour(s), Ah: amp hour(s), "\u2126": ohm(s), "k\u2126": kilohm(s), hz: hertz, khz: kilohertz,
   mhz: megahertz, ghz: gigahertz, db: decibel(s), dBm: D B M, Pa: pascal(s), hpa: hectopascal(s),
   kpa: kilopascal(s), mbar: millibar(s), psi: P S I, mmHg: millimeter(s) of mercury, inHg: inch(es) of mercury,
   ppm: part(s) per million, ppb: part(s) per billion, lx: lux, lm: lumen(s), cal: calorie(s), kcal: kilocalorie(s),
   kJ: kilojoule(s), hp: horsepower, Nm: newton meter(s), mmol: millimole(s), kb: kilobyte(s), mb: megabyte(s),
   gb: gigabyte(s), tb: terabyte(s), KiB: kibibyte(s), MiB: mebibyte(s), GiB: gibibyte(s), kbit: kilobit(s),
   mbit: megabit(s), gbit: gigabit(s), kbps: kilobit(s) per second, mbps: megabit(s) per second,
   gbps: gigabit(s) per second, px: pixel(s), MP: megapixel(s), p: penny|pence, pcs: piece(s),
   C: degree(s) Celsius, F: degree(s) Fahrenheit, f: degree(s) Fahrenheit, Mb: megabit(s), Gb: gigabit(s), Tb: terabit(s), cc: C C,
   cuft: cubic foot|cubic feet, cuin: cubic inch(es), cuyd: cubic yard(s), sqin: square inch(es), sqyd: square yard(s), doz: dozen,
   btu: B T U, dpi: D P I, atm: atmosphere(s), deg: degree(s), mth: month(s), mths: month(s), gr: gram(s), gm: gram(s),
   kms: kilometer(s), tsps: teaspoon(s), tbsps: tablespoon(s), tbl: tablespoon(s), qts: quart(s), kts: knot(s),
   bps: basis point(s), bp: basis point(s), reb: rebound(s), ast: assist(s), br: bedroom(s), bd: bedroom(s),
   bdrm: bedroom(s), ba: bath(s), yo: year(s) old, ac: acre(s),
   kva: kilovolt amp(s), kwp: kilowatt(s) peak, gpm: gallon(s) per minute,
   cfm: cubic foot per minute|cubic feet per minute, dba: decibel(s), blk: block(s), stl: steal(s), rebs: rebound(s),
   asts: assist(s), ppg: point(s) per game, rpg: rebound(s) per game, apg: assist(s) per game, wkt: wicket(s),
   wkts: wicket(s), pkg: package(s), pkgs: package(s), pkt: packet(s), pkts: packet(s), tblsp: tablespoon(s),
   dsp: dessertspoon(s), ltr: liter(s), ltrs: liter(s), gals: gallon(s), ozs: ounce(s), gms: gram(s),
   mls: milliliter(s), sf: square foot|square feet, bbl: barrel(s), bpd: barrel(s) per day, bhp: brake horsepower,
   pct: percent, iu: international unit(s), wpm: word(s) per minute, nmi: nautical mile(s), ct: count, pk: pack,
   TW: terawatt(s), lbft: pound foot|pound feet, lbfft: pound foot|pound feet, ftlb: foot pound(s), ftlbs: foot pound(s),
   VAC: volt(s) A C, VDC: volt(s) D C, µF: microfarad(s), "M\u2126": megohm(s), sts: stitch(es), nts: night(s)}
unit_senses+:
  m:
    - {written: '\d+ ?m (?:ago|left|remaining|later?|early|read)\b|\d+ ?m ?\d+ ?s(?:ecs?)?\b', say: min}
    - {follows: hours?, written: '\d\d? ?m\b', say: min}
    - {follows: '(?:walk|run|ran|swim|swam|div|dr[io]v|go|continu|stretch|exten|straight|visib)\w*(?: \w+){1,2}', say: m}
    - {written: '[\d.]+m\b', say: million,
       noun_is: &many "people|(?:user|view|viewer|customer|subscriber|follower|download|vote|voter|home|household|job|worker|passenger|visitor|share|unit|tonne|ton|barrel|dose|resident|adult|year|pound|dollar|euro)s|copies|children"}
    - {after: for in every after within eta wait takes took lasts timer, written: '(?:[1-4]?\d)m(?![\w/^]| (?:of|along|around|water|seas|waves|depth|intervals)\b)', say: min}
  M: [{written: '\d+ ?M (?:AGO|LATE|LEFT)', say: min}, {written: '(?:[1248]00|50|1500|5000|\d+ )M\b(?= [A-Z]{2})', noun_is: '|final|free\w*|relay|sprint|hurdles|title|gold|race|turn|ahead|\w+stroke|butterfly', say: m}]
  B: [{written: '[\d.]+B\b', noun_is: *many, say: billion}]
  C: [{written: '(?:\d|[\d ]*\d[/⁄]\d) C\.? (?:of|flour|sugar|water|milk|rice|oats|butter|chopped|cooked)\b', say: cup(s)}]
  t: [{written: '(?:\d|[\d ]*\d[/⁄]\d) t\.? (?:salt|pepper|vanilla|baking|cinnamon|ground)\b', say: tsp}]
  oz: [{written: '[\d.]+ ?oz\.?\)? cans?\b(?! be)', say: ounce}]
  mb: [{written: '(?:9[5-9]|10[0-14-5])\d ?mb\b', say: mbar}]
  d: [{written: '\d+d(?: ago| left| ?\d+h)|[1-9]\dd\)|(?:7|14|30|60|90)d\b', say: day(s)}]
  w: [{written: '\d+w (?:ago|left|\d+d)', say: week(s)}, {written: '[\d.]+w\b|[\d.]+ w/(?:m|kg)', say: W}]
  y: [{written: '\d+y (?:ago|old|\d+m)', say: year(s)}]
  c:
    - {written: '[\d /⁄.-]+ c\.? (?!\d)[a-z]', say: cup(s)}
    - {written: '[12]\d[05]c\b', say: °C}
    - {written: '[\d.]+c\b', follows: '.*(?:heating|thermostat|temperature|outside|fridge|freezer|water|minus)\b.*', say: °C}
    - {written: '\d\d?c\b(?! [A-Z])', after: costs cost just only by, say: cent(s)}
  T: [{written: '[\d /⁄]+ T\.? (?:of|butter|sugar|oil|olive|flour|honey|water|milk|soy|lemon|chopped|fresh)\b', say: tbsp}]
  pt: [{written: '[\d /⁄.]+pt\.? (?:of|milk|cream|water|stock|beer|heavy|double|whole|cherry|\w+berries)\b', say: pint(s)},
       {follows: 'millilit\w+(?:\(| or)', say: pint(s)}]
  in:
    - {follows: foot|feet, written: '[\d.]+ in\b(?! (?:the|a|an)\b)', say: in}
    - {written: '\d* ?\d(?:[/⁄.]\d+) in(?:[.,;)]|$)|[\d.]+ ?[x×] ?[\d.]+ in\b|[\d.]+ in (?:of [a-z]|diameter\b)', say: in}
  St: &street [{written: '\d+ St\.? [A-Z]', say: ""}]
  ST: *street
  "'":
    - {follows: '(?:height|length|width|depth|size|ceiling|elevation):?', say: ft}
    - {follows: degrees?, written: "(?<=[° ])[0-5]?\\d'(?! [a-z])", say: min}
    - {after_name: true, written: "\\d\\d+'(?! ?\\d| [a-z]{4}| x )|\\d'(?=[,)])", say: min}
    - {follows: '(?:forty five|ninety|twenty) plus|minutes,', say: min}
  ct: [{written: '[\d.]+[ -]?\w+ (?:diamond|gold|ring|white|yellow|rose)\b', say: carat}]
  kt: [{written: '\d+[ -]?kt (?:gold|white|yellow|rose)\b', say: karat}]
  bps: [{written: '\d[\d,]{3,} ?bps', say: bit(s) per second}]
  HRs: [{say: home run(s)}]
  A:
    - {written: '\d+\.\d+ A\b(?! [A-Z\d])|^\d+ A$|\d+ A (?:fuse|breaker|circuit|charger|socket|outlet|supply)', say: A}
    - {written: '\d+ A\b(?![-.]\w| [A-Z\d])', follows: 'at|to|of|draws?|drawing|pulls?|pulling|is|rated|.*(?:volt|watt|amp)s?\b.*', say: A}
  k: [{written: '(?:2[2-9]|[3-6][05])00 ?k\b', say: K}]
  f: [{written: '\d{2,3} ?f\b', say: °F}]
  ac: [{written: '\dac\b', say: ""}]
  ba: [{follows: 'bed\w*,?(?: or)?', say: ba}]
  HR: [{written: '\d+ HRs?\b(?! \d)', follows: '.*(?:hit|hits|with|had|has|and|,)', say: home run(s)}]
  IN: [{written: '[\d.]+ IN OF\b', say: in}]
  W: [{written: '\d+ W\b', follows: '(?:i|u s|route|highway)', say: ""}]
  s: [{written: '\d+ s\b', follows: *road, say: ""}]
  PT: [{written: '[\d:]+ PT\b', follows: '.*e t.*', say: ""}]
spaced_units: '(?i:m\.p\.h|fl\.?[ -]?oz|sq\.?[ -]?(?:ft|in|yd|mi|km|m)\b|cu\.?[ -]?(?:ft|in|yd)\b|lbf?[-·⋅ ]ft\b|ft[-·⋅]lbs?\b)|[kMG]?W[·⋅]h\b|N[·⋅]m\b|mm Hg\b'
place_label: 'seat|row|gate|room|apartment|flat|unit|suite|class|form|platform|exit|junction|route|road|terminal|number|figure|table|block|ward'
after_units: long wide tall high deep thick x by
inner_stop: '\. \d+ ?(?:in\.|oz\b|min\b)|\. [NSEW]{1,3} of\b'
detached_units: C F f
shouted_units: H G M S
not_measured:
  '(?i:\s(?:p\w{1,2}|\w+(?:ed|ly|[^s]s)|last|worth|less|back|ahead|short|higher|lower|overall|apiece|across|toward|went|came|earlier|compared|following|including|despite|plus|versus|within|\w+day|total|net|spent|paid|left|owed|due|apart|extra|cash|annual\w+|(?!\w*(?:fund|hous|train|spend|build|sign))\w+ing)\b)'
season_cues: season campaign school academic financial tax fiscal
weekday_cues: on by until till til next every
attached_units: in IN In p A t mo MP yo ba
lengths: m km cm mm ft mi in yd
lone_units: EUR USD km kg mph kWh lbs oz tsp tbsp ml mg cm hrs mins secs yrs sqft kwh
singular_cues: per a one each every the
attribute_cues: a an one each
measured_nouns: >-
  package deal bill note fine loan budget plan contract fund grant offer bid investment donation prize fee charge
  discount voucher coupon settlement lawsuit project program programme bailout takeover acquisition valuation deposit
  bonus transfer ticket gift tin jar bag bottle pack packet box pan dish skillet pot tray pole race run relay final
  sprint freestyle battery bulb cable screen monitor engine tank drive zone limit apt apartment flat house home condo
  extension salary bet rebate jack old loaf carton container block tub joint fillet fabric ribbon pipe hose
  fuse breaker circuit charger heater panel walk hike ride swim putt penalty touchdown
unit_prefixes: {p: pico, "n": nano, µ: micro, m: milli, k: kilo, M: mega, G: giga, T: tera, P: peta}
powers: {2: "square {}", 3: "cubic {}"}
periods:
  {mo: month, d: day, yr: year, y: year, wk: week, ea: each,
   gal: gallon, mth: month, pp: person, sf: square foot}
counted_periods: hour day week month year night person game serving head mile gallon litre liter minute second
rates: {each: each, square second: per second squared}

# Capitals
ask_dictionary: true
unlike_words: '{V}{3}|^({V})\1|aa$|ii|uu'
short_acronym: ""
onsets: >-
  b c d f g h j k l m n p q r s t v w x z bl br ch cl cr dr dw fl fr gh gl gn gr kl kn kr ph pl pr rh sc sh sk sl
  sm sn sp st sw th tr tw wh wr chr sch scr shr spl spr sq str thr
codas: >-
  b c d f g h k l m n p r s t v w x z ch ck ct ff ft gh ght ld lf lk ll lm lp ls lt mb mp ms nc nch nd ng nk ns nt
  nx ph ps pt rb rc rch rd rf rg rk rl rm rn rp rs rst rt rth sh sk sp ss st tch th ts tt wl wn ws xt zz cks ds gs
  ks nds ngs nks nts rds rts sts
letters_take_s: true
possessive: "'s"
one_letter_words: a i o
letter_labels: plan vitamin type grade class option appendix section group block gate letter hepatitis exhibit model point row
name_particles: " (?:von|van|de) "
articles: the
function_words: >-
  a an the this that these those some any each every no all both such another other i you he she it we they me him
  her us them my your his its our their who whom whose which what when where why how and or but nor so yet if
  because although though while unless since as than then there here of in on at to for from by with without about
  into onto over under after before between through during against among per up down out off am is are was were be
  been being do does did don doesn didn isn aren wasn weren have has had haven hasn will won would wouldn can cannot
  could couldn shall should shouldn may might must not yes now also however still just only even very too please
  let thanks thank well maybe perhaps later today tomorrow yesterday meanwhile instead finally next afterwards
  everyone everybody everything nobody nothing someone something most many more much ago again once see don't

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": dot, "-": dash, "@": at, /: slash, _: underscore}
symbols:
  {"!": exclamation mark, '"': quote, "#": hash, $: dollar, "%": percent, "&": and, "'": apostrophe,
   (: left parenthesis, ): right parenthesis, "*": asterisk, +: plus, ",": comma, "-": dash, ".": dot, /: slash,
   ":": colon, ;: semicolon, <: less than, "=": equals, ">": greater than, "?": question mark, "@": at,
   "[": left bracket, \: backslash, "]": right bracket, ^: caret, _: underscore, "`": backtick, "{": left brace,
   "|": vertical bar, "}": right brace, "~": tilde, €: euro, £: pound, ¥: yen, ¢: cent, §: section, ¶: paragraph,
   ©: copyright, °: degree, ±: plus or minus, ×: times, ÷: divided by, ≈: approximately, ≠: is not equal to,
   ≤: less than or equal to, ≥: greater than or equal to, ∞: infinity, √: square root of, ‰: per mille, →: to,
   ←: left arrow, ↑: up, ↓: down, ·: middle dot, •: bullet, †: dagger, ‡: double dagger, ¬: not, ¦: broken bar,
   ⁄: slash, …: ellipsis, –: en dash, —: em dash, “: left quote, ”: right quote, „: low quote, «: left guillemet,
   »: right guillemet, ¿: inverted question mark, ¡: inverted exclamation mark, ♯: sharp, ♭: flat, µ: micro,
   "\u2126": omega, α: alpha, β: beta, γ: gamma, δ: delta, ε: epsilon, θ: theta, λ: lambda, π: pi, σ: sigma, ω: omega,
   ζ: zeta, η: Eta, ι: iota, κ: kappa, ν: nu, ξ: zai, ο: omicron, ρ: rho, τ: tau, υ: upsilon,
   φ: phi, χ: chi, ψ: psi}  # "eta" would be spelled, and "xi" said as the name.

locales:
  en-US:
    number_phrases+:
      # Roads, flights and models: I-405, A307.
      - &code {written: '(?:(?<=[A-Z])|(?<=[A-Z]-))(?<!\d[A-Z])(?<!\d[A-Z]-)([1-9]\d\d)(?![\d%a-z°]|[-.,]\d)', say: "{1:pairs}"}
      - {written: '(?![1-9]00|1[1-9]|20)([1-9]\d{3})(?= (?:[NSEW]\.? )?(?:[A-Z]t\. )?(?:[A-Z\d]\w+ ){1,2}(?:St|Ave|Dr|Rd|Road|Blvd|Boulevard|Ln|Lane|Way|Ct)(?:reet|nue|ive)?\b)',
         say: "{1:pairs}"}
      - {written: '(\d\d?)-(\d\d?)(?=[,;)]|\.(?!\d)|$| (?:on|in|with|after|overall|this|at|against|since|and)\b)',
         follows: '(?:improv|f[ae]ll|dropp?|mov)\w* to|(?:are|is) now|he''s|she''s|they''re', say: "{1} and {2}"}
      - {written: '(\d\d?)-(\d\d?)(?= (?:record|on the season|this season))', say: "{1} and {2}"}
  en-GB:
    date_order: dm
    dates: {dmy: "the {day} of {month} {year}", dm: "the {day} of {month}"}
    day_after_month: ["the {}", "{}"]
    dotted_times: true
    number_phrases+:
      - {written: '(?<=[A-Z]{2})(\d{3,4})\b', follows: 'flight \w \w', say: "{1:digits}"}
      - {written: '(\d\d?)st(?= ?\d+ ?lb)|(1[1-3]|[12]?[4-9]|[12]0)st\b', say: "{1}{2} stone"}
      - {written: '(\d\d?)/(\d)(?= (?:odds|favourite|shot|outsider))', say: "{1} to {2}"}
      - {written: '(?<=\b[AB])([1-9]\d[1-9]\d?|[1-9]\d0\d)\b(?![.,]\d)', follows: '.*\b(?:the|on|onto|via) [ab]', say: "{1:digits}"}
      - *code
      - {written: '2:([12])\b(?! ratio)', follows: '(?:got|gained|achieved|with|least|need) a', say: "two {1}"}
      - {written: '(\d)/(\d)\b', after: flat, say: "{1} {2}"}
      - {written: '([1-9]|1[0-2])\.([0-5][05])(?= at [A-Z])', say: "{1} {2:minute}"}
      - {written: '(\d{3,4})([LMNT])\b', follows: 'tax code\b.*', say: "{1:pairs} {2:letters}"}
      # Cricket and betting.
      - {written: '(\d{1,3}) n\.o\.', say: "{1} not out"}
      - {written: '(?<!pp\. )(?<!pp )(?<!pages )(?<!lines )([1-7]\d\d)[-/](\d)(?![-/.,]?\d|\w| [A-Z])', say: "{1} for {2}"}
      - {written: '([2-9]\d)[-/](\d)(?= (?:off|after|in|from) [\d.]+ overs| at (?:lunch|tea|stumps))', say: "{1} for {2}"}
      - {written: '(\d)[-/](\d\d\d?)\b(?! (?:[a-z]+s|of|min)\b)', follows: took|taking|figures of|finished with, say: "{1} for {2}"}
      - {written: '(\d{1,3})\*(?![\w*(]| ?\d| (?:hotel|rat|review))', follows: '.*(?:made|scored|hit|on|with|unbeaten|finished)', say: "{1} not out"}
      - {written: '([5-9]|\d\d|100)/([124])\b(?!/)', follows: '(?:odds|priced|won|backed|wins)(?: \w+){0,2} (?:of|at)', say: "{1} to {2}"}
      - {written: '(0\d|1[3-9]|2[0-3])\.([0-5][05])$', follows: "", say: "{1:hour} {2:minute}"}
    word_phrases:
      j: [{written: 'J(?=\d\d?[aA]?\b)', follows: '.*\b(?:m \w+|motorway|exit|leave|closed)\b.*', say: junction}]
      fav: [{written: 'fav\b', say: favourite}]
      nr: [{written: '[Nn]r\b\.?(?= [A-Za-z])', say: near}]
    words: {score: "", nil: nil}
    units:
      {km: kilometre(s), m: metre(s), cm: centimetre(s), mm: millimetre(s), µm: micrometre(s), nm: nanometre(s),
       sqm: square metre(s), sqkm: square kilometre(s), l: litre(s), L: litre(s), ml: millilitre(s),
       cl: centilitre(s), dl: decilitre(s), kph: kilometre(s) per hour, kmh: kilometre(s) per hour,
       mmHg: millimetre(s) of mercury, Nm: newton metre(s), st: stone, pc: percent, kms: kilometre(s),
       ltr: litre(s), ltrs: litre(s), mls: millilitre(s)}
    symbols: {".": full stop, (: left bracket, ): right bracket, "[": left square bracket, "]": right square bracket}
