# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: negatif, decimal: titik, and: dan, per: per}
decimal_marks: ',.'
group_separators: .  
plurals: {}
month_names: [Januari, Februari, Maret, April, Mei, Juni, Juli, Agustus, September, Oktober, November, Desember]
months: januari februari maret april mei juni juli agustus september oktober november desember
weekdays: minggu senin selasa rabu kamis jumat sabtu
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  IDR: [Rupiah Indonesia]
  EUR: [Euro]
  USD: [Dolar Amerika Serikat]
  GBP: [Pound Inggris]
  JPY: [Yen Jepang]
  CHF: [Franc Swiss]
  CNY: [Yuan Tiongkok]
  INR: [Rupee India]
  RUB: [Rubel Rusia]
  CAD: [Dolar Kanada]
  AUD: [Dolar Australia]
  NZD: [Dolar Selandia Baru]
  BRL: [Real Brasil]
  MXN: [Peso Meksiko]
  SEK: [Krona Swedia]
  NOK: [Krone Norwegia]
  DKK: [Krone Denmark]
  ISK: [Krona Islandia]
  PLN: [Zloty Polandia]
  CZK: [Koruna Ceko]
  HUF: [Forint Hungaria]
  RON: [Leu Rumania]
  UAH: [Hryvnia Ukraina]
  ZAR: [Rand Afrika Selatan]
  MYR: [Ringgit Malaysia]
  SGD: [Dolar Singapura]
  KRW: [Won Korea Selatan]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, Rp: IDR}
scales: {juta: juta, jt: juta, miliar: miliar}
units+: {'%': persen, ‰: permil, °: derajat, °C: derajat Celsius, °F: derajat Fahrenheit, km: kilometer, m: meter, cm: sentimeter,
  mm: milimeter, µm: mikrometer, ha: hektare, kg: kilogram, g: gram, mg: miligram, µg: mikrogram, t: metrik ton, l: liter,
  L: liter, dl: desiliter, cl: sentiliter, ml: mililiter, h: jam, min: menit, s: detik, ms: milidetik, W: watt, kW: kilowatt,
  MW: megawatt, GW: gigawatt, kwh: kilowatt-jam, kcal: kilokalori, kJ: kilojoule, V: volt, mA: miliampere, Ω: ohm, hz: hertz,
  khz: kilohertz, mhz: megahertz, ghz: gigahertz, hpa: hektopascal, kpa: kilopascal, mbar: milibar, kb: kilobyte, mb: megabyte,
  gb: gigabyte, tb: terabyte, μm: mikrometer, μg: mikrogram, mnt: menit, dtk: detik, md: milidetik, kkal: kilokalori}
