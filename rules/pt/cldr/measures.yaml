# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: Dirham dos E A U|Dirhams dos E A U, AFN: Afegane afegão|Afeganes afegãos, ALL: Lek albanês|Leks albaneses,
  AMD: Dram armênio|Drams armênios, AOA: Kwanza angolano|Kwanzas angolanos, ARS: Peso argentino|Pesos argentinos, AUD: Dólar
    australiano|Dólares australianos, AWG: Florim arubano|Florins arubanos, AZN: Manat azeri|Manats azeris, BAM: Marco conversível
    da Bósnia e Herzegovina|Marcos conversíveis da Bósnia e Herzegovina, BBD: Dólar barbadense|Dólares barbadenses, BDT: Taka
    bengali|Takas bengalis, BHD: Dinar bareinita|Dinares bareinitas, BIF: Franco burundiano|Francos burundianos, BMD: Dólar
    bermudense|Dólares bermudenses, BND: Dólar bruneano|Dólares bruneanos, BOB: Boliviano da Bolívia|Bolivianos da Bolívia,
  BRL: Real brasileiro|Reais brasileiros, BSD: Dólar bahamense|Dólares bahamenses, BTN: Ngultrum butanês|Ngultruns butaneses,
  BWP: Pula botsuanesa|Pulas botsuanesas, BYN: Rublo bielorrusso|Rublos bielorrussos, BZD: Dólar belizenho|Dólares belizenhos,
  CAD: Dólar canadense|Dólares canadenses, CDF: Franco congolês|Francos congoleses, CHF: Franco suíço|Francos suíços, CLP: Peso
    chileno|Pesos chilenos, CNY: Yuan chinês|Yuans chineses, COP: Peso colombiano|Pesos colombianos, CRC: Colón costarriquenho|Colóns
    costarriquenhos, CUP: Peso cubano|Pesos cubanos, CVE: Escudo cabo-verdiano|Escudos cabo-verdianos, CZK: Coroa tcheca|Coroas
    tchecas, DJF: Franco djiboutiano|Francos djiboutianos, DKK: Coroa dinamarquesa|Coroas dinamarquesas, DOP: Peso dominicano|Pesos
    dominicanos, DZD: Dinar argelino|Dinares argelinos, EGP: Libra egípcia|Libras egípcias, ERN: Nakfa da Eritreia|Nakfas
    da Eritreia, ETB: Birr etíope|Birrs etíopes, EUR: Euro|Euros, FJD: Dólar fijiano|Dólares fijianos, FKP: Libra malvinense|Libras
    malvinenses, GBP: Libra esterlina|Libras esterlinas, GEL: Lari georgiano|Laris georgianos, GHS: Cedi ganês|Cedis ganeses,
  GIP: Libra de Gibraltar|Libras de Gibraltar, GMD: Dalasi gambiano|Dalasis gambianos, GNF: Franco guineano|Francos guineanos,
  GTQ: Quetzal guatemalteco|Quetzais guatemaltecos, GYD: Dólar guianense|Dólares guianenses, HKD: Dólar de Hong Kong|Dólares
    de Hong Kong, HNL: Lempira hondurenha|Lempiras hondurenhas, HTG: Gourde haitiano|Gourdes haitianos, HUF: Florim húngaro|Florins
    húngaros, IDR: Rupia indonésia|Rupias indonésias, ILS: Novo shekel israelense|Novos shekels israelenses, INR: Rupia indiana|Rupias
    indianas, IQD: Dinar iraquiano|Dinares iraquianos, IRR: Rial iraniano|Riales iranianos, ISK: Coroa islandesa|Coroas islandesas,
  JMD: Dólar jamaicano|Dólares jamaicanos, JOD: Dinar jordaniano|Dinares jordanianos, JPY: Iene japonês|Ienes japoneses, KES: Xelim
    queniano|Xelins quenianos, KGS: Som quirguiz|Sons quirguizes, KHR: Riel cambojano|Rieles cambojanos, KMF: Franco comoriano|Francos
    comorianos, KPW: Won norte-coreano|Wons norte-coreanos, KRW: Won sul-coreano|Wons sul-coreanos, KWD: Dinar kuwaitiano|Dinares
    kuwaitianos, KYD: Dólar das Ilhas Cayman|Dólares das Ilhas Cayman, KZT: Tenge cazaque|Tenges cazaques, LAK: Kip laosiano|Kips
    laosianos, LBP: Libra libanesa|Libras libanesas, LKR: Rupia cingalesa|Rupias cingalesas, LRD: Dólar liberiano|Dólares
    liberianos, LSL: Loti lesotiano|Lotis lesotianos, LYD: Dinar líbio|Dinares líbios, MAD: Dirham marroquino|Dirhams marroquinos,
  MDL: Leu moldávio|Leus moldávios, MGA: Ariary malgaxe|Ariarys malgaxes, MKD: Dinar macedônio|Dinares macedônios, MMK: Quiate
    mianmarense|Quiates mianmarenses, MNT: Tugrik mongol|Tugriks mongóis, MOP: Pataca macaense|Patacas macaenses, MRU: Ouguiya
    mauritana|Ouguiyas mauritanas, MUR: Rupia mauriciana|Rupias mauricianas, MVR: Rupia maldivana|Rupias maldivanas, MWK: Kwacha
    malauiana|Kwachas malauianas, MXN: Peso mexicano|Pesos mexicanos, MYR: Ringgit malaio|Ringgits malaios, MZN: Metical moçambicano|Meticais
    moçambicanos, NAD: Dólar namibiano|Dólares namibianos, NGN: Naira nigeriana|Nairas nigerianas, NIO: Córdoba nicaraguense|Córdobas
    nicaraguenses, NOK: Coroa norueguesa|Coroas norueguesas, NPR: Rupia nepalesa|Rupias nepalesas, NZD: Dólar neozelandês|Dólares
    neozelandeses, OMR: Rial omanense|Riales omanenses, PAB: Balboa panamenho|Balboas panamenhos, PEN: Novo sol peruano|Novos
    sóis peruanos, PGK: Kina papuásia|Kinas papuásias, PHP: Peso filipino|Pesos filipinos, PKR: Rupia paquistanesa|Rupias
    paquistanesas, PLN: Zloty polonês|Zlotys poloneses, PYG: Guarani paraguaio|Guaranis paraguaios, QAR: Rial catariano|Riales
    catarianos, RON: Leu romeno|Leus romenos, RSD: Dinar sérvio|Dinares sérvios, RUB: Rublo russo|Rublos russos, RWF: Franco
    ruandês|Francos ruandeses, SAR: Riyal saudita|Riyales sauditas, SBD: Dólar das Ilhas Salomão|Dólares das Ilhas Salomão,
  SCR: Rupia seichelense|Rupias seichelenses, SDG: Libra sudanesa|Libras sudanesas, SEK: Coroa sueca|Coroas suecas, SGD: Dólar
    singapuriano|Dólares singapurianos, SHP: Libra de Santa Helena|Libras de Santa Helena, SLE: Leone de Serra Leoa|Leones
    de Serra Leoa, SOS: Xelim somali|Xelins somalis, SRD: Dólar surinamês|Dólares surinameses, SSP: Libra sul-sudanesa|Libras
    sul-sudanesas, STN: Dobra de São Tomé e Príncipe|Dobras de São Tomé e Príncipe, SYP: Libra síria|Libras sírias, SZL: Lilangeni
    suazi|Lilangenis suazis, THB: Baht tailandês|Bahts tailandeses, TJS: Somoni tadjique|Somonis tadjiques, TMT: Manat turcomeno|Manats
    turcomenos, TND: Dinar tunisiano|Dinares tunisianos, TOP: Paanga tonganesa|Paangas tonganesas, TRY: Lira turca|Liras turcas,
  TTD: Dólar de Trinidad e Tobago|Dólares de Trinidad e Tobago, TWD: Novo dólar taiwanês|Novos dólares taiwaneses, TZS: Xelim
    tanzaniano|Xelins tanzanianos, UAH: Hryvnia ucraniano|Hryvnias ucranianos, UGX: Xelim ugandense|Xelins ugandenses, USD: Dólar
    americano|Dólares americanos, UYU: Peso uruguaio|Pesos uruguaios, UZS: Som uzbeque|Sons uzbeques, VES: Bolívar venezuelano|Bolívares
    venezuelanos, VND: Dong vietnamita|Dongs vietnamitas, VUV: Vatu de Vanuatu|Vatus de Vanuatu, WST: Tala samoano|Talas samoanos,
  XAF: Franco C F A de B E A C|Francos C F A de B E A C, XCD: Dólar do Caribe Oriental|Dólares do Caribe Oriental, XCG: Florim
    do Caribe|Florins do Caribe, XOF: Franco C F A de B C E A O|Francos C F A de B C E A O, XPF: Franco C F P|Francos C F
    P, YER: Rial iemenita|Riales iemenitas, ZAR: Rand sul-africano|Rands sul-africanos, ZMW: Kwacha zambiano|Kwachas zambianos,
  ZWG: Ouro zimbabueano|Ouros zimbabueanos}
former_currencies: {ADP: Peseta de Andorra|Pesetas de Andorra, AFA: Afegane do Afeganistão|Afeganes do Afeganistão, ALK: Lek
    Albanês, ANG: Florim das Antilhas Holandesas|Florins das Antilhas Holandesas, AOK: Kwanza angolano|Kwanzas angolanos,
  AON: Novo kwanza angolano|Novos kwanzas angolanos, AOR: Kwanza angolano reajustado|Kwanzas angolanos reajustados, ARA: Austral
    argentino|Austrais argentinos, ARL: Peso lei argentino, ARM: Peso argentino, ARP: Peso argentino|Pesos argentinos, ATS: Schilling
    australiano|Schillings australianos, AZM: Manat do Azeibaijão|Manats do Azeibaijão, BAD: Dinar da Bósnia Herzegovina|Dinares
    da Bósnia Herzegovina, BAN: Novo dinar da Bósnia-Herzegovina, BEC: Franco belga|Francos belgas, BEF: Franco belga|Francos
    belgas, BEL: Franco belga|Francos belgas, BGL: Lev forte búlgaro|Levs fortes búlgaros, BGM: Lev socialista búlgaro, BGN: Lev
    búlgaro|Levs búlgaros, BGO: Lev búlgaro, BOL: Boliviano, BOP: Peso boliviano|Pesos bolivianos, BOV: Mvdol boliviano|Mvdols
    bolivianos, BRB: Cruzeiro novo brasileiro|Cruzeiros novos brasileiros, BRC: Cruzado brasileiro|Cruzados brasileiros, BRE: Cruzeiro
    brasileiro|Cruzeiros brasileiros, BRN: Cruzado novo brasileiro|Cruzados novos brasileiros, BRR: Cruzeiro brasileiro|Cruzeiros
    brasileiros, BRZ: Cruzeiro brasileiro, BUK: Kyat burmês|Kyats burmeses, BYB: Novo rublo bielorusso|Novos rublos bielorussos,
  BYR: Rublo bielorrusso|Rublos bielorrussos, CHE: Euro W I R|Euros W I R, CHW: Franco W I R|Francos W I R, CLE: Escudo chileno,
  CLF: Unidade de fomento chilena|Unidades de fomento chilenas, CNH: Yuan chinês|Yuans chineses, COU: Unidade de valor real|Unidades
    de valor real, CSD: Dinar antigo da Sérvia|Dinares antigos da Sérvia, CSK: Coroa forte tchecoslovaca|Coroas fortes tchecoslovacas,
  CUC: Peso cubano conversível|Pesos cubanos conversíveis, CYP: Libra cipriota|Libras cipriotas, DDM: Marco da Alemanha Oriental|Marcos
    da Alemanha Oriental, DEM: Marco alemão|Marcos alemães, ECS: Sucre equatoriano|Sucres equatorianos, ECV: Unidade de valor
    constante equatoriana|Unidades de valor constante equatorianas, EEK: Coroa estoniana|Coroas estonianas, ESA: Peseta espanhola|Pesetas
    espanholas, ESB: Peseta espanhola|Pesetas espanholas, ESP: Peseta espanhola|Pesetas espanholas, FIM: Marco finlandês|Marcos
    finlandeses, FRF: Franco francês|Francos franceses, GEK: Kupon larit da Geórgia|Kupon larits da Geórgia, GHC: Cedi de
    Gana|Cedis de Gana, GNS: Syli guineano|Sylis guineanos, GQE: Ekwele da Guiné Equatorial|Ekweles da Guiné Equatorial, GRD: Dracma
    grego|Dracmas gregos, GWE: Escudo da Guiné Portuguesa|Escudos da Guinéa Portuguesa, GWP: Peso de Guiné-Bissau|Pesos de
    Guiné-Bissau, HRD: Dinar croata|Dinares croatas, HRK: Kuna croata|Kunas croatas, IEP: Libra irlandesa|Libras irlandesas,
  ILP: Libra israelita|Libras israelitas, ILR: Sheqel antigo israelita|Sheqels antigos israelitas, ISJ: Coroa antiga islandesa|Coroas
    antigas islandesas, ITL: Lira italiana|Liras italianas, KRH: Hwan da Coreia do Sul, KRO: Won da Coreia do Sul, LTL: Litas
    lituano|Litai lituanos, LTT: Talonas lituanas|Talonases lituanas, LUC: Franco conversível de Luxemburgo|Francos conversíveis
    de Luxemburgo, LUF: Franco de Luxemburgo|Francos de Luxemburgo, LUL: Franco financeiro de Luxemburgo|Francos financeiros
    de Luxemburgo, LVL: Lats letão|Lati letões, LVR: Rublo da Letônia|Rublos da Letônia, MAF: Franco marroquino|Francos marroquinos,
  MCF: Franco monegasco, MDC: Cupon moldávio, MGF: Franco de Madagascar|Francos de Madagascar, MKN: Dinar macedônio, MLF: Franco
    de Mali|Francos de Mali, MRO: Ouguiya mauritana|Ouguiyas mauritanas, MTL: Lira Maltesa|Liras maltesas, MTP: Libra maltesa|Libras
    maltesas, MXP: Peso de prata mexicano|Pesos de prata mexicanos, MXV: Unidade de investimento mexicana|Unidades de investimento
    mexicanas, MZE: Escudo de Moçambique|Escudos de Moçambique, MZM: Metical antigo de Moçambique|Meticales antigos de Moçambique,
  NIC: Córdoba nicaraguense|Córdobas nicaraguense, NLG: Florim holandês|Florins holandeses, PEI: Inti peruano|Intis peruanos,
  PES: Sol peruano|Sóis peruanos, PLZ: Zloti polonês|Zlotis poloneses, PTE: Escudo português|Escudos portugueses, RHD: Dólar
    da Rodésia|Dólares da Rodésia, ROL: Leu antigo da Romênia|Leus antigos da Romênia, RUR: Rublo russo|Rublos russos, SDD: Dinar
    antigo do Sudão|Dinares antigos do Sudão, SDP: Libra antiga sudanesa|Libras antigas sudanesas, SIT: Tolar da Eslovênia|Tolares
    da Eslovênia, SKK: Coroa eslovaca|Coroas eslovacas, SLL: Leone de Serra Leoa|Leones de Serra Leoa, SRG: Florim do Suriname|Florins
    do Suriname, STD: Dobra de São Tomé e Príncipe|Dobras de São Tomé e Príncipe, SUR: Rublo soviético|Rublos soviéticos,
  SVC: Colon de El Salvador|Colons de El Salvador, TJR: Rublo do Tajaquistão|Rublos do Tajaquistão, TMM: Manat do Turcomenistão|Manats
    do Turcomenistão, TPE: Escudo do Timor|Escudos do Timor, TRL: Lira turca antiga|Liras turcas antigas, UAK: Karbovanetz
    da Ucrânia|Karbovanetzs da Ucrânia, UGS: Shilling de Uganda|Shillings de Uganda, USN: Dólar americano|Dólares americanos,
  USS: Dólar americano|Dólares americanos, UYI: Peso uruguaio em unidades indexadas|Pesos uruguaios em unidades indexadas,
  UYP: Peso uruguaio|Pesos uruguaios, VEB: Bolívar venezuelano|Bolívares venezuelanos, VEF: Bolívar venezuelano|Bolívares
    venezuelanos, VNN: Dong vietnamita, XAG: Prata|Pratas, XAU: Ouro|Ouros, XBA: Unidade de composição europeia|Unidades de
    composição europeias, XBB: Unidade monetária europeia|Unidades monetárias europeias, XBC: Unidade europeia de conta|Unidades
    europeias de conta, XBD: Unidade europeia de conta|Unidades europeias de conta, XDR: Direitos de desenho especiais, XEU: Unidade
    de moeda europeia|Unidades de moedas europeias, XFO: Franco de ouro francês|Francos de ouro franceses, XFU: Franco U I
    C francês|Francos U I C franceses, XPD: Paládio|Paládios, XPT: Platina|Platinas, XRE: Fundos R I N E T, YDD: Dinar do
    Iêmen|Dinares do Iêmen, YUD: Dinar forte iugoslavo|Dinares fortes iugoslavos, YUM: Dinar noviy da Iugoslávia|Dinares noviy
    da Iugoslávia, YUN: Dinar conversível da Iugoslávia|Dinares conversíveis da Iugoslávia, YUR: Dinar reformado iugoslavo,
  ZAL: Rand da África do Sul|Rands da África do Sul, ZMK: Kwacha da Zâmbia|Kwachas da Zâmbia, ZRN: Novo zaire do Zaire|Novos
    zaires do Zaire, ZRZ: Zaire do Zaire|Zaires do Zaire, ZWD: Dólar do Zimbábue|Dólares do Zimbábue, ZWL: Dólar do Zimbábue|Dólares
    do Zimbábue, ZWR: Dólar do Zimbábue|Dólares do Zimbábue}
currency_signs: {A$: Dólar australiano|Dólares australianos, AU$: Dólar australiano|Dólares australianos, R$: Real brasileiro|Reais
    brasileiros, CA$: Dólar canadense|Dólares canadenses, CN¥: Yuan chinês|Yuans chineses, HK$: Dólar de Hong Kong|Dólares
    de Hong Kong, JP¥: Iene japonês|Ienes japoneses, MX$: Peso mexicano|Pesos mexicanos, NZ$: Dólar neozelandês|Dólares neozelandeses,
  NT$: Novo dólar taiwanês|Novos dólares taiwaneses, US$: Dólar americano|Dólares americanos, EC$: Dólar do Caribe Oriental|Dólares
    do Caribe Oriental, ؋: Afegane|Afeganes, ֏: Dram|Drams, ₼: Manat|Manats, ৳: Taka|Takas, ₡: Colón|Colóns, €: Euro|Euros,
  £: Libra esterlina|Libras esterlinas, ₾: Lari|Laris, ₵: Cedi|Cedis, ₪: shekel|shekels, ₹: Rupia|Rupias, ¥: Iene|Ienes, ⃀: Som|Sons,
  ៛: Riel|Rieles, ₩: Won|Wons, ₸: Tenge|Tenges, ₭: Kip|Kips, ₮: Tugrik|Tugriks, ₦: Naira|Nairas, ₱: Peso|Pesos, ₲: Guarani|Guaranis,
  ₽: Rublo|Rublos, ฿: Baht|Bahts, ₺: Lira|Liras, ₴: Hryvnia|Hryvnias, ₫: Dong|Dongs, zł: Zloty|Zlotys, Kč: Coroa|Coroas, Ft: Florim|Florins,
  Rp: Rupia|Rupias, Rs: Rupia|Rupias, E£: Libra egípcia|Libras egípcias, GH₵: Cedi|Cedis, C$: Dólar canadense|Dólares canadenses,
  S$: Dólar singapuriano|Dólares singapurianos, RD$: Peso dominicano|Pesos dominicanos, ₧: Peseta|Pesetas, Cg: Florim do Caribe|Florins
    do Caribe, CFPF: Franco C F P|Francos C F P, FCFP: Franco C F P|Francos C F P, FCFA: Franco C F A de B E A C|Francos C
    F A de B E A C}
units: {G: força g, rev: revolução|revoluções, rad: radiano|radianos, ha: hectare|hectares, ac: acre|acres, kt: kilate|kilates,
  part: parte|partes, ppm: parte por milhão|partes por milhão, ‱: ponto base|pontos base, mpg Imp: milha por galão imperial|milhas
    por galão imperial, PB: petabyte|petabytes, TB: terabyte|terabytes, Tb: terabit|terabits, GB: gigabyte|gigabytes, Gb: gigabit|gigabits,
  MB: megabyte|megabytes, Mb: megabit|megabits, kB: kilobyte|kilobytes, kb: kilobit|kilobits, y: ano|anos, q: trimestre|trimestres,
  m: mês|meses, w: semana|semanas, d: dia|dias, h: hora|horas, min: minuto|minutos, s: segundo|segundos, ms: milissegundo|milissegundos,
  µs: microssegundo|microssegundos, ns: nanossegundo|nanossegundos, A: ampere|amperes, mA: miliampere|miliamperes, Ω: ohm|ohms,
  V: volt|volts, kcal: quilocaloria|quilocalorias, cal: caloria|calorias, kJ: quilojoule|quilojoules, J: joule|joules, kWh: quilowatt-hora|quilowatts-hora,
  eV: elétron-volt|elétrons-volt, Btu: unidade térmica britânica|unidades térmicas britânicas, lbf: libra de força|libras
    de força, N: newton|newtons, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, px: pixel|pixels, MP: megapixel|megapixels,
  ppcm: pixel por centímetro|pixels por centímetro, ppi: pixel por polegada|pixels por polegada, R⊕: raio terrestre|raios
    terrestres, km: quilômetro|quilômetros, dm: decímetro|decímetros, cm: centímetro|centímetros, mm: milímetro|milímetros,
  µm: micrômetro|micrômetros, nm: nanômetro|nanômetros, mi: milha|milhas, yd: jarda|jardas, ft: pé|pés, in: polegada|polegadas,
  pc: parsec|parsecs, ly: ano-luz|anos-luz, au: unidade astronômica|unidades astronômicas, fur: furlong|furlongs, fth: braça|braças,
  nmi: milha náutica|milhas náuticas, smi: milha escandinava|milhas escandinavas, pt: ponto tipográfico|pontos, R☉: raio solar|raios
    solares, lx: lux, cd: candela|candelas, lm: lúmen|lúmens, L☉: luminosidade solar|luminosidades solares, t: tonelada métrica|toneladas
    métricas, kg: quilograma|quilogramas, g: grama|gramas, mg: miligrama|miligramas, µg: micrograma|microgramas, tn: tonelada
    americana|toneladas americanas, st: stone|stones, lb: libra|libras, oz: onça|onças, oz t: onça troy|onças troy, CD: quilate|quilates,
  Da: dalton|daltons, M⊕: massa terrestre|massas terrestres, M☉: massa solar|massas solares, GW: gigawatt|gigawatts, MW: megawatt|megawatts,
  kW: quilowatt|quilowatts, W: watt|watts, mW: miliwatt|miliwatts, hp: cavalo-vapor|cavalos-vapor, psi: libra por polegada
    quadrada|libras por polegada quadrada, inHg: polegada de mercúrio|polegadas de mercúrio, mbar: milibar|milibares, atm: atmosfera|atmosferas,
  Pa: pascal|pascais, hPa: hectopascal|hectopascais, kPa: quilopascal|quilopascais, MPa: megapascal|megapascais, kn: nó|nós,
  K: kelvin|kelvins, lbf⋅ft: pé-libra|pés-libra, ML: megalitro|megalitros, hL: hectolitro|hectolitros, l: litro|litros, dL: decilitro|decilitros,
  cL: centilitro|centilitros, mL: mililitro|mililitros, mpt: pint métrico|pints métricos, mc: xícara métrica|xícaras métricas,
  fl oz m: onça fluida métrica|onças fluidas métricas, ac ft: acre-pé|acre-pés, bu: bushel|bushels, gal Imp: galão imperial|galões
    imperiais, qt: quarto|quartos, fl oz Imp: onça fluida imperial|onças fluidas imperiais, tbsp: colher de sopa|colheres
    de sopa, tsp: colher de chá|colheres de chá, bbl: barril|barris, dstspn Imp: colher de sobremesa imperial|colheres de
    sobremesa imperiais, drop: gota|gotas, qt Imp: quarto imperial|quartos imperiais, sr: esterradiano|esterradianos, kat: katal|katals,
  C: coulomb|coulombs, F: farad|farads, H: henry|henrys, S: siemens, Bq: becquerel|becqueréis, Sv: sievert|sieverts, Gy: gray|grays,
  kgf: quilograma-força|quilogramas-força, T: tesla|teslas, Wb: weber|webers, ppb: parte por bilhão|partes por bilhão, arcmins: minuto
    de arco|minutos de arco, arcmin: minuto de arco|minutos de arco, k: kilate|kilates, mpg: milha por galão|milhas por galão,
  mpg imp: milha por galão imperial|milhas por galão imperial, sécs: século|séculos, déc: década|décadas, trim: trimestre|trimestres,
  sem: semana|semanas, BTU: unidade térmica britânica|unidades térmicas britânicas, dpi: ponto por polegada|pontos por polegada,
  pol: polegada|polegadas, ua: unidade astronômica|unidades astronômicas, bça: braça|braças, mn: milha náutica|milhas náuticas,
  ct: quilate|quilates, cv: cavalo-vapor|cavalos-vapor, mmHg: milímetro de mercúrio|milímetros de mercúrio, mph: milha por
    hora|milhas por hora, Ml: megalitro|megalitros, hl: hectolitro|hectolitros, dl: decilitro|decilitros, cl: centilitro|centilitros,
  ml: mililitro|mililitros, ptm: pint métrico|pints métricos, xícm: xícara métrica|xícaras métricas, gal: galão|galões, xíc: xícara|xícaras,
  csb: colher de sobremesa|colheres de sobremesa, csb imp: colher de sobremesa imperial|colheres de sobremesa imperiais}
locales:
  pt-PT:
    currencies: {AED: dirham dos Emirados Árabes Unidos|sdirham dos Emirados Árabes Unidos, AFN: afegâni afegão|afegânis afegãos,
      ALL: lek albanês|leks albaneses, AMD: dram arménio|drams arménios, AOA: kwanza angolano|kwanzas angolanos, ARS: peso
        argentino|pesos argentinos, AUD: dólar australiano|dólares australianos, AWG: florim de Aruba|florins de Aruba, AZN: manat
        azeri|manats azeris, BAM: marco bósnio-herzegóvino conversível|marcos bósnio-herzegóvinos conversíveis, BBD: dólar
        barbadense|dólares barbadenses, BDT: taka bengali|takas bengalis, BHD: dinar baremita|dinares baremitas, BIF: franco
        burundiano|francos burundianos, BMD: dólar bermudense|dólares bermudense, BND: dólar bruneano|dólares bruneanos, BOB: boliviano|bolivianos,
      BRL: real brasileiro|reais brasileiros, BSD: dólar das Bahamas|dólares das Bahamas, BTN: ngultrum butanês|ngultrumes
        butaneses, BWP: pula de Botswana|pulas de Botswana, BYN: rublo bielorrusso|rublos bielorrussos, BZD: dólar belizense|dólares
        belizense, CAD: dólar canadiano|dólares canadianos, CDF: franco congolês|francos congoleses, CHF: franco suíço|francos
        suíços, CLP: peso chileno|pesos chilenos, CNY: yuan|yuans, COP: peso colombiano|pesos colombianos, CRC: colon costa-riquenho|colons
        costa-riquenho, CUP: peso cubano|pesos cubanos, CVE: escudo cabo-verdiano|escudos cabo-verdianos, CZK: coroa checa|coroas
        checas, DJF: franco jibutiano|francos jibutianos, DKK: coroa dinamarquesa|coroas dinamarquesas, DOP: peso dominicano|pesos
        dominicanos, DZD: dinar argelino|dinares argelinos, EGP: libra egípcia|libras egípcias, ERN: nakfa eritreia|nakfas
        eritreias, ETB: birr etíope|birres etíopes, EUR: euro|euros, FJD: dólar fijiano|dólares fijianos, FKP: libra das Ilhas
        Falkland|libras das Ilhas Falkland, GBP: libra esterlina britânica|libras esterlinas britânicas, GEL: lari georgiano|laris
        georgianos, GHS: cedi ganês|cedis ganeses, GIP: libra de Gibraltar|libras de Gibraltar, GMD: dalasi gambiano|dalasis
        gambianos, GNF: franco guineense|francos guineenses, GTQ: quetzal da Guatemala|quetzales da Guatemala, GYD: dólar
        da Guiana|dólares da Guiana, HKD: dólar de Hong Kong|dólares de Hong Kong, HNL: lempira das Honduras|lempiras das
        Honduras, HTG: gourde haitiano|gourdes haitianos, HUF: forint húngaro|forints húngaros, IDR: rupia indonésia|rupias
        indonésias, ILS: sheqel novo israelita|sheqels novos israelitas, INR: rupia indiana|rupias indianas, IQD: dinar iraquiano|dinares
        iraquianos, IRR: rial iraniano|riais iranianos, ISK: coroa islandesa|coroas islandesas, JMD: dólar jamaicano|dólares
        jamaicanos, JOD: dinar jordaniano|dinares jordanianos, JPY: iene japonês|ienes japoneses, KES: xelim queniano|xelins
        quenianos, KGS: som quirguiz|somes quirguizes, KHR: riel cambojano|rieles cambojanos, KMF: franco comoriano|francos
        comorianos, KPW: won norte-coreano|wons norte-coreanos, KRW: won sul-coreano|wons sul-coreano, KWD: dinar kuwaitiano|dinares
        kuwaitianos, KYD: dólar das Ilhas Caimão|dólares das Ilhas Caimão, KZT: tenge cazaque|tenges cazaques, LAK: kip laosiano|kips
        laosianos, LBP: libra libanesa|libras libanesas, LKR: rupia do Sri Lanka|rupias do Sri Lanka, LRD: dólar liberiano|dólares
        liberianos, LSL: loti lesotiano|lotis lesotianos, LYD: dinar líbio|dinares líbios, MAD: dirham marroquino|dirhams
        marroquinos, MDL: leu moldavo|leus moldavos, MGA: ariari malgaxe|ariaris malgaxes, MKD: dinar macedónio|dinares macedónios,
      MMK: kyat de Mianmar|kyats de Mianmar, MNT: tugrik mongol|tugriks mongóis, MOP: pataca macaense|patacas macaenses, MRU: ouguiya
        mauritana|ouguiyas mauritanas, MUR: rupia mauriciana|rupias mauricianas, MVR: rupia maldivana|rupias maldivanas, MWK: kwacha
        malauiano|kwachas malauianos, MXN: peso mexicano|pesos mexicanos, MYR: ringgit malaio|ringgits malaios, MZN: metical
        moçambicano|meticais moçambicanos, NAD: dólar namibiano|dólares namibianos, NGN: naira nigeriana|nairas nigerianas,
      NIO: córdoba nicaraguano|córdobas nicaraguanos, NOK: coroa norueguesa|coroas norueguesas, NPR: rupia nepalesa|rupias
        nepalesas, NZD: dólar neozelandês|dólares neozelandeses, OMR: rial omanense|riais omanenses, PAB: balboa do Panamá|balboas
        do Panamá, PEN: sol peruano|sóis peruanos, PGK: kina papuásia|kinas papuásias, PHP: peso filipino|pesos filipinos,
      PKR: rupia paquistanesa|rupias paquistanesas, PLN: zloti polaco|zlotis polacos, PYG: guarani paraguaio|guaranis paraguaios,
      QAR: rial catarense|riais catarenses, RON: leu romeno|leus romenos, RSD: dinar sérvio|dinares sérvios, RUB: rublo russo|rublos
        russos, RWF: franco ruandês|francos ruandeses, SAR: rial saudita|riais sauditas, SBD: dólar das Ilhas Salomão|dólares
        das Ilhas Salomão, SCR: rupia seichelense|rupias seichelenses, SDG: libra sudanesa|libras sudanesas, SEK: coroa sueca|coroas
        suecas, SGD: dólar singapuriano|dólares singapurianos, SHP: libra santa-helenense|libras santa-helenenses, SLE: leone
        de Serra Leoa|leones de Serra Leoa, SOS: xelim somali|xelins somalis, SRD: dólar do Suriname|dólares do Suriname,
      SSP: libra sul-sudanesa|libras sul-sudanesas, STN: dobra de São Tomé e Príncipe|dobras de São Tomé e Príncipe, SYP: libra
        síria|libras sírias, SZL: lilangeni suázi|lilangenis suázis, THB: baht tailandês|bahts tailandeses, TJS: somoni tajique|somonis
        tajiques, TMT: manat turcomeno|manats turcomenos, TND: dinar tunisino|dinares tunisinos, TOP: paanga tonganesa|paangas
        tonganesas, TRY: lira turca|liras turcas, TTD: dólar de Trindade e Tobago|dólares de Trindade e Tobago, TWD: novo
        dólar taiwanês|novos dólares taiwaneses, TZS: xelim tanzaniano|xelins tanzanianos, UAH: hryvnia ucraniano|hryvnias
        ucranianos, UGX: xelim ugandense|xelins ugandenses, USD: dólar dos Estados Unidos|dólares dos Estados Unidos, UYU: peso
        uruguaio|pesos uruguaios, UZS: som uzbeque|somes uzbeques, VES: bolívar|bolívares, VND: dong vietnamita|dongs vietnamitas,
      VUV: vatu de Vanuatu|vatus de Vanuatu, WST: tala samoano|talas samoanos, XAF: franco C F A|francos C F A, XCD: dólar
        das Caraíbas Orientais|dólares das Caraíbas Orientais, XCG: florim caribenho|florins caribenhos, XOF: franco C F A|francos
        C F A, XPF: franco C F P|francos C F P, YER: rial iemenita|riais iemenitas, ZAR: rand sul-africano|rands sul-africanos,
      ZMW: kwacha zambiano|kwachas zambianos, ZWG: ouro zimbabuense|ouros zimbabuenses}
    former_currencies: {ANG: florim das Antilhas Holandesas|florins das Antilhas Holandesas, BGN: lev búlgaro|levs búlgaros,
      CNH: yuan offshore|yuans offshore, CUC: peso cubano conversível|pesos cubanos conversíveis, HRK: kuna croata|kunas croatas,
      LTL: Litas da Lituânia, LVL: Lats da Letónia, MRO: ouguiya mauritana|ouguiyas mauritanas, NIC: Córdoba nicaraguano|Córdobas
        nicaraguano, PES: Sol peruano|Soles peruanos, SLL: leone de Serra Leoa|leones de Serra Leoa, VEF: bolívar|bolívares,
      XDR: direito especial de saque|direitos especiais de saque, ZMK: Kwacha zambiano|Kwachas zambianos}
    currency_signs: {A$: dólar australiano|dólares australianos, AU$: dólar australiano|dólares australianos, R$: real brasileiro|reais
        brasileiros, CA$: dólar canadiano|dólares canadianos, CN¥: yuan|yuans, HK$: dólar de Hong Kong|dólares de Hong Kong,
      JP¥: iene japonês|ienes japoneses, MX$: peso mexicano|pesos mexicanos, NZ$: dólar neozelandês|dólares neozelandeses,
      NT$: novo dólar taiwanês|novos dólares taiwaneses, US$: dólar dos Estados Unidos|dólares dos Estados Unidos, EC$: dólar
        das Caraíbas Orientais|dólares das Caraíbas Orientais, ؋: afegâni|afegânis, ֏: dram|drams, ₼: manat|manats, ৳: taka|takas,
      ₡: colon|colons, €: euro|euros, £: libra esterlina britânica|libras esterlinas britânicas, ₾: lari|laris, ₵: cedi|cedis,
      ₪: sheqel|sheqels, ₹: rupia|rupias, ¥: iene|ienes, ⃀: som|somes, ៛: riel|rieles, ₩: won|wons, ₸: tenge|tenges, ₭: kip|kips,
      ₮: tugrik|tugriks, ₦: naira|nairas, ₱: peso|pesos, ₲: guarani|guaranis, ₽: rublo|rublos, ฿: baht|bahts, ₺: lira|liras,
      ₴: hryvnia|hryvnias, ₫: dong|dongs, zł: zloti|zlotis, Kč: coroa|coroas, Ft: forint|forints, Rp: rupia|rupias, Rs: rupia|rupias,
      E£: libra egípcia|libras egípcias, GH₵: cedi|cedis, C$: dólar canadiano|dólares canadianos, S$: dólar singapuriano|dólares
        singapurianos, RD$: peso dominicano|pesos dominicanos, Cg: florim caribenho|florins caribenhos, CFPF: franco C F P|francos
        C F P, FCFP: franco C F P|francos C F P, FCFA: franco C F A|francos C F A}
    units: {G: força G, kt: quilate|quilates, eV: eletrão-volt|eletrões-volts, px: píxel|píxeis, MP: megapíxel|megapíxeis,
      ppcm: píxel por centímetro|píxeis por centímetro, ppi: píxel por polegada|píxeis por polegada, km: quilómetro|quilómetros,
      µm: micrómetro|micrómetros, nm: nanómetro|nanómetros, au: unidade astronómica|unidades astronómicas, pt: ponto tipográfico|pontos
        tipográficos, lm: lúmen|lúmenes, M⊕: massa da Terra|massas da Terra, mc: chávena métrica|chávenas métricas, ppb: parte
        por mil milhões|partes por mil milhões, ppp: ponto por polegada|pontos por polegada, ua: unidade astronómica|unidades
        astronómicas, ton: tonelada americana|toneladas americanas, mb: milibar|milibares, chám: chávena métrica|chávenas
        métricas, gal imp: galão imperial|galões imperiais, cháv: chávena|chávenas, cs: colher de sopa|colheres de sopa, cc: colher
        de chá|colheres de chá, ppmm: parte por mil milhões|partes por mil milhões}
