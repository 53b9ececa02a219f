# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dirham degli E A U, AFN: afghani, ALL: lek albanese|lekë albanesi, AMD: dram armeno|dram armeni, AOA: kwanza
    angolano|kwanzas angolani, ARS: peso argentino|pesos argentini, AUD: dollaro australiano|dollari australiani, AWG: fiorino
    di Aruba|fiorini di Aruba, AZN: manat azero|manat azeri, BAM: marco convertibile della Bosnia-Herzegovina|marchi convertibili
    della Bosnia-Herzegovina, BBD: dollaro di Barbados|dollari di Barbados, BDT: taka bengalese|taka bengalesi, BHD: dinaro
    del Bahrein|dinari del Bahrein, BIF: franco del Burundi|franchi del Burundi, BMD: dollaro delle Bermuda|dollari delle
    Bermuda, BND: dollaro del Brunei|dollari del Brunei, BOB: boliviano|boliviani, BRL: real brasiliano|real brasiliani, BSD: dollaro
    delle Bahamas|dollari delle Bahamas, BTN: ngultrum bhutanese|ngultrum bhutanesi, BWP: pula del Botswana, BYN: rublo bielorusso|rubli
    bielorussi, BZD: dollaro del Belize|dollari del Belize, CAD: dollaro canadese|dollari canadesi, CDF: franco congolese|franchi
    congolesi, CHF: franco svizzero|franchi svizzeri, CLP: peso cileno|pesos cileni, CNY: yuan cinese|yuan cinesi, COP: peso
    colombiano|pesos colombiani, CRC: colón costaricano|colón costaricani, CUP: peso cubano|pesos cubani, CVE: escudo capoverdiano|escudos
    capoverdiani, CZK: corona ceca|corone ceche, DJF: franco di Gibuti|franchi di Gibuti, DKK: corona danese|corone danesi,
  DOP: peso dominicano|pesos dominicani, DZD: dinaro algerino|dinari algerini, EGP: sterlina egiziana|sterline egiziane, ERN: nakfa
    eritreo|nakfa eritrei, ETB: birr etiope|birr etiopi, EUR: euro, FJD: dollaro delle Figi|dollari delle Figi, FKP: sterlina
    delle Falkland|sterline delle Falkland, GBP: sterlina britannica|sterline britanniche, GEL: lari georgiano|lari georgiani,
  GHS: cedi ghanese|cedi ghanesi, GIP: sterlina di Gibilterra|sterline di Gibilterra, GMD: dalasi gambiano|dalasi gambiani,
  GNF: franco della Guinea|franchi della Guinea, GTQ: quetzal guatemalteco|quetzal guatemaltechi, GYD: dollaro della Guyana|dollari
    della Guyana, HKD: dollaro di Hong Kong|dollari di Hong Kong, HNL: lempira honduregna|lempire honduregne, HTG: gourde
    haitiano|gourde haitiani, HUF: fiorino ungherese|fiorini ungheresi, IDR: rupia indonesiana|rupie indonesiane, ILS: nuovo
    siclo israeliano|nuovi sicli israeliani, INR: rupia indiana|rupie indiane, IQD: dinaro iracheno|dinari iracheni, IRR: rial
    iraniano|rial iraniani, ISK: corona islandese|corone islandesi, JMD: dollaro giamaicano|dollari giamaicani, JOD: dinaro
    giordano|dinari giordani, JPY: yen giapponese|yen giapponesi, KES: scellino keniota|scellini kenioti, KGS: som kirghiso|som
    kirghisi, KHR: riel cambogiano|riel cambogiani, KMF: franco comoriano|franchi comoriani, KPW: won nordcoreano|won nordcoreani,
  KRW: won sudcoreano|won sudcoreani, KWD: dinaro kuwaitiano|dinari kuwaitiani, KYD: dollaro delle Isole Cayman|dollari delle
    Isole Cayman, KZT: tenge kazako|tenge kazaki, LAK: kip laotiano|kip laotiani, LBP: lira libanese|lire libanesi, LKR: rupia
    di Sri Lanka|rupie di Sri Lanka, LRD: dollaro liberiano|dollari liberiani, LSL: loti del Lesotho|maloti del Lesotho, LYD: dinaro
    libico|dinari libici, MAD: dirham marocchino|dirham marocchini, MDL: leu moldavo|lei moldavi, MGA: ariary malgascio|ariary
    malgasci, MKD: dinaro macedone|dinari macedoni, MMK: kyat di Myanmar, MNT: tugrik mongolo|tugrik mongoli, MOP: pataca
    di Macao|patacas di Macao, MRU: ouguiya della Mauritania, MUR: rupia mauriziana|rupie mauriziane, MVR: rufiyaa delle Maldive,
  MWK: kwacha malawiano|kwacha malawiani, MXN: peso messicano|pesos messicani, MYR: ringgit malese|ringgit malesi, MZN: metical
    mozambicano|metical mozambicani, NAD: dollaro namibiano|dollari namibiani, NGN: naira nigeriana|naire nigeriane, NIO: córdoba
    nicaraguense|córdoba nicaraguensi, NOK: corona norvegese|corone norvegesi, NPR: rupia nepalese|rupie nepalesi, NZD: dollaro
    neozelandese|dollari neozelandesi, OMR: rial omanita|rial omaniti, PAB: balboa panamense|balboa panamensi, PEN: sol peruviano|sol
    peruviani, PGK: kina papuana|kina papuane, PHP: peso filippino|pesos filippini, PKR: rupia pakistana|rupie pakistane,
  PLN: zloty polacco|zloty polacchi, PYG: guaraní paraguayano|guaraní paraguayani, QAR: rial qatariano|rial qatariani, RON: leu
    rumeno|lei rumeni, RSD: dinaro serbo|dinara serbi, RUB: rublo russo|rubli russi, RWF: franco ruandese|franchi ruandesi,
  SAR: riyal saudita|riyal sauditi, SBD: dollaro delle Isole Salomone|dollari delle Isole Salomone, SCR: rupia delle Seychelles|rupie
    delle Seychelles, SDG: sterlina sudanese|sterline sudanesi, SEK: corona svedese|corone svedesi, SGD: dollaro di Singapore|dollari
    di Singapore, SHP: sterlina di Sant’Elena|sterline di Sant’Elena, SLE: leone della Sierra Leone|leoni della Sierra Leone,
  SOS: scellino somalo|scellini somali, SRD: dollaro del Suriname|dollari del Suriname, SSP: sterlina sud-sudanese|sterline
    sud-sudanesi, STN: dobra di Sao Tomé e Príncipe, SYP: lira siriana|lire siriane, SZL: lilangeni|emalangeni, THB: baht
    thailandese|baht thailandesi, TJS: somoni tagiko|somoni tagiki, TMT: manat turkmeno|manat turkmeni, TND: dinaro tunisino|dinari
    tunisini, TOP: paanga tongano|paanga tongani, TRY: lira turca|lire turche, TTD: dollaro di Trinidad e Tobago|dollari di
    Trinidad e Tobago, TWD: nuovo dollaro taiwanese|nuovi dollari taiwanesi, TZS: scellino della Tanzania|scellini della Tanzania,
  UAH: grivnia ucraina|grivnie ucraine, UGX: scellino ugandese|scellini ugandesi, USD: dollaro statunitense|dollari statunitensi,
  UYU: peso uruguayano|pesos uruguayani, UZS: sum uzbeco|sum uzbechi, VES: bolívar venezuelano|bolívares venezuelani, VND: dong
    vietnamita|dong vietnamiti, VUV: vatu di Vanuatu, WST: tala samoano|tala samoani, XAF: franco C F A B E A C|franchi C
    F A B E A C, XCD: dollaro dei Caraibi orientali|dollari dei Caraibi orientali, XCG: fiorino caraibico|fiorini caraibici,
  XOF: franco C F A B C E A O|franchi C F A B C E A O, XPF: franco C F P|franchi C F P, YER: rial yemenita|rial yemeniti,
  ZAR: rand sudafricano|rand sudafricani, ZMW: kwacha zambiano|kwacha zambiani, ZWG: Zimbabwe Gold}
former_currencies: {ADP: peseta andorrana, AFA: afgani, ANG: fiorino delle Antille olandesi|fiorini delle Antille olandesi,
  AOK: kwanza angolano, AON: nuovo kwanza angolano, AOR: kwanza reajustado angolano, ARA: austral argentino, ARP: peso argentino,
  ATS: scellino austriaco, AZM: manat azero, BAD: dinar Bosnia-Herzegovina, BEC: franco belga, BEF: franco belga, BEL: franco
    belga, BGL: lev bulgaro|leva bulgari, BGN: lev bulgaro|leva bulgari, BOP: peso boliviano, BOV: mvdol boliviano, BRB: cruzeiro
    novo brasiliano, BRC: cruzado brasiliano, BRE: cruzeiro brasiliano, BRN: cruzado novo brasiliano, BRR: cruzeiro brasiliano,
  BUK: kyat birmano, BYB: nuovo rublo bielorusso, BYR: rublo bielorusso|rubli bielorussi, CLF: unidades de fomento chilene,
  CNH: yuan cinese offshore|yuan cinesi offshore, CSD: antico dinaro serbo, CSK: corona forte cecoslovacca, CUC: peso cubano
    convertibile|pesos cubani convertibili, CYP: sterlina cipriota, DDM: ostmark della Germania Orientale, DEM: marco tedesco,
  ECS: sucre dell’Ecuador, ECV: unidad de valor constante dell’Ecuador, EEK: corona dell’Estonia, ESA: peseta spagnola account,
  ESB: peseta spagnola account convertibile, ESP: peseta spagnola, FIM: markka finlandese, FRF: franco francese, GEK: kupon
    larit georgiano, GHC: cedi del Ghana, GNS: syli della Guinea, GQE: ekwele della Guinea Equatoriale, GRD: dracma greca,
  GWE: escudo della Guinea portoghese, GWP: peso della Guinea-Bissau, HRD: dinaro croato, HRK: kuna croata|kune croate, IEP: sterlina
    irlandese, ILP: sterlina israeliana, ITL: lira italiana, LTL: litas lituano|litas lituani, LTT: talonas lituani, LUC: franco
    convertibile del Lussemburgo, LUF: franco del Lussemburgo, LUL: franco finanziario del Lussemburgo, LVL: lats lettone|lati
    lettoni, LVR: rublo lettone, MAF: franco marocchino, MGF: franco malgascio, MKN: dinaro macedone, MLF: franco di Mali,
  MRO: ouguiya della Mauritania, MTL: lira maltese, MTP: sterlina maltese, MXP: peso messicano d’argento, MXV: unidad de inversion
    messicana, MZE: escudo del Mozambico, NIC: cordoba nicaraguense, NLG: fiorino olandese, PEI: inti peruviano, PES: sol
    peruviano, PLZ: złoty polacco|złoty polacchi, PTE: escudo portoghese, RHD: dollaro della Rhodesia, ROL: leu della Romania,
  RUR: rublo della C S I, SDD: dinaro sudanese, SIT: tallero sloveno, SKK: corona slovacca, SLL: leone della Sierra Leone|leoni
    della Sierra Leone, SRG: fiorino del Suriname, STD: dobra di Sao Tomé e Principe, SUR: rublo sovietico, SVC: colón salvadoregno,
  TJR: rublo del Tajikistan, TMM: manat turkmeno, TPE: escudo di Timor, TRL: lira turca|lire turche, UAK: karbovanetz ucraino,
  UGS: scellino ugandese, USN: dollaro statunitense, USS: dollaro statunitense, UYI: peso uruguaiano in unità indicizzate,
  UYP: peso uruguaiano, VEB: bolivar venezuelano|bolivares venezuelani, VEF: bolívar venezuelano|bolívares venezuelani, XAG: argento,
  XAU: oro, XBA: unità composita europea, XBB: unità monetaria europea, XBC: unità di acconto europea, XBD: unità di acconto
    europea, XDR: diritti speciali di incasso, XFO: franco oro francese, XFU: franco U I C francese, XPD: palladio, XPT: platino,
  XRE: fondi R I N E T, YDD: dinaro dello Yemen, YUD: dinaro forte yugoslavo, YUM: dinaro noviy yugoslavo, YUN: dinaro convertibile
    yugoslavo, ZAL: rand sudafricano, ZMK: kwacha dello Zambia, ZRN: nuovo zaire dello Zaire, ZRZ: zaire dello Zaire, ZWD: dollaro
    dello Zimbabwe, ZWL: dollaro zimbabwiano}
currency_signs: {A$: dollaro australiano|dollari australiani, R$: real brasiliano|real brasiliani, CA$: dollaro canadese|dollari
    canadesi, CN¥: yuan cinese|yuan cinesi, HK$: dollaro di Hong Kong|dollari di Hong Kong, MX$: peso messicano|pesos messicani,
  NZ$: dollaro neozelandese|dollari neozelandesi, NT$: nuovo dollaro taiwanese|nuovi dollari taiwanesi, EC$: dollaro dei Caraibi
    orientali|dollari dei Caraibi orientali, ؋: afghani, ֏: dram|dram, ₼: manat|manat, ৳: taka|taka, ₡: colón|colón, €: euro,
  £: sterlina britannica|sterline britanniche, ₾: lari|lari, ₵: cedi|cedi, ₪: nuovo siclo israeliano|nuovi sicli israeliani,
  ₹: rupia|rupie, ¥: yen|yen, ⃀: som|som, ៛: riel|riel, ₩: won|won, ₸: tenge|tenge, ₭: kip|kip, ₮: tugrik|tugrik, ₦: naira|naire,
  ₱: peso|pesos, ₲: guaraní|guaraní, ₽: rublo|rubli, ฿: baht|baht, ₺: lira|lire, ₴: grivnia|grivnie, ₫: dong|dong, zł: zloty|zloty,
  Kč: corona|corone, Ft: fiorino|fiorini, Rp: rupia|rupie, Rs: rupia|rupie, E£: sterlina egiziana|sterline egiziane, GH₵: cedi|cedi,
  US$: dollaro statunitense|dollari statunitensi, AU$: dollaro australiano|dollari australiani, C$: dollaro canadese|dollari
    canadesi, S$: dollaro di Singapore|dollari di Singapore, RD$: peso dominicano|pesos dominicani, ₧: peseta, Cg: fiorino
    caraibico|fiorini caraibici, CFPF: franco C F P|franchi C F P, FCFP: franco C F P|franchi C F P, FCFA: franco C F A B
    E A C|franchi C F A B E A C}
units: {G: forza g, rev: rivoluzione|rivoluzioni, rad: radiante|radianti, ha: ettaro|ettari, ac: acro|acri, kt: carato|carati,
  item: elemento|elementi, part: parte|parti, ppm: parte per milione|parti per milione, ‱: punto base|punti base, mol: mole|moli,
  mpg Imp: miglio per gallone imperiale|miglia per gallone imperiale, PB: petabyte, TB: terabyte, Tb: terabit, GB: gigabyte,
  Gb: gigabit, MB: megabyte, Mb: megabit, kB: kilobyte, kb: kilobit, y: anno|anni, q: trimestre|trimestri, m: mese|mesi, w: settimana|settimane,
  d: giorno|giorni, h: ora|ore, min: minuto|minuti, s: secondo|secondi, ms: millisecondo|millisecondi, µs: microsecondo|microsecondi,
  ns: nanosecondo|nanosecondi, A: ampere, mA: milliampere, Ω: ohm, V: volt, kcal: chilocaloria|chilocalorie, cal: caloria|calorie,
  kJ: kilojoule, J: joule, kWh: chilowattora, eV: elettronvolt, Btu: unità termica britannica|unità termiche britanniche,
  lbf: libbra-forza|libbre-forza, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, px: pixel, MP: megapixel,
  ppcm: pixel per centimetro, ppi: pixel per pollice, R⊕: raggio terrestre|raggi terrestri, km: chilometro|chilometri, dm: decimetro|decimetri,
  cm: centimetro|centimetri, mm: millimetro|millimetri, µm: micrometro|micrometri, nm: nanometro|nanometri, mi: miglio|miglia,
  yd: iarda|iarde, ft: piede|piedi, in: pollice|pollici, pc: parsec, ly: anno luce|anni luce, au: unità astronomica|unità
    astronomiche, fur: furlong, fth: braccio|braccia, nmi: miglio nautico|miglia nautiche, smi: miglio scandinavo|miglia scandinave,
  pt: punto tipografico|punti tipografici, R☉: raggio solare|raggi solari, lx: lux, cd: candela|candele, lm: lumen, L☉: luminosità
    solare|luminosità solari, t: tonnellata metrica|tonnellate metriche, kg: chilogrammo|chilogrammi, g: grammo|grammi, mg: milligrammo|milligrammi,
  µg: microgrammo|microgrammi, tn: tonnellata|tonnellate, st: stone, lb: libbra|libbre, oz: oncia|once, oz t: oncia troy|once
    troy, CD: carato|carati, Da: dalton, M⊕: massa terrestre|masse terrestri, M☉: massa solare|masse solari, GW: gigawatt,
  MW: megawatt, kW: kilowatt, W: watt, mW: milliwatt, hp: cavallo vapore|cavalli vapore, psi: libbra per pollice quadrato|libbre
    per pollice quadrato, inHg: pollice di mercurio|pollici di mercurio, mbar: millibar, atm: atmosfera|atmosfere, Pa: pascal,
  hPa: ettopascal, kPa: chilopascal, MPa: megapascal, kn: nodo|nodi, K: Kelvin, lbf⋅ft: libbra-forza piede|libbre-forza piede,
  ML: megalitro|megalitri, hL: ettolitro|ettolitri, l: litro|litri, dL: decilitro|decilitri, cL: centilitro|centilitri, mL: millilitro|millilitri,
  mpt: pinta metrica|pinte metriche, mc: tazza metrica|tazze metriche, fl oz m: oncia liquida metrica|once liquide metriche,
  ac ft: piede acro|piedi acro, bu: staio|staia, gal Imp: gallone imperiale|galloni imperiali, qt: quarto|quarti, fl oz Imp: oncia
    liquida imperiale|once liquide imperiali, tbsp: cucchiaio da tavola|cucchiai da tavola, tsp: cucchiaio da tè|cucchiai
    da tè, bbl: barile|barili, dstspn Imp: cucchiaino da dessert imperiale|cucchiaini da dessert imperiali, drop: goccia|gocce,
  qt Imp: quarto imperiale|quarti imperiali, sr: steradiante|steradianti, kat: katal, C: coulomb, F: farad, H: henry, S: siemens,
  Bq: becquerel, Sv: sievert, Gy: gray, kgf: chilogrammo-forza|chilogrammi-forza, T: tesla, Wb: weber, ppb: parte per miliardo|parti
    per miliardo, riv: rivoluzione|rivoluzioni, elem: elemento|elementi, mpg: miglio per gallone|miglia per gallone, mpg imp: miglio
    per gallone imperiale|miglia per gallone imperiale, secc: secolo|secoli, trim: trimestre|trimestri, sett: settimana|settimane,
  Cal: Caloria|Calorie, BTU: unità termica britannica|unità termiche britanniche, dpcm: punto per centimetro|punti per centimetro,
  dpi: punto per pollice|punti per pollice, p: punto|punti, al: anno luce|anni luce, fm: braccio|braccia, ozt: oncia troy|once
    troy, Bft: Beaufort, Nm: newton metro|newton metri, Ml: megalitro|megalitri, hl: ettolitro|ettolitri, dl: decilitro|decilitri,
  cl: centilitro|centilitri, ml: millilitro|millilitri, gal: gallone|galloni, gal imp: gallone imperiale|galloni imperiali,
  fl oz imp: oncia liquida imperiale|once liquide imperiali, cd imp: cucchiaino da dessert imperiale|cucchiaini da dessert
    imperiali, qt imp: quarto imperiale|quarti imperiali}
