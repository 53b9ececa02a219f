# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: minus, decimal: komma, and: och, per: per}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: i = 1 and v = 0}
month_names: [januari, februari, mars, april, maj, juni, juli, augusti, september, oktober, november, december]
months: januari februari mars april maj juni juli augusti september oktober november december
weekdays: söndag måndag tisdag onsdag torsdag fredag lördag
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  SEK: [svensk krona|svenska kronor]
  EUR: [euro]
  USD: [amerikansk dollar|amerikanska dollar]
  GBP: [brittiskt pund|brittiska pund]
  JPY: [japansk yen|japanska yen]
  CHF: [schweizisk franc|schweiziska franc]
  CNY: [kinesisk yuan|kinesiska yuan]
  INR: [indisk rupie|indiska rupier]
  RUB: [rysk rubel|ryska rubel]
  CAD: [kanadensisk dollar|kanadensiska dollar]
  AUD: [australisk dollar|australiska dollar]
  NZD: [nyzeeländsk dollar|nyzeeländska dollar]
  BRL: [brasiliansk real|brasilianska real]
  MXN: [mexikansk peso|mexikanska pesos]
  NOK: [norsk krona|norska kronor]
  DKK: [dansk krona|danska kronor]
  ISK: [isländsk krona|isländska kronor]
  PLN: [polsk zloty|polska zloty]
  CZK: [tjeckisk koruna|tjeckiska koruna]
  HUF: [ungersk forint|ungerska forinter]
  RON: [rumänsk leu|rumänska lei]
  UAH: [ukrainsk hryvnia|ukrainska hryvnia]
  ZAR: [sydafrikansk rand|sydafrikanska rand]
  IDR: [indonesisk rupie|indonesiska rupier]
  MYR: [malaysisk ringgit|malaysiska ringgiter]
  SGD: [singaporiansk dollar|singaporianska dollar]
  KRW: [sydkoreansk won|sydkoreanska won]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, kr: SEK}
scales: {miljon: miljon|miljoner, miljoner: miljon|miljoner, mn: miljon|miljoner, miljard: miljard|miljarder, miljarder: miljard|miljarder,
  md: miljard|miljarder}
units+: {'%': procent, ‰: promille, °: grad|grader, °C: grad Celsius|grader Celsius, °F: grad Fahrenheit|grader Fahrenheit,
  km: kilometer, m: meter, cm: centimeter, mm: millimeter, µm: mikrometer, ha: hektar, kg: kilogram, g: gram, mg: milligram,
  µg: mikrogram, t: ton, l: liter, L: liter, dl: deciliter, cl: centiliter, ml: milliliter, h: timme|timmar, min: minut|minuter,
  s: sekund|sekunder, ms: millisekund|millisekunder, W: watt, kW: kilowatt, MW: megawatt, GW: gigawatt, kwh: kilowattimme|kilowattimmar,
  kcal: kilokalori|kilokalorier, kJ: kilojoule, V: volt, mA: milliampere, Ω: ohm, hz: hertz, khz: kilohertz, mhz: megahertz,
  ghz: gigahertz, hpa: hektopascal, kpa: kilopascal, mbar: millibar, kb: kilobyte, mb: megabyte, gb: gigabyte, tb: terabyte,
  μm: mikrometer, μg: mikrogram, tim: timme|timmar}
