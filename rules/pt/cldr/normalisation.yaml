# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: menos, decimal: vírgula, and: e, per: por}
decimal_marks: ',.'
group_separators: .  
plurals: {one: i = 0..1}
month_names: [janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro]
months: janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro
weekdays: domingo segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado
dates+: {dmy: '{day} de {month} de {year}', dm: '{day} de {month}', my: '{month} de {year}'}
currencies:
  BRL: [Real brasileiro|Reais brasileiros]
  EUR: [Euro|Euros]
  USD: [Dólar americano|Dólares americanos]
  GBP: [Libra esterlina|Libras esterlinas]
  JPY: [Iene japonês|Ienes japoneses]
  CHF: [Franco suíço|Francos suíços]
  CNY: [Yuan chinês|Yuans chineses]
  INR: [Rupia indiana|Rupias indianas]
  RUB: [Rublo russo|Rublos russos]
  CAD: [Dólar canadense|Dólares canadenses]
  AUD: [Dólar australiano|Dólares australianos]
  NZD: [Dólar neozelandês|Dólares neozelandeses]
  MXN: [Peso mexicano|Pesos mexicanos]
  SEK: [Coroa sueca|Coroas suecas]
  NOK: [Coroa norueguesa|Coroas norueguesas]
  DKK: [Coroa dinamarquesa|Coroas dinamarquesas]
  ISK: [Coroa islandesa|Coroas islandesas]
  PLN: [Zloty polonês|Zlotys poloneses]
  CZK: [Coroa tcheca|Coroas tchecas]
  HUF: [Florim húngaro|Florins húngaros]
  RON: [Leu romeno|Leus romenos]
  UAH: [Hryvnia ucraniano|Hryvnias ucranianos]
  ZAR: [Rand sul-africano|Rands sul-africanos]
  IDR: [Rupia indonésia|Rupias indonésias]
  MYR: [Ringgit malaio|Ringgits malaios]
  SGD: [Dólar singapuriano|Dólares singapurianos]
  KRW: [Won sul-coreano|Wons sul-coreanos]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {milhão: milhão|milhões, milhões: milhão|milhões, mi: milhão|milhões, bilhão: bilhão|bilhões, bilhões: bilhão|bilhões,
  bi: bilhão|bilhões}
units+: {'%': por cento, ‰: por mil, °: grau|graus, °C: grau Celsius|graus Celsius, °F: grau Fahrenheit|graus Fahrenheit,
  km: quilômetro|quilômetros, m: metro|metros, cm: centímetro|centímetros, mm: milímetro|milímetros, µm: micrômetro|micrômetros,
  ha: hectare|hectares, kg: quilograma|quilogramas, g: grama|gramas, mg: miligrama|miligramas, µg: micrograma|microgramas,
  t: tonelada métrica|toneladas métricas, l: litro|litros, L: litro|litros, dl: decilitro|decilitros, cl: centilitro|centilitros,
  ml: mililitro|mililitros, h: hora|horas, min: minuto|minutos, s: segundo|segundos, ms: milissegundo|milissegundos, W: watt|watts,
  kW: quilowatt|quilowatts, MW: megawatt|megawatts, GW: gigawatt|gigawatts, kwh: quilowatt-hora|quilowatts-hora, kcal: quilocaloria|quilocalorias,
  kJ: quilojoule|quilojoules, V: volt|volts, mA: miliampere|miliamperes, Ω: ohm|ohms, hz: hertz, khz: kilohertz, mhz: megahertz,
  ghz: gigahertz, hpa: hectopascal|hectopascais, kpa: quilopascal|quilopascais, mbar: milibar|milibares, kb: kilobyte|kilobytes,
  mb: megabyte|megabytes, gb: gigabyte|gigabytes, tb: terabyte|terabytes, μm: micrômetro|micrômetros, μg: micrograma|microgramas}
locales:
  pt-PT:
    group_separators: '  '
    plurals: {one: i = 1 and v = 0}
    currencies:
      EUR: [euro|euros]
      USD: [dólar dos Estados Unidos|dólares dos Estados Unidos]
      GBP: [libra esterlina britânica|libras esterlinas britânicas]
      JPY: [iene japonês|ienes japoneses]
      CHF: [franco suíço|francos suíços]
      CNY: [yuan|yuans]
      INR: [rupia indiana|rupias indianas]
      RUB: [rublo russo|rublos russos]
      CAD: [dólar canadiano|dólares canadianos]
      AUD: [dólar australiano|dólares australianos]
      NZD: [dólar neozelandês|dólares neozelandeses]
      BRL: [real brasileiro|reais brasileiros]
      MXN: [peso mexicano|pesos mexicanos]
      SEK: [coroa sueca|coroas suecas]
      NOK: [coroa norueguesa|coroas norueguesas]
      DKK: [coroa dinamarquesa|coroas dinamarquesas]
      ISK: [coroa islandesa|coroas islandesas]
      PLN: [zloti polaco|zlotis polacos]
      CZK: [coroa checa|coroas checas]
      HUF: [forint húngaro|forints húngaros]
      RON: [leu romeno|leus romenos]
      UAH: [hryvnia ucraniano|hryvnias ucranianos]
      ZAR: [rand sul-africano|rands sul-africanos]
      IDR: [rupia indonésia|rupias indonésias]
      MYR: [ringgit malaio|ringgits malaios]
      SGD: [dólar singapuriano|dólares singapurianos]
      KRW: [won sul-coreano|wons sul-coreano]
    scales: {mil milhões: mil milhões, mM: mil milhões}
    units+: {km: quilómetro|quilómetros, µm: micrómetro|micrómetros, μm: micrómetro|micrómetros}
