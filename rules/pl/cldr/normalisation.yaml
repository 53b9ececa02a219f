# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: minus, decimal: przecinek, and: i, per: na}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: i = 1 and v = 0, few: v = 0 and i % 10 = 2..4 and i % 100 != 12..14, many: v = 0 and i != 1 and i % 10 = 0..1
    or v = 0 and i % 10 = 5..9 or v = 0 and i % 100 = 12..14}
month_names: [stycznia, lutego, marca, kwietnia, maja, czerwca, lipca, sierpnia, września, października, listopada, grudnia]
months: stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia styczeń luty marzec
  kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
weekdays: niedziela poniedziałek wtorek środa czwartek piątek sobota
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  PLN: [złoty polski|złote polskie|złotych polskich|złotego polskiego]
  EUR: [euro]
  USD: [dolar amerykański|dolary amerykańskie|dolarów amerykańskich|dolara amerykańskiego]
  GBP: [funt szterling|funty szterlingi|funtów szterlingów|funta szterlinga]
  JPY: [jen japoński|jeny japońskie|jenów japońskich|jena japońskiego]
  CHF: [frank szwajcarski|franki szwajcarskie|franków szwajcarskich|franka szwajcarskiego]
  CNY: [juan chiński|juany chińskie|juanów chińskich|juana chińskiego]
  INR: [rupia indyjska|rupie indyjskie|rupii indyjskich|rupii indyjskiej]
  RUB: [rubel rosyjski|ruble rosyjskie|rubli rosyjskich|rubla rosyjskiego]
  CAD: [dolar kanadyjski|dolary kanadyjskie|dolarów kanadyjskich|dolara kanadyjskiego]
  AUD: [dolar australijski|dolary australijskie|dolarów australijskich|dolara australijskiego]
  NZD: [dolar nowozelandzki|dolary nowozelandzkie|dolarów nowozelandzkich|dolara nowozelandzkiego]
  BRL: [real brazylijski|reale brazylijskie|reali brazylijskich|reala brazylijskiego]
  MXN: [peso meksykańskie|pesos meksykańskie|pesos meksykańskich|peso meksykańskiego]
  SEK: [korona szwedzka|korony szwedzkie|koron szwedzkich|korony szwedzkiej]
  NOK: [korona norweska|korony norweskie|koron norweskich|korony norweskiej]
  DKK: [korona duńska|korony duńskie|koron duńskich|korony duńskiej]
  ISK: [korona islandzka|korony islandzkie|koron islandzkich|korony islandzkiej]
  CZK: [korona czeska|korony czeskie|koron czeskich|korony czeskiej]
  HUF: [forint węgierski|forinty węgierskie|forintów węgierskich|forinta węgierskiego]
  RON: [lej rumuński|leje rumuńskie|lejów rumuńskich|leja rumuńskiego]
  UAH: [hrywna ukraińska|hrywny ukraińskie|hrywien ukraińskich|hrywny ukraińskiej]
  ZAR: [rand południowoafrykański|randy południowoafrykańskie|randów południowoafrykańskich|randa południowoafrykańskiego]
  IDR: [rupia indonezyjska|rupie indonezyjskie|rupii indonezyjskich|rupii indonezyjskiej]
  MYR: [ringgit malezyjski|ringgity malezyjskie|ringgitów malezyjskich|ringgita malezyjskiego]
  SGD: [dolar singapurski|dolary singapurskie|dolarów singapurskich|dolara singapurskiego]
  KRW: [won południowokoreański|wony południowokoreańskie|wonów południowokoreańskich|wona południowokoreańskiego]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, zł: PLN}
scales: {milion: milion|miliony|milionów|miliona, miliony: milion|miliony|milionów|miliona, milionów: milion|miliony|milionów|miliona,
  miliona: milion|miliony|milionów|miliona, mln: milion|miliony|milionów|miliona, miliard: miliard|miliardy|miliardów|miliarda,
  miliardy: miliard|miliardy|miliardów|miliarda, miliardów: miliard|miliardy|miliardów|miliarda, miliarda: miliard|miliardy|miliardów|miliarda,
  mld: miliard|miliardy|miliardów|miliarda}
units+: {'%': procent, ‰: promil|promile|promili|promila, °: stopień|stopnie|stopni|stopnia, °C: stopień Celsjusza|stopnie
    Celsjusza|stopni Celsjusza|stopnia Celsjusza, °F: stopień Fahrenheita|stopnie Fahrenheita|stopni Fahrenheita|stopnia Fahrenheita,
  km: kilometr|kilometry|kilometrów|kilometra, m: metr|metry|metrów|metra, cm: centymetr|centymetry|centymetrów|centymetra,
  mm: milimetr|milimetry|milimetrów|milimetra, µm: mikrometr|mikrometry|mikrometrów|mikrometra, ha: hektar|hektary|hektarów|hektara,
  kg: kilogram|kilogramy|kilogramów|kilograma, g: gram|gramy|gramów|grama, mg: miligram|miligramy|miligramów|miligrama, µg: mikrogram|mikrogramy|mikrogramów|mikrograma,
  t: tona|tony|ton|tony, l: litr|litry|litrów|litra, L: litr|litry|litrów|litra, dl: decylitr|decylitry|decylitrów|decylitra,
  cl: centylitr|centylitry|centylitrów|centylitra, ml: mililitr|mililitry|mililitrów|mililitra, h: godzina|godziny|godzin|godziny,
  min: minuta|minuty|minut|minuty, s: sekunda|sekundy|sekund|sekundy, ms: milisekunda|milisekundy|milisekund|milisekundy,
  W: wat|waty|watów|wata, kW: kilowat|kilowaty|kilowatów|kilowata, MW: megawat|megawaty|megawatów|megawata, GW: gigawat|gigawaty|gigawatów|gigawata,
  kwh: kilowatogodzina|kilowatogodziny|kilowatogodzin|kilowatogodziny, kcal: kilokaloria|kilokalorie|kilokalorii, kJ: kilodżul|kilodżule|kilodżuli|kilodżula,
  V: wolt|wolty|woltów|wolta, mA: miliamper|miliampery|miliamperów|miliampera, Ω: om|omy|omów|oma, hz: herc|herce|herców|herca,
  khz: kiloherc|kiloherce|kiloherców|kiloherca, mhz: megaherc|megaherce|megaherców|megaherca, ghz: gigaherc|gigaherce|gigaherców|gigaherca,
  hpa: hektopaskal|hektopaskale|hektopaskali|hektopaskala, kpa: kilopaskal|kilopaskale|kilopaskali|kilopaskala, mbar: milibar|milibary|milibarów|milibara,
  kb: kilobajt|kilobajty|kilobajtów|kilobajta, mb: megabajt|megabajty|megabajtów|megabajta, gb: gigabajt|gigabajty|gigabajtów|gigabajta,
  tb: terabajt|terabajty|terabajtów|terabajta, μm: mikrometr|mikrometry|mikrometrów|mikrometra, μg: mikrogram|mikrogramy|mikrogramów|mikrograma,
  godz: godzina|godziny|godzin|godziny, sek: sekunda|sekundy|sekund|sekundy}
