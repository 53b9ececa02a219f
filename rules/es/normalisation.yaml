# How Spanish is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words:
  {and: y, minus: menos, decimal: coma, range: a, ratio: a, score: a, draw: a, per: por, over: barra, out_of: sobre,
   times: por, hundred: cien, thousand: mil, version: versión, version_point: punto, hashtag: hashtag,
   sharp: sostenido, placeholder: algo, or: o, day_range: al}
range_after: {entre: y}
list_words: y o al a
rewrites:
  - ['(?<=\d) y +(?=\d[/⁄]\d \w)', " "]
  - ['(?<=[a-zñ])@(?=s?(?![\w@]|[.-]\w))', o]
  - ['\b(\w{2,20})os/as\b', '\1os y \1as']
  - ['\b(\w{2,20})o/a\b', '\1o o \1a']
  - ['(?<=[b-df-hj-np-tvzñ])x(?=s\b)', o]
  - ['(?<=[A-ZÑ]{2})[@X](?<![AEIOU]X)(?=S\b)', O]
  - ['\$ ?(?=[\d.,]+ (?i:mdp|mdd)\b)', ""]
  - ['(?<=\d)''(\d{3})([,.])(?=\d{3}\b)', '\2\1\2']
  - ['(?<=\d°)-(?=\d\.?ª)', " "]
  - ['(?<=\d )c/c\b', cdta]
  - ['(?<=\d[/⁄][348]) (?i:de (?=(?:cda|cdta|cdita|tza|kg|lt?|h|lb)\b))', " "]
  - ['(?<=\d )p\. ?b\.', pb]
  - ['/(?=\d baños?\b)(?<!\d/)', ", "]
drawn_out: '([a-z])\1\1'
word_phrases:
  q:
    - {written: '(?<=[¿¡])[Qq]\b|[Qq](?= (?:tal|pasa|haces|hora|onda)\b)', say: qué}
    - {written: '(?<![\w/])(?<!sea )(?<!donde )q(?= [a-záéíóúñ]+\b)(?! (?:y|o|es igual)\b)', say: que}
  x: [{written: '(?<![\w/])x(?= (?:persona|noche|día|mes|hora|semana|kilo|cabeza|ahora|un|una|si|la|el|lo|los|las|favor|fa|eso|ti|mi|aquí|ahí|qué|que|cierto|todo)\b)', say: por},
      {written: '(?<=[a-zäöüßé]{2} )x(?=\d\d?(?:,\d)?\b(?<!86)(?<!64))', say: por}]
  k: [{written: '(?<![\w/])(?<!\d )k(?= (?:tal|haces|pasa|hora|onda)\b)', say: qué}, {written: '(?<![\w/])(?<!\d )(?<!sea )(?<!donde )(?<!vitamina )(?-i:k)(?= [a-z]{2})', say: que}]
  d: [{written: '(?<![\w/])(?<!\d )d(?= (?:nada|la|los|las|verdad|acuerdo)\b)', say: de}]
  salu: [{written: '[Ss]alu2\b', say: saludos}]
  km: [{written: '[Kk]m\.?(?= ?\d)', say: kilómetro}]
  l: [{written: '[Ll] ?[-–a] ?[Vv]\b', say: lunes a viernes}, {written: 'L ?[-–] ?S\b', say: lunes a sábado}, {written: 'L ?[-–] ?D\b', say: lunes a domingo}]
  s:
    - {written: '[Ss]/\.? ?(\d+)(?![.,]?\d)', say: "{1:masculine} soles"}
  lic: [{written: '[Ll]ic\.', after: &woman la, say: licenciada}]
  ing: [{written: '[Ii]ng\.', after: *woman, say: ingeniera}]
  arq: [{written: '[Aa]rq\.', after: *woman, say: arquitecta}]
  prof: [{written: '[Pp]rof\.', after: *woman, say: profesora}]
  dip: [{written: '[Dd]ip\.', after: *woman, say: diputada}]
  sen: [{written: '[Ss]en\.', after: *woman, say: senadora}]
  máx: [{written: '[Mm]áx\b\.?', after: &feminine temperatura velocidad potencia humedad altura carga presión la, say: máxima}]
  mín: [{written: '[Mm]ín\b\.?', after: *feminine, say: mínima}]
  mar: [{written: '[Mm]ar\.(?=,? \d\d?(?![\d:]))', follows: '|el próximo|para el|del|lunes (?:a|y)', say: martes}]
  col: [{written: 'col\.(?= [a-z])', follows: '.*,|en la|.* \w+(?:enta|inte|nto|ntos|ce|ero|uno|dos|tres|tro|inco|eis|ete|ocho|eve)', say: colonia}]
  cd: [{written: '(?:Cd|CD|cd)\.(?= \w)', follows: '|.*,|en|de|a|hacia', say: ciudad}]
  c: [{written: '[Cc]\.(?= [A-Z][a-z]{2}| de )', follows: 'en(?: la)?', say: calle}]
  pp: [{written: 'pp\b(?!\.? ?\d)', follows: 'euros?|pesos?|dólares', say: por persona}]
  hab: [{written: 'hab\b\.?(?! ?\d)', follows: '(?:millón|millones|miles) de', say: habitantes}]
  ø: [{written: '[Øø](?= ?\d)|(?<=[cm]m )[Øø]|(?<=de )[Øø]\b', say: diámetro}]
  p: [{written: '(?<=\d )p\. ?p\.', say: puntos porcentuales}]
  m: [{written: '(?:(?<=\()|(?<=, ))m\.(?= ?\d)', say: minuto}]
  r: [{written: 'R\.(?= (?:Madrid|Sociedad|Betis|Valladolid|Zaragoza|Oviedo)\b)', say: Real}]
  at: [{written: 'At\.(?= (?:de )?Madrid)', say: Atlético}]
compass_points:
  {N: norte, S: sur, E: este, O: oeste, NE: noreste, NO: noroeste, SE: sureste, SO: suroeste}
compass_contexts:
  - {written: '(?:(?<=[°''"])|(?<=[°''"] ))\w', follows: 'grados(?: \w+){0,9}'}
  - {follows: '(?:vientos?|rachas?|brisa)(?: \w+){0,2} (?:del|componente)|vientos? de|kilómetros? al|orientación'}
  - {written: '\w\w+ de [A-Z]', follows: 'kilómetros?'}
  - {follows: 'vientos?:?', written: '\w+(?:,|\.?$| (?:a |de )?\d)'}

# Numbers
number_phrases:
  # Models of aircraft, which are no ranges.
  - {written: '(7[0-8]7)-([1-9]00|[789]|10)(?![-.,]?\d)', after: boeing b un el del, say: "{1} {2}"}
  - {written: '(?<=\bA)(220|3[1-8]\d)-([1-9]00|1000)(?!\d)', say: "{1} {2}"}
  - {written: '(\d?1) de cada (\d{1,3}(?:[. ]000)*)(?= )', gender: f, say: "{1:feminine} de cada {2:feminine}"}
  - {written: "(45|90|120) ?\\+ ?(\\d\\d?)'", say: "minuto {1} más {2}"}
  - {written: "(\\d{1,3})'(?![\\w'])(?! \\d)", after_name: true, say: "minuto {1}"}
  - {written: '1[/⁄](4|8|16)(?= de final)', say: "{1:denominators}"}
  - {written: "(\\d\\d?)'(?![\\w'])", after: en durante unos hornear hornea cocer cuece reposar hervir cocinar, say: "{1:masculine} minutos"}
  - {written: '([23])[/⁄](\d) partes', say: "{1} {2:ordinals_feminine} partes"}
  - {written: '(\d\d?)\.?os\b', say: "{1:ordinals}"}
  - {written: '(\d\d?)\.?as\b', say: "{1:ordinals_feminine}"}
  - {written: '(?<=(?i:sub)[- ])(\d\d)\b', say: "{1}"}
  - {written: '(1[3-9]|2[0-3]):00(?![:\d]| ?(?:[-–]|(?i:h|a \d|y (?:las )?\d|[ap]\.? ?m)))', say: "{1:hour} horas"}
  - {written: '(\d\d)[ -](\d\d)(\d\d)[ -](\d\d)(\d\d)\b(?![ -]?\d)', say: "{1}, {2:two_digits} {3:two_digits}, {4:two_digits} {5:two_digits}"}
  - {written: '([345])-([1-5])-([1-5])(?:-([1-3]))?(?![-.,]?\d)', say: "{1} {2} {3} {4}"}
  - {written: '(\d\d?) (?:y )? ?1[/⁄]2\b(?! \w{4})', after: la las, say: "{1:hour} y media"}
  - {written: '00?:00(?![:\d]| ?(?i:h|[ap]\.? ?m))', say: cero horas}
  - {written: '([1-9]\d{0,3})(?= (?:megas|gigas)\b)', say: "{1:masculine}"}
  - {written: '(\d\d?) [-–] (\d\d?)(?= [A-Z])', after_name: true, say: "{1} a {2}"}
  - {written: '(\d+)/(\d{4})\b', follows: 'ley|orgánica|decreto|r d|orden|reglamento|sentencia', say: "{1} barra {2}"}
  - {written: '([1-4]) ?T(?= (?:de )?20\d\d)', say: "{1:ordinal_short} trimestre"}
  - {written: "([0-5]?\\d)(?:''|\")(?!\\w)", after: a, say: "{1:masculine} segundos"}
  - {written: '1[/⁄]2\b(?! \w{4})', follows: '(?:kilogramos?|kilos?|litros?|vasos?|metros?|años?) y', say: medio}
  - {written: '1[/⁄]2\b(?! \w{4})', follows: '(?:horas?|tazas?|cucharadas?|cucharaditas?) y', say: media}
  - {written: '(\d{2,3})/(?=\d{2,3} ?mm ?Hg)', say: "{1} sobre"}
  - {written: '(\d{2,3})/(?=\d\d?\d?\b)', follows: '(?:tensión|presión):?(?: \w+){0,3}', say: "{1} sobre"}
  - {written: '(\d{4})\b', follows: '(?:tarjeta|cuenta|número)\b.* (?:termina|acaba)\w* en|terminación', say: "{1:digits}"}
  - {written: '([2-5]) ?\*(?![\w*]| ?\d)', follows: '(?:hotel|hoteles|camping|hostal)(?: \w+){0,3}', say: "{1} estrellas"}
  - {written: '(\d{2,3})/(\d{2,3})\b', after: talla tallas, say: "{1} {2}"}
  - {written: '(\d{2,3})\.(\d)(?= ?(?:de )?FM\b)', say: "{1} punto {2}"}
decimal_marks: ",.'"
group_separators: ". \_"
round_group_separators: ","
decimals_as_number: 2
adjective: "grandes|gran|mejor(es)?|peor(es)?|principal(es)?|importantes?|diferentes?|posibles?|simples?|excelentes?"
plural_noun: "s$"
not_nouns: izquierda derecha dcha izda izq der tiene tienen hay queda quedan llega sale está estás estamos somos tenemos vamos antes después entonces atrás
partitive: " de (las|los|ellas|ellos|estas|estos|esas|esos) "
article_nouns: {las: cosas, ellas: cosas, estas: cosas, esas: cosas, los: "", ellos: "", estos: "", esos: ""}
article_nouns_before: {la: hora, las: horas, unas: cosas}
cardinal_forms:
  - {noun: false, say: cardinal}
  - {noun_is: por, say: cardinal}
  - {gender: f, say: feminine}
  - {say: masculine}
ordinal_forms:
  - {after: la las una esta, say: ordinal_feminine}
  - {gender: f, say: ordinal_feminine}
  - {noun: true, say: ordinal_short}
  - {say: ordinal}
ordinal_suffixes:
  {°: agreeing, o: agreeing, ª: ordinal_feminine, a: ordinal_feminine, er: ordinal_short, ro: ordinal, ero: ordinal,
   do: ordinal, to: ordinal, mo: ordinal, vo: ordinal, no: ordinal, ra: ordinal_feminine, era: ordinal_feminine,
   da: ordinal_feminine, ta: ordinal_feminine, ma: ordinal_feminine, va: ordinal_feminine, na: ordinal_feminine}
detached_suffixes: er ro
decade_suffixes: {s: decade, "'s": decade}
decade_cues: los años
determiners: el la los las del al un una su sus mi tu nuestro nuestra este esta
fractions:
  - {mixed: true, half: true, noun: true, whole: "1", gender: f, say: "una {noun} y media"}
  - {mixed: true, half: true, noun: true, whole: "1", say: "un {noun} y medio"}
  - {mixed: true, half: true, gender: f, say: "{agreeing_whole} {nouns} y media"}
  - {mixed: true, half: true, say: "{agreeing_whole} {nouns} y medio"}
  - {mixed: true, written: '\S+ +\S+ ?(?:mph|rpm|\w+/)', say: "{agreeing_whole} y {part} {nouns}"}
  - {mixed: true, noun: true, whole: "1", say: "{agreeing_whole} {noun} y {part}"}
  - {mixed: true, say: "{agreeing_whole} {nouns} y {part}"}
  - {single: true, half: false, after: un, noun: true, say: "{denominator} de {noun}"}
  - {single: true, half: false, after: un, say: "{denominator}"}
  - {half: true, gender: f, say: "media {noun}"}
  - {half: true, noun: true, say: "medio {noun}"}
  - {noun: true, say: "{part} de {noun}"}
  - {say: "{part}"}
part_words: de del
rating_cues: estrellas puntos nota puntuación valoración doy página paso
score_cues: >-
  ganó ganaron gana perdió perdieron venció vencieron derrota derrotó victoria empate empató empataron marcador
  resultado escala goleó vence pierde cae cayó cayeron impuso superó triunfo remontó golea empata descanso global
  sets ganamos perdimos
labels: >-
  página número capítulo artículo habitación sala línea puerta andén vía paso figura tabla canal tomo grupo nivel día
  año salida dorsal ruta jornada portal zona casa calle apartamento departamento lote manzana interior local oficina
  autobús bus
rate_words: por cada al
counted_nouns: vez persona hora personas habitantes años días pesos dólares euros páginas veces
count_cues: unos unas casi
between_numbers: {x: por, "×": por, "*": por, /: barra, ":": entre}
in_sums: {/: entre}
exponents: {"2": al cuadrado, "3": al cubo, other: "elevado a {}"}
signs:
  {"#": número, "~": aproximadamente, "<": menor que, ">": mayor que, "<=": menor o igual que,
   ">=": mayor o igual que, "+/-": más menos, "+-": más menos}

# Dates and times
month_names: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
months: >-
  enero febrero marzo abril mayo junio julio agosto septiembre setiembre octubre noviembre diciembre
  ene feb mar abr may jun jul ago sep sept oct nov dic
months_only_with_capital: mar
weekdays: lunes martes miércoles jueves viernes sábado domingo
date_order: dm
dates:
  {dmy: "{day} de {month} de {year}", dm: "{day} de {month}", my: "{month} de {year}", d: "{day}", m: "{month}",
   y: "{year}"}
day_link: " de(?= )"
day_before_month: ["{}", "{} de"]
year_after_month: "de {}"
date_cues: el del al día fecha
sure_year_cues: año
year_cues: en desde hasta
time_cues: las la
duration_cues: tiempo duración en
duration_words:
  {min: min, minutos: min,
   m: min}
clock_words: {h: horas, hs: horas, hrs: horas, horas: horas}
dotted_times: true
clock_with_units: true

# Telephone numbers and other codes
telephone: '[6-9]\d\d(?:[ .-]\d\d){3}|[6-9]\d\d \d{3} \d{3}|9\d \d{3} \d\d \d\d|[6-9]\d{5}(?!000)\d{3}'
telephone_cues: teléfono llama llame llamar llámame llámanos llamen marca marque móvil celular fax whatsapp
short_telephone_numbers: "911"
code_cues: código pin postal clave contraseña isbn dni extensión pedido referencia
distant_code_cues: código pin clave contraseña
copulas: es
version_cues: versión python ios android windows ubuntu firmware actualización capítulo apartado sección figura tabla web artículo

# Roman numerals
roman_ordinals: always
regnal_numbers: [regnal, regnal_feminine]
regnal_forms: [{gender: f, say: "{1}"}, {say: "{0}"}]
roman_labels: siglo siglos capítulo tomo volumen acto escena parte libro título artículo fase tipo clase grupo nivel anexo episodio
kings: >-
  felipe carlos alfonso fernando juan pedro enrique luis jaime sancho ramiro pablo pío león benedicto gregorio
  clemente inocencio alejandro nicolás francisco federico guillermo eduardo jorge ricardo napoleón ramsés
  constantino abderramán mohamed hassan urbano julio sixto josé maximiliano otón bonifacio ordoño alberto
  manuel berenguer moctezuma
queens: isabel juana maría catalina victoria ana margarita cleopatra urraca leonor
royal_titles: rey reina papa emperador emperatriz zar príncipe duque conde sultán faraón califa
not_roman: XXX

# Units and money
millions_of: "{amount} de {noun}"
money: "{major} con {minor}"
currencies:
  €: [euro(s), céntimo(s)]
  $: [dólar(es), centavo(s)]
  £: [libra(s), penique(s)]
  ¥: [yen(es)]
  ₹: [rupia(s)]
  ₽: [rublo(s)]
  ₿: [bitcoin(s)]
  ¢: [centavo(s)]
  MXN: [peso mexicano|pesos mexicanos, centavo(s)]
  ARS: [peso argentino|pesos argentinos, centavo(s)]
  COP: [peso colombiano|pesos colombianos, centavo(s)]
  CLP: [peso chileno|pesos chilenos]
  CHF: [franco suizo|francos suizos, céntimo(s)]
  R$: [real(es), centavo(s)]
  peso: [peso(s), centavo(s)]
  S/: [sol(es), céntimo(s)]
  kr: [corona(s)]
price_signs+: {VES: 'Bs\. ?(?=\d)'}  # Bolivia's sign has no full stop.
currency_aliases:
  {MN: peso, EUR: €, euros: €, USD: $, US$: $, GBP: £, JPY: ¥, BTC: ₿,
   dlls: $, dls: $}
scales:
  {mil: mil, millón: millón|millones, millones: millón|millones, mill: millón|millones, M: millón|millones,
         billón: billón|billones, billones: billón|billones, k: mil,
   mills: millón|millones, mll: millón|millones}
money_scales:
  {K: mil,
   m: millón|millones, MM: millón|millones, mm: millón|millones}
not_amounts: 4K 8K 2G 3G 4G 5G 11-M 15-M 8M 15M 11M
units:
  {"%": por ciento, ‰: por mil, °: grado(s), °C: grado(s) Celsius, °F: grado(s) Fahrenheit, K: kelvin,
   km: kilómetro(s), kms: kilómetro(s), m: metro(s), mts: metro(s), cm: centímetro(s), mm: milímetro(s),
   dm: decímetro(s),
   µm: micrómetro(s), nm: nanómetro(s), msnm: metro(s) sobre el nivel del mar, hm: hectómetro(s),
   ha: hectárea(s), '"': pulgada(s),
   kg: kilogramo(s), g: gramo(s), gr: gramo(s), mg: miligramo(s), µg: microgramo(s), t: tonelada(s), lb: libra(s),
   oz: onza(s), l: litro(s), L: litro(s), ml: mililitro(s), cl: centilitro(s), dl: decilitro(s), cda: cucharada(s),
   cdas: cucharada(s), cdta: cucharadita(s), cdtas: cucharadita(s), cc: centímetro(s) cúbico(s), h: hora(s),
   hs: hora(s), hrs: hora(s), min: minuto(s), s: segundo(s), seg: segundo(s), ms: milisegundo(s),
   kmh: kilómetro(s) por hora, mph: milla(s) por hora, rpm: revolución por minuto|revoluciones por minuto,
   W: vatio(s), kW: kilovatio(s), MW: megavatio(s), GW: gigavatio(s), Wh: vatio(s) hora, kwh: kilovatio(s) hora,
   MWh: megavatio(s) hora, GWh: gigavatio(s) hora, V: voltio(s), kV: kilovoltio(s), A: amperio(s),
   mA: miliamperio(s), mAh: miliamperio(s) hora, "\u2126": ohmio(s), hz: hercio(s), khz: kilohercio(s), mhz: megahercio(s),
   ghz: gigahercio(s), db: decibelio(s), Pa: pascal(es), hpa: hectopascal(es), kpa: kilopascal(es), mbar: milibar(es),
   mmHg: milímetro(s) de mercurio, ppm: parte(s) por millón, lx: lux, kcal: kilocaloría(s), cal: caloría(s),
   kJ: kilojulio(s), CV: caballo(s), kb: kilobyte(s), mb: megabyte(s), gb: gigabyte(s), tb: terabyte(s),
   mbit: megabit(s), mbps: megabit(s) por segundo, gbps: gigabit(s) por segundo, px: píxel(es), hab: habitante(s),
   ud: unidad(es), uds: unidad(es), pts: punto(s), ptas: peseta(s), cts: céntimo(s), grs: gramo(s),
   lt: litro(s), lts: litro(s), kgs: kilogramo(s), mins: minuto(s), cdita: cucharadita(s), cditas: cucharadita(s),
   dorm: dormitorio(s), pers: persona(s), Mb: megabit(s), Gb: gigabit(s), Tb: terabit(s), PB: petabyte(s), ft: pie(s),
   mdp: millón de pesos|millones de pesos, mdd: millón de dólares|millones de dólares,
   pzas: pieza(s), pz: pieza(s), pzs: pieza(s), tza: taza(s), tzas: taza(s), tz: taza(s), cdtita: cucharadita(s),
   cuch: cucharada(s), paq: paquete(s), pqte: paquete(s), unid: unidad(es),
   und: unidad(es), doc: docena(s), hr: hora(s), segs: segundo(s), sem: semana(s), trim: trimestre(s), pto: punto(s), ptos: punto(s),
   pt: punto(s), reb: rebote(s), asist: asistencia(s), yds: yarda(s), yd: yarda(s), lbs: libra(s), gal: galón|galones,
   pulg: pulgada(s), ton: tonelada(s), tn: tonelada(s), mt: metro(s), cms: centímetro(s), lm: lumen|lúmenes,
   kva: kilovoltamperio(s), kwp: kilovatio(s) pico, TWh: teravatio(s) hora, Ah: amperio(s) hora, mV: milivoltio(s),
   kph: kilómetro(s) por hora, lpm: latido(s) por minuto, hp: caballo(s) de fuerza, Nm: newton(s) metro,
   gbit: gigabit(s), ctvs: centavo(s), cént: céntimo(s), habs: habitante(s), rec: recámara(s), pb: punto(s) básico(s),
   mde: millón de euros|millones de euros, mmdp: mil millones de pesos,
   bar: bar(es), µF: microfaradio(s), floz: onza(s) líquida(s), mol: mol(es), mmol: milimol(es), Tm: tonelada(s),
   MEUR: millón de euros|millones de euros}
unit_senses+:
  # The verb of "en 2020 ha subido". Hectares are feminine, and so is their participle.
  ha: [{written: '[\d.,]+ ha (?:\w*(?:ado|[ií]do|echo|icho|uelto|uesto|isto|ierto|uerto|crito|roto)|de \w+[aei]r)\b', say: ""}]
  hab: [{written: '\d\d? hab\b(?!\.?/)', say: habitación|habitaciones}]
  pp: [{written: '\d{2,4} pp\.(?! ?\d)', say: página(s)}]
  pza: [{written: '\d pza\b(?!\.? (?:de )?[A-Z])', say: pieza(s)}]
  M: [{written: '[\d.,]+ ?M\b(?! ?[€$]| DE (?!AL|LA|AN|PRO|DI))(?=[^a-z]*$)', follows: 'a|en|los|mide|de los', say: m}]
  m: [{written: '\d\d? ?m\b', follows: 'horas?', say: min}]
  A:
    - {written: '\d+[.,]\d+ A\b(?! [A-Z\d])|^\d+ A$', say: A}
    - {written: '\d+ A\b(?![-.]\w| [A-Z\d])', follows: 'a|de|hasta|con|consume|marca|.*(?:volti|vati|amperi)os?\b.*', say: A}
  k: [{written: '(?:2[2-9]|[3-6][05])00 ?k\b', say: K}]
  w: [{written: '[\d.,]+ ?w\b', say: W}]
  v: [{written: '[\d.,]+ ?v\b', say: V}]
  Lt: &lot [{written: '\d+ \w+\.? ?\d', say: ""}]
  LT: *lot
  "'": [{follows: 'grados?', say: min}]
  H: [{written: '\d\d? ?H\b(?![-.]\w)', follows: '|las?|en|de|a|cada', say: h}]
spaced_units: 'M\.N\b|fl\.? oz\b|[kMG]?W[·⋅]h\b|N[·⋅]m\b|mm Hg\b'
place_label: 'asiento|butaca|fila|piso|puerta|sala|aula|habitación|apartamento|departamento|portal|número|calle|grupo|clase|andén|figura|terminal'
shouted_units: H G T M S
season_cues: temporada curso campaña ciclo liga
weekday_cues: el este próximo cada los
ranked_nouns: >-
  aniversario puesto lugar piso congreso título gol minuto cumpleaños festival premio torneo planta jornada vez
  edición etapa división sección
attached_units: A
lengths: m km cm mm
lone_units: EUR USD km kg kWh ml cm
singular_cues: por un una el cada al del
unit_prefixes: {p: pico, "n": nano, µ: micro, m: mili, k: kilo, M: mega, G: giga, T: tera, P: peta}
bare_number_units: [por ciento, por mil]
powers: {2: "{0} cuadrado(s)", 3: "{0} cúbico(s)"}
feminine_powers: {2: "{0} cuadrada(s)", 3: "{0} cúbica(s)"}
periods:
  {d: día, pers: persona, ud: unidad}
counted_periods: hora día semana mes año noche persona
rates: {mes: al mes, año: al año, día: al día, segundo cuadrado: por segundo al cuadrado}

# Capitals
onsets: b c d f g h j k l m n p q r s t v x z bl br ch cl cr dr fl fr gl gr ll pl pr rr tr
codas: b c d f g j l m n p r s t x z ns
short_acronym: "[^aeiou][aeiou][^aeiou]|[aeiou][^aeiou][aeiou]|[^aeiou][aeiou]{2}"
possessive: "'s"
one_letter_words: a e o u y
letter_conjunctions: y o   # They are words before a comma too: "Y, sin embargo".
extra_letters: ñ
letter_labels: plan vitamina tipo clase grupo anexo letra opción serie bloque hepatitis
articles: el la los las del
function_words: >-
  el la los las lo un una unos unas este esta estos estas esto ese esa esos esas eso aquel mi mis tu tus su sus
  nuestro nuestra yo tú él ella ellos ellas nosotros usted ustedes me te se nos os le les que qué quien quién cual
  cuál cuando cuándo donde dónde como cómo y e o u ni pero sino aunque porque pues si sí no ya a al de del en con sin
  por para sobre entre hasta desde hacia tras según contra durante ante bajo es son era eran fue fueron será ha han
  había hay he has está están más menos muy también tampoco además luego después antes ahora hoy ayer entonces aquí
  allí así todo todos toda todas cada nada nadie nunca siempre solo gracias mientras

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": punto, "-": guion, "@": arroba, /: barra, _: guion bajo}
symbols:
  {"!": cierre de exclamación, '"': comillas, "#": almohadilla, $: dólar, "%": por ciento, "&": y, "'": apóstrofo,
   (: abre paréntesis, ): cierra paréntesis, "*": asterisco, +: más, ",": coma, "-": guion, ".": punto, /: barra,
   ":": dos puntos, ;: punto y coma, <: menor que, "=": igual a, ">": mayor que, "?": cierre de interrogación,
   "@": arroba, "[": abre corchete, \: barra invertida, "]": cierra corchete, ^: circunflejo, _: guion bajo,
   "`": acento grave, "{": abre llave, "|": barra vertical, "}": cierra llave, "~": virgulilla, €: euro, £: libra,
   ¥: yen, ¢: centavo, §: párrafo, ¶: calderón, ©: copyright, °: grado, ±: más menos, ×: por, ÷: entre,
   ≈: aproximadamente, ≠: distinto de, ≤: menor o igual que, ≥: mayor o igual que, ∞: infinito, √: raíz de,
   ‰: por mil, →: a, ←: flecha izquierda, ↑: flecha arriba, ↓: flecha abajo, ·: punto medio, •: viñeta, †: cruz,
   ‡: cruz doble, ¬: negación, ¦: barra partida, ⁄: barra, …: puntos suspensivos, –: semirraya, —: raya,
   “: abre comillas, ”: cierra comillas, „: comillas bajas, «: abre comillas, »: cierra comillas,
   ¿: apertura de interrogación, ¡: apertura de exclamación, ♯: sostenido, ♭: bemol, µ: micro, "\u2126": omega, α: alfa,
   β: beta, γ: gamma, δ: delta, ε: épsilon, θ: zeta, λ: lambda, π: pi, σ: sigma, ω: omega,
   ζ: dseta, η: eta, ι: iota, κ: kappa, ν: ni, ξ: xí, ο: ómicron, ρ: ro, τ: tau, υ: ípsilon,
   φ: fi, χ: ji, ψ: psi}

locales:
  es-MX:
    <<: &pesos {currency_aliases: {$: peso, USD: US$, US$: US$, dlls: US$, dls: US$}, currencies: {US$: [dólar(es), centavo(s)]}}
    words: {decimal: punto}
    decimal_marks: "."
    group_separators: ", \_"
    round_group_separators: "."
  es-AR: *pesos
  es-CL: *pesos
  es-CO: *pesos
  es-UY: *pesos
