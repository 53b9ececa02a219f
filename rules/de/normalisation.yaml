# How German is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words:
  {and: und, minus: minus, decimal: Komma, range: bis, ratio: zu, score: zu, draw: zu, per: pro, over: Strich,
   out_of: von, times: mal, hundred: hundert, thousand: tausend, version: Version, version_point: Punkt,
   hashtag: Hashtag, sharp: sharp, placeholder: etwas, or: oder}
range_after: {zwischen: und}
list_words: und oder bis
# "Kolleg*innen" and "eine*n" are one word.
rewrites:
  - ['(?<=[a-zäöüß]{2})(?:[*:_](?=(?:innen|in|[nrem])\b)|/-?(?=innen\b|in\b))', ""]
  - ['(?<=[A-ZÄÖÜ]{2})[*:_](?=INNEN\b|IN\b)', ""]
  - ['(?<=\w\w)(?i:(str))(?= \d)', '\1.']
  - ['(?<=\d\.)/(?=\d\d?\.)', " und "]
  - ['/(?=\d (?:Bad|Bäder)\b)(?<!\d/)', ", "]
drawn_out: '([aiouäöü])\1\1|([a-z])\2\2\b|([a-z])\3{3}|^[Pp]sss'
word_phrases:
  gr:
    - {written: 'Gr\.(?= X*[SML]\b)', say: Größe}
    - {written: 'gr\.(?= [A-ZÄÖÜ])', after: ein, gender: n, say: großes}
    - {written: 'gr\.(?= [A-ZÄÖÜ])', after: ein, say: großer}
    - {written: 'gr\.(?= [A-ZÄÖÜ])', after: einen einem einer, say: großen}
    - {written: 'gr\.(?= [A-ZÄÖÜ])', say: große}
  kl:
    - {written: 'Kl\.(?= X?[SMLAB]\b)', say: Klasse}
    - {written: 'kl\.(?= [A-ZÄÖÜ])', after: ein, gender: n, say: kleines}
    - {written: 'kl\.(?= [A-ZÄÖÜ])', after: ein, say: kleiner}
    - {written: 'kl\.(?= [A-ZÄÖÜ])', after: einen einem einer, say: kleinen}
    - {written: 'kl\.(?= [A-ZÄÖÜ])', say: kleine}
  s: [{written: 'S\.(?= ?\d)', follows: 'absatz \w+', say: Satz}, {written: '(?<=\d\d )S\.(?! ?\d| [A-ZÄÖÜ])', say: Seiten}]
  i:
    - {written: 'i\. ?[Ee]\.', follows: &score '.*\b(?:null|eins|zwei|drei|vier|fünf|sechs|sieben|acht|neun|zehn) zu \w+\W?(?: nach verlängerung\W?)?', say: im Elfmeterschießen}
    - {written: 'i\. ?E\.(?= \d\d?:\d)', say: im Elfmeterschießen}
    - {written: '(?<=\d )[Ii]\. ?E\.', say: internationale Einheiten}
    - {written: 'i\. ?e\.', say: das heißt}
    - {written: 'i\. ?E\.', say: im Einzelnen}
  n:
    - {written: 'n\. ?[Vv]\.', follows: *score, say: nach Verlängerung}
    - {written: 'n\. ?V\.', follows: '.*(?:gew[aio]nn|sieg|verl[io]|niederlage|finale|spiel).*', say: nach Verlängerung}
    - {written: 'n\. ?V\.', say: nach Vereinbarung}
  fr: [{written: '(?i:fr)\. ?(\d+)\.[-–]', say: "{1:compound} Franken"},
       {written: '^(?i:fr)\. ?(\d+)\.([1-9]\d)$', say: "{1:compound} Franken {2}"},
       {written: 'Fr\. ?(\d+)\.([1-9]\d)\b(?![.]\d| ?(?:Uhr|h)\b)', after: kostet kosten für nur zu preis, say: "{1:compound} Franken {2}"}]
  min: [{written: '(?<=\d\. )[Mm]in\b\.?', say: Minute}]
  kw: [{written: '(?:KW|kw)(?= ?\d)', say: Kalenderwoche}]
  km: [{written: 'km(?= \d)', say: Kilometer}]
  gg: [{written: 'gg\b\.?(?= \d)', say: gegen}]
  eg: [{written: '(?:EG|eg)\b(?!-)', after: im ins, say: Erdgeschoss}]
  ug: [{written: '(?:UG|ug)\b', follows: 'im|ins|\w+te[ns]', say: Untergeschoss}]
  dg: [{written: '(?:DG|dg)\b', after: im ins, say: Dachgeschoss}]
  og: [{written: '(?:OG|og)\b', after: im ins, say: Obergeschoss}]
  hz: [{written: '(?<=\d\. )(?:HZ|Hz|hz)\b', say: Halbzeit}]
  as: [{written: 'AS(?= [A-Z][a-z])', after: ab an bis zwischen, say: Anschlussstelle}]
  geh: [{written: 'geh\.(?= [TE]L\b)', say: gehäufte}, {written: 'geh\.(?= [A-ZÄÖÜ])', after: esslöffel teelöffel gramm, say: gehackte}]
  ø: [{written: '[Øø](?= ?\d+ ?[cm]m)|(?<=[cm]m )[Øø]', say: Durchmesser}, {written: 'Ø(?= ?\d)', say: durchschnittlich}]
  gem:
    - {written: 'gem\.(?= \w)', after: &measures esslöffel teelöffel gramm prise prisen messerspitze, gender: m, say: gemahlener}
    - {written: 'gem\.(?= \w)', after: *measures, say: gemahlene}
  wg: [{written: '(?-i:wg)(?= (?:de[mrs]|dir|mir)\b)', follows: '|.*(?<!die)(?<!der)(?<!ne)(?<!ner)', say: wegen}]
  we: [{written: '(?:we|WE)\b', after: am nächstes letztes schönes übers, say: Wochenende}]
  nk: [{written: 'NK\b', follows: 'zuzüglich|inklusive|exklusive|plus|ohne|euro', say: Nebenkosten}]
  d: [{written: '(?<=\d\. )d\. ?M\.', say: dieses Monats}, {written: 'd\. ?J\.', say: dieses Jahres}]
  x: [{written: '(?<=[a-zäöüßé]{2} )x(?=\d\d?(?:,\d)?\b(?<!86)(?<!64))', say: mal}]
  bl: [{written: '(?<=\d\. )BL\b', say: Bundesliga}]
compass_points:
  {N: Nord, S: Süd, O: Ost, W: West, NO: Nordost, NW: Nordwest, SO: Südost, SW: Südwest}
compass_contexts:
  - {written: '(?:(?<=[°''"])|(?<=[°''"] ))\w', follows: 'grad(?: \w+){0,9}'}
  - {follows: '(?:\w*wind|böen|windrichtung):?(?: \w+)? (?:aus|auf)'}
  - {follows: '\w*wind:?|windrichtung:?', written: '\w+(?:,|\.?$| (?:mit )?\d)'}
  - {written: '\w\w+ von\b', follows: kilometern?}

# Numbers
number_phrases:
  # Models of aircraft, which are no ranges.
  - {written: '(7[0-8]7)-([1-9]00|[789]|10)(?![-.,]?\d)', after: boeing b eine einer die der, say: "{1} {2}"}
  - {written: '(?<=\bA)(220|3[1-8]\d)-([1-9]00|1000)(?!\d)', say: "{1} {2}"}
  # In chat a noun has no capital, but these endings show it to be feminine.
  - {written: &feminine '(1)(?= (?!wurde|werde|habe|\w+te\b)[a-zäöüß]{2,}(?:e|ung|heit|keit|schaft|ion|tät)\b(?! (?:ich|er|sie|es|man)\b))',
     noun: false, after: nur noch mal hab habe hast hat haben brauche für, say: "{1:eine}"}
  - {written: *feminine, noun: false, after: mit, say: "{1:einer}"}
  - {written: '(\d\d?)(?= Jhd?\b)', after: im dem des vom zum, say: "{1:ordinal_en}"}
  - {written: "([0-5]?\\d)'(?![\\w']| ?\\d)", after: grad, say: "{1} Minuten"}
  - {written: '(?:(?<=\bA-)|(?<=\bCH-))(\d{4})(?= [A-ZÄÖÜ])', say: "{1:digits}"}
  - {written: '([6-9]|1\d|2[0-4]) ?h\b(?!/| ?\d)', follows: '(?:um|ab|gegen|bis|von)(?:(?: \w+){1,3} (?:oder|und))?', say: "{1:hour}"}
  - {written: '([6-9]|1\d) ?[-–] ?(1[3-9]|2[0-4]) ?h\b(?!/)', say: "{1} bis {2:hour}"}
  - {written: "(45|90|120)\\.? ?\\+ ?(\\d\\d?)'", say: "Minute {1} plus {2}"}
  - {written: "(\\d{1,3})'(?![\\w'])(?! \\d)", after_name: true, say: "{1:ordinal_e} Minute"}
  - {written: '(?<=\()([1-9]\d?)\.(?=\))', after_name: true, say: "{1:ordinal_e}"}
  - {written: '^([1-9]\d{0,2})\.$', follows: "", say: "{1:ordinal_er}"}
  - {written: '(?<![\d.,] )(\d{4}[1-9]|\d{3}[1-9]0)(?= [A-ZÄÖÜ][a-zäöüß]+[.,]?$)', follows: "", noun_is: '.*(?:berlin|münchen|burg|furt|heim|dorf|stadt|hausen|bach|köln|stuttgart|leipzig|bremen|dresden|hannover|bonn|berg)', say: "{1:digits}"}
  - {written: '(\d\d?) ?(?i:uhr)([0-5]\d)\b', say: "{1:hour} {2:cardinal}"}
  - {written: '([23]) für ([12])\b(?![.,]\d| ?[A-ZÄÖÜ€])', say: "{1} für {2}"}
  - {written: '1 gestr\.(?= [TE]L\b)', say: ein gestrichener}
  - {written: '1 geh\.(?= [TE]L\b)', say: ein gehäufter}
  - {written: '(45|90|120)\. ?\+ ?(\d\d?)\.?(?= Min)', say: "{1:ordinal_forms} plus {2}"}
  - {written: '(45|90|120)\. ?\+ ?(\d\d?)(?=\))', say: "{1:ordinal_e} plus {2}"}
  # A small number of something large or small; "250 gr. Mehl" is a weight.
  - {written: '(1) (?=(?:gr|kl)\. [A-ZÄÖÜ]\w*(?:e|el)\b(?<!pfel)(?<!ffel))', say: "{1:eine}"}
  - {written: '(1) (?=(?:gr|kl)\. [A-ZÄÖÜ])', say: "{1:compound}"}
  - {written: '([2-9]) (?=gr\. [A-ZÄÖÜ])', say: "{1}"}
  - {written: '([6-9]|1[01]) ?[-–] ?(1[0-2]) ?h\b(?!/)', after: von, say: "{1} bis {2:hour}"}
  - {written: '(1?\d|2[0-3])h([0-5]\d)\b', after: um ab gegen bis, say: "{1:hour} {2}"}
  - {written: '1[/⁄]2[- ]?[Ff]inale\b', say: Halbfinale}
  - {written: '1[/⁄](4|8|16)[- ]?[Ff]inale\b', say: "{1:denominator}finale"}
  - {written: '([1-9]|1\d)\.(?=$|\s+[A-ZÄÖÜ])', follows: 'sie .*(?:sekunden|minuten|punkten|metern?|lief|rennen|finale).* wurde', say: "{1:ordinal_e}"}
  - {written: '([1-9]|1\d)\.(?=$|\s+[A-ZÄÖÜ])', follows: 'er .*(?:sekunden|minuten|punkten|metern?|lief|rennen|finale).* wurde', say: "{1:ordinal_er}"}
  - {written: '(?<![\d.,] )(\d{4}[1-9]|\d{3}[1-9]0)(?= (?:berlin|münchen|köln|stuttgart|leipzig|bremen|dresden|hannover|bonn|[a-zäöü]+(?:burg|furt|heim|dorf|stadt|hausen|bach|berg))\b)',
     say: "{1:digits}"}
  - {written: '([345])-([1-5])-([1-5])(?:-([1-3]))?(?![-.,]?\d)', say: "{1} {2} {3} {4}"}
  - {written: '(1\d|2[0-4]) ?[-–] ?(\d)(?= (?i:uhr)\b)', say: "{1} bis {2:compound}"}
  - {written: '(?<=\()([1-9]\d?)\.(?=\))', follows: 'zu \w+\(', say: "{1:ordinal_e}"}
  - {written: '(\d{5})\b', follows: 'p l z:?', say: "{1:digits}"}
  - {written: '1[/⁄]2 (1[0-2]|[1-9])\b(?![.,]?\d)', after: um gegen ab bis, say: "halb {1}"}
  - {written: '(\d\d?)\.(?= (?:Et\.|Aufl\.|BL\b))', after: der, say: "{1:ordinal_en}"}
  - {written: '(\d\d?)\.(?= (?:Et\.|Aufl\.|BL\b))', say: "{1:ordinal_e}"}
  - {written: '(\d{2,3})/(?=\d{2,3} ?mm ?Hg)', say: "{1} zu"}
  - {written: '(\d{2,3})/(?=\d{2,3}\b)', follows: 'blutdruck:?(?: \w+){0,2}', say: "{1} zu"}
  - {written: '08/15(?=-[A-ZÄÖÜ])', say: null acht fünfzehn}
  - {written: '(\d{4})\b', follows: 'endziffern?|(?:karte|konto|nummer)\b.* (?:endet|endend) (?:auf|mit)', say: "{1:digits}"}
  - {written: '([1-5]) ?\*(?=[- ](?:Hotel|Resort|Haus))', say: "{1:compound} Sterne"}
  - {written: '(\d{2,3})/(\d{2,3})\b', after: größe größen, say: "{1} {2}"}
  - {written: '(\d{1,3}),(?=\d\d?\b)', after: matthäus markus lukas johannes psalm römer korinther mose jesaja, say: "{1} Vers"}
  - {written: '([1-9]|[1-9]\d)\.(?= von \d)', follows: 'sie (?:.* )?(?:wurde|ist|war)', say: "{1:ordinal_e}"}
  - {written: '([2-9])\.(?= (?:und|unterwegs|hier|da|im|in|auf)\b|,)', after: zu, say: "{1:stem}"}
decimal_marks: ",."
group_separators: ". '\_"
decimals_as_number: 0
capitalised_nouns: true
adjective: "[a-zäöüß]+e[mnrs]?"
plural_noun: "(e|en|er|ern|eln|[aoiy]s|euro|dollar|mark|mann)$"
not_nouns: habe hatte hatten wurde wurden werde kamen gingen fahren kommen liegen stehen
cases:
  subject: nominative
  object: accusative
  directly_after:
    dative: >-
      mit nach bei seit von zu aus ab vor in an unter außer gegenüber laut gemäß binnen neben hinter zwischen
      am im vom zum beim dem gehört gehörte hilft half
    accusative: für um durch gegen ohne bis auf über pro je den
    genitive: innerhalb außerhalb während wegen trotz statt anstatt aufgrund anhand oberhalb unterhalb des
case_neutral: >-
  nur noch etwa circa ungefähr rund fast knapp genau mindestens höchstens maximal gut bereits schon jeweils
  insgesamt lediglich minus plus weniger mehr als
measure_adjectives: alt lang breit hoch tief groß schwer dick entfernt wert später früher
subject_verbs: >-
  ist sind war waren sei wäre wird werden wurde wurden bleibt bleiben blieb blieben fehlt fehlen fehlte fehlten kommt
  kommen kam kamen steht stehen stand liegt liegen lag sitzt saß reicht genügt starb fiel fällt wartet lebt wohnt
  folgt entsteht läuft fährt vergeht verging droht drohen gilt gelten
cardinal_forms:
  - {one: false, say: cardinal}
  - {noun: false, say: cardinal}
  - {noun_is: uhr, say: compound}
  - {after: der die das, say: eine}
  - {after: dem den des am im vom zum zur beim, say: einen}
  - {gender: f, case: dative genitive, say: einer}
  - {gender: f, say: eine}
  - {case: dative, say: einem}
  - {case: genitive, say: eines}
  - {gender: m, case: accusative, say: einen}
  - {say: compound}
range_start: compound
dotted_ordinals: true
ordinal_forms:
  - after: >-
      am im vom zum zur beim dem den des einem einen einer eines meinem meinen meiner meines deinem deinen deiner
      deines seinem seinen seiner seines ihrem ihren ihrer ihres unserem unseren unserer unseres eurem euren eurer
      eures diesem diesen jedem jeden keinem keinen
    say: ordinal_en
  - {after: der dieser jeder, two_before: in an auf mit nach bei seit von zu aus ab vor während, say: ordinal_en}
  - {after: der dieser jeder, gender: f, say: ordinal_en}
  - {after: der die, noun_is: "tage|.*(spiele|[^e]tage|wochen|meisterschaften|plätze)", say: ordinal_en}
  - {after: dieses jedes, gender: m, say: ordinal_en}
  - {after: der die das ins ans aufs fürs dieser diese dieses jeder jede jedes eine meine deine seine ihre unsere eure, say: ordinal_e}
  - {after: ein mein dein sein ihr unser euer kein, gender: n, say: ordinal_es}
  - {after: ein mein dein sein ihr unser euer kein, say: ordinal_er}
  - {after: bis ab seit, gender: m, say: ordinal_en}
  - {after: in mit nach bei seit von zu aus ab, gender: f, say: ordinal_er}
  - {after: in mit nach bei seit von zu aus ab, say: ordinal_em}
  - {gender: f, say: ordinal_e}
  - {gender: n, say: ordinal_es}
  - {after: für bis auf gegen, say: ordinal_en}
  - {say: ordinal_er}
ordinal_suffixes:
  {te: ordinal_e, ten: ordinal_en, ter: ordinal_er, tes: ordinal_es, tem: ordinal_em, ste: ordinal_e,
   sten: ordinal_en, ster: ordinal_er, stes: ordinal_es, stem: ordinal_em, tel: denominator, stel: denominator}
decade_suffixes: {er: decade, ern: decades, "'er": decade}
determiners: >-
  der die das dem den des am im vom zum zur beim ins ans aufs fürs ein eine einem einen einer eines mein meine meinem
  meinen meiner meines dein deine deinem deinen deiner deines sein seine seinem seinen seiner seines ihr ihre ihrem
  ihren ihrer ihres unser unsere unserem unseren unserer unseres euer eure eurem euren eurer dieser diese dieses
  diesem diesen jeder jede jedes jedem jeden
ranked_nouns: >-
  platz preis rang klasse liga auflage stock etage obergeschoss og jahrhundert jh jahrtausend sinfonie symphonie
  geburtstag advent quartal halbzeit halbjahr minute runde spieltag fc weltkrieg mal grades semester lehrjahr kapitel
  akt teil satz hilfe wahl vorsitzender vorsitzende division armee regiment bataillon ordnung jahrestag etappe tor
  treffer sieg titel versuch lauf rennen drittel viertel min hz schiene stufe gang ausfahrt straße bezirk reihe
  hochzeitstag jubiläum spiel saison
fractions:
  - {mixed: true, half: true, say: "{whole}einhalb {nouns}"}
  - {mixed: true, say: "{whole} {part} {nouns}"}
  - {half: true, noun: true, after: eine, say: "halbe {noun}"}
  - {half: true, noun: true, after: einen einem einer eines, say: "halben {noun}"}
  - {half: true, gender: n, after: ein, say: "halbes {noun}"}
  - {half: true, noun: true, after: ein, say: "halber {noun}"}
  - {single: true, half: false, after: ein eine einen einem einer eines, say: "{denominator} {noun}"}
  - {half: true, noun: false, say: einhalb}
  - {half: true, case: dative genitive, say: "{one} halben {noun}"}
  - {half: true, gender: f, say: "eine halbe {noun}"}
  - {half: true, gender: n, say: "ein halbes {noun}"}
  - {half: true, case: accusative, say: "einen halben {noun}"}
  - {half: true, say: "ein halber {noun}"}
  - {single: true, case: dative, unit: true, gender: m, say: "einem {denominator} {noun}"}
  - {single: true, case: dative, noun: false, say: "einem {denominator}"}
  - {say: "{part} {noun}"}
part_words: der des
rating_cues: sterne sternen punkte punkten bewertung note seite schritt
score_cues: >-
  gewann gewannen gewinnt gewinnen verlor verloren verliert sieg siegte siegten niederlage endete stand steht führte
  führt schlug besiegte unterlag maßstab verhältnis ergebnis endstand gewonnen unentschieden siegt schlägt führung
  halbzeit pause remis trennten satz hinspiel rückspiel verlieren
labels: >-
  seite nummer gleis zimmer raum kapitel band teil platz rang stufe linie klasse gruppe artikel paragraf absatz
  abbildung tabelle schritt punkt version formel halle tor haus folge staffel level phase zeile kanal typ frage
  aufgabe bis satz
rate_words: pro je
counted_nouns: >-
  stunde minute woche person sekunde uhr tag jahr monat menschen personen leute einwohner einwohnern jahre jahren
  tage tagen stunden minuten sekunden meter metern kilometer kilometern euro dollar mark franken seiten stück
  mitarbeiter mitarbeitern besucher besuchern zuschauer zuschauern soldaten mann punkte punkten tonnen gramm kalorien
  watt liter schritte mitglieder teilnehmer quadratmeter umdrehungen stimmen plätze exemplare kinder schüler dose
  prise packung tasse becher bund zehe knoblauchzehe zwiebel scheibe stange flasche glas päckchen würfel handvoll
  zitrone karotte möhre paprika tomate banane gurke nacht nachricht lampe
count_cues: etwa rund circa über fast knapp ungefähr mindestens höchstens als nur insgesamt nummer zimmer raum seite
times_sign: "[x×]|mal"
between_numbers: {x: mal, "×": mal, "*": mal, /: Schrägstrich, ":": geteilt durch}
in_sums: {/: geteilt durch}
exponents: {"2": hoch zwei, other: "hoch {}"}
signs:
  {"#": Nummer, "~": etwa, "<": kleiner als, ">": größer als, "<=": kleiner gleich, ">=": größer gleich,
   "+/-": plus minus, "+-": plus minus, "§§": Paragrafen}

# Dates and times
month_names: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
months: >-
  januar jänner februar märz april mai juni juli august september oktober november dezember
  jan feb febr mär mrz apr jun jul aug sep sept okt nov dez
weekdays: montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag
date_order: dm
date_cues: am vom zum dem den ab seit
sure_year_cues: jahr jahre jahres anno baujahr jahrgang
year_cues: seit bis ab von vor nach anfang mitte ende frühjahr frühling sommer herbst winter zwischen
bare_years: true
eras: v n
time_cues: um ab bis gegen von seit vor nach zwischen
duration_cues: zeit bestzeit dauer dauert dauerte in
duration_words:
  {min: min, minuten: min, std: h, stunden: h,
   m: min}
clock_words: {Uhr: "", h: ""}
dotted_times: true
not_half_days: am
bare_hours: Uhr

# Telephone numbers and other codes
telephone: '\d{3,5} ?/ ?\d{4,}'
telephone_cues: telefon telefonnummer rufnummer ruf ruft rufen wähle wählen fax handy mobil hotline notruf durchwahl nummer
short_telephone_numbers: 110 112 115
code_cues: code pin tan plz postleitzahl iban isbn nummer durchwahl
distant_code_cues: code pin tan passwort
code_cue_endings: nummer code
copulas: ist lautet
postcode: '(?:(?<=, )|(?<=\n)|(?<=in )|(?<=D-))\d{5} [A-ZÄÖÜ]'
version_cues: version python ios android windows ubuntu firmware update kapitel abschnitt abbildung tabelle web industrie punkt

# Roman numerals
regnal_numbers: [ordinal_e, ordinal_en]
regnal_forms:
  - {gender: f, case: dative genitive, say: "der {1}"}
  - {gender: f, say: "die {0}"}
  - {case: dative, say: "dem {1}"}
  - {case: genitive, say: "des {1}"}
  - {case: accusative, say: "den {1}"}
  - {say: "der {0}"}
roman_labels: >-
  kapitel band teil akt szene abschnitt artikel buch phase stufe typ klasse gruppe anhang anlage tabelle hartz
  sekundarstufe episode kategorie liga sgb
kings: >-
  ludwig karl friedrich wilhelm heinrich otto konrad franz joseph josef leopold ferdinand maximilian rudolf albrecht
  georg johann johannes paul pius leo benedikt gregor clemens innozenz alexander nikolaus peter iwan philipp
  napoleon richard eduard edward charles jakob gustav christian august ramses konstantin felipe carlos urban ernst
  lothar sigismund julius harald albert
queens: elisabeth elizabeth katharina maria viktoria victoria isabella anna margrethe kleopatra
royal_titles: könig königin kaiser kaiserin papst zar zarin herzog fürst graf kurfürst prinz sultan pharao
not_roman: XXX

# Units and money
after_percent: "(?<=%)ig[a-z]*"
money: "{major} {cents}"
currencies:
  €: [Euro, Cent]
  $: [Dollar, Cent]
  £: [Pfund, Penny|Pence]
  ¥: [Yen]
  ₹: [Rupie(n)]
  ₽: [Rubel]
  ₿: [Bitcoin]
  ¢: [Cent]
  US$: [U S Dollar, Cent]
  CHF: [Franken, Rappen]
  DM: [Mark, Pfennig]
  SEK: [schwedische Krone(n), Öre]
  kr: [Krone(n), Öre]
  TEUR: [tausend Euro]
  FCFA: [C F A Franc]
  öS: [Schilling, Groschen]
currency_aliases: {EUR: €, Euro: €, USD: US$, Dollar: $, GBP: £, JPY: ¥, Franken: CHF, Fr: CHF, SFr: CHF, BTC: ₿}
scales:
  {Mio: Million(en), Mill: Million(en), Million: Million(en), Millionen: Million(en), Mrd: Milliarde(n),
   Milliarde: Milliarde(n), Milliarden: Milliarde(n), Bio: Billion(en), Tsd: tausend, k: tausend}
money_scales: {M: Million(en), Mia: Milliarde(n), T: tausend}
not_amounts: 4K 8K 2G 3G 4G 5G
units:
  {"%": Prozent, ‰: Promille, °: Grad, °C: Grad Celsius, °F: Grad Fahrenheit, K: Kelvin, km: Kilometer, m: Meter,
   cm: Zentimeter, mm: Millimeter, dm: Dezimeter,
   µm: Mikrometer, nm: Nanometer, qm: Quadratmeter, qkm: Quadratkilometer,
   ccm: Kubikzentimeter, cbm: Kubikmeter, ha: Hektar, '"': Zoll, kg: Kilogramm, g: Gramm, mg: Milligramm,
   µg: Mikrogramm, t: Tonne(n), Pfd: Pfund, l: Liter, L: Liter, ml: Milliliter, cl: Zentiliter, dl: Deziliter,
   hl: Hektoliter, EL: Esslöffel, TL: Teelöffel, Msp: Messerspitze(n), Pck: Päckchen, Pkg: Packung(en), Stk: Stück,
   h: Stunde(n), std: Stunde(n), min: Minute(n), s: Sekunde(n), sek: Sekunde(n), sec: Sekunde(n),
   ms: Millisekunde(n), kmh: Kilometer pro Stunde, mph: Meile(n) pro Stunde, kn: Knoten, W: Watt, kW: Kilowatt,
   MW: Megawatt, GW: Gigawatt, Wh: Wattstunde(n), kwh: Kilowattstunde(n), MWh: Megawattstunde(n),
   GWh: Gigawattstunde(n), TWh: Terawattstunde(n), kWp: Kilowatt Peak, V: Volt, kV: Kilovolt, mV: Millivolt, A: Ampere,
   mA: Milliampere, mAh: Milliamperestunde(n), Ah: Amperestunde(n), "\u2126": Ohm, "k\u2126": Kiloohm, hz: Hertz, khz: Kilohertz,
   mhz: Megahertz, ghz: Gigahertz, db: Dezibel, Pa: Pascal, hpa: Hektopascal, kpa: Kilopascal, bar: Bar,
   mbar: Millibar, mmHg: Millimeter Quecksilbersäule, ppm: P P M, lx: Lux, lm: Lumen, kcal: Kilokalorie(n),
   kJ: Kilojoule, Nm: Newtonmeter, U: Umdrehung(en), kb: Kilobyte, mb: Megabyte, gb: Gigabyte, tb: Terabyte,
   kbit: Kilobit, mbit: Megabit, gbit: Gigabit, mbps: Megabit pro Sekunde, px: Pixel, ct: Cent, Pkt: Punkt(e),
   el: Esslöffel, tl: Teelöffel, gr: Gramm, Pr: Prise(n), Bd: Bund, Ltr: Liter, PS: P S, Mon: Monat(e), Wo: Woche(n),
   Tg: Tag(e), Mb: Megabit, Gb: Gigabit, Tb: Terabit, dpi: D P I, lb: Pfund, oz: Unze(n), ft: Fuß,
   dag: Dekagramm, dkg: Dekagramm, Einw: Einwohner, Stg: Stange(n), Bl: Blatt, Pckg: Packung(en), Pk: Päckchen,
   Päck: Päckchen, Btl: Beutel, Sch: Scheibe(n), Tr: Tropfen, Spr: Spritzer, Fl: Flasche(n), Port: Portion(en),
   Stck: Stück, Essl: Esslöffel, Teel: Teelöffel, Bch: Becher, Ztr: Zentner, Pf: Pfennig, Rp: Rappen,
   kva: Kilovoltampere, Wp: Watt Peak, mW: Milliwatt, dba: Dezibel, rpm: Umdrehung pro Minute|Umdrehungen pro Minute,
   bpm: Schlag pro Minute|Schläge pro Minute, Bft: Beaufort, sm: Seemeile(n), gbps: Gigabit pro Sekunde,
   MP: Megapixel, mmol: Millimol, cal: Kalorie(n), Hm: Höhenmeter, µs: Mikrosekunde(n),
   Eßl: Esslöffel, Ds: Dose(n), Gl: Glas|Gläser, Tas: Tasse(n), µF: Mikrofarad, lfm: Laufmeter, Wdh: Wiederholung(en), floz: Flüssigunze(n),
   MEUR: Million Euro|Millionen Euro}
unit_senses+:
  Wo: [{written: '\d+ Wo(?!\.)', say: ""}]
  wo: [{say: ""}]
  Bd: [{written: '\d+ Bd\.? \d', say: ""}]
  # The dative plural, which a noun of substance or measure after the unit would undo.
  m:
    - {written: '\d\d? ?m\b', follows: 'stunden?', say: min}
    - {<<: &dative {after: in nach mit vor von bei ab aus, noun: false, written: '[\d.,]+ ?[a-z]+\b(?!-|(?:\^\d)? (?:lang|breit|hoch|tief|groß|x)\b| ?\d|\^\d [A-ZÄÖÜ])'},
       say: Meter|Metern}
  km:
    - {<<: *dative, say: Kilometer|Kilometern}
    - {follows: '(?:einwohnern?|menschen|leben|verteilt) auf', written: '[\d.,]+ ?km\^2', say: Kilometer|Kilometern}
  V: [{written: '\d+ V\. ?(?:CHR|U\.)', say: ""}]
  M: [{written: '[\d.,]+[ -]?M\b(?! ?(?:€|EUR|\$))(?=.*[A-Z]{2})(?!.*[a-z])', after: in nach, say: Meter|Metern}]
  Kn: [{written: '\d Kn\. [A-Z]', say: Knolle(n)}]
  Gl: [{written: '\d+ Gl\.? \d', say: ""}]
  Pkt: [{written: '\d Pkt?\.? \w*(?:zucker|pulver|hefe|teig|pudding)', say: Päckchen}, {case: dative, say: Punkt(en)}]
  Jh: &centuries [{written: '[2-9] Jh', case: dative, say: Jahrhundert(en)}, {written: '[2-9] Jh', say: Jahrhundert(e)}]
  Jhd: *centuries
  Tg: [{case: dative, say: Tag(en)}]
  Mon: [{case: dative, say: Monat(en)}]
  J: [{written: '\d+ J\.', case: dative, say: Jahr(en)}, {written: '\d+ J\.', say: Jahr(e)}]
  A:
    - {written: '\d+,\d+ A\b(?! [A-Z\d])|^\d+ A$', say: A}
    - {written: '\d+ A\b(?![-.]\w| ?\d)', follows: 'mit|bei|auf|zu|von|zieht|maximal|.*(?:volt|watt|ampere)\b.*', say: A}
  k: [{written: '(?:2[2-9]|[3-6][05])00 ?k\b', say: K}]
  w: [{written: '[\d.,]+ ?w\b', say: W}]
  v: [{written: '[\d.,]+ ?v\b(?!\.| \d+\b(?! ?[a-zA-Z]\b))', say: V}]
  u: [{written: '[\d.]+ ?u/', say: U}]
  e: [{written: '[\d,]+e\b(?!-)', noun: false, after: für kostet nur noch mir dir, say: Euro}]
dotted_units: >-
  gr Pr Bd Mon Wo Tg Ltr Ct Std Min Sek Pck Pkg Stk Msp Pfd Pkt Stg Bl Pckg Pk Päck Btl Sch Tr Spr Fl Port Stck Essl
  Teel Bch Einw Ztr Rp J Eßl Ds Gl Tas Kn Wdh Jh Jhd
spaced_units: 'fl(?:\. ?| )oz\b|[kMG]?W[·⋅]h\b|N[·⋅]m\b|mm Hg\b'
place_label: '\w*(?:straße|weg|gasse|allee|platz|sitz|klasse)|haus|raum|zimmer|gleis|reihe|wohnung|nummer|gate|abbildung|paragraf|artikel'
shouted_units: H G M T S
season_cues: saison spielzeit schuljahr wintersemester
weekday_cues: am ab bis jeden nächsten letzten diesen seit
attached_units: A
lengths: m km cm mm
lone_units: EL TL EUR USD km kg kWh qm ml cm
singular_cues: pro je ein eine einem einer einen
unit_prefixes: {p: Piko, "n": Nano, µ: Mikro, m: Milli, k: Kilo, M: Mega, G: Giga, T: Tera, P: Peta}
powers: {2: "Quadrat{1}", 3: "Kubik{1}"}
periods:
  {Mon: Monat, a: Jahr, d: Tag,
   Pers: Person, Wo: Woche, Tg: Tag, Mt: Monat}
counted_periods: Stunde Tag Woche Monat Jahr Nacht Person

# Capitals
short_acronym: ""
onsets: >-
  b c d f g h j k l m n p q r s t v w z bl br ch dr fl fr gl gn gr kl kn kr pf pfl ph pl pr sch schl schm schn schr
  schw sk sp spr st str th tr zw
codas: >-
  b ch chs cht ck d f ff ft g h hl hlt hn hr hrt ht k kt l lb ld lf lg ll lm ls lt m mm mmt mp mt n nd nf ng nk nn ns
  nst nt nz p pf pp pt r rb rch rd rf rg rk rl rm rn rs rst rt rz s sch ss st t ts tt tz tzt x z bt gt lch lz nch rzt
  rkt nft
possessive: "'s"
one_letter_words: à
extra_letters: ä ö ü ß
letter_labels: plan vitamin typ klasse gruppe anhang block buchstabe variante punkt
name_particles: " (?:von|van|de) "
articles: der die das dem den des
function_words: >-
  der die das dem den des ein eine einem einen einer eines kein keine dieser diese dieses diesem diesen dies jeder
  jede jedes alle alles viele einige mein meine dein deine sein seine seinen seinem seiner ihr ihre ihren ihrem ihrer
  unser unsere euer ich du er sie es wir man mich mir dich dir ihn ihm uns euch ihnen sich wer was wann wo wie warum
  welche welcher und oder aber denn doch sondern dass weil wenn ob als obwohl während nachdem bevor da dann danach
  dabei damit daher darum davon dazu deshalb trotzdem außerdem zudem so also auch nur noch schon jetzt nun hier dort
  heute gestern später zuerst zuletzt schließlich leider bitte danke ja nein nicht nichts nie niemand sehr mehr in im
  an am auf aus bei beim mit nach seit von vom zu zum zur für um durch gegen ohne bis über unter vor hinter neben
  zwischen ab wegen trotz laut pro je ist sind war waren bin bist hat haben hast wird kann kannst können muss müssen
  soll will gibt komm kommst vielleicht allerdings jedoch bald anschließend

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
silent_symbols: "*_|\\/^`~·•‡¶¬¦⁄"
address_symbols: {".": Punkt, "-": Bindestrich, "@": at, /: Schrägstrich, _: Unterstrich}
symbols:
  {"!": Ausrufezeichen, '"': Anführungszeichen, "#": Raute, $: Dollar, "%": Prozent, "&": und, "'": Apostroph,
   (: Klammer auf, ): Klammer zu, "*": Stern, +: plus, ",": Komma, "-": Bindestrich, ".": Punkt, /: Schrägstrich,
   ":": Doppelpunkt, ;: Semikolon, <: kleiner als, "=": gleich, ">": größer als, "?": Fragezeichen, "@": at,
   "[": eckige Klammer auf, \: Backslash, "]": eckige Klammer zu, ^: Zirkumflex, _: Unterstrich, "`": Gravis,
   "{": geschweifte Klammer auf, "|": senkrechter Strich, "}": geschweifte Klammer zu, "~": Tilde, €: Euro,
   £: Pfund, ¥: Yen, ¢: Cent, §: Paragraf, ¶: Absatz, ©: Copyright, °: Grad, ±: plus minus, ×: mal,
   ÷: geteilt durch, ≈: ungefähr, ≠: ungleich, ≤: kleiner gleich, ≥: größer gleich, ∞: unendlich, √: Wurzel aus,
   ‰: Promille, →: nach, ←: Pfeil nach links, ↑: Pfeil nach oben, ↓: Pfeil nach unten, ·: Mittelpunkt,
   •: Aufzählungspunkt, †: gestorben, ‡: Doppelkreuz, ¬: nicht, ¦: unterbrochener Strich, ⁄: Bruchstrich,
   …: Auslassungspunkte, –: Gedankenstrich, —: Geviertstrich, “: Anführungszeichen oben, ”: Anführungszeichen oben,
   „: Anführungszeichen unten, «: spitzes Anführungszeichen, »: spitzes Anführungszeichen,
   ¿: umgekehrtes Fragezeichen, ¡: umgekehrtes Ausrufezeichen, ♯: Kreuz, ♭: B, µ: mikro, "\u2126": Omega, α: Alpha,
   β: Beta, γ: Gamma, δ: Delta, ε: Epsilon, θ: Theta, λ: Lambda, π: Pi, σ: Sigma, ω: Omega,
   ζ: Zeta, η: Eta, ι: Jota, κ: Kappa, ν: Nü, ξ: Xie, ο: Omikron, ρ: Rho, τ: Tau, υ: Ypsilon,
   φ: Phi, χ: Chi, ψ: Psi}
