# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dirham din Emiratele Arabe Unite|dirhami din Emiratele Arabe Unite, AFN: afgani afgan|afgani afgani, ALL: lek,
  AMD: dram armenesc|drami armenești, AOA: kwanza angoleză|kwanze angoleze, ARS: peso argentinian|pesos argentinieni, AUD: dolar
    australian|dolari australieni, AWG: florin aruban|florini arubani, AZN: manat azer|manați azeri, BAM: marcă convertibilă|mărci
    convertibile, BBD: dolar din Barbados|dolari din Barbados, BDT: taka din Bangladesh, BHD: dinar din Bahrain|dinari din
    Bahrain, BIF: franc burundez|franci burundezi, BMD: dolar din Bermuda|dolari din Bermuda, BND: dolar din Brunei|dolari
    din Brunei|dolari Brunei, BOB: boliviano, BRL: real|reali, BSD: dolar din Bahamas|dolari din Bahamas, BTN: ngultrum din
    Bhutan, BWP: pula Botswana, BYN: rublă belarusă|ruble belaruse, BZD: dolar din Belize|dolari din Belize, CAD: dolar canadian|dolari
    canadieni, CDF: franc congolez|franci congolezi, CHF: franc elvețian|franci elvețieni, CLP: peso chilian|pesos chilieni,
  CNY: yuan chinezesc|yuani chinezești, COP: peso columbian|pesos columbieni, CRC: colón costarican|colóni costaricani, CUP: peso
    cubanez|pesos cubanezi, CVE: escudo caboverdian|escudo caboverdieni, CZK: coroană cehă|coroane cehe, DJF: franc djiboutian|franci
    djiboutieni, DKK: coroană daneză|coroane daneze, DOP: peso dominican|pesos dominicani, DZD: dinar algerian|dinari algerieni,
  EGP: liră egipteană|lire egiptene, ERN: nakfa eritreeană|nakfa eritreene, ETB: birr etiopian|birri etiopieni, EUR: euro,
  FJD: dolar fijian|dolari fijieni, FKP: liră din Insulele Falkland|lire din Insulele Falkland, GBP: liră sterlină|lire sterline,
  GEL: lari georgian|lari georgieni, GHS: cedi ghanez|cedi ghanezi, GIP: liră din Gibraltar|lire din Gibraltar|lire Gibraltar,
  GMD: dalasi din Gambia, GNF: franc guineean|franci guineeni, GTQ: quetzal guatemalez|quetzali guatemalezi, GYD: dolar guyanez|dolari
    guyanezi, HKD: dolar din Hong Kong|dolari din Hong Kong, HNL: lempiră honduriană|lempire honduriene, HTG: gourde din Haiti,
  HUF: forint|forinți, IDR: rupie indoneziană|rupii indoneziene, ILS: shekel israelian nou|shekeli israelieni noi, INR: rupie
    indiană|rupii indiene, IQD: dinar irakian|dinari irakieni, IRR: rial iranian|riali iranieni, ISK: coroană islandeză|coroane
    islandeze, JMD: dolar jamaican|dolari jamaicani, JOD: dinar iordanian|dinari iordanieni, JPY: yen japonez|yeni japonezi,
  KES: șiling kenyan|șilingi kenyeni, KGS: som kârgâz|somi kârgâzi, KHR: riel cambodgian|rieli cambodgieni, KMF: franc comorian|franci
    comorieni, KPW: won nord-coreean|woni nord-coreeni, KRW: won sud-coreean|woni sud-coreeni, KWD: dinar kuweitian|dinari
    kuweitieni, KYD: dolar din Insulele Cayman|dolari din Insulele Cayman, KZT: tenge kazahă|tenge kazahe, LAK: kip laoțian|kipi
    laoțieni, LBP: liră libaneză|lire libaneze, LKR: rupie srilankeză|rupii srilankeze, LRD: dolar liberian|dolari liberieni,
  LSL: loti lesothian|maloti lesothieni, LYD: dinar libian|dinari libieni, MAD: dirham marocan|dirhami marocani, MDL: leu
    moldovenesc|lei moldovenești, MGA: ariary malgaș|ariary malgași, MKD: denar|denari, MMK: kyat din Myanmar|kyați din Myanmar,
  MNT: tugrik mongol|tugrici mongoli, MOP: pataca din Macao, MRU: ouguiya mauritană|ouguiya mauritane, MUR: rupie mauritiană|rupii
    mauritiene, MVR: rufiyaa maldiviană|rufiyaa maldiviene, MWK: kwacha malawiană|kwache malawiene, MXN: peso mexican|pesos
    mexicani, MYR: ringgit malaiezian|ringgit malaiezieni, MZN: metical mozambican|meticali mozambicani, NAD: dolar namibian|dolari
    namibieni, NGN: naira nigeriană|naire nigeriene, NIO: córdoba oro|córdobe oro, NOK: coroană norvegiană|coroane norvegiene,
  NPR: rupie nepaleză|rupii nepaleze, NZD: dolar neozeelandez|dolari neozeelandezi, OMR: rial omanez|riali omanezi, PAB: balboa
    panameză|balboa panameze, PEN: sol|soli, PGK: kina din Papua-Noua Guinee, PHP: peso filipinez|pesos filipinezi, PKR: rupie
    pakistaneză|rupii pakistaneze, PLN: zlot|zloți, PYG: guarani, QAR: rial qatarian|riali qatarieni, RON: leu românesc|lei
    românești, RSD: dinar sârbesc|dinari sârbești, RUB: rublă rusească|ruble rusești, RWF: franc rwandez|franci rwandezi,
  SAR: rial saudit|riali saudiți, SBD: dolar din Insulele Solomon|dolari din Insulele Solomon, SCR: rupie seychelleză|rupii
    seychelleze, SDG: liră sudaneză|lire sudaneze, SEK: coroană suedeză|coroane suedeze, SGD: dolar singaporez|dolari singaporezi,
  SHP: liră din Sfânta Elena|lire din Sfânta Elena, SLE: leone din Sierra Leone|leoni din Sierra Leone, SOS: șiling somalez|șilingi
    somalezi, SRD: dolar surinamez|dolari surinamezi, SSP: liră din Sudanul de Sud|lire din Sudanul de Sud, STN: dobra din
    São Tomé și Príncipe|dobre din São Tomé și Príncipe, SYP: liră siriană|lire siriene, SZL: lilangeni din Swaziland|emalangeni
    din Swaziland, THB: baht thailandez|bahți thailandezi, TJS: somoni tajdic|somoni tadjici, TMT: manat turkmen|manat turkmeni,
  TND: dinar tunisian|dinari tunisieni, TOP: pa’anga tongană|pa’anga tongane, TRY: liră turcească|lire turcești, TTD: dolar
    din Trinidad și Tobago|dolari din Trinidad și Tobago, TWD: dolar nou din Taiwan|dolari noi din Taiwan|dolari noi Taiwan,
  TZS: șiling tanzanian|șilingi tanzanieni, UAH: grivnă|grivne, UGX: șiling ugandez|șilingi ugandezi, USD: dolar american|dolari
    americani, UYU: peso uruguayan|pesos uruguayeni, UZS: sum Uzbekistan, VES: bolívar soberano|bolívari soberano, VND: dong
    vietnamez|dongi vietnamezi, VUV: vatu din Vanuatu, WST: tala samoană|tala samoane|tala samoană, XAF: franc C F A B E A
    C|franci C F A B E A C|franci C F A central-africani, XCD: dolar est-caraib|dolari est-caraibi, XCG: gulden caraib|guldeni
    caraibi, XOF: franc C F A B C E A O|franci C F A B C E A O, XPF: franc C F P|franci C F P, YER: rial yemenit|riali yemeniți,
  ZAR: rand sud-african|ranzi sud-africani, ZMW: kwacha zambian|kwache zambiene, ZWG: Zimbabwe Gold}
former_currencies: {ADP: pesetă andorrană|pesete andorrane, ANG: gulden neerlandez antilez|guldeni neerlandezi antilezi, ARP: peso
    argentinian|pesos argentinieni, ATS: șiling austriac|șilingi austrieci, AZM: manat azer, BAD: dinar Bosnia-Herțegovina|dinari
    Bosnia-Herțegovina, BEC: franc belgian|franci belgieni, BEF: franc belgian|franci belgieni, BEL: franc belgian|franci
    belgieni, BGN: leva|leve, BOP: peso bolivian|pesos bolivieni, BOV: mvdol bolivian, BRE: cruzeiro brazilian, BRR: cruzeiro
    brazilian, BUK: kyat birman, BYR: rublă belarusă|ruble belaruse, CNH: yuan chinezesc|yuani chinezești, CSD: dinar Serbia
    și Muntenegru|dinari Serbia și Muntenegru, CUC: peso cubanez convertibil|pesos cubanezi convertibili, CYP: liră cipriotă|lire
    cipriote, DDM: marcă est-germană|mărci est-germane, DEM: marcă germană|mărci germane, ECS: sucre Ecuador, EEK: coroană
    estoniană|coroane estoniene, ESA: peseta spaniolă, ESB: peseta spaniolă, ESP: pesetă spaniolă|pesete spaniole, FIM: mărci
    finlandeze, FRF: franc francez|franci francezi, GHC: cedi Ghana, GRD: drahmă grecească|drahme grecești, GWP: peso Guineea-Bissau|pesos
    Guineea-Bissau, HRD: dinar croat|dinari croați, HRK: kuna, IEP: liră irlandeză|lire irlandeze, ILP: liră israeliană|lire
    israeliene, ITL: liră italiană|lire italiene, LTL: litu lituanian|lite lituaniene, LUC: franc convertibil luxemburghez|franci
    convertibili luxemburghezi, LUF: franc luxemburghez|franci luxemburghezi, LUL: franc financiar luxemburghez|franci financiari
    luxemburghezi, LVL: lats letonian|lats letonieni, LVR: rublă Letonia|ruble Letonia, MAF: franc marocan|franci marocani,
  MGF: franc Madagascar|franci Madagascar, MLF: franc Mali|franci Mali, MRO: ouguiya mauritană|ouguiya mauritane, MTL: liră
    malteză|lire malteze, MZE: escudo Mozambic, MZM: metical Mozambic vechi, NIC: cordoba nicaraguană, NLG: gulden olandez|guldeni
    olandezi, PEI: inti peruvian, PES: sol peruvian|soli peruvieni, PLZ: zlot polonez|zloți polonezi, RHD: dolar rhodesian|dolari
    rhodesieni, ROL: leu românesc|lei românești, SDD: dinar sudanez|dinari sudanezi, SDP: liră sudaneză|lire sudaneze, SIT: tolar
    sloven|tolari sloveni, SKK: coroană slovacă|coroane slovace, SLL: leone din Sierra Leone|leoni din Sierra Leone, SRG: gulden
    Surinam|guldeni Surinam, STD: dobra Sao Tome și Principe|dobre Sao Tome și Principe, SUR: rublă sovietică|ruble sovietice,
  SVC: colon El Salvador|coloni El Salvador, TJR: rublă Tadjikistan|ruble Tadjikistan, TMM: manat turkmen, TRL: liră turcească|liră
    turcească|lire turcești, UAK: carboavă ucraineană|carboave ucrainiene, UGS: șiling ugandez|șilingi ugandezi, USN: dolar
    american|dolari americani, USS: dolar american|dolari americani, UYP: peso Uruguay|pesos Uruguay, VEB: bolivar Venezuela|bolivari
    Venezuela, VEF: bolivar venezuelean|bolivari venezueleni, XAG: argint, XAU: aur, XBA: unitate compusă europeană, XBB: unitate
    monetară europeană, XBC: unitate de cont europeană, XBD: unitate de cont europeană, XDR: drepturi speciale de tragere,
  XEU: unitate de monedă europeană, XFO: franc francez de aur|franci francezi de aur, XFU: franc U I C francez, XPD: paladiu,
  XPT: platină, YDD: dinar Yemen|dinari Yemen, YUD: dinar iugoslav greu|dinari iugoslavi grei, YUM: dinar iugoslav nou|dinari
    iugoslavi noi, YUN: dinar iugoslav convertibil|dinari iugoslavi convertibili, ZAL: rand sud-african, ZMK: kwacha zambian,
  ZRN: zair nou|zairi noi, ZWD: dolar Zimbabwe|dolari Zimbabwe, ZWL: dolar Zimbabwe, ZWR: dolar Zimbabwe}
currency_signs: {A$: dolar australian|dolari australieni, R$: real|reali, CA$: dolar canadian|dolari canadieni, CN¥: yuan
    chinezesc|yuani chinezești, HK$: dolar din Hong Kong|dolari din Hong Kong, MX$: peso mexican|pesos mexicani, NZ$: dolar
    neozeelandez|dolari neozeelandezi, NT$: dolar nou din Taiwan|dolari noi din Taiwan|dolari noi Taiwan, EC$: dolar est-caraib|dolari
    est-caraibi, ؋: afgani|afgani, ֏: dram|drami, ₼: manat|manați, ৳: taka, ₡: colón|colóni, €: euro, £: liră sterlină|lire
    sterline, ₾: lari|lari, ₵: cedi|cedi, ₪: shekel|shekeli, ₹: rupie|rupii, ¥: yen|yeni, ⃀: som|somi, ៛: riel|rieli, ₩: won|woni,
  ₸: tenge|tenge, ₭: kip|kipi, ₮: tugrik|tugrici, ₦: naira|naire, ₱: peso|pesos, ₲: guarani, ₽: rublă|ruble, ฿: baht|bahți,
  ₺: liră|lire, ₴: grivnă|grivne, ₫: dong|dongi, zł: zlot|zloți, Kč: coroană cehă|coroane cehe, Ft: forint|forinți, Rp: rupie|rupii,
  Rs: rupie|rupii, E£: liră egipteană|lire egiptene, GH₵: cedi|cedi, US$: dolar american|dolari americani, AU$: dolar australian|dolari
    australieni, C$: dolar canadian|dolari canadieni, S$: dolar singaporez|dolari singaporezi, RD$: peso dominican|pesos dominicani,
  ₧: pesetă|pesete, Cg: gulden|guldeni, CFPF: franc C F P|franci C F P, FCFP: franc C F P|franci C F P, FCFA: franc C F A
    B E A C|franci C F A B E A C|franci C F A central-africani}
units: {G: forță g|forțe g|de forțe g, rev: revoluție|revoluții|de revoluții, rad: radian|radiani|de radiani, ha: hectar|hectare|de
    hectare, ac: acru|acri|de acri, kt: carat|carate|de carate, item: de itemi|itemi|de itemi, part: parte|părți|de părți,
  ppm: parte pe milion|părți pe milion|de părți pe milion, ‱: la zece mii, mpg Imp: milă pe galon imperial|mile pe galon imperial|de
    mile pe galon imperial, PB: petabyte|petabyți|de petabyți, TB: terabyte|terabyți|de terabyți, Tb: terabit|terabiți|de
    terabiți, GB: gigabyte|gigabyți|de gigabyți, Gb: gigabit|gigabiți|de gigabiți, MB: megabyte|megabyți|de megabyți, Mb: megabit|megabiți|de
    megabiți, kB: kilobyte|kilobyți|de kilobyți, kb: kilobit|kilobiți|de kilobiți, y: an|ani|de ani, q: trimestru|trimestre|de
    trimestre, m: lună|luni|de luni, w: săptămână|săptămâni|de săptămâni, d: zi|zile|de zile, h: oră|ore|de ore, min: minut|minute|de
    minute, s: secundă|secunde|de secunde, ms: milisecundă|milisecunde|de milisecunde, µs: microsecundă|microsecunde|de microsecunde,
  ns: nanosecundă|nanosecunde|de nanosecunde, A: amper|amperi|de amperi, mA: miliamper|miliamperi|de miliamperi, Ω: ohm|ohmi|de
    ohmi, V: volt|volți|de volți, kcal: kilocalorie|kilocalorii|de kilocalorii, cal: calorie|calorii|de calorii, kJ: kilojoule|kilojouli|de
    kilojouli, J: joule|jouli|de jouli, kWh: kilowatt-oră|kilowați-oră|de kilowați-oră, eV: electronvolt|electronvolți|de
    electronvolți, Btu: unitate termică britanică|unități termice britanice|de unități termice britanice, lbf: livră-forță|livre-forță|de
    livre-forță, N: newton|newtoni|de newtoni, GHz: gigahertz|gigahertzi|de gigahertzi, MHz: megahertz|megahertzi|de megahertzi,
  kHz: kilohertz|kilohertzi|de kilohertzi, Hz: hertz|hertzi|de hertzi, px: pixel|pixeli|de pixeli, MP: megapixel|megapixeli|de
    megapixeli, ppcm: pixel pe centimetru|pixeli pe centimetru|de pixeli pe centimetru, ppi: pixel pe inch|pixeli pe inch|de
    pixeli pe inch, R⊕: rază terestră|raze terestre|de raze terestre, km: kilometru|kilometri|de kilometri, dm: decimetru|decimetri|de
    decimetri, cm: centimetru|centimetri|de centimetri, mm: milimetru|milimetri|de milimetri, µm: micrometru|micrometri|de
    micrometri, nm: nanometru|nanometri|de nanometri, mi: milă|mile|de mile, yd: iard|iarzi|de iarzi, ft: picior|picioare|de
    picioare, in: inch|inchi|de inchi, pc: parsec|parseci|de parseci, ly: an lumină|ani lumină|de ani lumină, au: unitate
    astronomică|unități astronomice|de unități astronomice, fur: furlong|furlongi|de furlongi, fth: fathom|fathomi|de fathomi,
  nmi: milă nautică|mile nautice|de mile nautice, smi: milă scandinavă|mile scandinave|de mile scandinave, pt: punct tipografic|puncte
    tipografice|de puncte tipografice, R☉: rază solară|raze solare|de raze solare, lx: lux|lucși|de lucși, cd: candelă|candele|de
    candele, lm: lumen|lumeni|de lumeni, L☉: luminozitate solară|luminozități solare|de luminozități solare, t: tonă metrică|tone
    metrice|de tone metrice, kg: kilogram|kilograme|de kilograme, g: gram|grame|de grame, mg: miligram|miligrame|de miligrame,
  µg: microgram|micrograme|de micrograme, tn: tonă scurtă|tone scurte|de tone scurte, st: stone|stone|de stone, lb: livră|livre|de
    livre, oz: uncie|uncii|de uncii, oz t: uncie monetară|uncii monetare|de uncii monetare, CD: carat|carate|de carate, Da: dalton|daltoni|de
    daltoni, M⊕: masă terestră|mase terestre|de mase terestre, M☉: masă solară|mase solare|de mase solare, GW: gigawatt|gigawați|de
    gigawați, MW: megawatt|megawați|de megawați, kW: kilowatt|kilowați|de kilowați, W: watt|wați|de wați, mW: miliwatt|miliwați|de
    miliwați, hp: cal putere|cai putere|de cai putere, psi: livră pe inch pătrat|livre pe inch pătrat|de livre pe inch pătrat,
  inHg: inch coloană de mercur|inchi coloană de mercur|de inchi coloană de mercur, mbar: milibar|milibari|de milibari, atm: atmosferă|atmosfere|de
    atmosfere, Pa: pascal|pascali|de pascali, hPa: hectopascal|hectopascali|de hectopascali, kPa: kilopascal|kilopascali|de
    kilopascali, MPa: megapascal|megapascali|de megapascali, kn: nod|noduri|de noduri, K: kelvin|kelvini|de kelvini, lbf⋅ft: livră-forță
    picior|livră-forță picioare|de livră-forță picioare, ML: megalitru|megalitri|de megalitri, hL: hectolitru|hectolitri|de
    hectolitri, l: litru|litri|de litri, dL: decilitru|decilitri|de decilitri, cL: centilitru|centilitri|de centilitri, mL: mililitru|mililitri|de
    mililitri, mpt: pintă metrică|pinte metrice|de pinte metrice, mc: cană metrică|căni metrice|de căni metrice, fl oz m: uncie
    lichidă metrică|uncii lichide metrice|de uncii lichide metrice, ac ft: acru-picior|acru-picioare|de acru-picioare, bu: baniță|banițe|de
    banițe, gal Imp: galon imperial|galoane imperiale|de galoane imperiale, qt: quart|quarte|de quarte, fl oz Imp: uncie lichidă
    imperială|uncii lichide imperiale|de uncii lichide imperiale, tbsp: lingură|linguri|de linguri, tsp: linguriță|lingurițe|de
    lingurițe, bbl: baril|barili|de barili, dstspn Imp: lingură de desert imperială|linguri de desert imperiale|de linguri
    de desert imperiale, drop: picătură|picături|de picături, qt Imp: quart imperial|quarte imperiale|de quarte imperiale,
  sr: steradian|steradieni|de steradieni, kat: katal|katali|de katali, C: coulomb|coulombi|de coulombi, F: farad|farazi|de
    farazi, H: henry|henry|de henry, S: siemens|siemenși|de siemenși, Bq: becquerel|becquereli|de becquereli, Sv: sievert|sieverți|de
    sieverți, Gy: gray|gray|de gray, kgf: kilogram-forță|kilograme-forță|de kilograme-forță, T: tesla|tesla|de tesla, Wb: weber|weberi|de
    weberi, ppb: parte pe miliard|părți pe miliard|de părți pe miliard, arcmin: minut de arc|minute de arc|de minute de arc,
  arcsec: secundă de arc|secunde de arc|de secunde de arc, b: bit|biți|de biți, sec: secol|secole|de secole, trim: trimestru|trimestre|de
    trimestre, săpt: săptămână|săptămâni|de săptămâni, BTU: unitate termică britanică|unități termice britanice|de unități
    termice britanice, ppc: pixel pe centimetru|pixeli pe centimetru|de pixeli pe centimetru, dpc: punct pe centimetru|puncte
    pe centimetru|de puncte pe centimetru, dpi: punct pe inch|puncte pe inch|de puncte pe inch, pct: punct|puncte|de puncte,
  ua: unitate astronomică|unități astronomice|de unități astronomice, mn: milă nautică|mile nautice|de mile nautice, ct: carat|carate|de
    carate, CP: cal putere|cai putere|de cai putere, Ml: megalitru|megalitri|de megalitri, hl: hectolitru|hectolitri|de hectolitri,
  dl: decilitru|decilitri|de decilitri, cl: centilitru|centilitri|de centilitri, ml: mililitru|mililitri|de mililitri, gal: galon|galoane|de
    galoane, gal imp: galon imperial|galoane imperiale|de galoane imperiale, fl oz imp: uncie lichidă imperială|uncii lichide
    imperiale|de uncii lichide imperiale, qt imp: quart imperial|quarte imperiale|de quarte imperiale}
