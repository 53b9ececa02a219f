# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: min, decimal: komma, and: en, per: per}
decimal_marks: ',.'
group_separators: .  
plurals: {one: i = 1 and v = 0}
month_names: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
months: januari februari maart april mei juni juli augustus september oktober november december
weekdays: zondag maandag dinsdag woensdag donderdag vrijdag zaterdag
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  EUR: [euro]
  USD: [Amerikaanse dollar]
  GBP: [Britse pond]
  JPY: [Japanse yen]
  CHF: [Zwitserse frank]
  CNY: [Chinese yuan]
  INR: [Indiase roepie]
  RUB: [Russische roebel]
  CAD: [Canadese dollar]
  AUD: [Australische dollar]
  NZD: [Nieuw-Zeelandse dollar]
  BRL: [Braziliaanse real]
  MXN: [Mexicaanse peso]
  SEK: [Zweedse kroon|Zweedse kronen]
  NOK: [Noorse kroon|Noorse kronen]
  DKK: [Deense kroon|Deense kronen]
  PLN: [Poolse zloty]
  CZK: [Tsjechische kroon|Tsjechische kronen]
  HUF: [Hongaarse forint]
  RON: [Roemeense leu]
  UAH: [Oekraïense hryvnia]
  ZAR: [Zuid-Afrikaanse rand]
  IDR: [Indonesische roepia]
  MYR: [Maleisische ringgit]
  SGD: [Singaporese dollar]
  KRW: [Zuid-Koreaanse won]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {miljoen: miljoen, mln: miljoen, miljard: miljard, mld: miljard}
units+: {'%': procent, ‰: promille, °: booggraad|booggraden, °C: graad Celsius|graden Celsius, °F: graad Fahrenheit|graden
    Fahrenheit, km: kilometer, m: meter, cm: centimeter, mm: millimeter, µm: micrometer, ha: hectare, kg: kilogram, g: gram,
  mg: milligram, µg: microgram, t: metrische ton, l: liter, L: liter, dl: deciliter, cl: centiliter, ml: milliliter, h: uur,
  min: minuut|minuten, s: seconde|seconden, ms: milliseconde|milliseconden, W: watt, kW: kilowatt, MW: megawatt, GW: gigawatt,
  kwh: kilowattuur, kcal: kilocalorie|kilocalorieën, kJ: kilojoule|kilojoules, V: volt, mA: milliampère, Ω: ohm, hz: hertz,
  khz: kilohertz, mhz: megahertz, ghz: gigahertz, hpa: hectopascal, kpa: kilopascal, mbar: millibar, kb: kilobyte, mb: megabyte,
  gb: gigabyte, tb: terabyte, μm: micrometer, μg: microgram, sec: seconde|seconden}
