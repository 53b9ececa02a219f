# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
words+: {minus: minus, decimal: zarez, and: i, per: /}
decimal_marks: ',.'
group_separators: .  
plurals: {one: v = 0 and i % 10 = 1 and i % 100 != 11 or f % 10 = 1 and f % 100 != 11, few: v = 0 and i % 10 = 2..4 and i
    % 100 != 12..14 or f % 10 = 2..4 and f % 100 != 12..14}
month_names: [siječnja, veljače, ožujka, travnja, svibnja, lipnja, srpnja, kolovoza, rujna, listopada, studenoga, prosinca]
months: siječnja veljače ožujka travnja svibnja lipnja srpnja kolovoza rujna listopada studenoga prosinca siječanj veljača
  ožujak travanj svibanj lipanj srpanj kolovoz rujan listopad studeni prosinac
weekdays: nedjelja ponedjeljak utorak srijeda četvrtak petak subota
dates+: {dmy: '{day} {month} {year}', dm: '{day} {month}', my: '{month} {year}'}
currencies:
  EUR: [euro|eura]
  USD: [američki dolar|američka dolara|američkih dolara]
  GBP: [britanska funta|britanske funte|britanskih funti]
  JPY: [japanski jen|japanska jena|japanskih jena]
  CHF: [švicarski franak|švicarska franka|švicarskih franaka]
  CNY: [kineski yuan|kineska yuana|kineskih yuana]
  INR: [indijska rupija|indijske rupije|indijskih rupija]
  RUB: [ruski rubalj|ruska rublja|ruskih rubalja]
  CAD: [kanadski dolar|kanadska dolara|kanadskih dolara]
  AUD: [australski dolar|australska dolara|australskih dolara]
  NZD: [novozelandski dolar|novozelandska dolara|novozelandskih dolara]
  BRL: [brazilski real|brazilska reala|brazilskih reala]
  MXN: [meksički pezo|meksička peza|meksičkih peza]
  SEK: [švedska kruna|švedske krune|švedskih kruna]
  NOK: [norveška kruna|norveške krune|norveških kruna]
  DKK: [danska kruna|danske krune|danskih kruna]
  ISK: [islandska kruna|islandske krune|islandskih kruna]
  PLN: [poljska zlota|poljske zlote|poljskih zlota]
  CZK: [češka kruna|češke krune|čeških kruna]
  HUF: [mađarska forinta|mađarske forinte|mađarskih forinti]
  RON: [rumunjski lej|rumunjska leja|rumunjskih leja]
  UAH: [ukrajinska hrivnja|ukrajinske hrivnje|ukrajinskih hrivnji]
  ZAR: [južnoafrički rand|južnoafrička randa|južnoafričkih randa]
  IDR: [indonezijska rupija|indonezijske rupije|indonezijskih rupija]
  MYR: [malezijski ringit|malezijska ringita|malezijskih ringita]
  SGD: [singapurski dolar|singapurska dolara|singapurskih dolara]
  KRW: [južnokorejski won|južnokorejska wona|južnokorejskih wona]
currency_aliases: {€: EUR, $: USD, US$: USD, £: GBP, ¥: JPY, ₹: INR, ₽: RUB, R$: BRL}
scales: {milijun: milijun|milijuna, milijuna: milijun|milijuna, mil: milijun|milijuna, milijarda: milijarda|milijarde|milijardi,
  milijarde: milijarda|milijarde|milijardi, milijardi: milijarda|milijarde|milijardi, mlr: milijarda|milijarde|milijardi}
units+: {'%': posto, ‰: promil|promila, °: stupanj|stupnja|stupnjeva, °C: Celzijev stupanj|Celzijeva stupnja|Celzijevih stupnjeva,
  °F: Fahrenheitov stupanj|Fahrenheitova stupnja|Fahrenheitovih stupnjeva, km: kilometar|kilometra|kilometara, m: metar|metra|metara,
  cm: centimetar|centimetra|centimetara, mm: milimetar|milimetra|milimetara, µm: mikrometar|mikrometra|mikrometara, ha: hektar|hektra|hektara,
  kg: kilogram|kilograma, g: gram|grama, mg: miligram|miligrama, µg: mikrogram|mikrograma, t: tona|tone|tona, l: litra|litre|litara,
  L: litra|litre|litara, dl: decilitar|decilitra|decilitara, cl: centilitar|centilitra|centilitara, ml: mililitar|mililitra|mililitara,
  h: sat|sata|sati, min: minuta|minute|minuta, s: sekunda|sekunde|sekundi, ms: milisekunda|milisekunde|milisekundi, W: vat|vata|vati,
  kW: kilovat|kilovata, MW: megavat|megavata, GW: gigavat|gigavata, kwh: kilovatsat|kilovatsata|kilovatsati, kcal: kilokalorija|kilokalorije|kilokalorija,
  kJ: kilodžul|kilodžula, V: volt|volta|volti, mA: miliamper|miliampera, Ω: om|oma, hz: herc|herca, khz: kiloherc|kiloherca,
  mhz: megaherc|megaherca, ghz: gigaherc|gigaherca, hpa: hektopaskal|hektopaskala, kpa: kilopaskal|kilopaskala, mbar: milibar|milibara,
  kb: kilobajt|kilobajta, mb: megabajt|megabajta, gb: gigabajt|gigabajta, tb: terabajt|terabajta, μm: mikrometar|mikrometra|mikrometara,
  μg: mikrogram|mikrograma}
