# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: minus, decimal: čárka, and: a, per: /}
decimal_marks: ',.'
group_separators: '  '
plurals: {one: i = 1 and v = 0, few: i = 2..4 and v = 0, many: v != 0}
month_names: [ledna, února, března, dubna, května, června, července, srpna, září, října, listopadu, prosince]
months: ledna února března dubna května června července srpna září října listopadu prosince leden únor březen duben květen
  červen červenec srpen říjen listopad prosinec
weekdays: neděle pondělí úterý středa čtvrtek pátek sobota
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  CZK: [česká koruna|české koruny|české koruny|českých korun]
  EUR: [euro|eura|eura|eur]
  USD: [americký dolar|americké dolary|amerického dolaru|amerických dolarů]
  GBP: [britská libra|britské libry|britské libry|britských liber]
  JPY: [japonský jen|japonské jeny|japonského jenu|japonských jenů]
  CHF: [švýcarský frank|švýcarské franky|švýcarského franku|švýcarských franků]
  CNY: [čínský jüan|čínské jüany|čínského jüanu|čínských jüanů]
  INR: [indická rupie|indické rupie|indické rupie|indických rupií]
  RUB: [ruský rubl|ruské rubly|ruského rublu|ruských rublů]
  CAD: [kanadský dolar|kanadské dolary|kanadského dolaru|kanadských dolarů]
  AUD: [australský dolar|australské dolary|australského dolaru|australských dolarů]
  NZD: [novozélandský dolar|novozélandské dolary|novozélandského dolaru|novozélandských dolarů]
  BRL: [brazilský real|brazilské realy|brazilského realu|brazilských realů]
  MXN: [mexické peso|mexická pesa|mexického pesa|mexických pes]
  SEK: [švédská koruna|švédské koruny|švédské koruny|švédských korun]
  NOK: [norská koruna|norské koruny|norské koruny|norských korun]
  DKK: [dánská koruna|dánské koruny|dánské koruny|dánských korun]
  ISK: [islandská koruna|islandské koruny|islandské koruny|islandských korun]
  PLN: [polský zlotý|polské zloté|polského zlotého|polských zlotých]
  HUF: [maďarský forint|maďarské forinty|maďarského forintu|maďarských forintů]
  RON: [rumunský leu|rumunské lei|rumunského leu|rumunských lei]
  UAH: [ukrajinská hřivna|ukrajinské hřivny|ukrajinské hřivny|ukrajinských hřiven]
  ZAR: [jihoafrický rand|jihoafrické randy|jihoafrického randu|jihoafrických randů]
  IDR: [indonéská rupie|indonéské rupie|indonéské rupie|indonéských rupií]
  MYR: [malajsijský ringgit|malajsijské ringgity|malajsijského ringgitu|malajsijských ringgitů]
  SGD: [singapurský dolar|singapurské dolary|singapurského dolaru|singapurských dolarů]
  KRW: [jihokorejský won|jihokorejské wony|jihokorejského wonu|jihokorejských wonů]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL, Kč: CZK}
scales: {milion: milion|miliony|milionu|milionů, miliony: milion|miliony|milionu|milionů, milionu: milion|miliony|milionu|milionů,
  milionů: milion|miliony|milionu|milionů, mil: milion|miliony|milionu|milionů, miliarda: miliarda|miliardy|miliardy|miliard,
  miliardy: miliarda|miliardy|miliardy|miliard, miliard: miliarda|miliardy|miliardy|miliard, mld: miliarda|miliardy|miliardy|miliard}
units+: {'%': procento|procenta|procenta|procent, ‰: promile, °: stupeň|stupně|stupně|stupňů, °C: stupeň Celsia|stupně Celsia|stupně
    Celsia|stupňů Celsia, °F: stupeň Fahrenheita|stupně Fahrenheita|stupně Fahrenheita|stupňů Fahrenheita, km: kilometr|kilometry|kilometru|kilometrů,
  m: metr|metry|metru|metrů, cm: centimetr|centimetry|centimetru|centimetrů, mm: milimetr|milimetry|milimetru|milimetrů, µm: mikrometr|mikrometry|mikrometru|mikrometrů,
  ha: hektar|hektary|hektaru|hektarů, kg: kilogram|kilogramy|kilogramu|kilogramů, g: gram|gramy|gramu|gramů, mg: miligram|miligramy|miligramu|miligramů,
  µg: mikrogram|mikrogramy|mikrogramu|mikrogramů, t: tuna|tuny|tuny|tun, l: litr|litry|litru|litrů, L: litr|litry|litru|litrů,
  dl: decilitr|decilitry|decilitru|decilitrů, cl: centilitr|centilitry|centilitru|centilitrů, ml: mililitr|mililitry|mililitru|mililitrů,
  h: hodina|hodiny|hodiny|hodin, min: minuta|minuty|minuty|minut, s: sekunda|sekundy|sekundy|sekund, ms: milisekunda|milisekundy|milisekundy|milisekund,
  W: watt|watty|wattu|wattů, kW: kilowatt|kilowatty|kilowattu|kilowattů, MW: megawatt|megawatty|megawattu|megawattů, GW: gigawatt|gigawatty|gigawattu|gigawattů,
  kwh: kilowatthodina|kilowatthodiny|kilowatthodiny|kilowatthodin, kcal: kilokalorie|kilokalorie|kilokalorie|kilokalorií,
  kJ: kilojoule|kilojouly|kilojoulu|kilojoulů, V: volt|volty|voltu|voltů, mA: miliampér|miliampéry|miliampéru|miliampérů,
  Ω: ohm|ohmy|ohmu|ohmů, hz: hertz|hertzy|hertzu|hertzů, khz: kilohertz|kilohertzy|kilohertzu|kilohertzů, mhz: megahertz|megahertzy|megahertzu|megahertzů,
  ghz: gigahertz|gigahertzy|gigahertzu|gigahertzů, hpa: hektopascal|hektopascaly|hektopascalu|hektopascalů, kpa: kilopascal|kilopascaly|kilopascalu|kilopascalů,
  mbar: milibar|milibary|milibaru|milibarů, kb: kilobajt|kilobajty|kilobajtu|kilobajtů, mb: megabajt|megabajty|megabajtu|megabajtů,
  gb: gigabajt|gigabajty|gigabajtu|gigabajtů, tb: terabajt|terabajty|terabajtu|terabajtů, μm: mikrometr|mikrometry|mikrometru|mikrometrů,
  μg: mikrogram|mikrogramy|mikrogramu|mikrogramů}
