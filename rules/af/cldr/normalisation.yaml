# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: min, decimal: komma, and: en, per: per}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: n = 1}
month_names: [Januarie, Februarie, Maart, April, Mei, Junie, Julie, Augustus, September, Oktober, November, Desember]
months: januarie februarie maart april mei junie julie augustus september oktober november desember
weekdays: sondag maandag dinsdag woensdag donderdag vrydag saterdag
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  ZAR: [Suid-Afrikaanse rand]
  EUR: [euro]
  GBP: [Britse pond]
  JPY: [Japannese jen]
  CHF: [Switserse frank]
  CNY: [Chinese joean]
  INR: [Indiese roepee]
  RUB: [Russiese roebel]
  CAD: [Kanadese dollar]
  AUD: [Australiese dollar]
  NZD: [Nieu-Seelandse dollar]
  BRL: [Brasillianse reaal]
  MXN: [Meksikaanse peso]
  SEK: [Sweedse kroon]
  NOK: [Noorse kroon]
  DKK: [Deense kroon]
  ISK: [Yslandse kroon]
  PLN: [Poolse zloty]
  CZK: [Tsjeggiese kroon]
  HUF: [Hongaarse florint]
  RON: [Roemeense leu]
  UAH: [Oekraïnse hriwna]
  IDR: [Indonesiese roepia]
  MYR: [Maleisiese ringgit]
  SGD: [Singapoer-dollar]
  KRW: [Suid-Koreaanse won]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, R: ZAR}
scales: {miljoen: miljoen, miljard: miljard, mjd: miljard}
units+: {'%': persent, ‰: per duisend, °: graad|grade, °C: graad Celsius|grade Celsius, °F: graad Fahrenheit|grade Fahrenheit,
  km: kilometer, m: meter, cm: sentimeter, mm: millimeter, µm: mikrometer, ha: hektaar, kg: kilogram, g: gram, mg: milligram,
  µg: mikrogram, t: metrieke ton, l: liter, L: liter, dl: desiliter, cl: sentiliter, ml: milliliter, h: uur, min: minuut|minute,
  s: sekonde|sekondes, ms: millisekonde|millisekondes, W: watt, kW: kilowatt, MW: megawatt, GW: gigawatt, kwh: kilowatt-uur,
  kcal: kilokalorie|kilokalorieë, kJ: kilojoule, V: volt, mA: milliampère, Ω: ohm, hz: hertz, khz: kilohertz, mhz: megahertz,
  ghz: gigahertz, hpa: hektopascal, kpa: kilopascal, mbar: millibar, kb: kilogreep, mb: megagreep, gb: gigagreep, tb: teragreep,
  gr: graad|grade, μm: mikrometer, μg: mikrogram, kkal: kilokalorie|kilokalorieë}
