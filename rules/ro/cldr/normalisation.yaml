# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: minus, decimal: virgulă, and: și, per: pe}
decimal_marks: ',.'
group_separators: .  
plurals: {one: i = 1 and v = 0, few: v != 0 or n = 0 or n != 1 and n % 100 = 1..19}
month_names: [ianuarie, februarie, martie, aprilie, mai, iunie, iulie, august, septembrie, octombrie, noiembrie, decembrie]
months: ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie
weekdays: duminică luni marți miercuri joi vineri sâmbătă
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  RON: [leu românesc|lei românești]
  EUR: [euro]
  USD: [dolar american|dolari americani]
  GBP: [liră sterlină|lire sterline]
  JPY: [yen japonez|yeni japonezi]
  CHF: [franc elvețian|franci elvețieni]
  CNY: [yuan chinezesc|yuani chinezești]
  INR: [rupie indiană|rupii indiene]
  RUB: [rublă rusească|ruble rusești]
  CAD: [dolar canadian|dolari canadieni]
  AUD: [dolar australian|dolari australieni]
  NZD: [dolar neozeelandez|dolari neozeelandezi]
  BRL: [real|reali]
  MXN: [peso mexican|pesos mexicani]
  SEK: [coroană suedeză|coroane suedeze]
  NOK: [coroană norvegiană|coroane norvegiene]
  DKK: [coroană daneză|coroane daneze]
  ISK: [coroană islandeză|coroane islandeze]
  PLN: [zlot|zloți]
  CZK: [coroană cehă|coroane cehe]
  HUF: [forint|forinți]
  UAH: [grivnă|grivne]
  ZAR: [rand sud-african|ranzi sud-africani]
  IDR: [rupie indoneziană|rupii indoneziene]
  MYR: [ringgit malaiezian|ringgit malaiezieni]
  SGD: [dolar singaporez|dolari singaporezi]
  KRW: [won sud-coreean|woni sud-coreeni]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {milion: milion|milioane|de milioane, milioane: milion|milioane|de milioane, de milioane: milion|milioane|de milioane,
  mil: milion|milioane|de milioane, miliard: miliard|miliarde|de miliarde, miliarde: miliard|miliarde|de miliarde, de miliarde: miliard|miliarde|de
    miliarde, mld: miliard|miliarde|de miliarde}
units+: {'%': procent|procente|de procente, ‰: promilă|promile|de promile, °: grad|grade|de grade, °C: grad Celsius|grade
    Celsius|de grade Celsius, °F: grad Fahrenheit|grade Fahrenheit|de grade Fahrenheit, km: kilometru|kilometri|de kilometri,
  m: metru|metri|de metri, cm: centimetru|centimetri|de centimetri, mm: milimetru|milimetri|de milimetri, µm: micrometru|micrometri|de
    micrometri, ha: hectar|hectare|de hectare, kg: kilogram|kilograme|de kilograme, g: gram|grame|de grame, mg: miligram|miligrame|de
    miligrame, µg: microgram|micrograme|de micrograme, t: tonă metrică|tone metrice|de tone metrice, l: litru|litri|de litri,
  L: litru|litri|de litri, dl: decilitru|decilitri|de decilitri, cl: centilitru|centilitri|de centilitri, ml: mililitru|mililitri|de
    mililitri, h: oră|ore|de ore, min: minut|minute|de minute, s: secundă|secunde|de secunde, ms: milisecundă|milisecunde|de
    milisecunde, W: watt|wați|de wați, kW: kilowatt|kilowați|de kilowați, MW: megawatt|megawați|de megawați, GW: gigawatt|gigawați|de
    gigawați, kwh: kilowatt-oră|kilowați-oră|de kilowați-oră, kcal: kilocalorie|kilocalorii|de kilocalorii, kJ: kilojoule|kilojouli|de
    kilojouli, V: volt|volți|de volți, mA: miliamper|miliamperi|de miliamperi, Ω: ohm|ohmi|de ohmi, hz: hertz|hertzi|de hertzi,
  khz: kilohertz|kilohertzi|de kilohertzi, mhz: megahertz|megahertzi|de megahertzi, ghz: gigahertz|gigahertzi|de gigahertzi,
  hpa: hectopascal|hectopascali|de hectopascali, kpa: kilopascal|kilopascali|de kilopascali, mbar: milibar|milibari|de milibari,
  kb: kilobyte|kilobyți|de kilobyți, mb: megabyte|megabyți|de megabyți, gb: gigabyte|gigabyți|de gigabyți, tb: terabyte|terabyți|de
    terabyți, μm: micrometru|micrometri|de micrometri, μg: microgram|micrograme|de micrograme}
