# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: Dirham U A E, AFN: Afghani Afghanistan, ALL: Lek Albania, AMD: Dram Armenia, AOA: Kwanza Angola, ARS: Peso
    Argentina, AUD: Dolar Australia, AWG: Florin Aruba, AZN: Manat Azerbaijan, BAM: Mark Boleh Tukar Bosnia-Herzegovina, BBD: Dolar
    Barbados, BDT: Taka Bangladesh, BHD: Dinar Bahrain, BIF: Franc Burundi, BMD: Dolar Bermuda, BND: Dolar Brunei, BOB: Boliviano
    Bolivia, BRL: Real Brazil, BSD: Dolar Bahamas, BTN: Ngultrum Bhutan, BWP: Pula Botswana, BYN: Rubel Belarus, BZD: Dolar
    Belize, CAD: Dolar Kanada, CDF: Franc Congo, CHF: Franc Switzerland, CLP: Peso Chile, CNY: Yuan Cina, COP: Peso Colombia,
  CRC: Colon Costa Rica, CUP: Peso Cuba, CVE: Escudo Tanjung Verde, CZK: Koruna Republik Czech, DJF: Franc Djibouti, DKK: Krone
    Denmark, DOP: Peso Dominican, DZD: Dinar Algeria, EGP: Paun Mesir, ERN: Nakfa Eritrea, ETB: Birr Ethiopia, EUR: Euro,
  FJD: Dolar Fiji, FKP: Paun Kepulauan Falkland, GBP: Paun British, GEL: Lari Georgia, GHS: Cedi Ghana, GIP: Paun Gibraltar,
  GMD: Dalasi Gambia, GNF: Franc Guinea, GTQ: Quetzal Guatemala, GYD: Dolar Guyana, HKD: Dolar Hong Kong, HNL: Lempira Honduras,
  HTG: Gourde Haiti, HUF: Forint Hungary, IDR: Rupiah Indonesia, ILS: Syekel baharu Israel, INR: Rupee India, IQD: Dinar Iraq,
  IRR: Rial Iran, ISK: Krona Iceland, JMD: Dolar Jamaica, JOD: Dinar Jordan, JPY: Yen Jepun, KES: Syiling Kenya, KGS: Som
    Kyrgystani, KHR: Riel Kemboja, KMF: Franc Comoria, KPW: Won Korea Utara, KRW: Won Korea Selatan, KWD: Dinar Kuwait, KYD: Dolar
    Kepulauan Cayman, KZT: Tenge Kazakhstan, LAK: Kip Laos, LBP: Paun Lubnan, LKR: Rupee Sri Lanka, LRD: Dolar Liberia, LSL: Loti
    Lesotho, LYD: Dinar Libya, MAD: Dirham Maghribi, MDL: Leu Moldova, MGA: Ariary Malagasy, MKD: Denar Macedonia, MMK: Kyat
    Myanmar, MNT: Tugrik Mongolia, MOP: Pataca Macau, MRU: Ouguiya Mauritania, MUR: Rupee Mauritius, MVR: Rufiyaa Maldives,
  MWK: Kwacha Malawi, MXN: Peso Mexico, MYR: Ringgit Malaysia, MZN: Metikal Mozambique, NAD: Dolar Namibia, NGN: Naira Nigeria,
  NIO: Cordoba Nicaragua, NOK: Krone Norway, NPR: Rupee Nepal, NZD: Dolar New Zealand, OMR: Rial Oman, PAB: Balboa Panama,
  PEN: Sol Peru, PGK: Kina Papua New Guinea, PHP: Peso Filipina, PKR: Rupee Pakistan, PLN: Zloty Poland, PYG: Guarani Paraguay,
  QAR: Rial Qatar, RON: Leu Romania, RSD: Dinar Serbia, RUB: Rubel Rusia, RWF: Franc Rwanda, SAR: Riyal Saudi, SBD: Dolar
    Kepulauan Solomon, SCR: Rupee Seychelles, SDG: Paun Sudan, SEK: Krona Sweden, SGD: Dolar Singapura, SHP: Paun Saint Helena,
  SLE: Leone Sierra Leone, SOS: Syiling Somali, SRD: Dolar Surinam, SSP: Paun Sudan selatan, STN: Dobra Sao Tome dan Principe,
  SYP: Paun Syria, SZL: Lilangeni Swazi, THB: Baht Thai, TJS: Somoni Tajikistan, TMT: Manat Turkmenistan, TND: Dinar Tunisia,
  TOP: Pa’anga Tonga, TRY: Lira Turki, TTD: Dolar Trinidad dan Tobago, TWD: Dolar Taiwan Baru, TZS: Syiling Tanzania, UAH: Hryvnia
    Ukraine, UGX: Syiling Uganda, USD: Dolar A S, UYU: Peso Uruguay, UZS: Som Uzbekistan, VES: Bolivar Venezuela, VND: Dong
    Vietnam, VUV: Vatu Vanuatu, WST: Tala Samoa, XAF: Franc C F A B E A C, XCD: Dolar Caribbean Timur, XCG: Guilder Caribbean,
  XOF: Franc C F A B C E A O, XPF: Franc C F P, YER: Rial Yaman, ZAR: Rand Afrika Selatan, ZMW: Kwacha Zambia, ZWG: Emas Zimbabwe}
former_currencies: {ANG: Guilder Antillen Belanda, BGN: Lev Bulgaria, BYR: Rubel Belarus, CNH: Yuan China, CUC: Peso Boleh
    Tukar Cuba, HRK: Kuna Croatia, LTL: Litas Lithuania, LVL: Lats Latvia, MGF: Franc Malagasy, MRO: Ouguiya Mauritania, MZE: Escudo
    Mozambique, MZM: Metical Mozambique, RHD: Dolar Rhodesia, SLL: Leone Sierra Leone, STD: Dobra Sao Tome dan Principe, UGS: Shilling
    Uganda, VEF: Bolivar Venezuela, ZMK: Kwacha Zambia, ZWD: Dolar Zimbabwe, ZWL: Dolar Zimbabwe, ZWR: Dolar Zimbabwe}
currency_signs: {A$: Dolar Australia, R$: Real Brazil, CA$: Dolar Kanada, CN¥: Yuan Cina, HK$: Dolar Hong Kong, JP¥: Yen Jepun,
  MX$: Peso Mexico, NZ$: Dolar New Zealand, NT$: Dolar Taiwan Baru, EC$: Dolar Caribbean Timur, ؋: Afghani, ֏: Dram, ₼: Manat,
  ৳: Taka, ₡: Colon, €: Euro, £: Paun, ₾: Lari, ₵: Cedi, ₪: Syekel, ₹: Rupee, ¥: Yen, ⃀: Som, ៛: Riel, ₩: Won, ₸: Tenge, ₭: Kip,
  ₮: Tugrik, ₦: Naira, ₱: Peso, ₲: Guarani, ₽: Rubel, ฿: Baht, ₺: Lira, ₴: Hryvnia, ₫: Dong, zł: Zloty, Kč: Koruna, Ft: Forint,
  Rp: Rupiah, Rs: Rupee, E£: Paun Mesir, GH₵: Cedi, US$: Dolar A S, AU$: Dolar Australia, C$: Dolar Kanada, S$: Dolar Singapura,
  RD$: Peso Dominican, Cg: Guilder, CFPF: Franc C F P, FCFP: Franc C F P, FCFA: Franc C F A B E A C}
units: {G: daya g, rev: revolusi, rad: radian, ha: hektar, ac: ekar, kt: karat, part: bahagian, ppm: bahagian setiap juta,
  ‱: permyriad, PB: petabait, TB: terabait, Tb: terabit, GB: gigabait, Gb: gigabit, MB: megabait, Mb: megabit, kB: kilobait,
  kb: kilobit, byte: bait, y: tahun, q: suku, m: bulan, w: minggu, d: hari, h: jam, min: minit, s: saat, ms: milisaat, µs: mikrosaat,
  ns: nanosaat, A: ampere, mA: miliampere, Ω: ohm, V: volt, kcal: kilokalori, cal: kalori, kJ: kilojoule, J: joule, kWh: kilowatt
    jam, eV: elektronvolt, Btu: unit terma British, lbf: paun daya, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz,
  Hz: hertz, em: ems, px: piksel, MP: megapiksel, ppcm: piksel sesentimeter, ppi: piksel seinci, R⊕: radius bumi, km: kilometer,
  dm: desimeter, cm: sentimeter, mm: milimeter, µm: mikrometer, nm: nanometer, mi: batu, yd: ela, ft: kaki, in: inci, pc: parsek,
  ly: tahun cahaya, au: unit astronomi, fur: furlong, fth: fathom, nmi: batu nautika, smi: batu-skandinavia, pt: mata, R☉: jejari
    solar, lx: lux, cd: kandela, lm: lumen, L☉: luminositi solar, t: tan metrik, kg: kilogram, g: gram, mg: miligram, µg: mikrogram,
  tn: tan, st: stone, lb: paun, oz: auns, oz t: auns troy, CD: karat, Da: dalton, M⊕: Jisim bumi, M☉: jisim suria, GW: gigawatt,
  MW: megawatt, kW: kilowatt, W: watt, mW: miliwatt, hp: kuasa kuda, psi: paun seinci persegi, inHg: inci raksa, mbar: milibar,
  atm: atmosfera, Pa: Pascal, hPa: hektopascal, kPa: kilopaskal, MPa: megapaskal, kn: knot, K: kelvin, lbf⋅ft: kaki paun,
  ML: megaliter, hL: hektoliter, l: liter, dL: desiliter, cL: sentiliter, mL: mililiter, mpt: pain metrik, mc: cawan metrik,
  fl oz m: auns cecair metrik, ac ft: ekar-kaki, bu: busyel, qt: kuart, tbsp: sudu besar, tsp: sudu teh, bbl: tong, drop: titis,
  sr: steradian, kat: katal, C: coulomb, F: farad, H: henry, S: siemens, Bq: becquerel, Sv: sievert, Gy: gray, kgf: kilograms-force,
  T: tesla, Wb: weber, ppb: bahagian setiap bilion, bpg: batu segelen, dkd: dekad, thn: tahun, sk: suku, bln: bulan, mgu: minggu,
  j: jam, kkal: kilokalori, kal: kalori, Kal: Kalori, utB: unit terma British, dpcm: bintik sesentimeter, dpi: bintik seinci,
  bt: batu, ka: kaki, btn: batu nautika, mt: mata, kmj: kilometer sejam, bsj: batu sejam, Nm: newton meter, gal: gelen}
