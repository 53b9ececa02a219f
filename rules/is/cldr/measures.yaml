# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: arabískt dírham|arabísk dírhöm, AFN: afgani|afganar, ALL: albanskt lek|albönsk lek, AMD: armenskt dramm|armensk
    drömm, AOA: angólsk kvansa|angólskar kvönsur, ARS: argentínskur pesi|argentínskir pesar, AUD: ástralskur dalur|ástralskir
    dalir, AWG: arúbönsk flórína|arúbanskar flórínur, AZN: aserskt manat|asersk manöt, BAM: skiptanlegt Bosníu og Hersegóvínu-mark|skiptanleg
    Bosníu og Hersegóvínu-mörk, BBD: barbadoskur dalur|barbadoskir dalir, BDT: bangladessk taka|bangladesskar tökur, BHD: bareinskur
    denari|bareinskir denarar, BIF: búrúndískur franki|búrúndískir frankar, BMD: Bermúdadalur|Bermúdadalir, BND: brúneiskur
    dalur|brúneiskir dalir, BOB: bólivíani|bólivíanar, BRL: brasilískt ríal|brasilísk ríöl, BSD: Bahamadalur|Bahamadalir,
  BTN: bútanskt núltrum|bútönsk núltrum, BWP: botsvönsk púla|botsvanskar púlur, BYN: hvítrússnesk rúbla|hvítrússneskar rúblur,
  BZD: belískur dalur|belískir dalir, CAD: Kanadadalur|Kanadadalir, CDF: kongóskur franki|kongóskir frankar, CHF: svissneskur
    franki|svissneskir frankar, CLP: síleskur pesi|síleskir pesar, CNY: kínverskt júan|kínversk júön, COP: kólumbískur pesi|kólumbískir
    pesar, CRC: kostarískt kólon|kostarísk kólon, CUP: kúbverskur pesi|kúbverskir pesar, CVE: grænhöfðeyskur skúti|grænhöfðeyskir
    skútar, CZK: tékknesk króna|tékkneskar krónur, DJF: djíbútískur franki|djíbútískir frankar, DKK: dönsk króna|danskar krónur,
  DOP: dóminískur pesi|dóminískir pesar, DZD: alsírskur denari|alsírskir denarar, EGP: egypskt pund|egypsk pund, ERN: erítresk
    nakfa|erítreskar nökfur, ETB: eþíópískt birr|eþíópísk birr, EUR: evra|evrur, FJD: fídjískur dalur|fídjískir dalir, FKP: falklenskt
    pund|falklensk pund, GBP: sterlingspund, GEL: georgískur lari|georgískir larar, GHS: ganverskur sedi|ganverskir sedar,
  GIP: Gíbraltarspund, GMD: gambískur dalasi|gambískir dalasar, GNF: Gíneufranki|Gíneufrankar, GTQ: gvatemalskt kvesal|gvatemölsk
    kvesöl, GYD: gvæjanskur dalur|gvæjanskir dalir, HKD: Hong Kong-dalur|Hong Kong-dalir, HNL: hondúrsk lempíra|hondúrskar
    lempírur, HTG: haítískur gúrdi|haítískir gúrdar, HUF: ungversk fórinta|ungverskar fórintur, IDR: indónesísk rúpía|indónesískar
    rúpíur, ILS: nýr ísraelskur sikill|nýir ísraelskir siklar, INR: indversk rúpía|indverskar rúpíur, IQD: írakskur denari|írakskir
    denarar, IRR: íranskt ríal|írönsk ríöl, ISK: íslensk króna|íslenskar krónur, JMD: jamaískur dalur|jamaískir dalir, JOD: jórdanskur
    denari|jórdanskir denarar, JPY: japanskt jen|japönsk jen, KES: kenískur skildingur|kenískir skildingar, KGS: kirgiskt
    som|kirgisk som, KHR: kambódískt ríal|kambódísk ríöl, KMF: kómoreyskur franki|kómoreyskir frankar, KPW: norðurkóreskt
    vonn|norðurkóresk vonn, KRW: suðurkóreskt vonn|suðurkóresk vonn, KWD: kúveiskur denari|kúveiskir denarar, KYD: caymaneyskur
    dalur|caymaneyskir dalir, KZT: kasakst tengi|kasöksk tengi, LAK: laoskt kip|laosk kip, LBP: líbanskt pund|líbönsk pund,
  LKR: srílönsk rúpía|srílanskar rúpíur, LRD: líberískur dalur|líberískir dalir, LSL: lesótóskur lóti|lesótóskir lótar, LYD: líbískur
    denari|líbískir denarar, MAD: marokkóskt dírham|marokkósk dírhöm, MDL: moldavískt lei|moldavísk lei, MGA: Madagaskararjari|Madagaskararjarar,
  MKD: makedónskur denari|makedónskir denarar, MMK: mjanmarskt kjat|mjanmörsk kjöt, MNT: mongólskur túríkur|mongólskir túríkar,
  MOP: makaósk pataka|makaóskar patökur, MRU: máritönsk úgía|máritanskar úgíur, MUR: máritísk rúpía|máritískar rúpíur, MVR: maldíveysk
    rúpía|maldíveyskar rúpíur, MWK: malavísk kvaka|malavískar kvökur, MXN: mexíkóskur pesi|mexíkóskir pesar, MYR: malasískt
    ringit|malasísk ringit, MZN: mósambískt metikal|mósambísk metiköl, NAD: namibískur dalur|namibískir dalir, NGN: nígerísk
    næra|nígerískar nærur, NIO: níkarögsk kordóva|níkaragskar kordóvur, NOK: norsk króna|norskar krónur, NPR: nepölsk rúpía|nepalskar
    rúpíur, NZD: nýsjálenskur dalur|nýsjálenskir dalir, OMR: ómanskt ríal|ómönsk ríöl, PAB: balbói|balbóar, PEN: perúskt sól|perúsk
    sól, PGK: papúsk kína|papúskar kínur, PHP: filippseyskur pesi|filippseyskir pesar, PKR: pakistönsk rúpía|pakistanskar
    rúpíur, PLN: pólskt slot|pólsk slot, PYG: paragvæskt gvaraní|paragvæsk gvaraní, QAR: katarskt ríal|katörsk ríöl, RON: rúmenskt
    lei|rúmensk lei, RSD: serbneskur denari|serbneskir denarar, RUB: rússnesk rúbla|rússneskar rúblur, RWF: rúandskur franki|rúandskir
    frankar, SAR: sádiarabískt ríal|sádiarabísk ríöl, SBD: salómonseyskur dalur|salómonseyskir dalir, SCR: Seychellesrúpía|Seychellesrúpíur,
  SDG: súdanskt pund|súdönsk pund, SEK: sænsk króna|sænskar krónur, SGD: singapúrskur dalur|singapúrskir dalir, SHP: helenskt
    pund|helensk pund, SLE: síerraleónsk ljóna|síerraleónskar ljónur, SOS: sómalískur skildingur|sómalískir skildingar, SRD: Súrínamdalur|Súrínamdalir,
  SSP: suðursúdanskt pund|suðursúdönsk pund, STN: Saó Tóme og Prinsípe-dóbra|Saó Tóme og Prinsípe-dóbrur, SYP: sýrlenskt pund|sýrlensk
    pund, SZL: svasílenskur lílangeni|svasílenskir lílangenar, THB: taílenskt bat|taílensk böt, TJS: tadsjikskur sómóni|tadsjikskir
    sómónar, TMT: túrkmenskt manat|túrkmensk manöt, TND: túniskur denari|túniskir denarar, TOP: Tongapanga|Tongapöngur, TRY: tyrknesk
    líra|tyrkneskar lírur, TTD: Trínidad og Tóbagó-dalur|Trínidad og Tóbagó-dalir, TWD: taívanskur dalur|taívanskir dalir,
  TZS: tansanískur skildingur|tansanískir skildingar, UAH: úkraínsk hrinja|úkraínskar hrinjur, UGX: úgandskur skildingur|úgandskir
    skildingar, USD: Bandaríkjadalur|Bandaríkjadalir, UYU: úrúgvæskur pesi|úrúgvæskir pesar, UZS: úsbekskt súm|úsbeksk súm,
  VES: venesúelskur bólívari|venesúelskir bólívarar, VND: víetnamskt dong|víetnömsk dong, VUV: vanúatúskt vatú|vanúatúsk vatú,
  WST: Samóatala|Samóatölur, XAF: miðafrískur franki|miðafrískir frankar, XCD: austurkarabískur dalur|austurkarabískir dalir,
  XCG: Karíbahafsgyllini, XOF: vesturafrískur franki|vesturafrískir frankar, XPF: pólinesískur franki|pólinesískir frankar,
  YER: jemenskt ríal|jemensk ríöl, ZAR: suðurafrískt rand|suðurafrísk rönd, ZMW: sambísk kvaka|sambískar kvökur, ZWG: simbabveskt
    gold}
former_currencies: {ADP: Andorrskur peseti, ANG: hollenskt Antillugyllini|hollensk Antillugyllini, ARA: Argentine Austral,
  ARP: Argentískur pesi, ATS: Austurrískur skildingur, BEF: Belgískur franki, BGL: Lef, BGN: búlgarskt lef|búlgörsk lef, BOP: Bólivískur
    pesi, BOV: Bolivian Mvdol, BUK: Búrmverskt kjat, BYR: hvítrússnesk rúbla|hvítrússneskar rúblur, CLF: síleskt Unidad de
    Fomento|Chilean Unidades de Fomento, CNH: kínverskt júan|kínversk júön, CSK: 'Tékknesk króna, eldri', CUC: kúbverskur
    skiptanlegur pesi|kúbverskir skiptanlegir pesar, CYP: Kýpverskt pund, DDM: Austurþýskt mark, DEM: Þýskt mark, ECS: Ecuador
    Sucre, EEK: eistnesk króna|eistneskar krónur, ESP: Spænskur peseti, FIM: Finnskt mark, FRF: Franskur franki, GRD: Drakma,
  GWE: 'Portúgalskur, gíneskur skúti', HRK: króatísk kúna|króatískar kúnur, IEP: Írskt pund, ILP: Ísraelskt pund, ITL: Ítölsk
    líra, LTL: litháískt lít|litháísk lít, LTT: Lithuanian Talonas, LUF: Lúxemborgarfranki, LVL: lettneskt lat|lettnesk löt,
  LVR: Lettnesk rúbla, MAF: Marokkóskur franki, MGF: Madagaskur franki, MLF: Malískur franki, MRO: máritönsk úgía|máritanskar
    úgíur, MTL: Meltnesk líra, MTP: Maltneskt pund, MXP: Mexíkóskur silfurpesi, MXV: 'Mexíkóskur pesi, U D I', MZE: Mósambískur
    skúti, NIC: Níkarögsk kordóva|Níkaragskar kordóvur, NLG: Hollenskt gyllini, PLZ: Slot, PTE: Portúgalskur skúti, ROL: Rúmenskt
    lei, RUR: Rússnesk rúbla, SDD: Súdanskur denari, SDP: Súdanskt pund, SIT: Slóvenskur dalur, SKK: Slóvakísk króna, SLL: síerraleónsk
    ljóna|síerraleónskar ljónur, SRG: Suriname Guilder, STD: Saó Tóme og Prinsípe-dóbra|Saó Tóme og Prinsípe-dóbrur, SUR: Soviet
    Rouble, SVC: El Salvador Colon, TJR: Tadsjiksk rúbla, TMM: Túrkmenskt manat, TPE: Tímorskur skúti, TRL: Tyrknesk líra,
  UAK: Ukrainian Karbovanetz, USN: Bandaríkjadalur, USS: Bandaríkjadalur, VEB: Bolívar í Venesúela, VEF: venesúelskur bólívari|venesúelskir
    bólívarar, XAG: unse silfur, XAU: unse gull, XDR: Sérstök dráttarréttindi, XFO: Franskur gullfranki, XFU: 'Franskur franki,
    U I C', XPD: unse palladín, XPT: unse platína, YDD: Jemenskur denari, YUM: Júgóslavneskur denari, ZAL: Rand, ZMK: Zambian
    Kwacha, ZWD: Simbabveskur dalur}
currency_signs: {A$: ástralskur dalur|ástralskir dalir, R$: brasilískt ríal|brasilísk ríöl, CA$: Kanadadalur|Kanadadalir,
  CN¥: kínverskt júan|kínversk júön, HK$: Hong Kong-dalur|Hong Kong-dalir, JP¥: japanskt jen|japönsk jen, MX$: mexíkóskur
    pesi|mexíkóskir pesar, NZ$: nýsjálenskur dalur|nýsjálenskir dalir, NT$: taívanskur dalur|taívanskir dalir, EC$: austurkarabískur
    dalur|austurkarabískir dalir, ؋: afgani|afganar, ֏: dramm|drömm, ₼: manat|manöt, ৳: bangladessk taka|bangladesskar tökur,
  ₡: kostarískt kólon|kostarísk kólon, €: evra|evrur, £: sterlingspund, ₾: lari|larar, ₵: ganverskur sedi|ganverskir sedar,
  ₪: sikill|siklar, ₹: indversk rúpía|indverskar rúpíur, ¥: jen|jen, ⃀: som|som, ៛: ríal|ríöl, ₩: vonn|vonn, ₸: tengi|tengi,
  ₭: kip|kip, ₮: mongólskur túríkur|mongólskir túríkar, ₦: nígerísk næra|nígerískar nærur, ₱: pesi|pesar, ₲: gvaraní|gvaraní,
  ₽: rúbla|rúblur, ฿: bat|böt, ₺: tyrknesk líra|tyrkneskar lírur, ₴: úkraínsk hrinja|úkraínskar hrinjur, ₫: dong|dong, zł: slot|slot,
  Kč: króna|krónur, Ft: fórinta|fórintur, Rp: indónesísk rúpía|indónesískar rúpíur, Rs: indversk rúpía|indverskar rúpíur,
  E£: egypskt pund|egypsk pund, GH₵: ganverskur sedi|ganverskir sedar, US$: Bandaríkjadalur|Bandaríkjadalir, AU$: ástralskur
    dalur|ástralskir dalir, C$: Kanadadalur|Kanadadalir, S$: singapúrskur dalur|singapúrskir dalir, RD$: dóminískur pesi|dóminískir
    pesar, ₧: peseti, Cg: Karíbahafsgyllini, CFPF: pólinesískur franki|pólinesískir frankar, FCFP: pólinesískur franki|pólinesískir
    frankar, FCFA: miðafrískur franki|miðafrískir frankar}
units: {G: þyngdarhröðun|þyngdarhraðanir, rev: snúningur|snúningar, rad: radían|radíanar, ha: hektari|hektarar, ac: ekra|ekrur,
  kt: karat|karöt, item: atriði, part: hluti|hlutar, ppm: milljónarhluti|milljónarhlutar, ‱: permyriad, mol: mól, mpg Imp: míla
    á breskt gallon|mílur á breskt gallon, PB: petabæti, TB: terabæti, Tb: terabiti|terabitar, GB: gígabæti, Gb: gígabiti|gígabitar,
  MB: megabæti, Mb: megabiti|megabitar, kB: kílóbæti, kb: kílóbiti|kílóbitar, byte: bæti, bit: biti|bitar, q: ársfjórðungur|ársfjórðungar,
  m: mánuður|mánuðir, w: vika|vikur, d: dagur|dagar, h: klukkustund|klukkustundir, min: mínúta|mínútur, s: sekúnda|sekúndur,
  ms: millisekúnda|millisekúndur, µs: míkrósekúnda|míkrósekúndur, ns: nanósekúnda|nanósekúndur, A: amper, mA: milliamper,
  V: volt, kcal: kílókaloría|kílókaloríur, cal: kaloría|kaloríur, kJ: kílójúl, J: júl, kWh: kílóvattstund|kílóvattstundir,
  eV: rafeindarvolt, Btu: Bresk varmaeining|Breskar varmaeiningar, lbf: kraftur punds|kraftar punds, N: njúton, GHz: gígahertz,
  MHz: megahertz, kHz: kílóhertz, Hz: hertz, px: pixill|pixlar, MP: megapixill|megapixlar, ppcm: pixill á sentimetra|pixlar
    á sentimetra, ppi: pixill á tommu|pixlar á tommu, R⊕: geisli jarðar, km: kílómetri|kílómetrar, dm: desimetri|desimetrar,
  cm: sentimetri|sentimetrar, mm: millimetri|millimetrar, µm: míkrómetri|míkrómetrar, nm: nanómetri|nanómetrar, mi: míla|mílur,
  yd: yard|yardar, ft: fet, in: tomma|tommur, pc: parsek, ly: ljósár, au: stjarnfræðieining|stjarnfræðieiningar, fur: furlong,
  fth: faðmur|faðmar, nmi: sjómíla|sjómílur, smi: sænsk míla|sænskar mílur, pt: stig, R☉: sólarradíus|sólarradíusar, lx: lúx,
  cd: kerti, lm: lúmen, L☉: ljósafl sólar, t: tonn, kg: kílógramm|kílógrömm, g: gramm|grömm, mg: milligramm|milligrömm, µg: míkrógramm|míkrógrömm,
  tn: bandarískt tonn|bandarísk tonn, st: stone|stones, lb: pund, oz: únsa|únsur, oz t: troyesúnsa|troyesúnsur, CD: karat|karöt,
  Da: dalton, M⊕: jarðmassi|jarðmassar, M☉: sólmassi|sólmassar, GW: gígavatt|gígavött, MW: megavatt|megavött, kW: kílóvatt|kílóvött,
  W: vatt|vött, mW: millivatt|millivött, hp: hestafl|hestöfl, psi: pund á fertommu, inHg: tomma af kvikasilfri|tommur af kvikasilfri,
  mbar: millibar|millibör, atm: loftþyngd|loftþyngdir, Pa: paskal|pasköl, hPa: hektópaskal|hektópasköl, kPa: kílópaskal|kílópasköl,
  MPa: megapaskal|megapasköl, kn: hnútur|hnútar, K: kelvin, lbf⋅ft: pundfet, ML: megalítri|megalítrar, hL: hektólítri|hektólítrar,
  l: lítri|lítrar, dL: desilítri|desilítrar, cL: sentilítri|sentilítrar, mL: millilítri|millilítrar, mpt: hálflítri|hálflítrar,
  mc: ástralskur bolli|ástralskir bollar, fl oz m: vökvaúnsa í metrakerfi|vökvaúnsur í metrakerfi, ac ft: ekrufet, bu: skeppa|skeppur,
  gal Imp: breskt gallon, qt: kvart|kvartar, fl oz Imp: bresk vökvaúnsa|breskar vökvaúnsur, tbsp: matskeið|matskeiðar, tsp: teskeið|teskeiðar,
  bbl: tunna|tunnur, dstspn Imp: bresk ábætisskeið, drop: dropi|dropar, qt Imp: lagarmál, sr: steradíani|steradíanar, kat: katal|katöl,
  C: kúlomb, F: farad|faröd, H: henry, S: símens, Bq: bekerel, Sv: sívert, Gy: grei, kgf: kílópond, T: tesla|teslur, Wb: veber,
  ppb: hluti á milljarð|hlutar á milljarð, sn: snúningur|snúningar, ek: ekra|ekrur, árh: öld|aldir, árat: áratugur|áratugir,
  mán: mánuður|mánuðir, klst: klukkustund|klukkustundir, mín: mínúta|mínútur, sek: sekúnda|sekúndur, kal: hitaeining|hitaeiningar,
  dpcm: pixill á sentimetra|pixlar á sentimetra, dpi: pixill á tommu|pixlar á tommu, mí: míla|mílur, se: stjarnfræðieining|stjarnfræðieiningar,
  sml: sjómíla|sjómílur, Rsól: sólarradíus|sólarradíusar, Lsól: ljósafl sólar, Msól: sólmassi|sólmassar, hö: hestafl|hestöfl,
  mbör: millibar|millibör, Ml: megalítri|megalítrar, hl: hektólítri|hektólítrar, dl: desilítri|desilítrar, cl: sentilítri|sentilítrar,
  ml: millilítri|millilítrar, gal: gallon, msk: matskeið|matskeiðar, tsk: teskeið|teskeiðar, næt: nótt|nætur}
