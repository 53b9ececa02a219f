# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: Dirham Uni Emirat Arab, AFN: Afgani Afganistan, ALL: Lek Albania, AMD: Dram Armenia, AOA: Kwanza Angola,
  ARS: Peso Argentina, AUD: Dolar Australia, AWG: Florin Aruba, AZN: Manat Azerbaijan, BAM: Mark Konvertibel Bosnia-Herzegovina,
  BBD: Dolar Barbados, BDT: Taka Bangladesh, BHD: Dinar Bahrain, BIF: Franc Burundi, BMD: Dolar Bermuda, BND: Dolar Brunei,
  BOB: Boliviano, BRL: Real Brasil, BSD: Dolar Bahama, BTN: Ngultrum Bhutan, BWP: Pula Botswana, BYN: Rubel Belarusia, BZD: Dolar
    Belize, CAD: Dolar Kanada, CDF: Franc Kongo, CHF: Franc Swiss, CLP: Peso Cile, CNY: Yuan Tiongkok, COP: Peso Kolombia,
  CRC: Colon Kosta Rika, CUP: Peso Kuba, CVE: Escudo Tanjung Verde, CZK: Koruna Ceko, DJF: Franc Jibuti, DKK: Krone Denmark,
  DOP: Peso Dominika, DZD: Dinar Aljazair, EGP: Pound Mesir, ERN: Nakfa Eritrea, ETB: Birr Etiopia, EUR: Euro, FJD: Dolar
    Fiji, FKP: Pound Kepulauan Falkland, GBP: Pound Inggris, GEL: Lari Georgia, GHS: Cedi Ghana, GIP: Pound Gibraltar, GMD: Dalasi
    Gambia, GNF: Franc Guinea, GTQ: Quetzal Guatemala, GYD: Dolar Guyana, HKD: Dolar Hong Kong, HNL: Lempira Honduras, HTG: Gourde
    Haiti, HUF: Forint Hungaria, IDR: Rupiah Indonesia, ILS: Shekel Baru Israel, INR: Rupee India, IQD: Dinar Irak, IRR: Rial
    Iran, ISK: Krona Islandia, JMD: Dolar Jamaika, JOD: Dinar Yordania, JPY: Yen Jepang, KES: Shilling Kenya, KGS: Som Kirgizstan,
  KHR: Riel Kamboja, KMF: Franc Komoro, KPW: Won Korea Utara, KRW: Won Korea Selatan, KWD: Dinar Kuwait, KYD: Dolar Kepulauan
    Cayman, KZT: Tenge Kazakhstan, LAK: Kip Laos, LBP: Pound Lebanon, LKR: Rupee Sri Lanka, LRD: Dolar Liberia, LSL: Loti
    Lesotho, LYD: Dinar Libya, MAD: Dirham Maroko, MDL: Leu Moldova, MGA: Ariary Madagaskar, MKD: Denar Makedonia, MMK: Kyat
    Myanmar, MNT: Tugrik Mongolia, MOP: Pataca Makau, MRU: Ouguiya Mauritania, MUR: Rupee Mauritius, MVR: Rufiyaa Maladewa,
  MWK: Kwacha Malawi, MXN: Peso Meksiko, MYR: Ringgit Malaysia, MZN: Metical Mozambik, NAD: Dolar Namibia, NGN: Naira Nigeria,
  NIO: Cordoba Nikaragua, NOK: Krone Norwegia, NPR: Rupee Nepal, NZD: Dolar Selandia Baru, OMR: Rial Oman, PAB: Balboa Panama,
  PEN: Sol Peru, PGK: Kina Papua Nugini, PHP: Peso Filipina, PKR: Rupee Pakistan, PLN: Zloty Polandia, PYG: Guarani Paraguay,
  QAR: Rial Qatar, RON: Leu Rumania, RSD: Dinar Serbia, RUB: Rubel Rusia, RWF: Franc Rwanda, SAR: Riyal Arab Saudi, SBD: Dolar
    Kepulauan Solomon, SCR: Rupee Seychelles, SDG: Pound Sudan, SEK: Krona Swedia, SGD: Dolar Singapura, SHP: Pound Saint
    Helena, SLE: Leone Sierra Leone, SOS: Shilling Somalia, SRD: Dolar Suriname, SSP: Pound Sudan Selatan, STN: Dobra Sao
    Tome dan Principe, SYP: Pound Suriah, SZL: Lilangeni Swaziland, THB: Baht Thailand, TJS: Somoni Tajikistan, TMT: Manat
    Turkmenistan, TND: Dinar Tunisia, TOP: Paanga Tonga, TRY: Lira Turki, TTD: Dolar Trinidad dan Tobago, TWD: Dolar Baru
    Taiwan, TZS: Shilling Tanzania, UAH: Hryvnia Ukraina, UGX: Shilling Uganda, USD: Dolar Amerika Serikat, UYU: Peso Uruguay,
  UZS: Som Uzbekistan, VES: Bolivar Venezuela, VND: Dong Vietnam, VUV: Vatu Vanuatu, WST: Tala Samoa, XAF: Franc C F A Afrika
    Tengah, XCD: Dolar Karibia Timur, XCG: Guilder Karibia, XOF: Franc C F A Afrika Barat, XPF: Franc C F P, YER: Rial Yaman,
  ZAR: Rand Afrika Selatan, ZMW: Kwacha Zambia, ZWG: emas Zimbabwe}
former_currencies: {ADP: Peseta Andorra, AFA: Afgani Afganistan, ANG: Guilder Antilla Belanda, AOK: Kwanza Angola, AON: Kwanza
    Baru Angola, AOR: Kwanza Angola yang Disesuaikan Lagi, ARA: Austral Argentina, ARL: Peso Ley Argentina, ARM: Peso Argentina,
  ARP: Peso Argentina, ATS: Schilling Austria, AZM: Manat Azerbaijan, BAD: Dinar Bosnia-Herzegovina, BAN: Dinar Baru Bosnia-Herzegovina,
  BEC: Franc Belgia, BEF: Franc Belgia, BEL: Franc Belgia, BGL: Hard Lev Bulgaria, BGM: Socialist Lev Bulgaria, BGN: Lev Bulgaria,
  BGO: Lev Bulgaria, BOL: Boliviano Bolivia, BOP: Peso Bolivia, BOV: Mvdol Bolivia, BRB: Cruzeiro Baru Brasil, BRC: Cruzado
    Brasil, BRE: Cruzeiro Brasil, BRN: Cruzado Baru Brasil, BRR: Cruzeiro Brasil, BRZ: Cruzeiro Brasil, BUK: Kyat Burma, BYB: Rubel
    Baru Belarus, BYR: Rubel Belarusia, CHE: Euro W I R, CHW: Franc W I R, CLE: Escudo Cile, CLF: Satuan Hitung Cile, CNH: Yuan
    Tiongkok, COU: Unit Nilai Nyata Kolombia, CSD: Dinar Serbia, CSK: Hard Koruna Cheska, CUC: Peso Konvertibel Kuba, CYP: Pound
    Siprus, DDM: Mark Jerman Timur, DEM: Mark Jerman, ECS: Sucre Ekuador, ECV: Satuan Nilai Tetap Ekuador, EEK: Kroon Estonia,
  ESA: Peseta Spanyol, ESB: Peseta Spanyol, ESP: Peseta Spanyol, FIM: Markka Finlandia, FRF: Franc Prancis, GEK: Kupon Larit
    Georgia, GHC: Cedi Ghana, GNS: Syli Guinea, GQE: Ekuele Guinea Ekuatorial, GRD: Drachma Yunani, GWE: Escudo Guinea Portugal,
  GWP: Peso Guinea-Bissau, HRD: Dinar Kroasia, HRK: Kuna Kroasia, IEP: Pound Irlandia, ILP: Pound Israel, ILR: Shekel Israel,
  ISJ: Krona Islandia, ITL: Lira Italia, KRH: Hwan Korea Selatan, KRO: Won Korea Selatan, LTL: Litas Lituania, LTT: Talonas
    Lituania, LUC: Franc Konvertibel Luksemburg, LUF: Franc Luksemburg, LUL: Financial Franc Luksemburg, LVL: Lats Latvia,
  LVR: Rubel Latvia, MAF: Franc Maroko, MCF: Franc Monegasque, MDC: Cupon Moldova, MGF: Franc Malagasi, MKN: Denar Makedonia,
  MLF: Franc Mali, MRO: Ouguiya Mauritania, MTL: Lira Malta, MTP: Pound Malta, MVP: Rufiyaa Maladewa, MXP: Peso Perak Meksiko,
  MXV: Unit Investasi Meksiko, MZE: Escudo Mozambik, MZM: Metical Mozambik, NIC: Cordoba Nikaragua, NLG: Guilder Belanda,
  PEI: Inti Peru, PES: Sol Peru, PLZ: Zloty Polandia, PTE: Escudo Portugal, RHD: Dolar Rhodesia, ROL: Leu Rumania, RUR: Rubel
    Rusia, SDD: Dinar Sudan, SDP: Pound Sudan, SIT: Tolar Slovenia, SKK: Koruna Slovakia, SLL: Leone Sierra Leone, SRG: Guilder
    Suriname, STD: Dobra Sao Tome dan Principe, SUR: Rubel Soviet, SVC: Colon El Savador, TJR: Rubel Tajikistan, TMM: Manat
    Turkmenistan, TPE: Escudo Timor, TRL: Lira Turki, UAK: Karbovanet Ukraina, UGS: Shilling Uganda, USN: Dolar A S, USS: Dolar
    A S, UYI: Peso Uruguay, UYP: Peso Uruguay, VEB: Bolivar Venezuela, VEF: Bolivar Venezuela, VNN: Dong Vietnam, XAG: Silver,
  XAU: Emas, XBA: Unit Gabungan Eropa, XBB: Unit Keuangan Eropa, XBC: Satuan Hitung Eropa, XBD: Satuan Hitung Eropa, XDR: Hak
    Khusus Menggambar, XEU: Satuan Mata Uang Eropa, XFO: Franc Gold Perancis, XFU: Franc U I C Perancis, XPD: Palladium, XPT: Platinum,
  XRE: Dana R I N E T, YDD: Dinar Yaman, YUD: Dinar Keras Yugoslavia, YUM: Dinar Baru Yugoslavia, YUN: Dinar Konvertibel Yugoslavia,
  YUR: Dinar Reformasi Yugoslavia, ZAL: Rand Afrika Selatan, ZMK: Kwacha Zambia, ZRN: Zaire Baru Zaire, ZRZ: Zaire Zaire,
  ZWD: Dolar Zimbabwe, ZWL: Dolar Zimbabwe, ZWR: Dolar Zimbabwe}
currency_signs: {A$: Dolar Australia, AU$: Dolar Australia, R$: Real Brasil, CA$: Dolar Kanada, CN¥: Yuan Tiongkok, HK$: Dolar
    Hong Kong, JP¥: Yen Jepang, MX$: Peso Meksiko, NZ$: Dolar Selandia Baru, NT$: Dolar Baru Taiwan, US$: Dolar Amerika Serikat,
  EC$: Dolar Karibia Timur, ؋: Afgani, ֏: Dram, ₼: Manat, ৳: Taka, ₡: Colon, €: Euro, £: Pound, ₾: Lari, ₵: Cedi, ₪: Shekel,
  ₹: Rupee, ¥: Yen, ⃀: Som, ៛: Riel, ₩: Won, ₸: Tenge, ₭: Kip, ₮: Tugrik, ₦: Naira, ₱: Peso, ₲: Guarani, ₽: Rubel, ฿: Baht,
  ₺: Lira, ₴: Hryvnia, ₫: Dong, zł: Zloty, Kč: Koruna, Ft: Forint, Rp: Rupiah, Rs: Rupee, E£: Pound Mesir, GH₵: Cedi, C$: Dolar
    Kanada, S$: Dolar Singapura, RD$: Peso Dominika, ₧: Peseta, Cg: Guilder, CFPF: Franc C F P, FCFP: Franc C F P, FCFA: Franc
    C F A Afrika Tengah}
units: {G: g-force, rev: revolusi, rad: radian, ha: hektare, ac: ekar, kt: karat, part: bagian, ppm: bagian per juta, ‱: permyriad,
  PB: petabyte, TB: terabyte, Tb: terabit, GB: gigabyte, Gb: gigabit, MB: megabyte, Mb: megabit, kB: kilobyte, kb: kilobit,
  y: tahun, q: kuartal, m: bulan, w: minggu, d: hari, h: jam, min: menit, s: detik, ms: milidetik, µs: mikrodetik, ns: nanodetik,
  A: ampere, mA: miliampere, Ω: ohm, V: volt, kcal: kilokalori, cal: kalori, kJ: kilojoule, J: joule, kWh: kilowatt-jam, eV: elektronvolt,
  Btu: satuan panas Britania, lbf: pound gaya, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, px: piksel,
  MP: megapiksel, ppcm: piksel per sentimeter, ppi: piksel per inci, R⊕: jari-jari Bumi, km: kilometer, dm: desimeter, cm: sentimeter,
  mm: milimeter, µm: mikrometer, nm: nanometer, mi: mil, yd: yard, ft: kaki, in: inci, pc: parsec, ly: tahun cahaya, au: satuan
    astronomi, fur: furlong, fth: depa, nmi: mil laut, smi: mil skandinavia, pt: poin, R☉: radius Matahari, lx: lux, cd: candela,
  lm: lumen, L☉: luminositas matahari, t: metrik ton, kg: kilogram, g: gram, mg: miligram, µg: mikrogram, tn: ton Amerika
    Serikat, st: stone, lb: pound, oz: ounce, oz t: troy ons, CD: karat, Da: dalton, M⊕: massa Bumi, M☉: massa Matahari, GW: gigawatt,
  MW: megawatt, kW: kilowatt, W: watt, mW: miliwatt, hp: daya kuda, psi: pound per inci persegi, inHg: inci raksa, mbar: milibar,
  atm: atmosfer, Pa: pascal, hPa: hektopascal, kPa: kilopascal, MPa: megapascal, kn: knot, K: kelvin, lbf⋅ft: pound kaki,
  ML: megaliter, hL: hektoliter, l: liter, dL: desiliter, cL: sentiliter, mL: mililiter, mpt: metric pint, mc: metric cup,
  fl oz m: metric fluid ounce, ac ft: ekar kaki, bu: gantang, qt: quart, tbsp: sendok makan, tsp: sendok teh, bbl: barrel,
  drop: tetes, sr: steradian, kat: katal, C: coulomb, F: farad, H: henry, S: siemen, Bq: becquerel, Sv: sievert, Gy: gray,
  kgf: kilogram gaya, T: tesla, Wb: weber, ppb: bagian per miliar, bpj: bagian per juta, mpg: mil per galon, dek: dekade,
  thn: tahun, krt: kuartal, bln: bulan, mgg: minggu, hr: hari, j: jam, mnt: menit, dtk: detik, md: milidetik, µd: mikrodetik,
  ndtk: nanodetik, kkal: kilokalori, kal: kalori, Kal: Kalori, dpcm: dot per sentimeter, dpi: dot per inci, tc: tahun cahaya,
  sa: satuan astronomi, dp: depa, p: poin, mmHg: milimeter raksa, mpj: mil per jam, L: liter, gal: galon, sdm: sendok makan,
  sdt: sendok teh, bpm: bagian per miliar}
