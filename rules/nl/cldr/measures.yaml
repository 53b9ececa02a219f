# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: V A E-dirham, AFN: Afghaanse afghani, ALL: Albanese lek, AMD: Armeense dram, AOA: Angolese kwanza, ARS: Argentijnse
    peso, AUD: Australische dollar, AWG: Arubaanse gulden, AZN: Azerbeidzjaanse manat, BAM: Bosnische convertibele mark, BBD: Barbadaanse
    dollar, BDT: Bengalese taka, BHD: Bahreinse dinar, BIF: Burundese frank, BMD: Bermuda-dollar, BND: Bruneise dollar, BOB: Boliviaanse
    boliviano, BRL: Braziliaanse real, BSD: Bahamaanse dollar, BTN: Bhutaanse ngultrum, BWP: Botswaanse pula, BYN: Belarussische
    roebel, BZD: Belizaanse dollar, CAD: Canadese dollar, CDF: Congolese frank, CHF: Zwitserse frank, CLP: Chileense peso,
  CNY: Chinese yuan, COP: Colombiaanse peso, CRC: Costa Ricaanse colon, CUP: Cubaanse peso, CVE: Kaapverdische escudo, CZK: Tsjechische
    kroon|Tsjechische kronen, DJF: Djiboutiaanse frank, DKK: Deense kroon|Deense kronen, DOP: Dominicaanse peso, DZD: Algerijnse
    dinar, EGP: Egyptisch pond, ERN: Eritrese nakfa, ETB: Ethiopische birr, EUR: euro, FJD: Fiji-dollar, FKP: Falklandeilands
    pond, GBP: Britse pond, GEL: Georgische lari, GHS: Ghanese cedi, GIP: Gibraltarees pond, GMD: Gambiaanse dalasi, GNF: Guinese
    frank, GTQ: Guatemalteekse quetzal, GYD: Guyaanse dollar, HKD: Hongkongse dollar, HNL: Hondurese lempira, HTG: Haïtiaanse
    gourde, HUF: Hongaarse forint, IDR: Indonesische roepia, ILS: Israëlische nieuwe shekel, INR: Indiase roepie, IQD: Iraakse
    dinar, IRR: Iraanse rial, JMD: Jamaicaanse dollar, JOD: Jordaanse dinar, JPY: Japanse yen, KES: Keniaanse shilling, KGS: Kirgizische
    som, KHR: Cambodjaanse riel, KMF: Comorese frank, KPW: Noord-Koreaanse won, KRW: Zuid-Koreaanse won, KWD: Koeweitse dinar,
  KYD: Kaaimaneilandse dollar, KZT: Kazachse tenge, LAK: Laotiaanse kip, LBP: Libanees pond, LKR: Sri Lankaanse roepie, LRD: Liberiaanse
    dollar, LSL: Lesothaanse loti, LYD: Libische dinar, MAD: Marokkaanse dirham, MDL: Moldavische leu, MGA: Malagassische
    ariary, MKD: Macedonische denar, MMK: Myanmarese kyat, MNT: Mongoolse tugrik, MOP: Macause pataca, MRU: Mauritaanse ouguiya,
  MUR: Mauritiaanse roepie, MVR: Maldivische rufiyaa, MWK: Malawische kwacha, MXN: Mexicaanse peso, MYR: Maleisische ringgit,
  MZN: Mozambikaanse metical, NAD: Namibische dollar, NGN: Nigeriaanse naira, NIO: Nicaraguaanse córdoba, NOK: Noorse kroon|Noorse
    kronen, NPR: Nepalese roepie, NZD: Nieuw-Zeelandse dollar, OMR: Omaanse rial, PAB: Panamese balboa, PEN: Peruaanse sol,
  PGK: Papoea-Nieuw-Guinese kina, PHP: Filipijnse peso, PKR: Pakistaanse roepie, PLN: Poolse zloty, PYG: Paraguayaanse guarani,
  QAR: Qatarese rial, RON: Roemeense leu, RSD: Servische dinar, RUB: Russische roebel, RWF: Rwandese frank, SAR: Saoedi-Arabische
    riyal, SBD: Salomon-dollar, SCR: Seychelse roepie, SDG: Soedanees pond, SEK: Zweedse kroon|Zweedse kronen, SGD: Singaporese
    dollar, SHP: Sint-Heleens pond, SLE: Sierra Leoonse leone, SOS: Somalische shilling, SRD: Surinaamse dollar, SSP: Zuid-Soedanees
    pond, STN: Santomese dobra, SYP: Syrisch pond, SZL: Swazische lilangeni, THB: Thaise baht, TJS: Tadzjiekse somoni, TMT: Turkmeense
    manat, TND: Tunesische dinar, TOP: Tongaanse paanga, TRY: Turkse lira, TTD: Trinidad en Tobago-dollar, TWD: Nieuwe Taiwanese
    dollar, TZS: Tanzaniaanse shilling, UAH: Oekraïense hryvnia, UGX: Oegandese shilling, USD: Amerikaanse dollar, UYU: Uruguayaanse
    peso, UZS: Oezbeekse sum, VES: Venezolaanse bolivar, VND: Vietnamese dong, VUV: Vanuatuaanse vatu, WST: Samoaanse tala,
  XAF: C F A-frank, XCD: Oost-Caribische dollar, XCG: Caribische gulden, XOF: C F A-franc B C E A O, XPF: C F P-frank, YER: Jemenitische
    rial, ZAR: Zuid-Afrikaanse rand, ZMW: Zambiaanse kwacha, ZWG: Zimbabwe Gold}
former_currencies: {ADP: Andorrese peseta, AFA: Afghani, ALK: Albanese lek, ANG: Nederlands-Antilliaanse gulden, AOK: Angolese
    kwanza, AON: Angolese nieuwe kwanza, AOR: Angolese kwanza reajustado, ARA: Argentijnse austral, ARL: Argentijnse peso
    ley, ARM: Argentijnse peso, ARP: Argentijnse peso, ATS: Oostenrijkse schilling, AZM: Azerbeidzjaanse manat, BAD: Bosnische
    dinar, BAN: Nieuwe Bosnische dinar, BEC: Belgische frank, BEF: Belgische frank, BEL: Belgische frank, BGL: Bulgaarse harde
    lev, BGM: Bulgaarse socialistische lev, BGN: Bulgaarse lev|Bulgaarse leva, BGO: Bulgaarse lev, BOL: Boliviaanse boliviano,
  BOP: Boliviaanse peso, BOV: Boliviaanse mvdol, BRB: Braziliaanse cruzeiro novo, BRC: Braziliaanse cruzado, BRE: Braziliaanse
    cruzeiro, BRN: Braziliaanse cruzado novo, BRR: Braziliaanse cruzeiro, BRZ: Braziliaanse cruzeiro, BUK: Birmese kyat, BYB: Wit-Russische
    nieuwe roebel, BYR: Wit-Russische roebel, CHE: W I R euro, CHW: W I R franc, CLE: Chileense escudo, CLF: Chileense unidades
    de fomento, CNH: Chinese yuan, COU: Unidad de Valor Real, CSD: Oude Servische dinar, CSK: Tsjechoslowaakse harde koruna,
  CUC: Cubaanse convertibele peso, CYP: Cyprisch pond, DDM: Oost-Duitse ostmark, DEM: Duitse mark, ECS: Ecuadoraanse sucre,
  ECV: Ecuadoraanse unidad de valor constante, EEK: Estlandse kroon, ESA: Spaanse peseta, ESB: Spaanse peseta, ESP: Spaanse
    peseta, FIM: Finse markka, FRF: Franse franc, GEK: Georgische kupon larit, GHC: Ghanese cedi, GNS: Guinese syli, GQE: Equatoriaal-Guinese
    ekwele guineana, GRD: Griekse drachme, GWE: Portugees-Guinese escudo, GWP: Guinee-Bissause peso, HRD: Kroatische dinar,
  HRK: Kroatische kuna, IEP: Iers pond, ILP: Israëlisch pond, ILR: Israëlische sjekel, ITL: Italiaanse lire, KRH: Zuid-Koreaanse
    hwan, KRO: Oude Zuid-Koreaanse won, LTL: Litouwse litas, LTT: Litouwse talonas, LUC: Luxemburgse convertibele franc, LUF: Luxemburgse
    frank, LUL: Luxemburgse financiële franc, LVL: Letse lats, LVR: Letse roebel, MAF: Marokkaanse franc, MCF: Monegaskische
    frank, MDC: Moldavische cupon, MGF: Malagassische franc, MKN: Macedonische denar, MLF: Malinese franc, MRO: Mauritaanse
    ouguiya, MTL: Maltese lire, MTP: Maltees pond, MVP: Maldivische roepie, MXP: Mexicaanse zilveren peso, MXV: Mexicaanse
    unidad de inversion, MZE: Mozambikaanse escudo, MZM: Oude Mozambikaanse metical, NIC: Nicaraguaanse córdoba, NLG: Nederlandse
    gulden, PEI: Peruaanse inti, PES: Peruaanse sol, PLZ: Poolse zloty, PTE: Portugese escudo, RHD: Rhodesische dollar, ROL: Oude
    Roemeense leu, RUR: Russische roebel, SDD: Soedanese dinar, SDP: Soedanees pond, SIT: Sloveense tolar, SKK: Slowaakse
    koruna, SLL: Sierra Leoonse leone, SRG: Surinaamse gulden, STD: Santomese dobra, SUR: Sovjet-roebel, SVC: Salvadoraanse
    colón, TJR: Tadzjikistaanse roebel, TMM: Turkmeense manat, TPE: Timorese escudo, TRL: Turkse lire, UAK: Oekraïense karbovanetz,
  UGS: Oegandese shilling, USN: Amerikaanse dollar, USS: Amerikaanse dollar, UYI: Uruguayaanse peso en geïndexeerde eenheden,
  UYP: Uruguayaanse peso, UYW: Uruguayaanse nominale salarisindexeenheid, VEB: Venezolaanse bolivar, VED: Bolívar Soberano,
  VEF: Venezolaanse bolivar, VNN: Vietnamese dong, XAG: Zilver, XAU: Goud, XBA: Europese samengestelde eenheid, XBB: Europese
    monetaire eenheid, XBC: Europese rekeneenheid, XBD: Europese rekeneenheid, XDR: Special Drawing Rights, XEU: European
    Currency Unit, XFO: Franse gouden franc, XFU: Franse U I C-franc, XPD: Palladium, XPT: Platina, XRE: R I N E T-fondsen,
  XSU: Sucre, XUA: A D B-rekeneenheid, YDD: Jemenitische dinar, YUD: Joegoslavische harde dinar, YUM: Joegoslavische noviy-dinar,
  YUN: Joegoslavische convertibele dinar, YUR: Joegoslavische hervormde dinar, ZAL: Zuid-Afrikaanse rand, ZMK: Zambiaanse
    kwacha, ZRN: Zaïrese nieuwe zaïre, ZRZ: Zaïrese zaïre, ZWD: Zimbabwaanse dollar, ZWL: Zimbabwaanse dollar, ZWR: Zimbabwaanse
    dollar}
currency_signs: {A$: Australische dollar, AU$: Australische dollar, R$: Braziliaanse real, C$: Canadese dollar, CA$: Canadese
    dollar, CN¥: Chinese yuan, FJ$: Fiji-dollar, HK$: Hongkongse dollar, JP¥: Japanse yen, MX$: Mexicaanse peso, NZ$: Nieuw-Zeelandse
    dollar, SI$: Salomon-dollar, NT$: Nieuwe Taiwanese dollar, US$: Amerikaanse dollar, EC$: Oost-Caribische dollar, ؋: afghani,
  ֏: dram, ₼: manat, ৳: taka, ₡: colon, €: euro, £: pond, ₾: lari, ₵: cedi, ₪: shekel, ₹: roepie, ¥: yen, ⃀: som, ៛: riel,
  ₩: won, ₸: tenge, ₭: kip, ₮: tugrik, ₦: naira, ₱: peso, ₲: guarani, ₽: Russische roebel, ฿: baht, ₺: lira, ₴: hryvnia, ₫: dong,
  zł: zloty, Kč: kroon|kronen, Ft: forint, Rp: roepia, Rs: roepie, E£: Egyptisch pond, GH₵: cedi, S$: Singaporese dollar,
  RD$: Dominicaanse peso, ₧: peseta, Cg: gulden, CFPF: C F P-frank, FCFP: C F P-frank, FCFA: C F A-frank}
units: {G: G-kracht|G-krachten, rev: toer|toeren, rad: radiaal|radialen, ha: hectare, ac: acre|acres, kt: karaat, item: onderdeel|onderdelen,
  part: deel|delen, ppm: part per million|parts per million, ‱: basispunt|basispunten, PB: petabyte, TB: terabyte, Tb: terabit|terabits,
  GB: gigabyte, Gb: gigabit|gigabits, MB: megabyte, Mb: megabit|megabits, kB: kilobyte, kb: kilobit|kilobits, y: jaar, q: kwartaal|kwartalen,
  m: maand|maanden, w: week|weken, d: dag|dagen, h: uur, min: minuut|minuten, s: seconde|seconden, ms: milliseconde|milliseconden,
  µs: microseconde|microseconden, ns: nanoseconde|nanoseconden, A: ampère, mA: milliampère, Ω: ohm, V: volt, kcal: kilocalorie|kilocalorieën,
  cal: calorie|calorieën, kJ: kilojoule|kilojoules, J: joule|joules, kWh: kilowattuur, eV: elektronvolt, Btu: British thermal
    unit, lbf: pound of force, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, px: pixel|pixels, MP: megapixel|megapixels,
  ppcm: pixel per centimeter|pixels per centimeter, ppi: pixel per inch|pixels per inch, R⊕: aardstraal|aardstralen, km: kilometer,
  dm: decimeter, cm: centimeter, mm: millimeter, µm: micrometer, nm: nanometer, mi: mijl, yd: yard|yards, ft: voet, in: inch|inches,
  pc: parsec|parsecs, ly: lichtjaar, au: astronomische eenheid|astronomische eenheden, fur: furlong, fth: vadem|vadems, nmi: zeemijl|zeemijlen,
  smi: Scandinavische mijl, pt: punt|punten, R☉: zonneradius|zonneradii, lx: lux, cd: candela, lm: lumen, L☉: solar luminosity,
  t: metrische ton, kg: kilogram, g: gram, mg: milligram, µg: microgram, tn: ton, st: stone, lb: pound, oz: ounce, oz t: troy
    ounce, CD: karaat, Da: dalton, M⊕: aardmassa, M☉: zonnemassa, GW: gigawatt, MW: megawatt, kW: kilowatt, W: watt, mW: milliwatt,
  hp: paardenkracht|paardenkrachten, inHg: inch-kwikdruk, mbar: millibar, atm: atmosfeer, Pa: pascal, hPa: hectopascal, kPa: kilopascal,
  MPa: megapascal, kn: knoop|knopen, K: kelvin, lbf⋅ft: pound-force-foot|pound-force-feet, ML: megaliter, hL: hectoliter,
  l: liter, dL: deciliter, cL: centiliter, mL: milliliter, mpt: metrische pint, mc: metrische cup, fl oz m: metrische fluid
    ounce|metrische fluid ounces, ac ft: acre-foot|acre-feet, bu: bushel|bushels, qt: quart, tbsp: eetlepel|eetlepels, tsp: theelepel|theelepels,
  bbl: barrel|barrels, drop: druppel|druppels, sr: ste­ra­diaal|ste­ra­dialen, kat: katal|katals, C: coulomb, F: farad, H: henry|henry's,
  S: siemens, Bq: becquerel|becquerels, Sv: sievert|sieverts, Gy: gray, kgf: kilogramkracht, T: tesla, Wb: weber, ppb: part
    per billion|parts per billion, tr: toer|toeren, ond: onderdeel|onderdelen, mpg: mijl per gallon, jr: jaar, mnd: maand|maanden,
  wkn: week|weken, sec: seconde|seconden, dpcm: dot per centimeter|dots per centimeter, dpi: dot per inch|dots per inch, lj: lichtjaar,
  AE: astronomische eenheid|astronomische eenheden, pk: paardenkracht|paardenkrachten, mmHg: millimeter-kwikdruk, Nm: newtonmeter,
  hl: hectoliter, dl: deciliter, cl: centiliter, ml: milliliter, gal: gallon, el: eetlepel|eetlepels, tl: theelepel|theelepels,
  fl dr: drachme}
