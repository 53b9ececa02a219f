# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {and: ',', per: /}
decimal_marks: .
group_separators: ','
plurals: {}
month_names: [Hānuere, Pēpuere, Māehe, Āperira, Mei, Hune, Hūrae, Ākuhata, Hepetema, Oketopa, Noema, Tīhema]
months: hānuere pēpuere māehe āperira mei hune hūrae ākuhata hepetema oketopa noema tīhema
weekdays: rātapu mane tūrei wenerei tāite paraire rāhoroi
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  NZD: [tāra o Aotearoa]
  EUR: [euro]
  GBP: [pāuna Piritene]
  JPY: [yen Hapanihi]
  CHF: [franc Huiterangi]
  CNY: [yuan Haina]
  INR: [rupī Iniana]
  RUB: [rūpera Ruhiana]
  CAD: [tāra Kānata]
  AUD: [tāra Ahitereiria]
  BRL: [real Parahi]
  MXN: [peso Mēhiko]
  SEK: [kronor Huitene]
  NOK: [kroner Nōwei]
  DKK: [kroner Tenemāka]
  ISK: [kronur Tiorangi]
  PLN: [zloty Pōrana]
  CZK: [koruna Tieke]
  HUF: [forint Hanekari]
  RON: [lei Romeinia]
  UAH: [hryvnia Ukareinga]
  ZAR: [rand Āwherika ki te Tonga]
  IDR: [rupiah Initonīhia]
  MYR: [ringgit Mareia]
  SGD: [tāra Hingapoa]
  KRW: [won Kōrea ki te Tonga]
currency_aliases: {€: EUR, $: NZD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {}
units+: {km: manomita, m: mita, cm: mitarau, mm: mitamano, µm: mitamiriona, ha: heketea, l: rita, L: rita, cl: ritarau, ml: ritamano,
  h: haora, min: meneti, s: hēkona, ms: hēkonamano, μm: mitamiriona, men: meneti, hēk: hēkona, hm: hēkonamano}
