# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dírham de los Emiratos Árabes Unidos|dírhams de los Emiratos Árabes Unidos, AFN: afgani afgano|afganis afganos,
  ALL: lek albanés|leks albaneses, AMD: dram armenio|drams armenios, AOA: kuanza angoleño|kuanzas angoleños, ARS: peso argentino|pesos
    argentinos, AUD: dólar australiano|dólares australianos, AWG: florín arubeño|florines arubeños, AZN: manat azerbaiyano|manats
    azerbaiyanos, BAM: marco convertible de Bosnia y Herzegovina|marcos convertibles de Bosnia y Herzegovina, BBD: dólar barbadense|dólares
    barbadenses, BDT: taka bangladesí|takas bangladesíes, BHD: dinar bareiní|dinares bareiníes, BIF: franco burundés|francos
    burundeses, BMD: dólar bermudeño|dólares bermudeños, BND: dólar bruneano|dólares bruneanos, BOB: boliviano|bolivianos,
  BRL: real brasileño|reales brasileños, BSD: dólar bahameño|dólares bahameños, BTN: gultrum butanés|gultrums butaneses, BWP: pula
    botsuano|pulas botsuanos, BYN: rublo bielorruso|rublos bielorrusos, BZD: dólar beliceño|dólares beliceños, CAD: dólar
    canadiense|dólares canadienses, CDF: franco congoleño|francos congoleños, CHF: franco suizo|francos suizos, CLP: peso
    chileno|pesos chilenos, CNY: yuan renminbi|yuanes renminbi, COP: peso colombiano|pesos colombianos, CRC: colón costarricense|colones
    costarricenses, CUP: peso cubano|pesos cubanos, CVE: escudo de Cabo Verde|escudos de Cabo Verde, CZK: corona checa|coronas
    checas, DJF: franco yibutiano|francos yibutianos, DKK: corona danesa|coronas danesas, DOP: peso dominicano|pesos dominicanos,
  DZD: dinar argelino|dinares argelinos, EGP: libra egipcia|libras egipcias, ERN: nakfa eritreo|nakfas eritreos, ETB: bir
    etíope|bires etíopes, EUR: euro|euros, FJD: dólar fiyiano|dólares fiyianos, FKP: libra malvinense|libras malvinenses,
  GBP: libra esterlina|libras esterlinas, GEL: lari georgiano|laris georgianos, GHS: cedi ghanés|cedis ghaneses, GIP: libra
    gibraltareña|libras gibraltareñas, GMD: dalasi gambiano|dalasis gambianos, GNF: franco guineano|francos guineanos, GTQ: quetzal
    guatemalteco|quetzales guatemaltecos, GYD: dólar guyanés|dólares guyaneses, HKD: dólar hongkonés|dólares hongkoneses,
  HNL: lempira hondureño|lempiras hondureños, HTG: gurde haitiano|gurdes haitianos, HUF: forinto húngaro|forintos húngaros,
  IDR: rupia indonesia|rupias indonesias, ILS: nuevo séquel israelí|nuevos séqueles israelíes, INR: rupia india|rupias indias,
  IQD: dinar iraquí|dinares iraquíes, IRR: rial iraní|riales iraníes, ISK: corona islandesa|coronas islandesas, JMD: dólar
    jamaicano|dólares jamaicanos, JOD: dinar jordano|dinares jordanos, JPY: yen japonés|yenes japoneses, KES: chelín keniano|chelines
    kenianos, KGS: som kirguís|soms kirguises, KHR: riel camboyano|rieles camboyanos, KMF: franco comorense|francos comorenses,
  KPW: won norcoreano|wons norcoreanos, KRW: won surcoreano|wons surcoreanos, KWD: dinar kuwaití|dinares kuwaitíes, KYD: dólar
    de las Islas Caimán|dólares de las Islas Caimán, KZT: tengue kazajo|tengues kazajos, LAK: kip laosiano|kips laosianos,
  LBP: libra libanesa|libras libanesas, LKR: rupia esrilanquesa|rupias esrilanquesas, LRD: dólar liberiano|dólares liberianos,
  LSL: loti lesotense|lotis lesotenses, LYD: dinar libio|dinares libios, MAD: dírham marroquí|dírhams marroquíes, MDL: leu
    moldavo|leus moldavos, MGA: ariari malgache|ariaris malgaches, MKD: dinar macedonio|dinares macedonios, MMK: kiat de Myanmar|kiats
    de Myanmar, MNT: tugrik mongol|tugriks mongoles, MOP: pataca macaense|patacas macaenses, MRU: uguiya mauritano|uguiyas
    mauritanos, MUR: rupia mauriciana|rupias mauricianas, MVR: rufiya maldiva|rufiyas maldivas, MWK: kuacha malauí|kuachas
    malauíes, MXN: peso mexicano|pesos mexicanos, MYR: ringit malasio|ringits malasios, MZN: metical mozambiqueño|meticales
    mozambiqueños, NAD: dólar namibio|dólares namibios, NGN: naira nigeriano|nairas nigerianos, NIO: córdoba oro|córdobas
    oro, NOK: corona noruega|coronas noruegas, NPR: rupia nepalí|rupias nepalíes, NZD: dólar neozelandés|dólares neozelandeses,
  OMR: rial omaní|riales omaníes, PAB: balboa panameño|balboas panameños, PEN: sol peruano|soles peruanos, PGK: kina papú|kinas
    papúes, PHP: peso filipino|pesos filipinos, PKR: rupia pakistaní|rupias pakistaníes, PLN: esloti polaco|eslotis polacos,
  PYG: guaraní paraguayo|guaraníes paraguayos, QAR: rial catarí|riales cataríes, RON: leu rumano|leus rumanos, RSD: dinar
    serbio|dinares serbios, RUB: rublo ruso|rublos rusos, RWF: franco ruandés|francos ruandeses, SAR: rial saudí|riales saudíes,
  SBD: dólar salomonense|dólares salomonenses, SCR: rupia seychellense|rupias seychellenses, SDG: libra sudanesa|libras sudanesas,
  SEK: corona sueca|coronas suecas, SGD: dólar singapurense|dólares singapurenses, SHP: libra de Santa Elena|libras de Santa
    Elena, SLE: leona sierraleonesa|leonas sierraleonesas, SOS: chelín somalí|chelines somalíes, SRD: dólar surinamés|dólares
    surinameses, SSP: libra sursudanesa|libras sursudanesas, STN: dobra santotomense|dobras santotomenses, SYP: libra siria|libras
    sirias, SZL: lilangeni esuatiní|lilangenis esuatiníes, THB: bat tailandés|bats tailandeses, TJS: somoni tayiko|somonis
    tayikos, TMT: manat turcomano|manats turcomanos, TND: dinar tunecino|dinares tunecinos, TOP: paanga tongano|paangas tonganos,
  TRY: lira turca|liras turcas, TTD: dólar de Trinidad y Tobago|dólares de Trinidad y Tobago, TWD: nuevo dólar taiwanés|nuevos
    dólares taiwaneses, TZS: chelín tanzano|chelines tanzanos, UAH: grivna ucraniana|grivnas ucranianas, UGX: chelín ugandés|chelines
    ugandeses, USD: dólar estadounidense|dólares estadounidenses, UYU: peso uruguayo|pesos uruguayos, UZS: sum uzbeko|sums
    uzbekos, VES: bolívar venezolano|bolívares venezolanos, VND: dong vietnamita|dongs vietnamitas, VUV: vatu vanuatense|vatus
    vanuatenses, WST: tala samoano|talas samoanos, XAF: franco C F A de África Central|francos C F A de África Central, XCD: dólar
    del Caribe Oriental|dólares del Caribe Oriental, XCG: florín caribeño|florines caribeños, XOF: franco C F A de África
    Occidental|francos C F A de África Occidental, XPF: franco C F P|francos C F P, YER: rial yemení|riales yemeníes, ZAR: rand
    sudafricano|rands sudafricanos, ZMW: kuacha zambiano|kuachas zambianos, ZWG: oro zimbabuense}
former_currencies: {ADP: peseta andorrana|pesetas andorranas, AFA: afgani, ANG: florín antillano|florines antillanos, AOK: kwanza
    angoleño, AON: nuevo kwanza angoleño, AOR: kwanza reajustado angoleño, ARA: austral argentino|australes argentinos, ARP: peso
    argentino|pesos argentinos, ATS: chelín austriaco|chelines austriacos, AZM: manat azerí, BAD: dinar bosnio|dinares bosnios,
  BEC: franco belga|francos belgas, BEF: franco belga|francos belgas, BEL: franco belga|francos belgas, BGL: lev fuerte búlgaro|leva
    fuertes búlgaros, BGN: leva búlgara|levas búlgaras, BOP: peso boliviano|pesos bolivianos, BOV: M V D O L boliviano|M V
    D O L bolivianos, BRB: nuevo cruzado brasileño|nuevos cruzados brasileños, BRC: cruzado brasileño|cruzados brasileños,
  BRE: cruceiro brasileño|cruceiros brasileños, BRN: nuevo cruzado brasileño|nuevos cruzados brasileños, BRR: cruceiro brasileño|cruceiros
    brasileños, BUK: kyat birmano|kyat birmanos, BYB: nuevo rublo bielorruso|nuevos rublos bielorrusos, BYR: rublo bielorruso|rublos
    bielorrusos, CHE: euro W I R|euros W I R, CHW: franco W I R|francos W I R, CLF: unidad de fomento chilena|unidades de
    fomento chilenas, CNH: yuan chino|yuanes chinos, COU: unidad de valor real|unidades de valor reales, CSD: antiguo dinar
    serbio|antiguos dinares serbios, CSK: corona fuerte checoslovaca|coronas fuertes checoslovacas, CUC: peso cubano convertible|pesos
    cubanos convertibles, CYP: libra chipriota|libras chipriotas, DDM: marco de la República Democrática Alemana|marcos de
    la República Democrática Alemana, DEM: marco alemán|marcos alemanes, ECS: sucre ecuatoriano|sucres ecuatorianos, ECV: unidad
    de valor constante ecuatoriana|unidades de valor constante ecuatorianas, EEK: corona estonia|coronas estonias, ESA: peseta
    española|pesetas españolas, ESB: peseta española|pesetas españolas, ESP: peseta española|pesetas españolas, FIM: marco
    finlandés|marcos finlandeses, FRF: franco francés|francos franceses, GEK: kupon larit georgiano, GHC: cedi ghanés, GNS: syli
    guineano, GQE: ekuele de Guinea Ecuatorial|ekueles de Guinea Ecuatorial, GRD: dracma griego|dracmas griegos, GWE: escudo
    de Guinea Portuguesa, GWP: peso de Guinea-Bissáu, HRD: dinar croata|dinares croatas, HRK: kuna croata|kunas croatas, IEP: libra
    irlandesa|libras irlandesas, ILP: libra israelí|libras israelíes, ITL: lira italiana|liras italianas, LTL: litas lituana|litas
    lituanas, LTT: talonas lituana|talonas lituanas, LUC: franco convertible luxemburgués|francos convertibles luxemburgueses,
  LUF: franco luxemburgués|francos luxemburgueses, LUL: franco financiero luxemburgués|francos financieros luxemburgueses,
  LVL: lats letón|lats letónes, LVR: rublo letón|rublos letones, MAF: franco marroquí|francos marroquíes, MGF: franco malgache,
  MLF: franco malí, MRO: uguiya|uguiyas, MTL: lira maltesa|liras maltesas, MTP: libra maltesa|libras maltesas, MXP: peso de
    plata mexicano|pesos de plata mexicanos, MXV: unidad de inversión mexicana|unidades de inversión mexicanas, MZE: escudo
    mozambiqueño|escudos mozambiqueños, MZM: antiguo metical mozambiqueño, NIC: córdoba nicaragüense|córdobas nicaragüenses,
  NLG: florín neerlandés|florines neerlandeses, PEI: inti peruano|intis peruanos, PES: sol peruano|soles peruanos, PLZ: zloty
    polaco, PTE: escudo portugués|escudos portugueses, RHD: dólar rodesiano, ROL: antiguo leu rumano, RUR: rublo ruso, SDD: dinar
    sudanés|dinares sudaneses, SDP: libra sudanesa antigua|libras sudanesas antiguas, SIT: tólar esloveno|tólares eslovenos,
  SKK: corona eslovaca|coronas eslovacas, SLL: leona sierraleonesa|leonas sierraleonesas, SRG: florín surinamés, STD: dobra|dobras,
  SUR: rublo soviético|rublos soviéticos, SVC: colón salvadoreño|colones salvadoreños, TJR: rublo tayiko, TMM: manat turcomano,
  TPE: escudo timorense, TRL: lira turca|liras turcas, UAK: karbovanet ucraniano, UGS: chelín ugandés, USN: dólar estadounidense|dólares
    estadounidenses, USS: dólar estadounidense|dólares estadounidenses, UYI: peso uruguayo en unidades indexadas|pesos uruguayos
    en unidades indexadas, UYP: peso uruguayo, UYW: unidad previsional uruguayo|unidades previsionales uruguayos, VEB: bolívar
    venezolano|bolívares venezolanos, VEF: bolívar venezolano|bolívares venezolanos, XAG: plata, XAU: oro, XBA: unidad compuesta
    europea|unidades compuestas europeas, XBB: unidad monetaria europea|unidades monetarias europeas, XBC: unidad de cuenta
    europea, XBD: unidad de cuenta europea, XDR: derechos especiales de giro, XEU: unidad de moneda europea|unidades de moneda
    europeas, XFO: franco oro francés|francos oro franceses, XFU: franco U I C francés, XPD: paladio, XPT: platino, XRE: fondos
    R I N E T, YDD: dinar yemení, YUD: dinar fuerte yugoslavo, YUM: super dinar yugoslavo, YUN: dinar convertible yugoslavo|dinares
    convertibles yugoslavos, ZAL: rand sudafricano, ZMK: kwacha zambiano, ZRN: nuevo zaire zaireño, ZRZ: zaire zaireño, ZWD: dólar
    de Zimbabue, ZWL: dólar zimbabuense}
currency_signs: {A$: dólar australiano|dólares australianos, R$: real brasileño|reales brasileños, CA$: dólar canadiense|dólares
    canadienses, CN¥: yuan renminbi|yuanes renminbi, HK$: dólar hongkonés|dólares hongkoneses, MX$: peso mexicano|pesos mexicanos,
  NZ$: dólar neozelandés|dólares neozelandeses, NT$: nuevo dólar taiwanés|nuevos dólares taiwaneses, US$: dólar estadounidense|dólares
    estadounidenses, EC$: dólar del Caribe Oriental|dólares del Caribe Oriental, ؋: afgani|afganis, ֏: dram|drams, ₼: manat|manats,
  ৳: taka|takas, ₡: colón|colones, €: euro|euros, £: libra esterlina|libras esterlinas, ₾: lari|laris, ₵: cedi|cedis, ₪: nuevo
    séquel israelí|nuevos séqueles israelíes, ₹: rupia|rupias, ¥: yen|yenes, ⃀: som|soms, ៛: riel|rieles, ₩: won|wons, ₸: tengue|tengues,
  ₭: kip|kips, ₮: tugrik|tugriks, ₦: naira|nairas, ₱: peso|pesos, ₲: guaraní|guaraníes, ₽: rublo|rublos, ฿: bat|bats, ₺: lira|liras,
  ₴: grivna|grivnas, ₫: dong|dongs, zł: esloti|eslotis, Kč: corona|coronas, Ft: forinto|forintos, Rp: rupia|rupias, Rs: rupia|rupias,
  E£: libra egipcia|libras egipcias, GH₵: cedi|cedis, AU$: dólar australiano|dólares australianos, C$: dólar canadiense|dólares
    canadienses, S$: dólar singapurense|dólares singapurenses, RD$: peso dominicano|pesos dominicanos, ₧: peseta|pesetas,
  Cg: florín caribeño|florines caribeños, CFPF: franco C F P|francos C F P, FCFP: franco C F P|francos C F P, FCFA: franco
    C F A de África Central|francos C F A de África Central}
units: {G: unidad de fuerza g|unidades de fuerza g, rev: revolución|revoluciones, rad: radián|radianes, ha: hectárea|hectáreas,
  ac: acre|acres, kt: quilate|quilates, item: ítem|ítems, part: parte|partes, ppm: parte por millón|partes por millón, ‱: por
    diez mil, mpg Imp: milla por galón imperial|millas por galón imperial, PB: petabyte|petabytes, TB: terabyte|terabytes,
  Tb: terabit|terabits, GB: gigabyte|gigabytes, Gb: gigabit|gigabits, MB: megabyte|megabytes, Mb: megabit|megabits, kB: kilobyte|kilobytes,
  kb: kilobit|kilobits, y: año|años, q: trimestre|trimestres, m: mes|meses, w: semana|semanas, d: día|días, h: hora|horas,
  min: minuto|minutos, s: segundo|segundos, ms: milisegundo|milisegundos, µs: microsegundo|microsegundos, ns: nanosegundo|nanosegundos,
  A: amperio|amperios, mA: miliamperio|miliamperios, Ω: ohmio|ohmios, V: voltio|voltios, kcal: kilocaloría|kilocalorías, cal: caloría|calorías,
  kJ: kilojulio|kilojulios, J: julio|julios, kWh: kilovatio hora|kilovatios hora, eV: electronvoltio|electronvoltios, Btu: unidad
    térmica británica|unidades térmicas británicas, lbf: libra de fuerza|libras de fuerza, N: newton|newtons, GHz: gigahercio|gigahercios,
  MHz: megahercio|megahercios, kHz: kilohercio|kilohercios, Hz: hercio|hercios, em: espacio eme|espacios eme, px: píxel|píxeles,
  MP: megapíxel|megapíxeles, ppcm: píxel por centímetro|píxeles por centímetro, ppi: píxel por pulgada|píxeles por pulgada,
  R⊕: radio terrestre|radios terrestres, km: kilómetro|kilómetros, dm: decímetro|decímetros, cm: centímetro|centímetros, mm: milímetro|milímetros,
  µm: micrómetro|micrómetros, nm: nanómetro|nanómetros, mi: milla|millas, yd: yarda|yardas, ft: pie|pies, in: pulgada|pulgadas,
  pc: parsec|parsecs, ly: año luz|años luz, au: unidad astronómica|unidades astronómicas, fur: furlong|furlongs, fth: braza|brazas,
  nmi: milla náutica|millas náuticas, smi: milla escandinava|millas escandinavas, pt: punto|puntos, R☉: radio solar|radios
    solares, lx: lux|luxes, cd: candela|candelas, lm: lumen|lúmenes, L☉: luminosidad solar|luminosidades solares, t: tonelada|toneladas,
  kg: kilogramo|kilogramos, g: gramo|gramos, mg: miligramo|miligramos, µg: microgramo|microgramos, tn: tonelada corta|toneladas
    cortas, st: stone|stones, lb: libra|libras, oz: onza|onzas, oz t: onza troy|onzas troy, CD: quilate|quilates, Da: dalton|daltones,
  M⊕: masa terrestre|masas terrestres, M☉: masa solar|masas solares, GW: gigavatio|gigavatios, MW: megavatio|megavatios, kW: kilovatio|kilovatios,
  W: vatio|vatios, mW: milivatio|milivatios, hp: caballo de vapor|caballos de vapor, psi: libra por pulgada cuadrada|libras
    por pulgada cuadrada, inHg: pulgada de mercurio|pulgadas de mercurio, mbar: milibar|milibares, atm: atmósfera|atmósferas,
  Pa: pascal|pascales, hPa: hectopascal|hectopascales, kPa: kilopascal|kilopascales, MPa: megapascal|megapascales, kn: nudo|nudos,
  K: kelvin, lbf⋅ft: libra pie|libras pies, ML: megalitro|megalitros, hL: hectolitro|hectolitros, l: litro|litros, dL: decilitro|decilitros,
  cL: centilitro|centilitros, mL: mililitro|mililitros, mpt: pinta métrica|pintas métricas, mc: taza métrica|tazas métricas,
  fl oz m: onza líquida métrica|onzas líquidas métricas, ac ft: acre-pie|acres-pies, bu: bushel|bushels, gal Imp: galón imperial|galones
    imperiales, qt: cuarto|cuartos, fl oz Imp: onza líquida imperial|onzas líquidas imperiales, tbsp: cucharada|cucharadas,
  tsp: cucharadita|cucharaditas, bbl: barril|barriles, dstspn Imp: cucharada de postre imperial|cucharadas de postre imperiales,
  drop: gota|gotas, qt Imp: cuarto imperial|cuartos imperiales, sr: estereorradián|estereorradianes, kat: katal|katales, C: culombio|culombios,
  F: faradio|faradios, H: henrio|henrios, S: siemens, Bq: bequerel|bequereles, Sv: siévert|siéverts, Gy: gray|grais, kgf: kilogramo
    fuerza|kilogramos fuerza, T: tesla|teslas, Wb: weber|webers, ppb: parte por millardo|partes por millardo, Fg: unidad de
    fuerza g|unidades de fuerza g, arcmin: minuto de arco|minutos de arco, arcsec: segundo de arco|segundos de arco, ct: quilate|quilates,
  b: bit|bits, déc: década|décadas, a: año|años, trim: trimestre|trimestres, sem: semana|semanas, BTU: unidad térmica británica|unidades
    térmicas británicas, Mpx: megapíxel|megapíxeles, ppp: punto por pulgada|puntos por pulgada, a. l: año luz|años luz, ftm: braza|brazas,
  mi esc: milla escandinava|millas escandinavas, ptos: punto|puntos, tc: tonelada corta|toneladas cortas, CV: caballo de vapor|caballos
    de vapor, mmHg: milímetro de mercurio|milímetros de mercurio, lbf ft: libra pie|libras pies, Nm: newton metro|newton metros,
  Ml: megalitro|megalitros, hl: hectolitro|hectolitros, dl: decilitro|decilitros, cl: centilitro|centilitros, ml: mililitro|mililitros,
  tza m: taza métrica|tazas métricas, gal: galón|galones, gal imp: galón imperial|galones imperiales, p: pinta|pintas, tza: taza|tazas,
  fl oz imp: onza líquida imperial|onzas líquidas imperiales, cda: cucharada|cucharadas, cdta: cucharadita|cucharaditas, c/p: cucharada
    de postre|cucharadas de postre, dstspn imp: cucharada de postre imperial|cucharadas de postre imperiales, fl dr: dracma
    líquida|dracmas líquidas, pzc: pizca|pizcas, qt imp: cuarto imperial|cuartos imperiales}
