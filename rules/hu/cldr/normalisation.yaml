# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: mínusz, decimal: egész, and: és, per: per}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: n = 1}
month_names: [január, február, március, április, május, június, július, augusztus, szeptember, október, november, december]
months: január február március április május június július augusztus szeptember október november december
weekdays: vasárnap hétfő kedd szerda csütörtök péntek szombat
dates+: {dmy: '{year} {month} {day}', dm: '{month} {day}', my: '{year} {month}'}
currencies:
  HUF: [magyar forint]
  EUR: [euró]
  GBP: [angol font]
  JPY: [japán jen]
  CHF: [svájci frank]
  CNY: [kínai jüan]
  INR: [indiai rúpia]
  RUB: [orosz rubel]
  CAD: [kanadai dollár]
  AUD: [ausztrál dollár]
  NZD: [új-zélandi dollár]
  BRL: [brazil real]
  MXN: [mexikói peso]
  SEK: [svéd korona]
  NOK: [norvég korona]
  DKK: [dán korona]
  ISK: [izlandi korona]
  PLN: [lengyel zloty]
  CZK: [cseh korona]
  RON: [román lej]
  UAH: [ukrán hrivnya]
  ZAR: [dél-afrikai rand]
  IDR: [indonéz rúpia]
  MYR: [malajziai ringgit]
  SGD: [szingapúri dollár]
  KRW: [dél-koreai won]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, Ft: HUF}
scales: {millió: millió, milliárd: milliárd, Mrd: milliárd}
units+: {'%': százalék, ‰: ezrelék, °: fok, °C: Celsius-fok, °F: Fahrenheit-fok, km: kilométer, m: méter, cm: centiméter,
  mm: milliméter, µm: mikrométer, ha: hektár, kg: kilogramm, g: gramm, mg: milligramm, µg: mikrogramm, t: metrikus tonna,
  l: liter, L: liter, dl: deciliter, cl: centiliter, ml: milliliter, h: óra, min: perc, s: másodperc, ms: ezredmásodperc,
  W: watt, kW: kilowatt, MW: megawatt, GW: gigawatt, kwh: kilowattóra, kcal: kilokalória, kJ: kilojoule, V: volt, mA: milliamper,
  Ω: ohm, hz: hertz, khz: kilohertz, mhz: megahertz, ghz: gigahertz, hpa: hektopascal, kpa: kilopascal, mbar: millibar, kb: kilobájt,
  mb: megabájt, gb: gigabájt, tb: terabájt, μm: mikrométer, μg: mikrogramm, mp: másodperc}
