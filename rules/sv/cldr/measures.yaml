# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: emiratisk dirham, AFN: afghansk afghani|afghanska afghani, ALL: albansk lek|albanska leke, AMD: armenisk
    dram|armeniska dram, AOA: angolansk kwanza|angolanska kwanza, ARS: argentinsk peso|argentinska pesos, AUD: australisk
    dollar|australiska dollar, AWG: arubansk florin|arubanska floriner, AZN: azerbajdzjansk manat|azerbajdzjanska manat, BAM: bosnisk-hercegovinsk
    mark|bosnisk-hercegovinska mark, BBD: barbadisk dollar|barbadiska dollar, BDT: bangladeshisk taka|bangladeshiska taka,
  BHD: bahrainsk dinar|bahrainska dinarer, BIF: burundisk franc|burundiska franc, BMD: bermudisk dollar|bermudiska dollar,
  BND: bruneisk dollar|bruneiska dollar, BOB: boliviansk boliviano|bolivianska bolivianos, BRL: brasiliansk real|brasilianska
    real, BSD: bahamansk dollar|bahamanska dollar, BTN: bhutanesisk ngultrum|bhutanesiska ngultrum, BWP: botswansk pula|botswanska
    pula, BYN: belarusisk rubel|belarusiska rubel, BZD: belizisk dollar|beliziska dollar, CAD: kanadensisk dollar|kanadensiska
    dollar, CDF: kongolesisk franc|kongolesiska franc, CHF: schweizisk franc|schweiziska franc, CLP: chilensk peso|chilenska
    pesos, CNY: kinesisk yuan|kinesiska yuan, COP: colombiansk peso|colombianska pesos, CRC: costarikansk colón|costarikanska
    colón, CUP: kubansk peso|kubanska pesos, CVE: kapverdisk escudo|kapverdiska escudos, CZK: tjeckisk koruna|tjeckiska koruna,
  DJF: djiboutisk franc|djiboutiska franc, DKK: dansk krona|danska kronor, DOP: dominikansk peso|dominikanska pesos, DZD: algerisk
    dinar|algeriska dinarer, EGP: egyptiskt pund|egyptiska pund, ERN: eritreansk nakfa|eritreanska nakfa, ETB: etiopisk birr|etiopiska
    birr, EUR: euro, FJD: Fijidollar, FKP: Falklandspund, GBP: brittiskt pund|brittiska pund, GEL: georgisk lari|georgiska
    lari, GHS: ghanansk cedi|ghananska cedi, GIP: gibraltiskt pund|gibraltiska pund, GMD: gambisk dalasi|gambiska dalasi,
  GNF: guineansk franc|guineanska franc, GTQ: guatemalansk quetzal|guatemalanska quetzal, GYD: Guyanadollar, HKD: Hongkongdollar,
  HNL: honduransk lempira|honduranska lempira, HTG: haitisk gourde|haitiska gourder, HUF: ungersk forint|ungerska forinter,
  IDR: indonesisk rupie|indonesiska rupier, ILS: israelisk ny shekel|israeliska nya shekel, INR: indisk rupie|indiska rupier,
  IQD: irakisk dinar|irakiska dinarer, IRR: iransk rial|iranska rial, ISK: isländsk krona|isländska kronor, JMD: jamaicansk
    dollar|jamaicanska dollar, JOD: jordansk dinar|jordanska dinarer, JPY: japansk yen|japanska yen, KES: kenyansk shilling|kenyanska
    shilling, KGS: kirgizisk som|kirgiziska somer, KHR: kambodjansk riel|kambodjanska riel, KMF: komorisk franc|komoriska
    franc, KPW: nordkoreansk won|nordkoreanska won, KRW: sydkoreansk won|sydkoreanska won, KWD: kuwaitisk dinar|kuwaitiska
    dinarer, KYD: caymansk dollar|caymanska dollar, KZT: kazakisk tenge|kazakiska tenge, LAK: laotisk kip|laotiska kip, LBP: libanesiskt
    pund|libanesiska pund, LKR: srilankesisk rupie|srilankesiska rupier, LRD: liberiansk dollar|liberianska dollar, LSL: lesothisk
    loti|lesothiska lotier, LYD: libysk dinar|libyska dinarer, MAD: marockansk dirham|marockanska dirhamer, MDL: moldavisk
    leu|moldaviska lei, MGA: madagaskisk ariary|madagaskiska ariary, MKD: makedonisk denar|makedoniska denarer, MMK: myanmarisk
    kyat|myanmariska kyat, MNT: mongolisk tögrög|mongoliska tögrög, MOP: makanesisk pataca|makanesiska pataca, MRU: mauretansk
    ouguiya|mauretanska ouguiya, MUR: mauritisk rupie|mauritiska rupier, MVR: maldivisk rufiyaa|maldiviska rufiyer, MWK: malawisk
    kwacha|malawiska kwacha, MXN: mexikansk peso|mexikanska pesos, MYR: malaysisk ringgit|malaysiska ringgiter, MZN: moçambikisk
    metical|moçambikiska metical, NAD: namibisk dollar|namibiska dollar, NGN: nigeriansk naira|nigerianska naira, NIO: nicaraguansk
    córdoba|nicaraguanska córdobas, NOK: norsk krona|norska kronor, NPR: nepalesisk rupie|nepalesiska rupier, NZD: nyzeeländsk
    dollar|nyzeeländska dollar, OMR: omansk rial|omanska rial, PAB: panamansk balboa|panamanska balboa, PEN: peruansk sol|peruanska
    sol, PGK: papuansk kina|papuanska kinor, PHP: filippinsk peso|filippinska pesos, PKR: pakistansk rupie|pakistanska rupier,
  PLN: polsk zloty|polska zloty, PYG: paraguayansk guarani|paraguayska guarani, QAR: qatarisk rial|qatariska rial, RON: rumänsk
    leu|rumänska lei, RSD: serbisk dinar|serbiska dinarer, RUB: rysk rubel|ryska rubel, RWF: rwandisk franc|rwandiska franc,
  SAR: saudisk riyal|saudiska riyal, SBD: Salomondollar, SCR: seychellisk rupie|seychelliska rupier, SDG: sudanesiskt pund|sudanesiska
    pund, SEK: svensk krona|svenska kronor, SGD: singaporiansk dollar|singaporianska dollar, SHP: sankthelenskt pund|sankthelenska
    pund, SLE: sierraleonsk leone|sierraleonska leoner, SOS: somalisk shilling|somaliska shilling, SRD: surinamesisk dollar|surinamesiska
    dollar, SSP: sydsudanesiskt pund|sydsudanesiska pund, STN: saotomeansk dobra|saotomeanska dobra, SYP: syriskt pund|syriska
    pund, SZL: swaziländsk lilangeni|swaziländska lilangeni, THB: thailändsk baht|thailändska baht, TJS: tadzjikisk somoni|tadzjikiska
    somoni, TMT: turkmenistansk manat|turkmenistanska manat, TND: tunisisk dinar|tunisiska dinarer, TOP: tongansk paanga|tonganska
    paanga, TRY: turkisk lira|turkiska lira, TTD: Trinidaddollar, TWD: taiwanesisk dollar|taiwanesiska dollar, TZS: tanzanisk
    shilling|tanzaniska shilling, UAH: ukrainsk hryvnia|ukrainska hryvnia, UGX: ugandisk shilling|ugandiska shilling, USD: amerikansk
    dollar|amerikanska dollar, UYU: uruguayansk peso|uruguayanska pesos, UZS: uzbekisk sum|uzbekiska sum, VES: venezuelansk
    bolívar|venezuelanska bolívar, VND: vietnamesisk dong|vietnamesiska dong, VUV: vanuatisk vatu|vanuatiska vatu, WST: västsamoansk
    tala|västsamoanska tala, XAF: centralafrikansk franc|centralafrikanska franc, XCD: östkaribisk dollar|östkaribiska dollar,
  XCG: karibisk gulden, XOF: västafrikansk franc|västafrikanska franc, XPF: C F P-franc, YER: jemenitisk rial|jemenitiska
    rial, ZAR: sydafrikansk rand|sydafrikanska rand, ZMW: zambisk kwacha|zambiska kwacha, ZWG: zimbabwiskt guld}
former_currencies: {ADP: andorransk peseta|andorranska pesetas, AFA: afghani, ALK: albansk lek|albanska lek, ANG: antillergulden,
  AOK: angolansk kwanza|angolanska kwanza, AON: angolansk kwanza|angolanska nya kwanza, AOR: angolansk kwanza reajustado|angolanska
    kwanza reajustado, ARA: argentinsk austral|argentinska australer, ARL: argentisk peso|argentiska pesos, ARM: argentisk
    peso|argentiska pesos, ARP: argentinsk peso|argentinska pesos, ATS: österrikisk schilling|österrikiska schilling, AZM: azerbajdzjansk
    manat|azerbajdzjanska manat, BAD: bosnisk-hercegovinsk dinar|bosnisk-hercegovinska dinarer, BAN: bosnisk-hercegovinsk
    dinar|bosnisk-hercegovinska dinarer, BEC: belgisk franc|belgiska franc, BEF: belgisk franc|belgiska franc, BEL: belgisk
    franc|belgiska franc, BGL: bulgarisk hård lev|bulgariska hårda lev, BGM: bulgarisk lev|bulgariska lev, BGN: bulgarisk
    lev|bulgariska leva, BGO: bulgarisk lev, BOL: boliviansk boliviano|bolivianska bolivianos, BOP: boliviansk peso|bolivianska
    pesos, BOV: boliviansk mvdol|bolivianska mvdol, BRB: brasiliansk cruzeiro|brasilianska cruzeiro novo, BRC: brasiliansk
    cruzado|brasilianska cruzado, BRE: brasiliansk cruzeiro|brasilianska cruzeiro, BRN: brasiliansk cruzado novo|brasilianska
    cruzado novo, BRR: brasiliansk cruzeiro|brasilianska cruzeiros, BRZ: brasiliansk cruzeiro|brasilianska cruzeiros, BUK: burmesisk
    kyat|burmesiska kyat, BYB: belarusisk ny rubel|belarusiska nya rubel, BYR: belarusisk rubel|belarusiska rubel, CHE: euro,
  CHW: franc, CLE: chilensk escudo|chilenska escudos, CLF: chilensk unidad de fomento|chilenska unidad de fomento, CNH: kinesisk
    yuan, COU: colombiansk unidad de valor real|colombianska unidad de valor real, CSD: serbisk dinar|serbiska dinarer, CSK: tjeckoslovakisk
    hård koruna|tjeckiska hårda koruna, CUC: kubansk peso|kubanska pesos, CYP: cypriotiskt pund|cypriotiska pund, DDM: östtysk
    mark|östtyska mark, DEM: tysk mark|tyska mark, ECS: ecuadoriansk sucre|ecuadorianska sucre, ECV: ecuadoriansk unidad de
    valor constante|ecuadorianska unidad de valor constante, EEK: estnisk krona|estniska kronor, ESA: spansk peseta|spanska
    pesetas, ESB: spansk peseta|spanska pesetas, ESP: spansk peseta|spanska pesetas, FIM: finsk mark|finska mark, FRF: fransk
    franc|franska franc, GEK: georgisk kupon larit|georgiska kupon larit, GHC: ghanansk cedi|ghananska cedi, GNS: guineansk
    syli|guineanska syli, GQE: ekvatorialguineansk ekwele|ekvatorialguineanska ekweler, GRD: grekisk drachma|grekiska drachmer,
  GWE: Portugisiska Guinea-escudo|Portugisiska Guinea-escudos, GWP: Guinea-Bissau-peso|Guinea-Bissau-pesos, HRD: kroatisk
    dinar|kroatiska dinarer, HRK: kroatisk kuna|kroatiska kunor, IEP: irländskt pund|irländska pund, ILP: israeliskt pund|israeliska
    pund, ILR: israelisk shekel|israeliska shekel, ISJ: isländsk gammal krona|isländska kronor, ITL: italiensk lire|italienska
    lire, KRH: sydkoreansk hwan|sydkoreanska hwan, KRO: sydkoreansk won|sydkoreanska won, LTL: litauisk litas|litauiska litai,
  LTT: litauisk talonas|litauiska talonas, LUC: luxemburgsk franc|luxemburgska franc, LUF: luxemburgsk franc|luxemburgska
    franc, LUL: luxemburgsk franc|luxemburgska franc, LVL: lettisk lats|lettiska lati, LVR: lettisk rubel|lettiska rubel,
  MAF: marockansk franc|marockanska franc, MCF: monegaskisk franc|monegaskiska franc, MDC: moldavisk cupon|moldaviska cupon,
  MGF: madagaskisk franc|madagaskiska franc, MKN: makedonisk denar|makedoniska denarer, MLF: malisk franc|maliska franc, MRO: mauretansk
    ouguiya|mauretanska ouguiya, MTL: maltesisk lire|maltesiska lire, MTP: maltesiskt pund|maltesiska pund, MVP: maldivisk
    rupie|maldiviska rupier, MXP: mexikansk silverpeso|mexikanska silverpesos, MXV: mexikansk unidad de inversion|mexikanska
    unidad de inversion, MZE: moçambikisk escudo|moçambikiska escudos, MZM: moçambikisk metical|gammla moçambikiska metical,
  NIC: nicaraguansk córdoba|nicaraguanska córdobas, NLG: nederländsk gulden|nederländska gulden, PEI: peruansk inti|peruanska
    intier, PES: peruansk sol|peruanska sol, PLZ: polsk zloty|polska zloty, PTE: portugisisk escudo|portugisiska escudos,
  RHD: rhodesisk dollar|rhodesiska dollar, ROL: rumänsk leu|rumänska leu, RUR: rysk rubel|ryska rubel, SDD: sudansk dinar|sudanska
    dinarer, SDP: sudanskt pund|sudanska pund, SIT: slovensk tolar|slovenska tolar, SKK: slovakisk krona|slovakiska korunor,
  SLL: sierraleonsk leone|sierraleonska leoner, SRG: surinamesisk gulden|surinamesiska gulden, STD: saotomeansk dobra|saotomeanska
    dobra, SUR: sovjetisk rubel|sovjetiska rubler, SVC: salvadoransk colón|salvadoranska colón, TJR: tadzjikisk rubel|tadzjikiska
    rubler, TMM: turkmenistansk manat|turkmenistanska manat, TPE: östtimoresisk escudo|östtimoresiska escudos, TRL: turkisk
    lire|turkiska lire, UAK: ukrainsk karbovanetz|ukrainska karbovanetz, UGS: ugandisk shilling|ugandiska shilling, USN: U
    S-dollar, USS: U S-dollar, UYI: uruguayansk peso en unidades indexadas|uruguayanska pesos en unidades indexadas, UYP: uruguayansk
    peso|uruguayanska pesos, UYW: uruguayansk indexenhet för nominell lön, VEB: venezuelansk bolivar|venezuelanska bolivar,
  VEF: venezuelansk bolívar|venezuelanska bolívar, VNN: vietnamesisk dong|vietnamesiska dong, XAG: uns silver|silveruns, XAU: uns
    guld|gulduns, XBA: europeisk kompositenhet|europeiska kompositenheter, XBB: europeisk monetär enhet|europeiska monetära
    enheter, XBC: europeisk kontoenhet|europeiska kontoenheter, XBD: europeisk kontoenhet|europeiska kontoenheter, XDR: I
    M F särskild dragningsrätt|I M F särskilda dragningsrätter, XEU: europeisk valutaenhet|europeiska valutaenheter, XFO: fransk
    guldfranc|franska guldfranc, XFU: internationella järnvägsunionens franc, XPD: uns palladium|palladium, XPT: uns platina|platina,
  XRE: R I N E T-fond, XSU: latinamerikansk sucre|latinamerikanska sucre, XUA: afrikansk kontoenhet|afrikanska kontoenheter,
  YDD: jemenitisk dinar|jemenitiska dinarer, YUD: jugoslavisk dinar|jugoslaviska dinarer, YUM: jugoslavisk dinar|jugoslaviska
    dinarer, YUN: jugoslavisk dinar|jugoslaviska dinarer, YUR: jugoslavisk dinar|jugoslaviska dinarer, ZAL: sydafrikansk rand|sydafrikanska
    rand, ZMK: zambisk kwacha|zambiska kwacha, ZRN: zaïrisk ny zaïre|zaïriska nya zaïre, ZRZ: zaïrisk zaïre|zaïriska zaïre,
  ZWD: Zimbabwe-dollar, ZWL: Zimbabwe-dollar, ZWR: Zimbabwe-dollar}
currency_signs: {A$: australisk dollar|australiska dollar, BM$: bermudisk dollar|bermudiska dollar, BR$: brasiliansk real|brasilianska
    real, R$: brasiliansk real|brasilianska real, BS$: bahamansk dollar|bahamanska dollar, BZ$: belizisk dollar|beliziska
    dollar, CA$: kanadensisk dollar|kanadensiska dollar, CN¥: kinesisk yuan|kinesiska yuan, RD$: dominikansk peso|dominikanska
    pesos, EG£: egyptiskt pund|egyptiska pund, HK$: Hongkongdollar, JM$: jamaicansk dollar|jamaicanska dollar, MX$: mexikansk
    peso|mexikanska pesos, NZ$: nyzeeländsk dollar|nyzeeländska dollar, NT$: taiwanesisk dollar|taiwanesiska dollar, US$: amerikansk
    dollar|amerikanska dollar, EC$: östkaribisk dollar|östkaribiska dollar, ؋: afghani|afghani, ֏: dram|dram, ₼: manat|manat,
  ৳: taka|taka, ₡: colón|colón, €: euro, £: pund|pund, ₾: lari|lari, ₵: cedi|cedi, ₪: shekel|shekel, ₹: rupie|rupier, ¥: yen|yen,
  ⃀: som|somer, ៛: riel|riel, ₩: won|won, ₸: tenge|tenge, ₭: kip|kip, ₮: tögrög|tögrög, ₦: naira|naira, ₱: peso|pesos, ₲: guarani|guarani,
  ₽: rubel|rubel, ฿: baht|baht, ₺: lira|lira, ₴: hryvnia|hryvnia, ₫: dong|dong, zł: zloty|zloty, Kč: koruna|koruna, Ft: forint|forinter,
  Rp: rupie|rupier, Rs: rupie|rupier, E£: egyptiskt pund|egyptiska pund, GH₵: cedi|cedi, AU$: australisk dollar|australiska
    dollar, C$: kanadensisk dollar|kanadensiska dollar, S$: singaporiansk dollar|singaporianska dollar, ₧: peseta|pesetas,
  Cg: gulden, CFPF: C F P-franc, FCFP: C F P-franc, FCFA: centralafrikansk franc|centralafrikanska franc}
units: {G: g-kraft, rev: varv, rad: radian|radianer, ha: hektar, ac: engelskt tunnland|engelska tunnland, kt: karat, item: objekt,
  part: del|delar, ppm: miljondel|miljondelar, ‱: promyriad, PB: petabyte, TB: terabyte, Tb: terabit, GB: gigabyte, Gb: gigabit,
  MB: megabyte, Mb: megabit, kB: kilobyte, kb: kilobit, q: kvartal, m: månad|månader, w: vecka|veckor, d: dygn, h: timme|timmar,
  min: minut|minuter, s: sekund|sekunder, ms: millisekund|millisekunder, µs: mikrosekund|mikrosekunder, ns: nanosekund|nanosekunder,
  A: ampere, mA: milliampere, Ω: ohm, V: volt, kcal: kilokalori|kilokalorier, cal: kalori|kalorier, kJ: kilojoule, J: joule,
  kWh: kilowattimme|kilowattimmar, eV: elektronvolt, Btu: British thermal unit|British thermal units, lbf: pound of force|pounds
    of force, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, em: fyrkant|fyrkanter, px: pixel|pixlar,
  MP: megapixel|megapixlar, ppcm: pixel per centimeter|pixlar per centimeter, ppi: pixel per tum|pixlar per tum, R⊕: jordradie,
  km: kilometer, dm: decimeter, cm: centimeter, mm: millimeter, µm: mikrometer, nm: nanometer, mi: mile, yd: yard, ft: fot,
  in: tum, pc: parsec, ly: ljusår, au: astronomisk enhet|astronomiska enheter, fur: engelsk plogfårelängd|engelska plogfårelängder,
  fth: famn|famnar, nmi: nautisk mil|nautiska mil, smi: mil, pt: punkt|punkter, R☉: solradie|solradier, lx: lux, cd: candela,
  lm: lumen, L☉: solluminositet|solluminositeter, t: ton, kg: kilogram, g: gram, mg: milligram, µg: mikrogram, tn: engelskt
    kort ton|engelska korta ton, st: engelsk sten|engelska stenar, lb: pund, oz: uns, oz t: troy uns, CD: karat, Da: dalton,
  M⊕: jordmassa|jordmassor, M☉: solmassa|solmassor, GW: gigawatt, MW: megawatt, kW: kilowatt, W: watt, mW: milliwatt, hp: hästkraft|hästkrafter,
  psi: pund per kvadrattum, inHg: tum kvicksilver, mbar: millibar, atm: atmosfär|atmosfärer, Pa: pascal, hPa: hektopascal,
  kPa: kilopascal, MPa: megapascal, kn: knop, K: kelvin, lbf⋅ft: pound-force-foot|pound-force-feet, ML: megaliter, hL: hektoliter,
  l: liter, dL: deciliter, cL: centiliter, mL: milliliter, mpt: metrisk pint|metriska pint, mc: metrisk kopp|metriska koppar,
  fl oz m: metriskt flytande uns|metriska flytande uns, ac ft: engelskt tunnland gånger fot|engelska tunnland gånger fot,
  bu: skäppa|skäppor, qt: quart, tbsp: matsked|matskedar, tsp: tesked|teskedar, bbl: fat, dstspn Imp: brittiska dessertskedar,
  drop: droppe|droppar, qt Imp: brittisk quart|brittiska quarts, sr: steradian|steradianer, kat: katal, C: coulomb, F: farad,
  H: henry, S: siemens, Bq: becquerel, Sv: sievert, Gy: gray, kgf: kilogramkraft|kilogramkrafter, T: tesla, Wb: weber, ppb: miljarddel|miljarddelar,
  glc: glukos, mpg: mile per gallon|miles per gallon, b: bit, årh: århundrade|århundraden, årt: årtionde|årtionden, kv: kvartal,
  mån: månad|månader, v: vecka|veckor, tim: timme|timmar, mpx: megapixel|megapixlar, dpcm: punkt per centimeter|punkter per
    centimeter, dpi: punkt per tum|punkter per tum, AE: astronomisk enhet|astronomiska enheter, pkt: punkt|punkter, ozt: troy
    uns, ct: karat, hk: hästkraft|hästkrafter, Nm: newton-meter, Ml: megaliter, hl: hektoliter, dl: deciliter, cl: centiliter,
  ml: milliliter, mcup: metrisk kopp|metriska koppar, gal: gallon, msk: matsked|matskedar, tsk: tesked|teskedar, dsk: dessertsked|dessertskedar}
