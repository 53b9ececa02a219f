# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: U A E dirham|U A E dirhams, AFN: Afghan Afghani|Afghan Afghanis, ALL: Albanian lek|Albanian lekë, AMD: Armenian
    dram|Armenian drams, AOA: Angolan kwanza|Angolan kwanzas, ARS: Argentine peso|Argentine pesos, AUD: Australian dollar|Australian
    dollars, AWG: Aruban florin, AZN: Azerbaijani manat|Azerbaijani manats, BAM: Bosnia-Herzegovina convertible mark|Bosnia-Herzegovina
    convertible marks, BBD: Barbadian dollar|Barbadian dollars, BDT: Bangladeshi taka|Bangladeshi takas, BHD: Bahraini dinar|Bahraini
    dinars, BIF: Burundian franc|Burundian francs, BMD: Bermudan dollar|Bermudan dollars, BND: Brunei dollar|Brunei dollars,
  BOB: Bolivian boliviano|Bolivian bolivianos, BRL: Brazilian real|Brazilian reals, BSD: Bahamian dollar|Bahamian dollars,
  BTN: Bhutanese ngultrum|Bhutanese ngultrums, BWP: Botswanan pula|Botswanan pulas, BYN: Belarusian ruble|Belarusian rubles,
  BZD: Belize dollar|Belize dollars, CAD: Canadian dollar|Canadian dollars, CDF: Congolese franc|Congolese francs, CHF: Swiss
    franc|Swiss francs, CLP: Chilean peso|Chilean pesos, CNY: Chinese yuan, COP: Colombian peso|Colombian pesos, CRC: Costa
    Rican colón|Costa Rican colóns, CUP: Cuban peso|Cuban pesos, CVE: Cape Verdean escudo|Cape Verdean escudos, CZK: Czech
    koruna|Czech korunas, DJF: Djiboutian franc|Djiboutian francs, DKK: Danish krone|Danish kroner, DOP: Dominican peso|Dominican
    pesos, DZD: Algerian dinar|Algerian dinars, EGP: Egyptian pound|Egyptian pounds, ERN: Eritrean nakfa|Eritrean nakfas,
  ETB: Ethiopian birr|Ethiopian birrs, EUR: euro|euros, FJD: Fijian dollar|Fijian dollars, FKP: Falkland Islands pound|Falkland
    Islands pounds, GBP: British pound|British pounds, GEL: Georgian lari|Georgian laris, GHS: Ghanaian cedi|Ghanaian cedis,
  GIP: Gibraltar pound|Gibraltar pounds, GMD: Gambian dalasi|Gambian dalasis, GNF: Guinean franc|Guinean francs, GTQ: Guatemalan
    quetzal|Guatemalan quetzals, GYD: Guyanaese dollar|Guyanaese dollars, HKD: Hong Kong dollar|Hong Kong dollars, HNL: Honduran
    lempira|Honduran lempiras, HTG: Haitian gourde|Haitian gourdes, HUF: Hungarian forint|Hungarian forints, IDR: Indonesian
    rupiah|Indonesian rupiahs, ILS: Israeli new shekel|Israeli new shekels, INR: Indian rupee|Indian rupees, IQD: Iraqi dinar|Iraqi
    dinars, IRR: Iranian rial|Iranian rials, ISK: Icelandic króna|Icelandic krónur, JMD: Jamaican dollar|Jamaican dollars,
  JOD: Jordanian dinar|Jordanian dinars, JPY: Japanese yen, KES: Kenyan shilling|Kenyan shillings, KGS: Kyrgyz som|Kyrgyz
    soms, KHR: Cambodian riel|Cambodian riels, KMF: Comorian franc|Comorian francs, KPW: North Korean won, KRW: South Korean
    won, KWD: Kuwaiti dinar|Kuwaiti dinars, KYD: Cayman Islands dollar|Cayman Islands dollars, KZT: Kazakhstani tenge|Kazakhstani
    tenges, LAK: Laotian kip|Laotian kips, LBP: Lebanese pound|Lebanese pounds, LKR: Sri Lankan rupee|Sri Lankan rupees, LRD: Liberian
    dollar|Liberian dollars, LSL: Lesotho loti|Lesotho lotis, LYD: Libyan dinar|Libyan dinars, MAD: Moroccan dirham|Moroccan
    dirhams, MDL: Moldovan leu|Moldovan lei, MGA: Malagasy ariary|Malagasy ariaries, MKD: Macedonian denar|Macedonian denari,
  MMK: Myanmar kyat|Myanmar kyats, MNT: Mongolian tugrik|Mongolian tugriks, MOP: Macanese pataca|Macanese patacas, MRU: Mauritanian
    ouguiya|Mauritanian ouguiyas, MUR: Mauritian rupee|Mauritian rupees, MVR: Maldivian rufiyaa|Maldivian rufiyaas, MWK: Malawian
    kwacha|Malawian kwachas, MXN: Mexican peso|Mexican pesos, MYR: Malaysian ringgit|Malaysian ringgits, MZN: Mozambican metical|Mozambican
    meticals, NAD: Namibian dollar|Namibian dollars, NGN: Nigerian naira|Nigerian nairas, NIO: Nicaraguan córdoba|Nicaraguan
    córdobas, NOK: Norwegian krone|Norwegian kroner, NPR: Nepalese rupee|Nepalese rupees, NZD: New Zealand dollar|New Zealand
    dollars, OMR: Omani rial|Omani rials, PAB: Panamanian balboa|Panamanian balboas, PEN: Peruvian sol|Peruvian soles, PGK: Papua
    New Guinean kina, PHP: Philippine peso|Philippine pesos, PKR: Pakistani rupee|Pakistani rupees, PLN: Polish zloty|Polish
    zlotys, PYG: Paraguayan guarani|Paraguayan guaranis, QAR: Qatari riyal|Qatari riyals, RON: Romanian leu|Romanian lei,
  RSD: Serbian dinar|Serbian dinars, RUB: Russian ruble|Russian rubles, RWF: Rwandan franc|Rwandan francs, SAR: Saudi riyal|Saudi
    riyals, SBD: Solomon Islands dollar|Solomon Islands dollars, SCR: Seychellois rupee|Seychellois rupees, SDG: Sudanese
    pound|Sudanese pounds, SEK: Swedish krona|Swedish kronor, SGD: Singapore dollar|Singapore dollars, SHP: St Helena pound|St
    Helena pounds, SLE: Sierra Leonean leone|Sierra Leonean leones, SOS: Somali shilling|Somali shillings, SRD: Surinamese
    dollar|Surinamese dollars, SSP: South Sudanese pound|South Sudanese pounds, STN: São Tomé & Príncipe dobra|São Tomé &
    Príncipe dobras, SYP: Syrian pound|Syrian pounds, SZL: Swazi lilangeni|Swazi emalangeni, THB: Thai baht, TJS: Tajikistani
    somoni|Tajikistani somonis, TMT: Turkmenistani manat, TND: Tunisian dinar|Tunisian dinars, TOP: Tongan paanga, TRY: Turkish
    lira|Turkish Lira, TTD: Trinidad & Tobago dollar|Trinidad & Tobago dollars, TWD: New Taiwan dollar|New Taiwan dollars,
  TZS: Tanzanian shilling|Tanzanian shillings, UAH: Ukrainian hryvnia|Ukrainian hryvnias, UGX: Ugandan shilling|Ugandan shillings,
  USD: U S dollar|U S dollars, UYU: Uruguayan peso|Uruguayan pesos, UZS: Uzbekistani som, VES: Venezuelan bolívar|Venezuelan
    bolívars, VND: Vietnamese dong, VUV: Vanuatu vatu|Vanuatu vatus, WST: Samoan tala, XAF: Central African C F A franc|Central
    African C F A francs, XCD: East Caribbean dollar|East Caribbean dollars, XCG: Caribbean guilder|Caribbean guilders, XOF: West
    African C F A franc|West African C F A francs, XPF: C F P franc|C F P francs, YER: Yemeni rial|Yemeni rials, ZAR: South
    African rand, ZMW: Zambian kwacha|Zambian kwachas, ZWG: Zimbabwean gold}
former_currencies: {ADP: Andorran peseta|Andorran pesetas, AFA: Afghan afghani|Afghan afghanis, ALK: Albanian lek|Albanian
    lekë, ANG: Netherlands Antillean guilder|Netherlands Antillean guilders, AOK: Angolan kwanza|Angolan kwanzas, AON: Angolan
    new kwanza|Angolan new kwanzas, AOR: Angolan readjusted kwanza|Angolan readjusted kwanzas, ARA: Argentine austral|Argentine
    australs, ARL: Argentine peso ley|Argentine pesos ley, ARM: Argentine peso|Argentine pesos, ARP: Argentine peso|Argentine
    pesos, ATS: Austrian schilling|Austrian schillings, AZM: Azerbaijani manat|Azerbaijani manats, BAD: Bosnia-Herzegovina
    dinar|Bosnia-Herzegovina dinars, BAN: Bosnia-Herzegovina new dinar|Bosnia-Herzegovina new dinars, BEC: Belgian franc|Belgian
    francs, BEF: Belgian franc|Belgian francs, BEL: Belgian franc|Belgian francs, BGL: Bulgarian hard lev|Bulgarian hard leva,
  BGM: Bulgarian socialist lev|Bulgarian socialist leva, BGN: Bulgarian lev|Bulgarian leva, BGO: Bulgarian lev|Bulgarian leva,
  BOL: Bolivian boliviano|Bolivian bolivianos, BOP: Bolivian peso|Bolivian pesos, BOV: Bolivian mvdol|Bolivian mvdols, BRB: Brazilian
    new cruzeiro|Brazilian new cruzeiros, BRC: Brazilian cruzado|Brazilian cruzados, BRE: Brazilian cruzeiro|Brazilian cruzeiros,
  BRN: Brazilian new cruzado|Brazilian new cruzados, BRR: Brazilian cruzeiro|Brazilian cruzeiros, BRZ: Brazilian cruzeiro|Brazilian
    cruzeiros, BUK: Burmese kyat|Burmese kyats, BYB: Belarusian ruble|Belarusian rubles, BYR: Belarusian ruble|Belarusian
    rubles, CHE: W I R euro|W I R euros, CHW: W I R franc|W I R francs, CLE: Chilean escudo|Chilean escudos, CLF: Chilean
    unit of account|Chilean units of account, CNH: Chinese yuan, COU: Colombian real value unit|Colombian real value units,
  CSD: Serbian dinar|Serbian dinars, CSK: Czechoslovak hard koruna|Czechoslovak hard korunas, CUC: Cuban convertible peso|Cuban
    convertible pesos, CYP: Cypriot pound|Cypriot pounds, DDM: East German mark|East German marks, DEM: German mark|German
    marks, ECS: Ecuadorian sucre|Ecuadorian sucres, ECV: Ecuadorian unit of constant value|Ecuadorian units of constant value,
  EEK: Estonian kroon|Estonian kroons, ESA: Spanish peseta|Spanish pesetas, ESB: Spanish peseta|Spanish pesetas, ESP: Spanish
    peseta|Spanish pesetas, FIM: Finnish markka|Finnish markkas, FRF: French franc|French francs, GEK: Georgian kupon larit|Georgian
    kupon larits, GHC: Ghanaian cedi|Ghanaian cedis, GNS: Guinean syli|Guinean sylis, GQE: Equatorial Guinean ekwele, GRD: Greek
    drachma|Greek drachmas, GWE: Portuguese Guinea escudo|Portuguese Guinea escudos, GWP: Guinea-Bissau peso|Guinea-Bissau
    pesos, HRD: Croatian dinar|Croatian dinars, HRK: Croatian kuna|Croatian kunas, IEP: Irish pound|Irish pounds, ILP: Israeli
    pound|Israeli pounds, ILR: Israeli shekel|Israeli shekels, ISJ: Icelandic króna|Icelandic krónur, ITL: Italian lira|Italian
    liras, KRH: South Korean hwan, KRO: South Korean won, LTL: Lithuanian litas|Lithuanian litai, LTT: Lithuanian talonas|Lithuanian
    talonases, LUC: Luxembourgian convertible franc|Luxembourgian convertible francs, LUF: Luxembourgian franc|Luxembourgian
    francs, LUL: Luxembourg financial franc|Luxembourg financial francs, LVL: Latvian lats|Latvian lati, LVR: Latvian ruble|Latvian
    rubles, MAF: Moroccan franc|Moroccan francs, MCF: Monegasque franc|Monegasque francs, MDC: Moldovan cupon, MGF: Malagasy
    franc|Malagasy francs, MKN: Macedonian denar|Macedonian denari, MLF: Malian franc|Malian francs, MRO: Mauritanian ouguiya|Mauritanian
    ouguiyas, MTL: Maltese lira, MTP: Maltese pound|Maltese pounds, MVP: Maldivian rupee|Maldivian rupees, MXP: Mexican silver
    peso|Mexican silver pesos, MXV: Mexican investment unit|Mexican investment units, MZE: Mozambican escudo|Mozambican escudos,
  MZM: Mozambican metical|Mozambican meticals, NIC: Nicaraguan córdoba|Nicaraguan córdobas, NLG: Dutch guilder|Dutch guilders,
  PEI: Peruvian inti|Peruvian intis, PES: Peruvian sol|Peruvian soles, PLZ: Polish zloty|Polish zlotys, PTE: Portuguese escudo|Portuguese
    escudos, RHD: Rhodesian dollar|Rhodesian dollars, ROL: Romanian leu|Romanian Lei, RUR: Russian ruble|Russian rubles, SDD: Sudanese
    dinar|Sudanese dinars, SDP: Sudanese pound|Sudanese pounds, SIT: Slovenian tolar|Slovenian tolars, SKK: Slovak koruna|Slovak
    korunas, SLL: Sierra Leonean leone|Sierra Leonean leones, SRG: Surinamese guilder|Surinamese guilders, STD: São Tomé &
    Príncipe dobra|São Tomé & Príncipe dobras, SUR: Soviet rouble|Soviet roubles, SVC: Salvadoran colón|Salvadoran colones,
  TJR: Tajikistani ruble|Tajikistani rubles, TMM: Turkmenistani manat, TPE: Timorese escudo|Timorese escudos, TRL: Turkish
    lira|Turkish Lira, UAK: Ukrainian karbovanets|Ukrainian karbovantsiv, UGS: Ugandan shilling|Ugandan shillings, USN: U
    S dollar|U S dollars, USS: U S dollar|U S dollars, UYI: Uruguayan peso|Uruguayan pesos, UYP: Uruguayan peso|Uruguayan
    pesos, UYW: Uruguayan nominal wage index unit|Uruguayan nominal wage index units, VEB: Venezuelan bolívar|Venezuelan bolívars,
  VED: Bolívar Soberano|Bolívar Soberanos, VEF: Venezuelan bolívar|Venezuelan bolívars, VNN: Vietnamese dong, XAG: troy ounce
    of silver|troy ounces of silver, XAU: troy ounce of gold|troy ounces of gold, XBA: European composite unit|European composite
    units, XBB: European monetary unit|European monetary units, XBC: European unit of account|European units of account, XBD: European
    unit of account|European units of account, XDR: special drawing rights, XEU: European currency unit|European currency
    units, XFO: French gold franc|French gold francs, XFU: French U I C-franc|French U I C-francs, XPD: troy ounce of palladium|troy
    ounces of palladium, XPT: troy ounce of platinum|troy ounces of platinum, XRE: R I N E T Funds unit|R I N E T Funds units,
  XSU: Sucre|Sucres, XUA: A D B unit of account|A D B units of account, YDD: Yemeni dinar|Yemeni dinars, YUD: Yugoslavian
    hard dinar|Yugoslavian hard dinars, YUM: Yugoslavian new dinar|Yugoslavian new dinars, YUN: Yugoslavian convertible dinar|Yugoslavian
    convertible dinars, YUR: Yugoslavian reformed dinar|Yugoslavian reformed dinars, ZAL: South African rand|South African
    rands, ZMK: Zambian kwacha|Zambian kwachas, ZRN: Zairean new zaire|Zairean new zaires, ZRZ: Zairean zaire|Zairean zaires,
  ZWD: Zimbabwean dollar|Zimbabwean dollars, ZWL: Zimbabwean dollar|Zimbabwean dollars, ZWR: Zimbabwean dollar|Zimbabwean
    dollars}
currency_signs: {A$: Australian dollar|Australian dollars, R$: Brazilian real|Brazilian reals, CA$: Canadian dollar|Canadian
    dollars, CN¥: Chinese yuan, HK$: Hong Kong dollar|Hong Kong dollars, MX$: Mexican peso|Mexican pesos, NZ$: New Zealand
    dollar|New Zealand dollars, NT$: New Taiwan dollar|New Taiwan dollars, EC$: East Caribbean dollar|East Caribbean dollars,
  ؋: Afghani|Afghanis, ֏: dram|drams, ₼: manat|manats, ৳: taka|takas, ₡: colón|colóns, €: euro|euros, £: pound|pounds, ₾: lari|laris,
  ₵: cedi|cedis, ₪: shekel|shekels, ₹: rupee|rupees, ¥: yen, ⃀: som|soms, ៛: riel|riels, ₩: won, ₸: tenge|tenges, ₭: kip|kips,
  ₮: tugrik|tugriks, ₦: naira|nairas, ₱: peso|pesos, ₲: guarani|guaranis, ₽: ruble|rubles, ฿: baht, ₺: lira|Lira, ₴: hryvnia|hryvnias,
  ₫: dong, zł: zloty|zlotys, Kč: koruna|korunas, Ft: forint|forints, Rp: rupiah|rupiahs, Rs: rupee|rupees, E£: Egyptian pound|Egyptian
    pounds, GH₵: cedi|cedis, US$: U S dollar|U S dollars, AU$: Australian dollar|Australian dollars, C$: Canadian dollar|Canadian
    dollars, S$: Singapore dollar|Singapore dollars, RD$: Dominican peso|Dominican pesos, ₧: peseta|pesetas, Cg: guilder|guilders,
  CFPF: C F P franc|C F P francs, FCFP: C F P franc|C F P francs, FCFA: Central African C F A franc|Central African C F A
    francs}
units: {G: g-force, rev: revolution|revolutions, rad: radian|radians, ha: hectare|hectares, ac: acre|acres, kt: karat|karats,
  ppm: part per million|parts per million, ‱: permyriad, mol: mole|moles, mpg Imp: mile per imperial gallon|miles per imperial
    gallon, PB: petabyte|petabytes, TB: terabyte|terabytes, Tb: terabit|terabits, GB: gigabyte|gigabytes, Gb: gigabit|gigabits,
  MB: megabyte|megabytes, Mb: megabit|megabits, kB: kilobyte|kilobytes, kb: kilobit|kilobits, y: year|years, q: quarter|quarters,
  m: month|months, w: week|weeks, d: day|days, h: hour|hours, min: minute|minutes, s: second|seconds, ms: millisecond|milliseconds,
  µs: microsecond|microseconds, ns: nanosecond|nanoseconds, A: ampere|amperes, mA: milliampere|milliamperes, Ω: ohm|ohms,
  V: volt|volts, kcal: kilocalorie|kilocalories, cal: calorie|calories, kJ: kilojoule|kilojoules, J: joule|joules, kWh: kilowatt
    hour|kilowatt-hours, eV: electronvolt|electronvolts, Btu: British thermal unit|British thermal units, lbf: pound of force|pounds
    of force, pdl: poundal, N: newton|newtons, dyn: dyne|dynes, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz,
  px: pixel|pixels, MP: megapixel|megapixels, ppcm: pixel per centimeter|pixels per centimeter, ppi: pixel per inch|pixels
    per inch, R⊕: earth radius, km: kilometer|kilometers, dm: decimeter|decimeters, cm: centimeter|centimeters, mm: millimeter|millimeters,
  µm: micrometer|micrometers, nm: nanometer|nanometers, mi: mile|miles, yd: yard|yards, ft: foot|feet, in: inch|inches, pc: parsec|parsecs,
  ly: light year|light years, au: astronomical unit|astronomical units, fur: furlong|furlongs, fth: fathom|fathoms, nmi: nautical
    mile|nautical miles, smi: mile-scandinavian|miles-scandinavian, pt: point|points, R☉: solar radius|solar radii, lx: lux,
  cd: candela, lm: lumen, L☉: solar luminosity|solar luminosities, t: metric ton|metric tons, kg: kilogram|kilograms, g: gram|grams,
  mg: milligram|milligrams, µg: microgram|micrograms, tn: ton|tons, st: stone|stones, lb: pound|pounds, oz: ounce|ounces,
  oz t: troy ounce|troy ounces, CD: carat|carats, Da: dalton|daltons, M⊕: Earth mass|Earth masses, M☉: solar mass|solar masses,
  GW: gigawatt|gigawatts, MW: megawatt|megawatts, kW: kilowatt|kilowatts, W: watt|watts, mW: milliwatt|milliwatts, hp: horsepower,
  psi: pound-force per square inch|pounds-force per square inch, inHg: inch of mercury|inches of mercury, mbar: millibar|millibars,
  atm: atmosphere|atmospheres, Pa: pascal|pascals, hPa: hectopascal|hectopascals, kPa: kilopascal|kilopascals, MPa: megapascal|megapascals,
  kn: knot|knots, K: kelvin|kelvins, lbf⋅ft: pound-force-foot|pound-force-feet, ML: megaliter|megaliters, hL: hectoliter|hectoliters,
  l: liter|liters, dL: deciliter|deciliters, cL: centiliter|centiliters, mL: milliliter|milliliters, mpt: metric pint|metric
    pints, mc: metric cup|metric cups, fl oz m: metric fluid ounce|metric fluid ounces, ac ft: acre-foot|acre-feet, bu: bushel|bushels,
  gal Imp: imperial gallon|imperial gallons, qt: quart|quarts, pt Imp: pint Imperial|pints Imperial, cup Imp: cup Imperial|cups
    Imperial, fl oz Imp: imperial fluid ounce|imperial fluid ounces, tbsp: tablespoon|tablespoons, tsp: teaspoon|teaspoons,
  bbl: barrel|barrels, dstspn Imp: imperial dessert spoon|imperial dessert spoons, qt Imp: imperial quart|imperial quarts,
  sr: steradian|steradians, kat: katal|katals, C: coulomb|coulombs, F: farad|farads, H: henry|henrys, S: siemens, BTU-IT: British
    thermal unit|British thermal units, Bq: becquerel|becquerels, Sv: sievert|sieverts, Gy: gray|grays, kgf: kilogram-force|kilograms-force,
  T: tesla|teslas, Wb: weber|webers, °R: rankine|rankines, fw: fortnight|fortnights, ppb: part per billion|parts per billion,
  deg: degree|degrees, arcmins: arcminute|arcminutes, arcmin: arcminute|arcminutes, arcsecs: arcsecond|arcseconds, arcsec: arcsecond|arcseconds,
  mpg: mile per gallon|miles per gallon, yrs: year|years, qtrs: quarter|quarters, mths: month|months, wks: week|weeks, hr: hour|hours,
  sec: second|seconds, Cal: Calorie|Calories, pdls: poundal, dpcm: dot per centimeter|dots per centimeter, dpi: dot per inch|dots
    per inch, mmHg: millimeter of mercury|millimeters of mercury, mph: mile per hour|miles per hour, L: liter|liters, gal: gallon|gallons,
  Tbsp: tablespoon|tablespoons, dsp: dessert spoon|dessert spoons, dsp-Imp: imperial dessert spoon|imperial dessert spoons,
  pn: pinch|pinches, qt-Imp: imperial quart|imperial quarts, rd: rod|rods, ch: chain|chains}
