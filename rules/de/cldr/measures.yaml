# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: V A E-Dirham, AFN: Afghanischer Afghani|Afghanische Afghani, ALL: Albanischer Lek|Albanische Lek, AMD: Armenischer
    Dram|Armenische Dram, AOA: Angolanischer Kwanza|Angolanische Kwanza, ARS: Argentinischer Peso|Argentinische Pesos, AUD: Australischer
    Dollar|Australische Dollar, AWG: Aruba-Florin, AZN: Aserbaidschan-Manat, BAM: Konvertible Mark Bosnien und Herzegowina,
  BBD: Barbados-Dollar, BDT: Bangladesch-Taka, BHD: Bahrain-Dinar, BIF: Burundi-Franc|Burundi-Francs, BMD: Bermuda-Dollar,
  BND: Brunei-Dollar, BOB: Bolivianischer Boliviano|Bolivianische Bolivianos, BRL: Brasilianischer Real|Brasilianische Real,
  BSD: Bahamas-Dollar, BTN: Bhutan-Ngultrum, BWP: Botswanischer Pula|Botswanische Pula, BYN: Weißrussischer Rubel|Weißrussische
    Rubel, BZD: Belize-Dollar, CAD: Kanadischer Dollar|Kanadische Dollar, CDF: Kongo-Franc|Kongo-Francs, CHF: Schweizer Franken,
  CLP: Chilenischer Peso|Chilenische Pesos, CNY: Chinesischer Yuan|Renminbi Yuan, COP: Kolumbianischer Peso|Kolumbianische
    Pesos, CRC: Costa-Rica-Colón, CUP: Kubanischer Peso|Kubanische Pesos, CVE: Cabo-Verde-Escudo|Cabo-Verde-Escudos, CZK: Tschechische
    Krone|Tschechische Kronen, DJF: Dschibuti-Franc, DKK: Dänische Krone|Dänische Kronen, DOP: Dominikanischer Peso|Dominikanische
    Pesos, DZD: Algerischer Dinar|Algerische Dinar, EGP: Ägyptisches Pfund|Ägyptische Pfund, ERN: Eritreischer Nakfa|Eritreische
    Nakfa, ETB: Äthiopischer Birr|Äthiopische Birr, EUR: Euro, FJD: Fidschi-Dollar, FKP: Falkland-Pfund, GBP: Britisches Pfund|Britische
    Pfund, GEL: Georgischer Lari|Georgische Lari, GHS: Ghanaischer Cedi|Ghanaische Cedi, GIP: Gibraltar-Pfund, GMD: Gambia-Dalasi,
  GNF: Guinea-Franc, GTQ: Guatemaltekischer Quetzal|Guatemaltekische Quetzales, GYD: Guyana-Dollar, HKD: Hongkong-Dollar,
  HNL: Honduras-Lempira, HTG: Haitianische Gourde|Haitianische Gourdes, HUF: Ungarischer Forint|Ungarische Forint, IDR: Indonesische
    Rupiah, ILS: Israelischer Neuer Schekel|Israelische Neue Schekel, INR: Indische Rupie|Indische Rupien, IQD: Irakischer
    Dinar|Irakische Dinar, IRR: Iranischer Rial|Iranische Rial, ISK: Isländische Krone|Isländische Kronen, JMD: Jamaika-Dollar,
  JOD: Jordanischer Dinar|Jordanische Dinar, JPY: Japanischer Yen|Japanische Yen, KES: Kenia-Schilling, KGS: Kirgisischer
    Som|Kirgisische Som, KHR: Kambodschanischer Riel|Kambodschanische Riel, KMF: Komoren-Franc|Komoren-Francs, KPW: Nordkoreanischer
    Won|Nordkoreanische Won, KRW: Südkoreanischer Won|Südkoreanische Won, KWD: Kuwait-Dinar, KYD: Kaiman-Dollar, KZT: Kasachischer
    Tenge|Kasachische Tenge, LAK: Laotischer Kip|Laotische Kip, LBP: Libanesisches Pfund|Libanesische Pfund, LKR: Sri-Lanka-Rupie|Sri-Lanka-Rupien,
  LRD: Liberianischer Dollar|Liberianische Dollar, LSL: Loti, LYD: Libyscher Dinar|Libysche Dinar, MAD: Marokkanischer Dirham|Marokkanische
    Dirham, MDL: Moldau-Leu, MGA: Madagaskar-Ariary, MKD: Mazedonischer Denar|Mazedonische Denari, MMK: Myanmarischer Kyat|Myanmarische
    Kyat, MNT: Mongolischer Tögrög|Mongolische Tögrög, MOP: Macao-Pataca, MRU: Mauretanischer Ouguiya|Mauretanische Ouguiya,
  MUR: Mauritius-Rupie|Mauritius-Rupien, MVR: Malediven-Rufiyaa, MWK: Malawi-Kwacha, MXN: Mexikanischer Peso|Mexikanische
    Pesos, MYR: Malaysischer Ringgit|Malaysische Ringgit, MZN: Mosambikanischer Metical|Mosambikanische Meticais, NAD: Namibia-Dollar,
  NGN: Nigerianischer Naira|Nigerianische Naira, NIO: Nicaragua-Córdoba|Nicaragua-Córdobas, NOK: Norwegische Krone|Norwegische
    Kronen, NPR: Nepalesische Rupie|Nepalesische Rupien, NZD: Neuseeland-Dollar, OMR: Omanischer Rial|Omanische Rials, PAB: Panamaischer
    Balboa|Panamaische Balboas, PEN: Peruanischer Sol|Peruanische Sol, PGK: Papua-neuguineischer Kina, PHP: Philippinischer
    Peso|Philippinische Pesos, PKR: Pakistanische Rupie|Pakistanische Rupien, PLN: Polnischer Złoty|Polnische Złoty, PYG: Paraguayischer
    Guaraní|Paraguayische Guaraníes, QAR: Katar-Riyal, RON: Rumänischer Leu|Rumänische Leu, RSD: Serbischer Dinar|Serbische
    Dinaren, RUB: Russischer Rubel|Russische Rubel, RWF: Ruanda-Franc|Ruanda-Francs, SAR: Saudi-Rial, SBD: Salomonen-Dollar,
  SCR: Seychellen-Rupie|Seychellen-Rupien, SDG: Sudanesisches Pfund|Sudanesische Pfund, SEK: Schwedische Krone|Schwedische
    Kronen, SGD: Singapur-Dollar, SHP: St-Helena-Pfund, SLE: Sierra-leonischer Leone|Sierra-leonische Leones, SOS: Somalia-Schilling,
  SRD: Suriname-Dollar, SSP: Südsudanesisches Pfund|Südsudanesische Pfund, STN: São-toméischer Dobra|São-toméische Dobras,
  SYP: Syrisches Pfund|Syrische Pfund, SZL: Swasiländischer Lilangeni|Swasiländische Emalangeni, THB: Thailändischer Baht|Thailändische
    Baht, TJS: Tadschikistan-Somoni, TMT: Turkmenistan-Manat, TND: Tunesischer Dinar|Tunesische Dinar, TOP: Tongaischer Paanga|Tongaische
    Paanga, TRY: Türkische Lira, TTD: Trinidad-und-Tobago-Dollar, TWD: Neuer Taiwan-Dollar|Neue Taiwan-Dollar, TZS: Tansania-Schilling,
  UAH: Ukrainische Hrywnja|Ukrainische Hrywen, UGX: Uganda-Schilling, USD: U S-Dollar, UYU: Uruguayischer Peso|Uruguayische
    Pesos, UZS: Usbekistan-Sum, VES: Venezolanischer Bolívar|Venezolanische Bolívares, VND: Vietnamesischer Dong|Vietnamesische
    Dong, VUV: Vanuatu-Vatu, WST: Samoanischer Tala|Samoanische Tala, XAF: C F A-Franc, XCD: Ostkaribischer Dollar|Ostkaribische
    Dollar, XCG: Karibischer Gulden, XOF: C F A-Franc|C F A-Francs, XPF: C F P-Franc, YER: Jemen-Rial, ZAR: Südafrikanischer
    Rand|Südafrikanische Rand, ZMW: Kwacha, ZWG: Simbabwe-Gold}
former_currencies: {ADP: Andorranische Pesete|Andorranische Peseten, AFA: Afghanische Afghani, ALK: Albanischer Lek, ANG: Niederländische-Antillen-Gulden,
  AOK: Angolanischer Kwanza|Angolanische Kwanza, AON: Angolanischer Neuer Kwanza|Angolanische Neue Kwanza, AOR: Angolanischer
    Kwanza Reajustado|Angolanische Kwanza Reajustado, ARA: Argentinischer Austral|Argentinische Austral, ARL: Argentinischer
    Peso Ley, ARM: Argentinischer Peso, ARP: Argentinischer Peso|Argentinische Peso, ATS: Österreichischer Schilling|Österreichische
    Schilling, AZM: Aserbaidschan-Manat, BAD: Bosnien und Herzegowina Dinar, BAN: Bosnien und Herzegowina Neuer Dinar, BEC: Belgischer
    Franc|Belgische Franc, BEF: Belgischer Franc|Belgische Franc, BEL: Belgischer Finanz-Franc|Belgische Finanz-Franc, BGL: Bulgarische
    Lew, BGM: Bulgarischer Lew, BGN: Bulgarischer Lew|Bulgarische Lew, BGO: Bulgarischer Lew, BOL: Bolivianischer Boliviano,
  BOP: Bolivianischer Peso|Bolivianische Peso, BOV: Boliviansiche Mvdol|Bolivianische Mvdol, BRB: Brasilianischer Cruzeiro
    Novo|Brasilianische Cruzeiro Novo, BRC: Brasilianischer Cruzado|Brasilianische Cruzado, BRE: Brasilianischer Cruzeiro|Brasilianische
    Cruzeiro, BRN: Brasilianischer Cruzado Novo|Brasilianische Cruzado Novo, BRR: Brasilianischer Cruzeiro|Brasilianische
    Cruzeiro, BRZ: Brasilianischer Cruzeiro, BUK: Birmanischer Kyat|Birmanische Kyat, BYB: Belarus-Rubel, BYR: Weißrussischer
    Rubel|Weißrussische Rubel, CHE: W I R-Euro, CHW: W I R Franken, CLE: Chilenischer Escudo, CLF: Chilenische Unidades de
    Fomento, CNH: Renminbi-Yuan, COU: Kolumbianische Unidades de valor real, CSD: Serbischer Dinar|Serbische Dinar, CSK: Tschechoslowakische
    Kronen, CUC: Kubanischer Peso|Kubanische Pesos, CYP: Zypern Pfund, DDM: Mark der D D R, DEM: Deutsche Mark, ECS: Ecuadorianischer
    Sucre|Ecuadorianische Sucre, ECV: Verrechnungseinheiten für Ecuador, EEK: Estnische Krone|Estnische Kronen, ESA: Spanische
    Peseta|Spanische Peseten, ESB: Spanische Peseta|Spanische Peseten, ESP: Spanische Peseta|Spanische Peseten, FIM: Finnische
    Mark, FRF: Französischer Franc|Französische Franc, GEK: Georgischer Kupon Larit|Georgische Kupon Larit, GHC: Ghanaischer
    Cedi|Ghanaische Cedi, GNS: Guineischer Syli|Guineische Syli, GQE: Äquatorialguinea-Ekwele, GRD: Griechische Drachme|Griechische
    Drachmen, GWE: Portugiesisch Guinea Escudo, GWP: Guinea-Bissau Peso|Guinea-Bissau Pesos, HRD: Kroatischer Dinar|Kroatische
    Dinar, HRK: Kroatischer Kuna|Kroatische Kuna, IEP: Irisches Pfund|Irische Pfund, ILP: Israelisches Pfund|Israelische Pfund,
  ILR: Israelischer Schekel, ISJ: Isländische Krone, ITL: Italienische Lira|Italienische Lire, KRH: Südkoreanischer Hwan,
  KRO: Südkoreanischer Won, LTL: Litauischer Litas|Litauische Litas, LTT: Litauische Talonas, LUC: Luxemburgische Franc, LUF: Luxemburgische
    Franc, LUL: Luxemburgische Finanz-Franc, LVL: Lettischer Lats|Lettische Lats, LVR: Lettische Rubel, MAF: Marokkanische
    Franc, MCF: Monegassischer Franc, MDC: Moldau-Cupon, MGF: Madagaskar-Franc, MKN: Mazedonischer Denar, MLF: Malische Franc,
  MRO: Mauretanischer Ouguiya|Mauretanische Ouguiya, MTL: Maltesische Lira, MTP: Maltesische Pfund, MVP: Malediven-Rupie,
  MXP: Mexikanische Silber-Peso|Mexikanische Silber-Pesos, MXV: Mexicanischer Unidad de Inversion|Mexikanische Unidad de Inversion,
  MZE: Mozambikanische Escudo, MZM: Mosambikanischer Metical|Mosambikanische Meticais, NIC: Nicaraguanischer Córdoba|Nicaraguanische
    Córdoba, NLG: Niederländischer Gulden|Niederländische Gulden, PEI: Peruanische Inti, PES: Peruanischer Sol|Peruanische
    Sol, PLZ: Polnischer Zloty|Polnische Zloty, PTE: Portugiesische Escudo, RHD: Rhodesische Dollar, ROL: Rumänischer Leu|Rumänische
    Leu, RUR: Russischer Rubel|Russische Rubel, SDD: Sudanesischer Dinar|Sudanesische Dinar, SDP: Sudanesisches Pfund|Sudanesische
    Pfund, SIT: Slowenischer Tolar|Slowenische Tolar, SKK: Slowakische Kronen, SLL: Sierra-leonischer Leone|Sierra-leonische
    Leones, SRG: Suriname-Gulden, STD: São-toméischer Dobra|São-toméische Dobra, SUR: Sowjetische Rubel, SVC: El Salvador-Colon,
  TJR: Tadschikistan-Rubel, TMM: Turkmenistan-Manat, TPE: Timor-Escudo, TRL: Türkische Lira, UAK: Ukrainische Karbovanetz,
  UGS: Uganda-Schilling, USN: U S-Dollar, USS: U S-Dollar, UYI: Uruguayischer Peso, UYP: Uruguayischer Peso|Uruguayische Pesos,
  VEB: Venezolanischer Bolívar|Venezolanische Bolívares, VEF: Venezolanischer Bolívar|Venezolanische Bolívares, VNN: Vietnamesischer
    Dong, XAG: Unze Silber|Unzen Silber, XAU: Unze Gold|Unzen Gold, XBA: Europäische Rechnungseinheiten, XBB: Europäische
    Währungseinheiten, XBC: Europäische Rechnungseinheiten, XBD: Europäische Rechnungseinheiten, XDR: Sonderziehungsrechte,
  XEU: Europäische Währungseinheiten, XFO: Französische Gold-Franc, XFU: Französische U I C-Franc, XPD: Unze Palladium|Unzen
    Palladium, XPT: Unze Platin|Unzen Platin, XRE: R I N E T Funds, YDD: Jemen-Dinar, YUD: Jugoslawischer Dinar|Jugoslawische
    Dinar, YUM: Jugoslawischer Neuer Dinar|Jugoslawische Neue Dinar, YUN: Jugoslawische Dinar, YUR: Jugoslawischer reformierter
    Dinar, ZAL: Südafrikanischer Rand, ZMK: Kwacha, ZRN: Zaire-Neuer Zaïre|Zaire-Neue Zaïre, ZRZ: Zaire-Zaïre, ZWD: Simbabwe-Dollar,
  ZWL: Simbabwe-Dollar, ZWR: Simbabwe-Dollar}
currency_signs: {A$: Australischer Dollar|Australische Dollar, AU$: Australischer Dollar|Australische Dollar, R$: Brasilianischer
    Real|Brasilianische Real, CA$: Kanadischer Dollar|Kanadische Dollar, CN¥: Chinesischer Yuan|Renminbi Yuan, HK$: Hongkong-Dollar,
  MX$: Mexikanischer Peso|Mexikanische Pesos, NZ$: Neuseeland-Dollar, NT$: Neuer Taiwan-Dollar|Neue Taiwan-Dollar, EC$: Ostkaribischer
    Dollar|Ostkaribische Dollar, ؋: Afghani|Afghani, ֏: Dram|Dram, ₼: Manat, ৳: Taka, ₡: Colón, €: Euro, £: Pfund|Pfund, ₾: Lari|Lari,
  ₵: Cedi|Cedi, ₪: Schekel|Schekel, ₹: Rupie|Rupien, ¥: Yen|Yen, ⃀: Som|Som, ៛: Riel|Riel, ₩: Won|Won, ₸: Tenge|Tenge, ₭: Kip|Kip,
  ₮: Tögrög|Tögrög, ₦: Naira|Naira, ₱: Peso|Pesos, ₲: Guaraní|Guaraníes, ₽: Rubel|Rubel, ฿: Baht|Baht, ₺: Lira, ₴: Hrywnja|Hrywen,
  ₫: Dong|Dong, zł: Złoty|Złoty, Kč: Krone|Kronen, Ft: Forint|Forint, Rp: Rupiah, Rs: Rupie|Rupien, E£: Ägyptisches Pfund|Ägyptische
    Pfund, GH₵: Cedi|Cedi, US$: U S-Dollar, C$: Kanadischer Dollar|Kanadische Dollar, S$: Singapur-Dollar, RD$: Dominikanischer
    Peso|Dominikanische Pesos, ₧: Peseta|Peseten, Cg: Gulden, CFPF: C F P-Franc, FCFP: C F P-Franc, FCFA: C F A-Franc}
units: {rev: Umdrehung|Umdrehungen, rad: Radiant, ha: Hektar, ac: Acre|Acres, kt: Karat, item: Element|Elemente, part: Teil|Teile,
  ppm: Millionstel, ‱: pro Zehntausend, mpg Imp: Meile pro Imperialgallone|Meilen pro Imperialgallone, PB: Petabyte, TB: Terabyte,
  Tb: Terabit, GB: Gigabyte, Gb: Gigabit, MB: Megabyte, Mb: Megabit, kB: Kilobyte, kb: Kilobit, y: Jahr|Jahre, q: Quartal|Quartale,
  m: Monat|Monate, w: Woche|Wochen, d: Tag|Tage, h: Stunde|Stunden, min: Minute|Minuten, s: Sekunde|Sekunden, ms: Millisekunde|Millisekunden,
  µs: Mikrosekunde|Mikrosekunden, ns: Nanosekunde|Nanosekunden, A: Ampere, mA: Milliampere, Ω: Ohm, V: Volt, kcal: Kilokalorie|Kilokalorien,
  cal: Kalorie|Kalorien, kJ: Kilojoule, J: Joule, kWh: Kilowattstunde|Kilowattstunden, eV: Elektronenvolt, Btu: British thermal
    unit|British thermal units, lbf: Pound-force, N: Newton, GHz: Gigahertz, MHz: Megahertz, kHz: Kilohertz, Hz: Hertz, px: Pixel,
  MP: Megapixel, ppcm: Pixel pro Zentimeter, ppi: Pixel pro Inch, R⊕: Erdradius|Erdradien, km: Kilometer, dm: Dezimeter, cm: Zentimeter,
  mm: Millimeter, µm: Mikrometer, nm: Nanometer, mi: Meile|Meilen, yd: Yard|Yards, ft: Fuß, in: Zoll, pc: Parsec, ly: Lichtjahr|Lichtjahre,
  au: Astronomische Einheit|Astronomische Einheiten, fur: Furlong, fth: Faden, nmi: Seemeile|Seemeilen, smi: skandinavische
    Meile|skandinavische Meilen, R☉: Sonnenradius|Sonnenradien, lx: Lux, cd: Candela, lm: Lumen, L☉: Sonnenleuchtkraft|Sonnenleuchtkräfte,
  t: Tonne|Tonnen, kg: Kilogramm, g: Gramm, mg: Milligramm, µg: Mikrogramm, tn: Short Ton|Short Tons, st: Stone|Stones, lb: Pfund,
  oz: Unze|Unzen, oz t: Feinunze|Feinunzen, CD: Karat, Da: Dalton, M⊕: Erdmasse|Erdmassen, M☉: Sonnenmasse|Sonnenmassen, GW: Gigawatt,
  MW: Megawatt, kW: Kilowatt, W: Watt, mW: Milliwatt, hp: Pferdestärke|Pferdestärken, psi: Pfund pro Quadratzoll, inHg: Zoll
    Quecksilbersäule, mbar: Millibar, atm: Atmosphäre|Atmosphären, Pa: Pascal, hPa: Hektopascal, kPa: Kilopascal, MPa: Megapascal,
  kn: Knoten, K: Kelvin, lbf⋅ft: Foot-pound, ML: Megaliter, hL: Hektoliter, l: Liter, dL: Deziliter, cL: Zentiliter, mL: Milliliter,
  mpt: metrisches Pint|metrische Pints, mc: metrische Tasse|metrische Tassen, fl oz m: metrische Flüssigunze|metrische Flüssigunzen,
  ac ft: Acre-Foot|Acre-Feet, bu: Bushel, gal Imp: Imperialgallone|Imperialgallonen, qt: Quart, pt: Pint|Pints, fl oz Imp: Imperialflüssigunze|Imperialflüssigunzen,
  tbsp: Esslöffel, tsp: Teelöffel, bbl: Barrel, dstspn Imp: Imperialdessertlöffel, drop: Tropfen, qt Imp: Imperialquart, sr: Steradiant,
  kat: Katal, C: Coulomb, F: Farad, H: Henry, S: Siemens, Bq: Becquerel, Sv: Sievert, Gy: Gray, kgf: Krafatkilogramm, T: Tesla,
  Wb: Weber, ppb: Milliardstel, Umdr: Umdrehung|Umdrehungen, mpg: Meile pro Gallone|Meilen pro Gallone, Jh: Jahrhundert|Jahrhunderte,
  Jz: Jahrzehnt|Jahrzehnte, Mon: Monat|Monate, Wo: Woche|Wochen, Tg: Tag|Tage, Std: Stunde|Stunden, Min: Minute|Minuten, Sek: Sekunde|Sekunden,
  dpcm: Dot pro Zentimeter|Dots pro Zentimeter, dpi: Dot pro Inch|Dots pro Inch, Lj: Lichtjahr|Lichtjahre, AE: Astronomische
    Einheit|Astronomische Einheiten, fm: Faden, sm: Seemeile|Seemeilen, tn. sh: Short Ton|Short Tons, oz.tr: Feinunze|Feinunzen,
  Kt: Karat, PS: Pferdestärke|Pferdestärken, Ml: Megaliter, hl: Hektoliter, dl: Deziliter, cl: Zentiliter, ml: Milliliter,
  Ta: metrische Tasse|metrische Tassen, fl.oz. m: metrische Flüssigunze|metrische Flüssigunzen, gal: Gallone|Gallonen, Imp. gal: Imperialgallone|Imperialgallonen,
  Cups: Tasse|Tassen, Imp.fl.oz: Imperialflüssigunze|Imperialflüssigunzen, EL: Esslöffel, TL: Teelöffel, DL: Dessertlöffel,
  Imp. DL: Imperialdessertlöffel, Trpf: Tropfen, Pr: Prise|Prisen, Imp.qt: Imperialquart, calIT: Internationale-Tafel-Kalorie|Internationale-Tafel-Kalorien}
