# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: B A E dirhemi, AFN: Afganistan afganisi, ALL: Arnavutluk leki, AMD: Ermenistan dramı, AOA: Angola kvanzası,
  ARS: Arjantin pesosu, AUD: Avustralya doları, AWG: Aruba florini, AZN: Azerbaycan manatı, BAM: Konvertibl Bosna Hersek markı,
  BBD: Barbados doları, BDT: Bangladeş takası, BHD: Bahreyn dinarı, BIF: Burundi frangı, BMD: Bermuda doları, BND: Brunei
    doları, BOB: Bolivya bolivyanosu, BRL: Brezilya reali, BSD: Bahama doları, BTN: Butan ngultrumu, BWP: Botsvana pulası,
  BYN: Belarus rublesi, BZD: Belize doları, CAD: Kanada doları, CDF: Kongo frangı, CHF: İsviçre frangı, CLP: Şili pesosu,
  CNY: Çin yuanı, COP: Kolombiya pesosu, CRC: Kosta Rika kolonu, CUP: Küba pesosu, CVE: Cape Verde esküdosu, CZK: Çek korunası,
  DJF: Cibuti frangı, DKK: Danimarka kronu, DOP: Dominik pesosu, DZD: Cezayir dinarı, EGP: Mısır lirası, ERN: Eritre nakfası,
  ETB: Etiyopya birri, EUR: Euro, FJD: Fiji doları, FKP: Falkland Adaları lirası, GBP: İngiliz sterlini, GEL: Gürcistan larisi,
  GHS: Gana sedisi, GIP: Cebelitarık lirası, GMD: Gambiya dalasisi, GNF: Gine frangı, GTQ: Guatemala quetzalı, GYD: Guyana
    doları, HKD: Hong Kong doları, HNL: Honduras lempirası, HTG: Haiti gurdu, HUF: Macar forinti, IDR: Endonezya rupisi, ILS: Yeni
    İsrail şekeli, INR: Hindistan rupisi, IQD: Irak dinarı, IRR: İran riyali, ISK: İzlanda kronu, JMD: Jamaika doları, JOD: Ürdün
    dinarı, JPY: Japon yeni, KES: Kenya şilini, KGS: Kırgızistan somu, KHR: Kamboçya rieli, KMF: Komorlar frangı, KPW: Kuzey
    Kore wonu, KRW: Güney Kore wonu, KWD: Kuveyt dinarı, KYD: Cayman Adaları doları, KZT: Kazakistan tengesi, LAK: Laos kipi,
  LBP: Lübnan lirası, LKR: Sri Lanka rupisi, LRD: Liberya doları, LSL: Lesotho lotisi, LYD: Libya dinarı, MAD: Fas dirhemi,
  MDL: Moldova leyi, MGA: Madagaskar ariarisi, MKD: Makedonya dinarı, MMK: Myanmar kyatı, MNT: Moğolistan tugriki, MOP: Makao
    patakası, MRU: Moritanya ugiyası, MUR: Mauritius rupisi, MVR: Maldiv rufiyaası, MWK: Malavi kvaçası, MXN: Meksika pesosu,
  MYR: Malezya ringgiti, MZN: Mozambik metikali, NAD: Namibya doları, NGN: Nijerya nairası, NIO: Nikaragua kordobası, NOK: Norveç
    kronu, NPR: Nepal rupisi, NZD: Yeni Zelanda doları, OMR: Umman riyali, PAB: Panama balboası, PEN: Peru solü, PGK: Papua
    Yeni Gine kinası, PHP: Filipinler pesosu, PKR: Pakistan rupisi, PLN: Polonya zlotisi, PYG: Paraguay guaranisi, QAR: Katar
    riyali, RON: Romen leyi, RSD: Sırp dinarı, RUB: Rus rublesi, RWF: Ruanda frangı, SAR: Suudi Arabistan riyali, SBD: Solomon
    Adaları doları, SCR: Seyşeller rupisi, SDG: Sudan lirası, SEK: İsveç kronu, SGD: Singapur doları, SHP: Saint Helena lirası,
  SLE: Sierra Leone leonesi, SOS: Somali şilini, SRD: Surinam doları, SSP: Güney Sudan lirası, STN: Sao Tome ve Principe dobrası,
  SYP: Suriye lirası, SZL: Svaziland lilangenisi, THB: Tayland bahtı, TJS: Tacikistan somonisi, TMT: Türkmenistan manatı,
  TND: Tunus dinarı, TOP: Tonga paangası, TRY: Türk lirası, TTD: Trinidad ve Tobago doları, TWD: Yeni Tayvan doları, TZS: Tanzanya
    şilini, UAH: Ukrayna grivnası, UGX: Uganda şilini, USD: A B D doları, UYU: Uruguay pesosu, UZS: Özbekistan somu, VES: Venezuela
    bolivarı, VND: Vietnam dongu, VUV: Vanuatu vatusu, WST: Samoa talası, XAF: Orta Afrika C F A frangı, XCD: Doğu Karayip
    doları, XCG: Karayip guldeni, XOF: Batı Afrika C F A frangı, XPF: C F P frangı, YER: Yemen riyali, ZAR: Güney Afrika randı,
  ZMW: Zambiya kvaçası, ZWG: Zimbabve altını}
former_currencies: {ADP: Andorra Pezetası, AFA: Afganistan Afganisi, ALK: Arnavutluk Leki, ANG: Hollanda Antilleri guldeni,
  AOK: Angola Kvanzası, AON: Yeni Angola Kvanzası, AOR: Angola Kvanzası Reajustado, ARA: Arjantin Australi, ARL: Arjantin
    Peso Leyi, ARM: Arjantin Pesosu, ARP: Arjantin Pezosu, ATS: Avusturya Şilini, AZM: Azerbaycan Manatı, BAD: Bosna Hersek
    Dinarı, BAN: Yeni Bosna Hersek Dinarı, BEC: Belçika Frangı, BEF: Belçika Frangı, BEL: Belçika Frangı, BGL: Bulgar Levası,
  BGM: Sosyalist Bulgaristan Levası, BGN: Bulgar levası, BGO: Bulgar Levası, BOL: Bolivya Bolivyanosu, BOP: Bolivya Pezosu,
  BOV: Bolivya Mvdolu, BRB: Yeni Brezilya Kruzeirosu, BRC: Brezilya Kruzadosu, BRE: Brezilya Kruzeirosu, BRN: Yeni Brezilya
    Kruzadosu, BRR: Brezilya Kruzeirosu, BRZ: Brezilya Kruzeirosu, BUK: Burma Kyatı, BYB: Yeni Beyaz Rusya Rublesi, BYR: Beyaz
    Rusya rublesi, CHE: W I R Avrosu, CHW: W I R Frangı, CLE: Şili Esküdosu, CLF: Şili Unidades de Fomento, CNH: Çin yuanı,
  COU: Unidad de Valor Real, CSD: Eski Sırbistan Dinarı, CSK: Çekoslavak Korunası, CUC: Konvertibl Küba pesosu, CYP: Güney
    Kıbrıs Lirası, DDM: Doğu Alman Markı, DEM: Alman Markı, ECS: Ekvador Sukresi, ECV: Ekvador Unidad de Valor Constante,
  EEK: Estonya Krunu, ESA: İspanyol Pezetası, ESB: İspanyol Pezetası, ESP: İspanyol Pezetası, FIM: Fin Markkası, FRF: Fransız
    Frangı, GEK: Gürcistan Kupon Larisi, GHC: Gana Sedisi, GNS: Gine Sylisi, GQE: Ekvator Ginesi Ekuelesi, GRD: Yunan Drahmisi,
  GWE: Portekiz Ginesi Esküdosu, GWP: Gine-Bissau Pezosu, HRD: Hırvatistan Dinarı, HRK: Hırvatistan kunası, IEP: İrlanda Lirası,
  ILP: İsrail Lirası, ILR: İsrail Şekeli, ISJ: İzlanda Kronu, ITL: İtalyan Lireti, KRH: Güney Kore Hwanı, KRO: Güney Kore
    Wonu, LTL: Litvanya litası, LTT: Litvanya Talonu, LUC: Konvertibl Lüksemburg Frangı, LUF: Lüksemburg Frangı, LUL: Finansal
    Lüksemburg Frangı, LVL: Letonya latı, LVR: Letonya Rublesi, MAF: Fas Frangı, MCF: Monako Frangı, MDC: Moldova Kuponu,
  MGF: Madagaskar Frangı, MKN: Makedonya Dinarı, MLF: Mali Frangı, MRO: Moritanya ugiyası, MTL: Malta Lirası, MTP: Malta Sterlini,
  MVP: Maldiv Rupisi, MXP: Gümüş Meksika Pezosu, MXV: Meksika Unidad de Inversion, MZE: Mozambik Esküdosu, MZM: Eski Mozambik
    Metikali, NIC: Nikaragua Kordobası, NLG: Hollanda Florini, PEI: Peru İnti, PES: Peru Solü, PLZ: Polonya Zlotisi, PTE: Portekiz
    Esküdosu, RHD: Rodezya Doları, ROL: Eski Romen Leyi, RUR: Rus Rublesi, SDD: Eski Sudan Dinarı, SDP: Eski Sudan Lirası,
  SIT: Slovenya Toları, SKK: Slovak Korunası, SLL: Sierra Leone leonesi, SRG: Surinam Guldeni, STD: São Tomé ve Príncipe dobrası,
  SUR: Sovyet Rublesi, SVC: El Salvador Kolonu, TJR: Tacikistan Rublesi, TMM: Türkmenistan Manatı, TPE: Timor Esküdosu, TRL: Eski
    Türk Lirası, UAK: Ukrayna Karbovanetz, UGS: Uganda Şilini, USN: A B D Doları, USS: A B D Doları, UYI: Uruguay Peso en
    Unidades Indexadas, UYP: Uruguay Pezosu, VEB: Venezuela Bolivarı, VEF: Venezuela bolivarı, VNN: Vietnam Dongu, XAG: Gümüş,
  XAU: Altın, XBA: Birleşik Avrupa Birimi, XBB: Avrupa Para Birimi, XBC: Avrupa Hesap Birimi, XBD: Avrupa Hesap Birimi, XDR: Özel
    Çekme Hakkı, XEU: Avrupa Para Birimi, XFO: Fransız Altın Frangı, XFU: Fransız U I C-Frangı, XPD: Paladyum, XPT: Platin,
  XRE: R I N E T Fonları, XSU: Sucre, XUA: A D B Hesap Birimi, YDD: Yemen Dinarı, YUD: Yugoslav Dinarı, YUM: Yeni Yugoslav
    Dinarı, YUN: Konvertibl Yugoslav Dinarı, YUR: İyileştirilmiş Yugoslav Dinarı, ZAL: Güney Afrika Randı, ZMK: Zambiya Kvaçası,
  ZRN: Yeni Zaire Zairesi, ZRZ: Zaire Zairesi, ZWD: Zimbabve Doları, ZWL: Zimbabve Doları, ZWR: Zimbabve Doları}
currency_signs: {A$: Avustralya doları, AU$: Avustralya doları, R$: Brezilya reali, CA$: Kanada doları, CN¥: Çin yuanı, HK$: Hong
    Kong doları, MX$: Meksika pesosu, NZ$: Yeni Zelanda doları, NT$: Yeni Tayvan doları, EC$: Doğu Karayip doları, ؋: afganisi,
  ֏: dramı, ₼: manatı, ৳: takası, ₡: kolonu, €: Euro, £: İngiliz sterlini, ₾: larisi, ₵: sedisi, ₪: şekeli, ₹: rupisi, ¥: yeni,
  ⃀: somu, ៛: rieli, ₩: wonu, ₸: tengesi, ₭: kipi, ₮: tugriki, ₦: nairası, ₱: pesosu, ₲: guaranisi, ₽: rublesi, ฿: bahtı,
  ₺: lirası, ₴: grivnası, ₫: dongu, zł: zlotisi, Kč: korunası, Ft: forinti, Rp: rupisi, Rs: rupisi, E£: Mısır lirası, GH₵: sedisi,
  US$: A B D doları, C$: Kanada doları, S$: Singapur doları, RD$: Dominik pesosu, ₧: Pezetası, Cg: guldeni, CFPF: C F P frangı,
  FCFP: C F P frangı, FCFA: Orta Afrika C F A frangı}
units: {G: g kuvveti, rev: devir, rad: radyan, ha: hektar, ac: akre, kt: ayar, item: öğe, ‱: onbinde, PB: petabayt, TB: terabayt,
  Tb: terabit, GB: gigabayt, Gb: gigabit, MB: megabayt, Mb: megabit, kB: kilobayt, kb: kilobit, byte: bayt, y: yıl, q: çeyrek,
  w: hafta, d: gün, h: saat, min: dakika, s: saniye, ms: milisaniye, µs: mikrosaniye, ns: nanosaniye, A: amper, mA: miliamper,
  Ω: ohm, V: volt, kcal: kilokalori, cal: kalori, kJ: kilojul, J: jul, kWh: kilovatsaat, eV: elektronvolt, Btu: İngiliz ısı
    birimi, lbf: pound kuvvet, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz, Hz: hertz, px: piksel, MP: megapiksel,
  R⊕: Dünya yarıçapı, km: kilometre, m: metre, dm: desimetre, cm: santimetre, mm: milimetre, µm: mikrometre, nm: nanometre,
  mi: mil, yd: yarda, ft: fit, in: inç, pc: parsek, ly: ışık yılı, au: astronomik birim, fur: furlong, fth: fathom, nmi: deniz
    mili, pt: punto, R☉: Güneş yarıçapı, lx: lüks, cd: kandela, lm: lümen, L☉: Güneş parlaklığı, t: ton, kg: kilogram, g: gram,
  mg: miligram, µg: mikrogram, tn: Amerikan tonu, st: stone, lb: libre, oz: ons, oz t: troy ons, CD: karat, Da: dalton, M⊕: Dünya
    kütlesi, M☉: Güneş kütlesi, GW: gigavat, MW: megavat, kW: kilovat, W: vat, mW: milivat, hp: beygir gücü, inHg: inç cıva,
  mbar: milibar, atm: atmosfer, Pa: paskal, hPa: hektopaskal, kPa: kilopaskal, MPa: megapaskal, kn: knot, K: kelvin, lbf⋅ft: pound
    fit, ML: megalitre, hL: hektolitre, l: litre, dL: desilitre, cL: santilitre, mL: mililitre, mpt: metrik pint, mc: metrik
    su bardağı, ac ft: akre fit, bu: buşel, qt: quart, tbsp: yemek kaşığı, tsp: çay kaşığı, bbl: varil, drop: damla, sr: steradyan,
  kat: katal, Bq: bekerel, Sv: sievert, Gy: gray, kgf: kilogram-kuvvet, T: tesla, Wb: weber, dev: devir, yy: yüzyıl, çey: çeyrek,
  hf: hafta, sa: saat, dk: dakika, sn: saniye, msn: milisaniye, µsn: mikrosaniye, nsn: nanosaniye, IY: ışık yılı, AU: astronomik
    birim, ct: karat, bg: beygir gücü, mmHg: milimetre cıva, Ml: megalitre, hl: hektolitre, dl: desilitre, cl: santilitre,
  ml: mililitre, msb: metrik su bardağı, gal: galon, sb: su bardağı, yk: yemek kaşığı, çk: çay kaşığı}
