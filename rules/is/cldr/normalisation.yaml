# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: mínus, decimal: komma, and: og, per: á}
decimal_marks: ',.'
group_separators: .  
plurals: {one: t = 0 and i % 10 = 1 and i % 100 != 11 or t % 10 = 1 and t % 100 != 11}
month_names: [janúar, febrúar, mars, apríl, maí, júní, júlí, ágúst, september, október, nóvember, desember]
months: janúar febrúar mars apríl maí júní júlí ágúst september október nóvember desember
weekdays: sunnudagur mánudagur þriðjudagur miðvikudagur fimmtudagur föstudagur laugardagur
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  ISK: [íslensk króna|íslenskar krónur]
  EUR: [evra|evrur]
  USD: [Bandaríkjadalur|Bandaríkjadalir]
  GBP: [sterlingspund]
  JPY: [japanskt jen|japönsk jen]
  CHF: [svissneskur franki|svissneskir frankar]
  CNY: [kínverskt júan|kínversk júön]
  INR: [indversk rúpía|indverskar rúpíur]
  RUB: [rússnesk rúbla|rússneskar rúblur]
  CAD: [Kanadadalur|Kanadadalir]
  AUD: [ástralskur dalur|ástralskir dalir]
  NZD: [nýsjálenskur dalur|nýsjálenskir dalir]
  BRL: [brasilískt ríal|brasilísk ríöl]
  MXN: [mexíkóskur pesi|mexíkóskir pesar]
  SEK: [sænsk króna|sænskar krónur]
  NOK: [norsk króna|norskar krónur]
  DKK: [dönsk króna|danskar krónur]
  PLN: [pólskt slot|pólsk slot]
  CZK: [tékknesk króna|tékkneskar krónur]
  HUF: [ungversk fórinta|ungverskar fórintur]
  RON: [rúmenskt lei|rúmensk lei]
  UAH: [úkraínsk hrinja|úkraínskar hrinjur]
  ZAR: [suðurafrískt rand|suðurafrísk rönd]
  IDR: [indónesísk rúpía|indónesískar rúpíur]
  MYR: [malasískt ringit|malasísk ringit]
  SGD: [singapúrskur dalur|singapúrskir dalir]
  KRW: [suðurkóreskt vonn|suðurkóresk vonn]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, kr: ISK}
scales: {milljón: milljón|milljónir, milljónir: milljón|milljónir, milljarður: milljarður|milljarðar, milljarðar: milljarður|milljarðar,
  ma: milljarður|milljarðar}
units+: {'%': prósent, ‰: prómill, °: gráða|gráður, °C: gráða á Celsíus|gráður á Celsíus, °F: gráða á Fahrenheit|gráður á
    Fahrenheit, km: kílómetri|kílómetrar, m: metri|metrar, cm: sentimetri|sentimetrar, mm: millimetri|millimetrar, µm: míkrómetri|míkrómetrar,
  ha: hektari|hektarar, kg: kílógramm|kílógrömm, g: gramm|grömm, mg: milligramm|milligrömm, µg: míkrógramm|míkrógrömm, t: tonn,
  l: lítri|lítrar, L: lítri|lítrar, dl: desilítri|desilítrar, cl: sentilítri|sentilítrar, ml: millilítri|millilítrar, h: klukkustund|klukkustundir,
  min: mínúta|mínútur, s: sekúnda|sekúndur, ms: millisekúnda|millisekúndur, W: vatt|vött, kW: kílóvatt|kílóvött, MW: megavatt|megavött,
  GW: gígavatt|gígavött, kwh: kílóvattstund|kílóvattstundir, kcal: kílókaloría|kílókaloríur, kJ: kílójúl, V: volt, mA: milliamper,
  hz: hertz, khz: kílóhertz, mhz: megahertz, ghz: gígahertz, hpa: hektópaskal|hektópasköl, kpa: kílópaskal|kílópasköl, mbar: millibar|millibör,
  kb: kílóbæti, mb: megabæti, gb: gígabæti, tb: terabæti, μm: míkrómetri|míkrómetrar, μg: míkrógramm|míkrógrömm, tn: tonn,
  klst: klukkustund|klukkustundir, mín: mínúta|mínútur, sek: sekúnda|sekúndur, mbör: millibar|millibör}
