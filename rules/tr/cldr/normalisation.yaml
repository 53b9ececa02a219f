# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: eksi, decimal: virgül, and: ve, per: /}
decimal_marks: ',.'
group_separators: .  
plurals: {one: n = 1}
month_names: [Ocak, Şubat, Mart, Nisan, Mayıs, Haziran, Temmuz, Ağustos, Eylül, Ekim, Kasım, Aralık]
months: ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık
weekdays: pazar pazartesi salı çarşamba perşembe cuma cumartesi
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  TRY: [Türk lirası]
  EUR: [Euro]
  GBP: [İngiliz sterlini]
  JPY: [Japon yeni]
  CHF: [İsviçre frangı]
  CNY: [Çin yuanı]
  INR: [Hindistan rupisi]
  RUB: [Rus rublesi]
  CAD: [Kanada doları]
  AUD: [Avustralya doları]
  NZD: [Yeni Zelanda doları]
  BRL: [Brezilya reali]
  MXN: [Meksika pesosu]
  SEK: [İsveç kronu]
  NOK: [Norveç kronu]
  DKK: [Danimarka kronu]
  ISK: [İzlanda kronu]
  PLN: [Polonya zlotisi]
  CZK: [Çek korunası]
  HUF: [Macar forinti]
  RON: [Romen leyi]
  UAH: [Ukrayna grivnası]
  ZAR: [Güney Afrika randı]
  IDR: [Endonezya rupisi]
  MYR: [Malezya ringgiti]
  SGD: [Singapur doları]
  KRW: [Güney Kore wonu]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, ₺: TRY}
scales: {milyon: milyon, Mn: milyon, milyar: milyar, Mr: milyar}
units+: {'%': yüzde, ‰: binde, °: derece, °C: santigrat derece, °F: fahrenhayt derece, km: kilometre, m: metre, cm: santimetre,
  mm: milimetre, µm: mikrometre, ha: hektar, kg: kilogram, g: gram, mg: miligram, µg: mikrogram, t: ton, l: litre, L: litre,
  dl: desilitre, cl: santilitre, ml: mililitre, h: saat, min: dakika, s: saniye, ms: milisaniye, W: vat, kW: kilovat, MW: megavat,
  GW: gigavat, kwh: kilovatsaat, kcal: kilokalori, kJ: kilojul, V: volt, mA: miliamper, Ω: ohm, hz: hertz, khz: kilohertz,
  mhz: megahertz, ghz: gigahertz, hpa: hektopaskal, kpa: kilopaskal, mbar: milibar, kb: kilobayt, mb: megabayt, gb: gigabayt,
  tb: terabayt, μm: mikrometre, μg: mikrogram, sa: saat, dk: dakika, sn: saniye, msn: milisaniye}
