# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: miinus, decimal: koma, and: ja, per: kohta}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: i = 1 and v = 0}
month_names: [jaanuar, veebruar, märts, aprill, mai, juuni, juuli, august, september, oktoober, november, detsember]
months: jaanuar veebruar märts aprill mai juuni juuli august september oktoober november detsember
weekdays: pühapäev esmaspäev teisipäev kolmapäev neljapäev reede laupäev
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  EUR: [euro|eurot]
  GBP: [Suurbritannia naelsterling|Suurbritannia naelsterlingit]
  JPY: [Jaapani jeen|Jaapani jeeni]
  CHF: [Šveitsi frank|Šveitsi franki]
  CNY: [Hiina jüaan|Hiina jüaani]
  INR: [India ruupia|India ruupiat]
  RUB: [Venemaa rubla]
  CAD: [Kanada dollar|Kanada dollarit]
  AUD: [Austraalia dollar|Austraalia dollarit]
  NZD: [Uus-Meremaa dollar|Uus-Meremaa dollarit]
  BRL: [Brasiilia reaal|Brasiilia reaali]
  MXN: [Mehhiko peeso|Mehhiko peesot]
  SEK: [Rootsi kroon|Rootsi krooni]
  NOK: [Norra kroon|Norra krooni]
  DKK: [Taani kroon|Taani krooni]
  ISK: [Islandi kroon|Islandi krooni]
  PLN: [Poola zlott|Poola zlotti]
  CZK: [Tšehhi kroon|Tšehhi krooni]
  HUF: [Ungari forint|Ungari forintit]
  RON: [Rumeenia leu|Rumeenia leud]
  UAH: [Ukraina grivna|Ukraina grivnat]
  ZAR: [Lõuna-Aafrika rand|Lõuna-Aafrika randi]
  IDR: [Indoneesia ruupia|Indoneesia ruupiat]
  MYR: [Malaisia ringgit|Malaisia ringgitit]
  SGD: [Singapuri dollar|Singapuri dollarit]
  KRW: [Lõuna-Korea vonn|Lõuna-Korea vonni]
currency_aliases: {€: EUR, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {miljon: miljon|miljonit, miljonit: miljon|miljonit, mln: miljon|miljonit, miljard: miljard|miljardit, miljardit: miljard|miljardit,
  mld: miljard|miljardit}
units+: {'%': protsent|protsenti, ‰: promill|promilli, °: kraad|kraadi, °C: Celsiuse kraad|Celsiuse kraadi, °F: Fahrenheiti
    kraad|Fahrenheiti kraadi, km: kilomeeter|kilomeetrit, m: meeter|meetrit, cm: sentimeeter|sentimeetrit, mm: millimeeter|millimeetrit,
  µm: mikromeeter|mikromeetrit, ha: hektar|hektarit, kg: kilogramm|kilogrammi, g: gramm|grammi, mg: milligramm|milligrammi,
  µg: mikrogramm|mikrogrammi, t: tonn|tonni, l: liiter|liitrit, L: liiter|liitrit, dl: detsiliiter|detsiliitrit, cl: sentiliiter|sentiliitrit,
  ml: milliliiter|milliliitrit, h: tund|tundi, min: minut|minutit, s: sekund|sekundit, ms: millisekund|millisekundit, W: vatt|vatti,
  kW: kilovatt|kilovatti, MW: megavatt|megavatti, GW: gigavatt|gigavatti, kwh: kilovatt-tund|kilovatt-tundi, kcal: kilokalor|kilokalorit,
  kJ: kilodžaul|kilodžauli, V: volt|volti, mA: milliamper|milliamprit, Ω: oom|oomi, hz: herts|hertsi, khz: kiloherts|kilohertsi,
  mhz: megaherts|megahertsi, ghz: gigaherts|gigahertsi, hpa: hektopaskal|hektopaskalit, kpa: kilopaskal|kilopaskalit, mbar: millibaar|millibaari,
  kb: kilobait|kilobaiti, mb: megabait|megabaiti, gb: gigabait|gigabaiti, tb: terabait|terabaiti, μm: mikromeeter|mikromeetrit,
  μg: mikrogramm|mikrogrammi, sek: sekund|sekundit}
