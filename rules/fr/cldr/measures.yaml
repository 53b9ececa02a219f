# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dirham des Émirats arabes unis|dirhams des Émirats arabes unis, AFN: afghani afghan|afghanis afghan, ALL: lek
    albanais|leks albanais, AMD: dram arménien|drams arméniens, AOA: kwanza angolais|kwanzas angolais, ARS: peso argentin|pesos
    argentins, AUD: dollar australien|dollars australiens, AWG: florin arubais|florins arubais, AZN: manat azéri|manats azéris,
  BAM: mark convertible bosniaque|marks convertibles bosniaques, BBD: dollar barbadien|dollars barbadiens, BDT: taka bangladeshi|takas
    bangladeshis, BHD: dinar bahreïni|dinars bahreïnis, BIF: franc burundais|francs burundais, BMD: dollar bermudien|dollars
    bermudiens, BND: dollar brunéien|dollars brunéiens, BOB: boliviano bolivien|bolivianos boliviens, BRL: réal brésilien|réals
    brésiliens, BSD: dollar bahaméen|dollars bahaméens, BTN: ngultrum bouthanais|ngultrums bouthanais, BWP: pula botswanais|pulas
    botswanais, BYN: rouble biélorusse|roubles biélorusses, BZD: dollar bélizéen|dollars bélizéens, CAD: dollar canadien|dollars
    canadiens, CDF: franc congolais|francs congolais, CHF: franc suisse|francs suisses, CLP: peso chilien|pesos chiliens,
  CNY: yuan renminbi chinois|yuans renminbi chinois, COP: peso colombien|pesos colombiens, CRC: colón costaricain|colóns costaricains,
  CUP: peso cubain|pesos cubains, CVE: escudo capverdien|escudos capverdiens, CZK: couronne tchèque|couronnes tchèques, DJF: franc
    djiboutien|francs djiboutiens, DKK: couronne danoise|couronnes danoises, DOP: peso dominicain|pesos dominicains, DZD: dinar
    algérien|dinars algériens, EGP: livre égyptienne|livres égyptiennes, ERN: nafka érythréen|nafkas érythréens, ETB: birr
    éthiopien|birrs éthiopiens, EUR: euro|euros, FJD: dollar fidjien|dollars fidjiens, FKP: livre des îles Malouines|livres
    des îles Malouines, GBP: livre sterling|livres sterling, GEL: lari géorgien|lari géorgiens, GHS: cédi ghanéen|cédis ghanéens,
  GIP: livre de Gibraltar|livres de Gibraltar, GMD: dalasi gambien|dalasis gambiens, GNF: franc guinéen|francs guinéens, GTQ: quetzal
    guatémaltèque|quetzals guatémaltèques, GYD: dollar du Guyana|dollars du Guyana, HKD: dollar de Hong Kong|dollars de Hong
    Kong, HNL: lempira hondurien|lempiras honduriens, HTG: gourde haïtienne|gourdes haïtiennes, HUF: forint hongrois|forints
    hongrois, IDR: roupie indonésienne|roupies indonésiennes, ILS: nouveau shekel israélien|nouveaux shekels israéliens, INR: roupie
    indienne|roupies indiennes, IQD: dinar irakien|dinars irakiens, IRR: riyal iranien|riyals iraniens, ISK: couronne islandaise|couronnes
    islandaises, JMD: dollar jamaïcain|dollars jamaïcains, JOD: dinar jordanien|dinars jordaniens, JPY: yen japonais|yens
    japonais, KES: shilling kényan|shillings kényans, KGS: som kirghize|soms kirghizes, KHR: riel cambodgien|riels cambodgiens,
  KMF: franc comorien|francs comoriens, KPW: won nord-coréen|wons nord-coréens, KRW: won sud-coréen|wons sud-coréens, KWD: dinar
    koweïtien|dinar koweïtiens, KYD: dollar des îles Caïmans|dollars des îles Caïmans, KZT: tenge kazakh|tenges kazakhs, LAK: kip
    laotien|kips laotiens, LBP: livre libanaise|livres libanaises, LKR: roupie srilankaise|roupies srilankaises, LRD: dollar
    libérien|dollars libériens, LSL: loti lesothan|maloti lesothans, LYD: dinar libyen|dinars libyens, MAD: dirham marocain|dirhams
    marocains, MDL: leu moldave|leus moldaves, MGA: ariary malgache|ariarys malgaches, MKD: denar macédonien|denars macédoniens,
  MMK: kyat myanmarais|kyats myanmarais, MNT: tugrik mongol|tugriks mongols, MOP: pataca macanaise|patacas macanaises, MRU: ouguiya
    mauritanien|ouguiyas mauritaniens, MUR: roupie mauricienne|roupies mauriciennes, MVR: rufiyaa maldivienne|rufiyaas maldiviennes,
  MWK: kwacha malawite|kwachas malawites, MXN: peso mexicain|pesos mexicains, MYR: ringgit malais|ringgits malais, MZN: metical
    mozambicain|meticais mozambicains, NAD: dollar namibien|dollars namibiens, NGN: naira nigérian|nairas nigérians, NIO: córdoba
    oro nicaraguayen|córdobas oro nicaraguayens, NOK: couronne norvégienne|couronnes norvégiennes, NPR: roupie népalaise|roupies
    népalaises, NZD: dollar néo-zélandais|dollars néo-zélandais, OMR: riyal omanais|riyals omanis, PAB: balboa panaméen|balboas
    panaméens, PEN: sol péruvien|sols péruviens, PGK: kina papouan-néo-guinéen|kinas papouan-néo-guinéens, PHP: peso philippin|pesos
    philippins, PKR: roupie pakistanaise|roupies pakistanaises, PLN: zloty polonais|zlotys polonais, PYG: guaraní paraguayen|guaranís
    paraguayens, QAR: riyal qatari|riyals qataris, RON: leu roumain|lei roumains, RSD: dinar serbe|dinars serbes, RUB: rouble
    russe|roubles russes, RWF: franc rwandais|francs rwandais, SAR: riyal saoudien|riyals saoudiens, SBD: dollar des îles
    Salomon|dollars des îles Salomon, SCR: roupie des Seychelles|roupies des Seychelles, SDG: livre soudanaise|livres soudanaises,
  SEK: couronne suédoise|couronnes suédoises, SGD: dollar de Singapour|dollars de Singapour, SHP: livre de Sainte-Hélène|livres
    de Sainte-Hélène, SLE: leone sierra-léonais|leones sierra-léonais, SOS: shilling somalien|shillings somaliens, SRD: dollar
    surinamais|dollars surinamais, SSP: livre sud-soudanaise|livres sud-soudanaises, STN: dobra santoméen|dobras santoméens,
  SYP: livre syrienne|livres syriennes, SZL: lilangeni swazi|lilangenis swazis, THB: baht thaïlandais|bahts thaïlandais, TJS: somoni
    tadjik|somonis tadjiks, TMT: nouveau manat turkmène|nouveaux manats turkmènes, TND: dinar tunisien|dinars tunisiens, TOP: pa’anga
    tongan|pa’angas tongans, TRY: livre turque|livres turques, TTD: dollar de Trinité-et-Tobago|dollars de Trinité-et-Tobago,
  TWD: nouveau dollar taïwanais|nouveaux dollars taïwanais, TZS: shilling tanzanien|shillings tanzaniens, UAH: hryvnia ukrainienne|hryvnias
    ukrainiennes, UGX: shilling ougandais|shillings ougandais, USD: dollar des États-Unis|dollars des États-Unis, UYU: peso
    uruguayen|pesos uruguayens, UZS: sum ouzbek|sums ouzbeks, VES: bolivar vénézuélien|bolivars vénézuéliens, VND: dông vietnamien|dôngs
    vietnamiens, VUV: vatu vanuatuan|vatus vanuatuans, WST: tala samoan|talas samoans, XAF: franc C F A|francs C F A, XCD: dollar
    des Caraïbes orientales|dollars des Caraïbes orientales, XCG: florin caribéen|florins caribéens, XOF: franc C F A|francs
    C F A, XPF: franc C F P|francs C F P, YER: riyal yéménite|riyals yéménites, ZAR: rand sud-africain|rands sud-africains,
  ZMW: kwacha zambien|kwachas zambiens, ZWG: or du Zimbabwe}
former_currencies: {ADP: peseta andorrane|pesetas andorranes, AFA: afghani|afghanis, ALK: lek albanais|leks albanais, ANG: florin
    antillais|florins antillais, AOK: kwanza angolais|kwanzas angolais, AON: nouveau kwanza angolais|nouveaux kwanzas angolais,
  AOR: kwanza angolais réajusté|kwanzas angolais réajustés, ARA: austral argentin|australs argentins, ARL: peso lourd argentin,
  ARM: peso argentin, ARP: peso argentin|pesos argentins, ATS: schilling autrichien|schillings autrichiens, AZM: manat azéri|manats
    azéris, BAD: dinar bosniaque|dinars bosniaques, BAN: nouveau dinar bosniaque, BEC: franc belge|francs belges, BEF: franc
    belge|francs belges, BEL: franc belge|francs belges, BGL: lev bulgare|levs bulgares, BGM: lev socialiste bulgare, BGN: lev
    bulgare|levs bulgares, BGO: lev bulgare, BOL: boliviano bolivien, BOP: peso bolivien|pesos boliviens, BOV: mvdol bolivien|mvdols
    boliviens, BRB: nouveau cruzeiro brésilien|nouveaux cruzeiros brésiliens, BRC: cruzado brésilien|cruzados brésiliens,
  BRE: cruzeiro brésilien|cruzeiros brésiliens, BRN: nouveau cruzado brésilien|nouveaux cruzados brésiliens, BRR: cruzeiro
    réal brésilien|cruzeiros réals brésiliens, BRZ: cruzeiro brésilien, BUK: kyat birman|kyats birmans, BYB: nouveau rouble
    biélorusse|nouveaux roubles biélorusses, BYR: rouble biélorusse|roubles biélorusses, CHE: euro W I R|euros W I R, CHW: franc
    W I R|francs W I R, CLE: escudo chilien, CLF: unité d’investissement chilienne|unités d’investissement chiliennes, CNH: yuan
    chinois|yuans chinois, COU: unité de valeur réelle colombienne|unités de valeur réelle colombiennes, CSD: dinar serbo-monténégrin|dinars
    serbo-monténégrins, CSK: couronne forte tchécoslovaque|couronnes fortes tchécoslovaques, CUC: peso cubain convertible|pesos
    cubains convertibles, CYP: livre chypriote|livres chypriotes, DDM: mark est-allemand|marks est-allemands, DEM: mark allemand|marks
    allemands, ECS: sucre équatorien|sucres équatoriens, ECV: unité de valeur constante équatorienne|unités de valeur constante
    équatoriennes, EEK: couronne estonienne|couronnes estoniennes, ESA: peseta espagnole|pesetas espagnoles, ESB: peseta espagnole|pesetas
    espagnoles, ESP: peseta espagnole|pesetas espagnoles, FIM: mark finlandais|marks finlandais, FRF: franc français|francs
    français, GEK: coupon de lari géorgien|coupons de lari géorgiens, GHC: cédi ghanéen|cédis ghanéens, GNS: syli guinéen|sylis
    guinéens, GQE: ekwélé équatoguinéen|ekwélés équatoguinéens, GRD: drachme grecque|drachmes grecques, GWE: escudo de Guinée
    portugaise|escudos de Guinée portugaise, GWP: peso bissau-guinéen|pesos bissau-guinéens, HRD: dinar croate|dinars croates,
  HRK: kuna croate|kunas croates, IEP: livre irlandaise|livres irlandaises, ILP: livre israélienne|livres israéliennes, ILR: shekel
    israélien, ISJ: couronne islandaise, ITL: lire italienne|lires italiennes, KRH: hwan sud-coréen, KRO: won sud-coréen,
  LTL: litas lituanien|litas lituaniens, LTT: talonas lituanien|talonas lituaniens, LUC: franc convertible luxembourgeois|francs
    convertibles luxembourgeois, LUF: franc luxembourgeois|francs luxembourgeois, LUL: franc financier luxembourgeois|francs
    financiers luxembourgeois, LVL: lats letton|lats lettons, LVR: rouble letton|roubles lettons, MAF: franc marocain|francs
    marocains, MCF: franc monégasque, MDC: cupon moldave, MGF: franc malgache|francs malgaches, MKN: denar macédonien, MLF: franc
    malien|francs maliens, MRO: ouguiya mauritanien|ouguiyas mauritaniens, MTL: lire maltaise|lires maltaises, MTP: livre
    maltaise|livres maltaises, MVP: roupie maldivienne, MXP: peso d’argent mexicain|pesos d’argent mexicains, MXV: unité de
    conversion mexicaine|unités de conversion mexicaines, MZE: escudo mozambicain|escudos mozambicains, MZM: metical mozambicain|meticais
    mozambicains, NIC: córdoba nicaraguayen|córdobas nicaraguayens, NLG: florin néerlandais|florins néerlandais, PEI: inti
    péruvien|intis péruviens, PES: sol péruvien|sols péruviens, PLZ: zloty polonais|zlotys polonais, PTE: escudo portugais|escudos
    portugais, RHD: dollar rhodésien|dollars rhodésiens, ROL: leu roumain|lei roumains, RUR: rouble russe|roubles russes,
  SDD: dinar soudanais|dinars soudanais, SDP: livre soudanaise|livres soudanaises, SIT: tolar slovène|tolars slovènes, SKK: couronne
    slovaque|couronnes slovaques, SLL: leone sierra-léonais|leones sierra-léonais, SRG: florin surinamais|florins surinamais,
  STD: dobra santoméen|dobras santoméens, SUR: rouble soviétique|roubles soviétiques, SVC: colón salvadorien|colóns salvadoriens,
  TJR: rouble tadjik|roubles tadjiks, TMM: manat turkmène|manats turkmènes, TPE: escudo timorais|escudos timorais, TRL: livre
    turque|livres turques, UAK: karbovanets ukrainien|karbovanets ukrainiens, UGS: shilling ougandais|shillings ougandais,
  USN: dollar des États-Unis|dollars des États-Unis, USS: dollar des États-Unis|dollars des États-Unis, UYI: peso uruguayen|pesos
    uruguayen, UYP: peso uruguayen|pesos uruguayens, UYW: unité de salaire nominal uruguayenne, VEB: bolivar vénézuélien,
  VEF: bolivar vénézuélien|bolivars vénézuéliens, VNN: dông vietnamien, XAG: once troy d’argent|onces troy d’argent, XAU: once
    troy d’or|onces troy d’or, XBA: unité européenne composée, XBB: unité monétaire européenne, XBC: unité de compte européenne,
  XBD: unité de compte européenne, XDR: droit de tirage spécial|droits de tirage spéciaux, XEU: unité de compte européenne,
  XFO: franc or|francs or, XFU: franc U I C|francs U I C, XPD: once troy de palladium|onces troy de palladium, XPT: once troy
    de platine|onces troy de platine, XRE: unité de fonds R I N E T|unités de fonds R I N E T, XSU: sucre, XUA: unité de compte
    A D B, YDD: dinar nord-yéménite|dinars nord-yéménites, YUD: dinar fort yougoslave|dinars forts yougoslaves, YUM: nouveau
    dinar yougoslave|nouveaux dinars yougoslaves, YUN: dinar convertible yougoslave|dinars convertibles yougoslaves, YUR: dinar
    réformé yougoslave, ZAL: rand sud-africain|rands sud-africains, ZMK: kwacha zambien|kwachas zambiens, ZRN: nouveau zaïre
    zaïrien|nouveaux zaïres zaïriens, ZRZ: zaïre zaïrois|zaïres zaïrois, ZWD: dollar zimbabwéen|dollars zimbabwéens, ZWL: dollar
    zimbabwéen, ZWR: dollar zimbabwéen}
currency_signs: {$AR: peso argentin|pesos argentins, $AU: dollar australien|dollars australiens, A$: dollar australien|dollars
    australiens, $BM: dollar bermudien|dollars bermudiens, $BN: dollar brunéien|dollars brunéiens, R$: réal brésilien|réals
    brésiliens, $BZ: dollar bélizéen|dollars bélizéens, $CA: dollar canadien|dollars canadiens, CA$: dollar canadien|dollars
    canadiens, $CL: peso chilien|pesos chiliens, CN¥: yuan renminbi chinois|yuans renminbi chinois, $CO: peso colombien|pesos
    colombiens, £CY: livre chypriote|livres chypriotes, $FJ: dollar fidjien|dollars fidjiens, £FK: livre des îles Malouines|livres
    des îles Malouines, £GB: livre sterling|livres sterling, £GI: livre de Gibraltar|livres de Gibraltar, HK$: dollar de Hong
    Kong|dollars de Hong Kong, £IE: livre irlandaise|livres irlandaises, £IL: livre israélienne|livres israéliennes, ₤IT: lire
    italienne|lires italiennes, £LB: livre libanaise|livres libanaises, £MT: livre maltaise|livres maltaises, $MX: peso mexicain|pesos
    mexicains, MX$: peso mexicain|pesos mexicains, $NA: dollar namibien|dollars namibiens, $NZ: dollar néo-zélandais|dollars
    néo-zélandais, NZ$: dollar néo-zélandais|dollars néo-zélandais, $RH: dollar rhodésien|dollars rhodésiens, $SB: dollar
    des îles Salomon|dollars des îles Salomon, $SG: dollar de Singapour|dollars de Singapour, $SR: dollar surinamais|dollars
    surinamais, $TT: dollar de Trinité-et-Tobago|dollars de Trinité-et-Tobago, NT$: nouveau dollar taïwanais|nouveaux dollars
    taïwanais, $US: dollar des États-Unis|dollars des États-Unis, $UY: peso uruguayen|pesos uruguayens, $WS: tala samoan|talas
    samoans, EC$: dollar des Caraïbes orientales|dollars des Caraïbes orientales, ؋: afghani|afghanis, ֏: dram|drams, ₼: manat|manats,
  ৳: taka|takas, ₡: colón|colóns, €: euro|euros, £: livre sterling|livres sterling, ₾: lari|lari, ₵: cédi|cédis, ₪: shekel|shekels,
  ₹: roupie|roupies, ¥: yen|yens, ⃀: som|soms, ៛: riel|riels, ₩: won|wons, ₸: tenge|tenges, ₭: kip|kips, ₮: tugrik|tugriks,
  ₦: naira|nairas, ₱: peso|pesos, ₲: guaraní|guaranís, ₽: rouble|roubles, ฿: baht|bahts, ₺: livre|livres, ₴: hryvnia|hryvnias,
  ₫: dông|dôngs, zł: zloty|zlotys, Kč: couronne tchèque|couronnes tchèques, Ft: forint|forints, Rp: roupie|roupies, Rs: roupie|roupies,
  E£: livre égyptienne|livres égyptiennes, GH₵: cédi|cédis, US$: dollar des États-Unis|dollars des États-Unis, AU$: dollar
    australien|dollars australiens, C$: dollar canadien|dollars canadiens, S$: dollar de Singapour|dollars de Singapour, RD$: peso
    dominicain|pesos dominicains, ₧: peseta|pesetas, Cg: florin caribéen|florins caribéens, CFPF: franc C F P|francs C F P,
  FCFP: franc C F P|francs C F P, FCFA: franc C F A|francs C F A}
units: {G: fois l’accélération de pesanteur terrestre, rev: tour|tours, rad: radian|radians, ha: hectare|hectares, ac: acre
    anglo-saxonne|acres anglo-saxonnes, kt: carat|carats, ppm: partie par million|parties par million, ‱: pour dix mille,
  mol: mole|moles, mpg Imp: mile par gallon impérial|miles par gallon impérial, PB: pétaoctet|pétaoctets, TB: téraoctet|téraoctets,
  Tb: térabit|térabits, GB: gigaoctet|gigaoctets, Gb: gigabit|gigabits, MB: mégaoctet|mégaoctets, Mb: mégabit|mégabits, kB: kilooctet|kilooctets,
  kb: kilobit|kilobits, byte: octet|octets, y: an|ans, q: trimestre|trimestres, m: mois, w: semaine|semaines, d: jour|jours,
  h: heure|heures, min: minute|minutes, s: seconde|secondes, ms: milliseconde|millisecondes, µs: microseconde|microsecondes,
  ns: nanoseconde|nanosecondes, A: ampère|ampères, mA: milliampère|milliampères, Ω: ohm|ohms, V: volt|volts, kcal: kilocalorie|kilocalories,
  cal: calorie|calories, kJ: kilojoule|kilojoules, J: joule|joules, kWh: kilowatt-heure|kilowatt-heures, eV: électronvolt|électronvolts,
  Btu: British Thermal Unit|British Thermal Units, lbf: livre-force|livres-force, N: newton|newtons, GHz: gigahertz, MHz: mégahertz,
  kHz: kilohertz, Hz: hertz, em: cadratin|cadratins, px: pixel|pixels, MP: mégapixel|mégapixels, ppcm: pixel par centimètre|pixels
    par centimètre, ppi: pixel par pouce|pixels par pouce, R⊕: rayon terrestre|rayons terrestres, km: kilomètre|kilomètres,
  dm: décimètre|décimètres, cm: centimètre|centimètres, mm: millimètre|millimètres, µm: micromètre|micromètres, nm: nanomètre|nanomètres,
  mi: mile|miles, yd: yard|yards, ft: pied|pieds, in: pouce|pouces, pc: parsec|parsecs, ly: année-lumière|années-lumière,
  au: unité astronomique|unités astronomiques, fur: furlong|furlongs, fth: brasse|brasses, nmi: mille marin|milles marins,
  smi: mille scandinave|milles scandinaves, pt: point typographique|points typographiques, R☉: rayon solaire|rayons solaires,
  lx: lux, cd: candela|candelas, lm: lumen|lumens, L☉: luminosité solaire|luminosités solaires, t: tonne|tonnes, kg: kilogramme|kilogrammes,
  g: gramme|grammes, mg: milligramme|milligrammes, µg: microgramme|microgrammes, tn: tonne courte|tonnes courtes, st: stone|stones,
  lb: livre|livres, oz: once|onces, oz t: once troy|onces troy, CD: carat|carats, Da: dalton|daltons, M⊕: masse terrestre|masses
    terrestres, M☉: masse solaire|masses solaires, GW: gigawatt|gigawatts, MW: mégawatt|mégawatts, kW: kilowatt|kilowatts,
  W: watt|watts, mW: milliwatt|milliwatts, hp: cheval-vapeur|chevaux-vapeur, psi: livre-force par pouce carré|livres-force
    par pouce carré, inHg: pouce de mercure|pouces de mercure, mbar: millibar|millibars, atm: atmosphère|atmosphères, Pa: pascal|pascals,
  hPa: hectopascal|hectopascals, kPa: kilopascal|kilopascals, MPa: mégapascal|mégapascals, kn: nœud|nœuds, K: kelvin|kelvins,
  lbf⋅ft: livre-force-pied|livres-force-pieds, ML: mégalitre|mégalitres, hL: hectolitre|hectolitres, l: litre|litres, dL: décilitre|décilitres,
  cL: centilitre|centilitres, mL: millilitre|millilitres, mpt: pinte métrique|pintes métriques, mc: tasse métrique|tasses
    métriques, fl oz m: once liquide métrique|onces liquides métriques, ac ft: acre-pied|acres-pieds, bu: boisseau|boisseaux,
  gal Imp: gallon impérial|gallons impériaux, qt: quart|quarts, fl oz Imp: once liquide impériale|onces liquides impériales,
  tbsp: cuillère à soupe|cuillères à soupe, tsp: cuillère à café|cuillères à café, bbl: baril|barils, dstspn Imp: cuillère
    à dessert impériale|cuillères à dessert impériales, drop: goutte|gouttes, qt Imp: quart impérial|quarts impériaux, sr: stéradian|stéradians,
  kat: katal|katals, C: coulomb|coulombs, F: farad|farads, H: henry|henrys, S: siemens, Bq: becquerel|becquerels, Sv: sievert|sieverts,
  Gy: gray|grays, kgf: kilogramme-force|kilogrammes-force, T: tesla|teslas, Wb: weber|webers, ppb: partie par milliard|parties
    par milliard, tr: tour|tours, ct: carat|carats, Po: pétaoctet|pétaoctets, To: téraoctet|téraoctets, Tbit: térabit|térabits,
  Go: gigaoctet|gigaoctets, Gbit: gigabit|gigabits, Mo: mégaoctet|mégaoctets, Mbit: mégabit|mégabits, ko: kilooctet|kilooctets,
  kbit: kilobit|kilobits, o: octet|octets, déc: décennie|décennies, trim: trimestre|trimestres, sem: semaine|semaines, j: jour|jours,
  Mpx: mégapixel|mégapixels, pi: pied|pieds, po: pouce|pouces, al: année-lumière|années-lumière, ua: unité astronomique|unités
    astronomiques, fm: brasse|brasses, pts typog: point typographique|points typographiques, pt typog: point typographique|points
    typographiques, sh tn: tonne courte|tonnes courtes, ch: cheval-vapeur|chevaux-vapeur, mmHg: millimètre de mercure|millimètres
    de mercure, nd: nœud|nœuds, Bft: degré Beaufort|degrés Beaufort, Ml: mégalitre|mégalitres, hl: hectolitre|hectolitres,
  dl: décilitre|décilitres, cl: centilitre|centilitres, ml: millilitre|millilitres, tm: tasse métrique|tasses métriques, ac pi: acre-pied|acres-pieds,
  gal: gallon|gallons, gal imp: gallon impérial|gallons impériaux, pte: pinte|pintes, fl oz imp: once liquide impériale|onces
    liquides impériales, c. à d: cuillère à dessert|cuillères à dessert, c. à d. imp: cuillère à dessert impériale|cuillères
    à dessert impériales, gte: goutte|gouttes, fl dr: drachme|drachmes, qt imp: quart impérial|quarts impériaux}
