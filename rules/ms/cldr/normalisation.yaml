# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: negatif, decimal: perpuluhan, and: dan, per: per}
decimal_marks: .
group_separators: ','
plurals: {}
month_names: [Januari, Februari, Mac, April, Mei, Jun, Julai, Ogos, September, Oktober, November, Disember]
months: januari februari mac april mei jun julai ogos september oktober november disember
weekdays: ahad isnin selasa rabu khamis jumaat sabtu
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  MYR: [Ringgit Malaysia]
  EUR: [Euro]
  GBP: [Paun British]
  JPY: [Yen Jepun]
  CHF: [Franc Switzerland]
  CNY: [Yuan Cina]
  INR: [Rupee India]
  RUB: [Rubel Rusia]
  CAD: [Dolar Kanada]
  AUD: [Dolar Australia]
  NZD: [Dolar New Zealand]
  BRL: [Real Brazil]
  MXN: [Peso Mexico]
  SEK: [Krona Sweden]
  NOK: [Krone Norway]
  DKK: [Krone Denmark]
  ISK: [Krona Iceland]
  PLN: [Zloty Poland]
  CZK: [Koruna Republik Czech]
  HUF: [Forint Hungary]
  RON: [Leu Romania]
  UAH: [Hryvnia Ukraine]
  ZAR: [Rand Afrika Selatan]
  IDR: [Rupiah Indonesia]
  SGD: [Dolar Singapura]
  KRW: [Won Korea Selatan]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, RM: MYR}
scales: {juta: juta, bilion: bilion}
units+: {'%': peratus, ‰: per seribu, °: darjah, °C: darjah Celsius, °F: darjah Fahrenheit, km: kilometer, m: meter, cm: sentimeter,
  mm: milimeter, µm: mikrometer, ha: hektar, kg: kilogram, g: gram, mg: miligram, µg: mikrogram, t: tan metrik, l: liter,
  L: liter, dl: desiliter, cl: sentiliter, ml: mililiter, h: jam, min: minit, s: saat, ms: milisaat, W: watt, kW: kilowatt,
  MW: megawatt, GW: gigawatt, kwh: kilowatt jam, kcal: kilokalori, kJ: kilojoule, V: volt, mA: miliampere, Ω: ohm, hz: hertz,
  khz: kilohertz, mhz: megahertz, ghz: gigahertz, hpa: hektopascal, kpa: kilopaskal, mbar: milibar, kb: kilobait, mb: megabait,
  gb: gigabait, tb: terabait, μm: mikrometer, μg: mikrogram, kkal: kilokalori}
