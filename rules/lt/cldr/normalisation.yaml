# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: mīnus, decimal: kablelis, and: ir, per: /}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: n % 10 = 1 and n % 100 != 11..19, few: n % 10 = 2..9 and n % 100 != 11..19, many: f != 0}
month_names: [sausio, vasario, kovo, balandžio, gegužės, birželio, liepos, rugpjūčio, rugsėjo, spalio, lapkričio, gruodžio]
months: sausio vasario kovo balandžio gegužės birželio liepos rugpjūčio rugsėjo spalio lapkričio gruodžio sausis vasaris kovas
  balandis gegužė birželis liepa rugpjūtis rugsėjis spalis lapkritis gruodis
weekdays: sekmadienis pirmadienis antradienis trečiadienis ketvirtadienis penktadienis šeštadienis
dates+: {dmy: '{year} {month} {day}', dm: '{month} {day}', my: '{year} {month}'}
currencies:
  EUR: [euras|eurai|euro|eurų]
  GBP: [Didžiosios Britanijos svaras|Didžiosios Britanijos svarai|Didžiosios Britanijos svaro|Didžiosios Britanijos svarų]
  JPY: [Japonijos jena|Japonijos jenos|Japonijos jenos|Japonijos jenų]
  CHF: [Šveicarijos frankas|Šveicarijos frankai|Šveicarijos franko|Šveicarijos frankų]
  CNY: [Kinijos ženminbi juanis|Kinijos ženminbi juaniai|Kinijos ženminbi juanio|Kinijos ženminbi juanių]
  INR: [Indijos rupija|Indijos rupijos|Indijos rupijos|Indijos rupijų]
  RUB: [Rusijos rublis|Rusijos rubliai|Rusijos rublio|Rusijos rublių]
  CAD: [Kanados doleris|Kanados doleriai|Kanados dolerio|Kanados dolerių]
  AUD: [Australijos doleris|Australijos doleriai|Australijos dolerio|Australijos dolerių]
  NZD: [Naujosios Zelandijos doleris|Naujosios Zelandijos doleriai|Naujosios Zelandijos dolerio|Naujosios Zelandijos dolerių]
  BRL: [Brazilijos realas|Brazilijos realai|Brazilijos realo|Brazilijos realų]
  MXN: [Meksikos pesas|Meksikos pesai|Meksikos peso|Meksikos pesų]
  SEK: [Švedijos krona|Švedijos kronos|Švedijos kronos|Švedijos kronų]
  NOK: [Norvegijos krona|Norvegijos kronos|Norvegijos kronos|Norvegijos kronų]
  DKK: [Danijos krona|Danijos kronos|Danijos kronos|Danijos kronų]
  ISK: [Islandijos krona|Islandijos kronos|Islandijos kronos|Islandijos kronų]
  PLN: [Lenkijos zlotas|Lenkijos zlotai|Lenkijos zloto|Lenkijos zlotų]
  CZK: [Čekijos krona|Čekijos kronos|Čekijos kronos|Čekijos kronų]
  HUF: [Vengrijos forintas|Vengrijos forintai|Vengrijos forinto|Vengrijos forintų]
  RON: [Rumunijos lėja|Rumunijos lėjos|Rumunijos lėjos|Rumunijos lėjų]
  UAH: [Ukrainos grivina|Ukrainos grivinos|Ukrainos grivinos|Ukrainos grivinų]
  ZAR: [Pietų Afrikos Respublikos randas|Pietų Afrikos Respublikos randai|Pietų Afrikos Respublikos rando|Pietų Afrikos Respublikos
      randų]
  IDR: [Indonezijos rupija|Indonezijos rupijos|Indonezijos rupijos|Indonezijos rupijų]
  MYR: [Malaizijos ringitas|Malaizijos ringitai|Malaizijos ringito|Malaizijos ringitų]
  SGD: [Singapūro doleris|Singapūro doleriai|Singapūro dolerio|Singapūro dolerių]
  KRW: [Pietų Korėjos vonas|Pietų Korėjos vonai|Pietų Korėjos vono|Pietų Korėjos vonų]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {milijonas: milijonas|milijonai|milijono|milijonų, milijonai: milijonas|milijonai|milijono|milijonų, milijono: milijonas|milijonai|milijono|milijonų,
  milijonų: milijonas|milijonai|milijono|milijonų, mln: milijonas|milijonai|milijono|milijonų, milijardas: milijardas|milijardai|milijardo|milijardų,
  milijardai: milijardas|milijardai|milijardo|milijardų, milijardo: milijardas|milijardai|milijardo|milijardų, milijardų: milijardas|milijardai|milijardo|milijardų,
  mlrd: milijardas|milijardai|milijardo|milijardų}
units+: {'%': procentas|procentai|procento|procentas, ‰: promilė|promilės|promilės|promilių, °: laipsnis|laipsniai|laipsnio|laipsnių,
  °C: Celsijaus laipsnis|Celsijaus laipsniai|Celsijaus laipsnio|Celsijaus laipsnių, °F: Farenheito laipsnis|Farenheito laipsniai|Farenheito
    laipsnio|Farenheito laipsnių, km: kilometras|kilometrai|kilometro|kilometrų, m: metras|metrai|metro|metrų, cm: centimetras|centimetrai|centimetro|centimetrų,
  mm: milimetras|milimetrai|milimetro|milimetrų, µm: mikrometras|mikrometrai|mikrometro|mikrometrų, ha: hektaras|hektarai|hektaro|hektarų,
  kg: kilogramas|kilogramai|kilogramo|kilogramų, g: gramas|gramai|gramo|gramų, mg: miligramas|miligramai|miligramo|miligramų,
  µg: mikrogramas|mikrogramai|mikrogramo|mikrogramų, t: metrinė tona|metrinės tonos|metrinės tonos|metrinių tonų, l: litras|litrai|litro|litrų,
  L: litras|litrai|litro|litrų, dl: decilitras|decilitrai|decilitro|decilitrų, cl: centilitras|centilitrai|centilitro|centilitrų,
  ml: mililitras|mililitrai|mililitro|mililitrų, h: valanda|valandos|valandos|valandų, min: minutė|minutės|minutės|minučių,
  s: sekundė|sekundės|sekundės|sekundžių, ms: milisekundė|milisekundės|milisekundės|milisekundžių, W: vatas|vatai|vato|vatų,
  kW: kilovatas|kilovatai|kilovato|kilovatų, MW: megavatas|megavatai|megavato|megavatų, GW: gigavatas|gigavatai|gigavato|gigavatų,
  kwh: kilovatvalandė|kilovatvalandės|kilovatvalandės|kilovatvalandžių, kcal: kilokalorija|kilokalorijos|kilokalorijos|kilokalorijų,
  kJ: kilodžaulis|kilodžauliai|kilodžaulio|kilodžaulių, V: voltas|voltai|volto|voltų, mA: miliamperas|miliamperai|miliampero|miliamperų,
  Ω: omas|omai|omo|omų, hz: hercas|hercai|herco|hercų, khz: kilohercas|kilohercai|kiloherco|kilohercų, mhz: megahercas|megahercai|megaherco|megahercų,
  ghz: gigahercas|gigahercai|gigaherco|gigahercų, hpa: hektopaskalis|hektopaskaliai|hektopaskalio|hektopaskalių, kpa: kilopaskalis|kilopaskaliai|kilopaskalio|kilopaskalių,
  mbar: milibaras|milibarai|milibaro|milibarų, kb: kilobaitas|kilobaitai|kilobaito|kilobaitų, mb: megabaitas|megabaitai|megabaito|megabaitų,
  gb: gigabaitas|gigabaitai|gigabaito|gigabaitų, tb: terabaitas|terabaitai|terabaito|terabaitų, μm: mikrometras|mikrometrai|mikrometro|mikrometrų,
  μg: mikrogramas|mikrogramai|mikrogramo|mikrogramų, mt: metrinė tona|metrinės tonos|metrinės tonos|metrinių tonų, val: valanda|valandos|valandos|valandų,
  sek: sekundė|sekundės|sekundės|sekundžių}
