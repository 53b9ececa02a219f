# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: U A E dirham|U A E dirhama, AFN: afganistanski afgan|afganistanska afgana|afganistanskih afgana, ALL: albanski
    lek|albanska leka|albanskih leka, AMD: armenski dram|armenska drama|armenskih drama, AOA: angolska kvanza|angolske kvanze|angolskih
    kvanzi, ARS: argentinski pezos|argentinska pezosa|argentinskih pezosa, AUD: australski dolar|australska dolara|australskih
    dolara, AWG: arupski florin|arupska florina|arupskih florina, AZN: azerbajdžanski manat|azerbajdžanska manata|azerbajdžanskih
    manata, BAM: konvertibilna marka|konvertibilne marke|konvertibilnih maraka, BBD: barbadoski dolar|barbadoska dolara|barbadoskih
    dolara, BDT: bangladeška taka|bangladeške take|bangladeških taka, BHD: bahreinski dinar|bahreinska dinara|bahreinskih
    dinara, BIF: burundski franak|burundska franka|burundskih franaka, BMD: bermudski dolar|bermudska dolara|bermudskih dolara,
  BND: brunejski dolar|brunejska dolara|brunejskih dolara, BOB: bolivijski bolivijano|bolivijska bolivijana|bolivijskih bolivijana,
  BRL: brazilski real|brazilska reala|brazilskih reala, BSD: bahamski dolar|bahamska dolara|bahamskih dolara, BTN: butanski
    ngultrum|butanska ngultruma|butanskih ngultruma, BWP: bocvanska pula|bocvanske pule|bocvanskih pula, BYN: bjeloruski rubalj|bjeloruska
    rublja|bjeloruskih rubalja, BZD: belizeanski dolar|belizeanska dolara|belizeanskih dolara, CAD: kanadski dolar|kanadska
    dolara|kanadskih dolara, CDF: kongoanski franak|kongoanska franka|kongoanskih franaka, CHF: švicarski franak|švicarska
    franka|švicarskih franaka, CLP: čileanski pezo|čileanska peza|čileanskih peza, CNY: kineski yuan|kineska yuana|kineskih
    yuana, COP: kolumbijski pezo|kolumbijska peza|kolumbijskih peza, CRC: kostarikanski kolon|kostarikanska kolona|kostarikanskih
    kolona, CUP: kubanski pezo|kubanska peza|kubanskih peza, CVE: zelenortski eskudo|zelenortska eskuda|zelenortskih eskuda,
  CZK: češka kruna|češke krune|čeških kruna, DJF: džibutski franak|džibutska franka|džibutskih franaka, DKK: danska kruna|danske
    krune|danskih kruna, DOP: dominikanski pezo|dominikanska peza|dominikanskih peza, DZD: alžirski dinar|alžirska dinara|alžirskih
    dinara, EGP: egipatska funta|egipatske funte|egipatskih funti, ERN: eritrejska nakfa|eritrejske nakfe|eritrejskih nakfi,
  ETB: etiopski bir|etiopska bira|etiopskih bira, EUR: euro|eura, FJD: fidžijski dolar|fidžijska dolara|fidžijskih dolara,
  FKP: falklandska funta|falklandske funte|falklandskih funti, GBP: britanska funta|britanske funte|britanskih funti, GEL: gruzijski
    lar|gruzijska lara|gruzijskih lara, GHS: ganski cedi|ganska ceda|ganskih ceda, GIP: gibraltarska funta|gibraltarske funte|gibraltarskih
    funti, GMD: gambijski dalas|gambijska dalasa|gambijskih dalasa, GNF: gvinejski franak|gvinejska franka|gvinejskih franaka,
  GTQ: gvatemalski kvecal|gvatemalska kvecala|gvatemalskih kvecala, GYD: gvajanski dolar|gvajanska dolara|gvajanskih dolara,
  HKD: hongkonški dolar|hongkonška dolara|hongkonških dolara, HNL: honduraška lempira|honduraške lempire|honduraških lempira,
  HTG: haićanski gourd|haićanska gourda|haićanskih gourda, HUF: mađarska forinta|mađarske forinte|mađarskih forinti, IDR: indonezijska
    rupija|indonezijske rupije|indonezijskih rupija, ILS: novi izraelski šekel|nova izraelska šekela|novih izraelskih šekela,
  INR: indijska rupija|indijske rupije|indijskih rupija, IQD: irački dinar|iračka dinara|iračkih dinara, IRR: iranski rijal|iranska
    rijala|iranskih rijala, ISK: islandska kruna|islandske krune|islandskih kruna, JMD: jamajčanski dolar|jamajčanska dolara|jamajčanskih
    dolara, JOD: jordanski dinar|jordanska dinara|jordanskih dinara, JPY: japanski jen|japanska jena|japanskih jena, KES: kenijski
    šiling|kenijska šilinga|kenijskih šilinga, KGS: kirgijski som|kirgijska soma|kirgijskih soma, KHR: kambodžanski rijal|kambodžanska
    rijala|kambodžanskih rijala, KMF: komorski franak|komorska franka|komorskih franaka, KPW: sjevernokorejski won|sjevernokorejska
    wona|sjevernokorejskih wona, KRW: južnokorejski won|južnokorejska wona|južnokorejskih wona, KWD: kuvajtski dinar|kuvajtska
    dinara|kuvajtskih dinara, KYD: kajmanski dolar|kajmanska dolara|kajmanskih dolara, KZT: kazahstanski tenge|kazahstanska
    tengea|kazahstanskih tengea, LAK: laoski kip|laoska kipa|laoskih kipa, LBP: libanonska funta|libanonske funte|libanonskih
    funti, LKR: šrilankanska rupija|šrilankanske rupije|šrilankanskih rupija, LRD: liberijski dolar|liberijska dolara|liberijskih
    dolara, LSL: lesotski loti|lesotska lotija|lesotskih lotija, LYD: libijski dinar|libijska dinara|libijskih dinara, MAD: marokanski
    dirham|marokanska dirhama|marokanskih dirhama, MDL: moldavski lej|moldavska leja|moldavskih leja, MGA: malgaški arijari|malgaška
    arijarija|malgaških arijarija, MKD: makedonski denar|makedonska denara|makedonskih denara, MMK: mjanmarski kjat|mjanmarska
    kjata|mjanmarskih kjata, MNT: mongolski tugrik|mongolska tugrika|mongolskih tugrika, MOP: makaoška pataka|makaoške patake|makaoških
    pataka, MRU: mauretanska ouguja|mauretanske ouguje|mauretanskih ouguja, MUR: mauricijska rupija|mauricijske rupije|mauricijskih
    rupija, MVR: maldivijska rufija|maldivijske rufije|maldivijskih rufija, MWK: malavijska kvača|malavijske kvače|malavijskih
    kvača, MXN: meksički pezo|meksička peza|meksičkih peza, MYR: malezijski ringit|malezijska ringita|malezijskih ringita,
  MZN: mozambijski metikal|mozambijska metikala|mozambijskih metikala, NAD: namibijski dolar|namibijska dolara|namibijskih
    dolara, NGN: nigerijska naira|nigerijske naire|nigerijskih naira, NIO: nikaragvanska zlatna kordoba|nikaragvanske zlatne
    kordobe|nikaragvanskih zlatnih kordoba, NOK: norveška kruna|norveške krune|norveških kruna, NPR: nepalska rupija|nepalske
    rupije|nepalskih rupija, NZD: novozelandski dolar|novozelandska dolara|novozelandskih dolara, OMR: omanski rijal|omanska
    rijala|omanskih rijala, PAB: panamska balboa|panamske balboe|panamskih balboa, PEN: peruanski sol|peruanska sola|peruanskih
    sola, PGK: kina Papue Nove Gvineje|kine Papue Nove Gvineje|kina Papue Nove Gvineje, PHP: filipinski pezo|filipinska peza|filipinskih
    peza, PKR: pakistanska rupija|pakistanske rupije|pakistanskih rupija, PLN: poljska zlota|poljske zlote|poljskih zlota,
  PYG: paragvajski gvarani|paragvajska gvaranija|paragvajskih gvaranija, QAR: katarski rijal|katarska rijala|katarskih rijala,
  RON: rumunjski lej|rumunjska leja|rumunjskih leja, RSD: srpski dinar|srpska dinara|srpskih dinara, RUB: ruski rubalj|ruska
    rublja|ruskih rubalja, RWF: ruandski franak|ruandska franka|ruandskih franaka, SAR: saudijski rijal|saudijska rijala|saudijskih
    rijala, SBD: solomonskootočni dolar|solomonskootočna dolara|solomonskootočnih dolara, SCR: sejšelska rupija|sejšelske
    rupije|sejšelskih rupija, SDG: sudanska funta|sudanske funte|sudanskih funti, SEK: švedska kruna|švedske krune|švedskih
    kruna, SGD: singapurski dolar|singapurska dolara|singapurskih dolara, SHP: svetohelenska funta|svetohelenske funte|svetohelenskih
    funti, SLE: sijeraleonski leon|sijarelonska leona|sijeraleonskih leona, SOS: somalijski šiling|somalijska šilinga|somalijskih
    šilinga, SRD: surinamski dolar|surinamska dolara|surinamskih dolara, SSP: južnosudanska funta|južnosudanske funte|južnosudanskih
    funti, STN: dobra Svetog Tome i Principa|dobre Svetog Tome i Principa|dobri Svetog Tome i Principa, SYP: sirijska funta|sirijske
    funte|sirijskih funti, SZL: svazi lilangeni|svazi lilangena, THB: tajlandski baht|tajlandska bahta|tajlandskih bahta,
  TJS: tadžikistanski somoni|tadžikistanska somona|tadžikistanskih somona, TMT: turkmenistanski manat|turkmenistanska manata|turkmenistanskih
    manata, TND: tuniski dinar|tuniska dinara|tuniskih dinara, TOP: tongaška pa’anga|tongaške pa’ange|tongaških pa’angi, TRY: turska
    lira|turske lire|turskih lira, TTD: trinidadtobaški dolar|trinidadtobaška dolara|trinidadtobaških dolara, TWD: novotajvanski
    dolar|novotajvanska dolara|novotajvanskih dolara, TZS: tanzanijski šiling|tanzanijska šilinga|tanzanijskih šilinga, UAH: ukrajinska
    hrivnja|ukrajinske hrivnje|ukrajinskih hrivnji, UGX: ugandski šiling|ugandska šilinga|ugandskih šilinga, USD: američki
    dolar|američka dolara|američkih dolara, UYU: urugvajski pezo|urugvajska pezosa|urugvajskih pezosa, UZS: uzbekistanski
    som|uzbekistanska soma|uzbekistanskih soma, VES: venezuelanski bolivar|venezuelanska bolivara|venezuelanskih bolivara,
  VND: vijetnamski dong|vijetnamska donga|vijetnamskih donga, VUV: vanuatski vatu|vanuatska vatua|vanuatskih vatua, WST: samoanska
    tala|samoanske tale|samoanskih tala, XAF: C F A franak B E A C|C F A franka B E A C|C F A franaka B E A C, XCD: istočnokaripski
    dolar|istočnokaripska dolara|istočnokaripskih dolara, XCG: karipski gulden|karipska guldena|karipskih guldena, XOF: C
    F A franak B C E A O|C F A franka B C E A O|C F A franaka B C E A O, XPF: C F P franak|C F P franka|C F P franaka, YER: jemenski
    rijal|jemenska rijala|jemenskih rijala, ZAR: južnoafrički rand|južnoafrička randa|južnoafričkih randa, ZMW: zambijska
    kvača|zambijske kvače|zambijskih kvača, ZWG: zimbabveansko zlato|zimbabveanska zlata|zimbabveanskih zlata}
former_currencies: {ADP: andorska pezeta|andorske pezete|andorskih pezeta, AFA: afganistanski afgan|afganistanska afgana|afganistanskih
    afgana, ALK: stari albanski lek, ANG: nizozemskoantilski gulden|nizozemskoantilska guldena|nizozemskoantilskih guldena,
  AOK: angolska kvanza|angolske kvanze|angolskih kvanzi, AON: angolska nova kvanza|angolske nove kvanze|angolskih novih kvanzi,
  AOR: angolska kvanza|angolske kvanze|angolskih kvanzi, ARA: argentinski austral|argentinska australa|argentinskih australa,
  ARL: argentinski pezo lej, ARM: argentinski pezo, ARP: argentinski pezo|argentinska peza|argentinskih peza, ATS: austrijski
    šiling|austrijska šilinga|austrijskih šilinga, AZM: azerbajdžanski manat|azerbajdžanska manata|azerbajdžanskih manata,
  BAD: bosansko-hercegovački dinar|bosansko-hercegovačka dinara|bosansko-hercegovačkih dinara, BAN: bosansko-hercegovački
    novi dinar, BEC: belgijski franak|belgijska franka|belgijskih franaka, BEF: belgijski franak|belgijska franka|belgijskih
    franaka, BEL: belgijski franak|belgijska franka|belgijskih franaka, BGL: bugarski čvrsti lev|bugarska čvrsta leva|bugarskih
    čvrstih leva, BGM: bugarski socijalistički lev, BGN: bugarski lev|bugarska leva|bugarskih leva, BGO: stari bugarski lev,
  BOL: stari bolivijski bolivijano, BOP: bolivijski pezo|bolivijska peza|bolivijskih peza, BOV: bolivijski mvdol|bolivijska
    mvdola|bolivijskih mvdola, BRB: brazilski novi cruzeir|brazilska nova cruzeira|brazilskih novih cruzeira, BRC: brazilski
    cruzad|brazilska cruzada|brazilskih cruzada, BRE: brazilski cruzeir|brazilska cruzeira|brazilskih cruzeira, BRN: brazilski
    novi cruzad|brazilska nova cruzada|brazilskih novih cruzada, BRR: brazilski cruzeiro|brazilska cruzeira|brazilskih cruzeira,
  BRZ: stari brazilski kruzeiro, BUK: burmanski kyat|burmanska kyata|burmanskih kyata, BYB: bjeloruska nova rublja|bjeloruske
    nove rublje|bjeloruskih novih rublji, BYR: bjeloruska rublja|bjeloruske rublje|bjeloruskih rublji, CHE: W I R euro|W I
    R eura, CHW: W I R franak|W I R franka|W I R franaka, CLE: čileanski eskudo, CLF: čileanski unidades de fomentos|čileanska
    unidades de fomentos|čileanskih unidades de fomentos, CNH: kineski juan|kineska juana|kineskih juana, COU: unidad de valor
    real|unidad de valor reala, CSD: stari srpski dinar|stara srpska dinara|starih srpskih dinara, CSK: čehoslovačka kruna|čehoslovačke
    krune|čehoslovačkih kruna, CUC: kubanski konvertibilni pezo|kubanska konvertibilna peza|kubanskih konvertibilnih peza,
  CYP: ciparska funta|ciparske funte|ciparskih funti, DDM: istočnonjemačka marka|istočnonjemačke marke|istočnonjemačkih marki,
  DEM: njemačka marka|njemačke marke|njemačkih marki, ECS: evatorska sucra|ekvatorske sucre|ekvatorskih sucri, ECV: ekvatorski
    unidad de valor constante|ekvatorska unidad de valor constante|ekvatorskih unidad de valor constante, EEK: estonska kruna|estonske
    krune|estonskih kruna, ESA: španjolska pezeta|španjolske pezete|španjolskih pezeta, ESB: španjolska pezeta|španjolske
    pezete|španjolskih pezeta, ESP: španjolska pezeta|španjolske pezete|španjolskih pezeta, FIM: finska marka|finske marke|finskih
    marki, FRF: francuski franak|francuska franka|francuskih franaka, GEK: gruzijski kupon larit|gruzijska kupon larita|gruzijskih
    kupon larita, GHC: ganski cedi|ganska ceda|ganskih ceda, GNS: gvinejski syli|gvinejska sylija|gvinejskih sylija, GQE: ekvatorski
    gvinejski ekwele|ekvatorski gvinejska ekwele|ekvatorskih gvinejskih ekwele, GRD: grčka drahma|grčke drahme|grčkih drahmi,
  GWE: portugalski gvinejski eskudo|portugalska gvinejska eskuda|portugalskih gvinejskih eskuda, GWP: gvinejskobisauski pezo|gvinejskobisauska
    peza|gvinejskobisauskih peza, HRD: hrvatski dinar|hrvatska dinara|hrvatskih dinara, HRK: hrvatska kuna|hrvatske kune|hrvatskih
    kuna, IEP: irska funta|irske funte|irskih funti, ILP: izraelska funta|izraelske funte|izraelskih funti, ILR: stari izraelski
    šekel|stara izraelska šekela|starih izraelskih šekela, ISJ: stara islandska kruna|stare islandske krune|starih islandskih
    kruna, ITL: talijanska lira|talijanske lire|talijanskih lira, KRH: južnokorejski hvan, KRO: stari južnokorejski von, LTL: litavski
    litas|litavska litasa|litavskih litasa, LTT: litavski talonas|litavska talonasa|litavskih talonasa, LUC: luksemburški
    konvertibilni franak|luksemburška konvertibilna franka|luksemburških konvertibilnih franaka, LUF: luksemburški franak|luksemburška
    franka|luksemburških franaka, LUL: luksemburški financijski franak|luksemburška financijska franka|luksemburških financijskih
    franaka, LVL: letonski lats|letonska latsa|letonskih latsa, LVR: letonska rublja|letonske rublje|letonskih rublji, MAF: marokanski
    franak|marokanska franka|marokanskih franaka, MCF: monegaški franak, MDC: moldavski kupon, MGF: madagaskarski franak|madagaskarska
    franka|madagaskarskih franaka, MKN: stari makedonski denar, MLF: malijski franak|malijska franka|malijskih franaka, MRO: mauritanijska
    ouguja|mauritanijske ouguje|mauritanijskih ouguja, MTL: malteška lira|malteške lire|malteških lira, MTP: malteška funta|malteške
    funte|malteških funti, MVP: maldivijska rupija, MXP: meksički srebrni pezo|meksička srebrna peza|meksičkih srebrnih peza,
  MXV: meksički unidads de inversion|meksička unidads de inversion|meksičkih unidads de inversion, MZE: mozambijski eskudo|mozambijska
    eskuda|mozambijskih eskuda, MZM: stari mozambijski metikal|stara mozambijska metikala|starih mozambijskih metikala, NIC: nikaragvanska
    kordoba|nikaragvanske kordobe|nikaragvanskih kordoba, NLG: nizozemski gulden|nizozemska guldena|nizozemskih guldena, PEI: peruanski
    inti|peruanske inti|peruanskih inti, PES: peruanski sol|peruanska sola|peruanskih sola, PLZ: poljska zlota|poljske zlote|poljskih
    zlota, PTE: portugalski eskudo|portugalska eskuda|portugalskih eskuda, RHD: rodezijski dolar|rodezijska dolara|rodezijskih
    dolara, ROL: stari rumunjski lej|stara rumunjska leja|starih rumunjskih leja, RUR: ruska rublja|ruske rublje|ruskih rublji,
  SDD: sudanski dinar|sudanska dinara|sudanskih dinara, SDP: stara sudanska funta|stare sudanske funte|starih sudanskih funti,
  SIT: slovenski tolar|slovenska tolara|slovenskih tolara, SKK: slovačka kruna|slovačke krune|slovačkih kruna, SLL: sijeraleonski
    leone|sijeraleonskih leona, SRG: surinamski gulden|surinamska guldena|surinamskih guldena, STD: dobra Svetog Tome i Principa|dobre
    Svetog Tome i Principa|dobri Svetog Tome i Principa, SUR: sovjetska rublja|sovjetske rublje|sovjetskih rublji, SVC: salvadorski
    kolon|salvadorska kolona|salvadorskih kolona, TJR: tadžikistanska rublja|tadžikistanske rublje|tadžikistanskih rublji,
  TMM: turkmenistanski manat|turkmenistanska manata|turkmenistanskih manata, TPE: timorski eskudo|timorska eskuda|timorskih
    eskuda, TRL: turska lira|turske lire|turskih lira, UAK: ukrajinski karbovantsiv|ukrajinska karbovantsiva|ukrajinskih karbovantsiva,
  UGS: ugandski šiling|ugandska šilinga|ugandskih šilinga, USN: američki dolar|američka dolara|američkih dolara, USS: američki
    dolar|američka dolara|američkih dolara, UYI: urugvajski pesos en unidades indexadas|urugvajska pesosa en unidades indexadas|urugvajskih
    pesosa en unidades indexadas, UYP: urugvajski pezo|urugvajska peza|urugvajskih peza, VEB: venezuelanski bolivar|venezuelanska
    bolivara|venezuelanskih bolivara, VEF: venezuelanski bolivar|venezuelanska bolivara|venezuelanskih bolivara, VNN: vijetnamski
    dong|vijetnamska donga|vijetnamskih donga, XAG: srebro|srebra, XAU: zlato|zlata, XBA: europska složena jedinica|europske
    složene jedinice|europskih složenih jedinica, XBB: europska monetarna jedinica|europske monetarne jedinice|europskih monetarnih
    jedinica, XBC: europska obračunska jedinica|europske obračunske jedinice|europskih obračunskih jedinica, XBD: europska
    obračunska jedinica|europske obračunske jedinice|europskih obračunskih jedinica, XDR: posebno crtaće pravo|poseebna crtaća
    prava|posebnih crtaćih prava, XEU: europska monetarna jedinica|europske monetarne jedinice|europskih monetarnih jedinica,
  XFO: francuski zlatni franak|francuska zlatna franka|francuskih zlatnih franaka, XFU: francuski U I C-franak|francuska U
    I C-franka|francuskih U I C-franaka, XPD: paladij|paladija, XPT: platina|platine|platina, XRE: R I N E T fond|R I N E
    T fonda|R I N E T fondova, XSU: sukre, XUA: obračunska jedinica A D B, YDD: jemenski dinar|jemenska dinara|jemenskih dinara,
  YUD: jugoslavenski čvrsti dinar|jugoslavenska čvrsta dinara|jugoslavenskih čvrstih dinara, YUM: jugoslavenski novi dinar|jugoslavenska
    nova dinara|jugoslavenskih novih dinara, YUN: jugoslavenski konvertibilni dinar|jugoslavenska konvertibilna dinara|jugoslavenskih
    konvertibilnih dinara, YUR: jugoslavenski reformirani dinar, ZAL: južnoafrički rand|južnoafrička randa|južnoafričkih randa,
  ZMK: zambijska kvača|zambijske kvače|zambijskih kvača, ZRN: zairski novi zair|zairska nova zaira|zairskih novih zaira, ZRZ: zairski
    zair|zairska zaira|zairskih zaira, ZWD: zimbabveanski dolar|zimbabveanska dolara|zimbabveanskih dolara, ZWL: zimbabveanski
    dolar|zimbabveanska dolara|zimbabveanskih dolara, ZWR: zimbabveanski dolar|zimbabveanska dolara|zimbabveanskih dolara}
currency_signs: {A$: australski dolar|australska dolara|australskih dolara, R$: brazilski real|brazilska reala|brazilskih
    reala, CA$: kanadski dolar|kanadska dolara|kanadskih dolara, CN¥: kineski yuan|kineska yuana|kineskih yuana, HK$: hongkonški
    dolar|hongkonška dolara|hongkonških dolara, MX$: meksički pezo|meksička peza|meksičkih peza, NZ$: novozelandski dolar|novozelandska
    dolara|novozelandskih dolara, NT$: novotajvanski dolar|novotajvanska dolara|novotajvanskih dolara, EC$: istočnokaripski
    dolar|istočnokaripska dolara|istočnokaripskih dolara, ؋: afgan|afgana|afgana, ֏: dram|drama|drama, ₼: manat|manata|manata,
  ৳: taka|take|taka, ₡: kolon|kolona|kolona, €: euro|eura, £: britanska funta|britanske funte|britanskih funti, ₾: lar|lara|lara,
  ₵: cedi|ceda|ceda, ₪: šekel|šekela|šekela, ₹: rupija|rupije|rupija, ¥: jen|jena|jena, ⃀: som|soma|soma, ៛: rijal|rijala|rijala,
  ₩: won|wona|wona, ₸: tenge|tengea|tengea, ₭: kip|kipa|kipa, ₮: tugrik|tugrika|tugrika, ₦: naira|naire|naira, ₱: pezo|peza|peza,
  ₲: gvarani|gvaranija|gvaranija, ₽: rubalj|rublja|rubalja, ฿: baht|bahta|bahta, ₺: lira|lire|lira, ₴: hrivnja|hrivnje|hrivnji,
  ₫: dong|donga|donga, zł: zlota|zlote|zlota, Kč: kruna|krune|kruna, Ft: forinta|forinte|forinti, Rp: rupija|rupije|rupija,
  Rs: rupija|rupije|rupija, E£: egipatska funta|egipatske funte|egipatskih funti, GH₵: cedi|ceda|ceda, US$: američki dolar|američka
    dolara|američkih dolara, AU$: australski dolar|australska dolara|australskih dolara, C$: kanadski dolar|kanadska dolara|kanadskih
    dolara, S$: singapurski dolar|singapurska dolara|singapurskih dolara, RD$: dominikanski pezo|dominikanska peza|dominikanskih
    peza, ₧: pezeta|pezete|pezeta, Cg: gulden|guldena|guldena, CFPF: C F P franak|C F P franka|C F P franaka, FCFP: C F P
    franak|C F P franka|C F P franaka, FCFA: C F A franak B E A C|C F A franka B E A C|C F A franaka B E A C}
units: {rev: okretaj|okretaja, rad: radijan|radijana, ha: hektar|hektra|hektara, ac: katastarsko jutro|katastarska jutra|katastarskih
    jutara, kt: karat|karata, item: stavka|stavke|stavki, part: dio|dijela|dijelova, ppm: dio na milijun|dijela na milijun|dijelova
    na milijun, ‱: permyriad|permyriada, mol: mola, PB: petabajt|petabajta, TB: terabajt|terabajta, Tb: terabit|terabita,
  GB: gigabajt|gigabajta, Gb: gigabit|gigabita, MB: megabajt|megabajta, Mb: megabit|megabita, kB: kilobajt|kilobajta, kb: kilobit|kilobita,
  byte: bajt|bajta|bajtova, y: godina|godine|godina, q: četvrtina|četvrtine|četvrtina, m: mjesec|mjeseca|mjeseci, w: tjedan|tjedna|tjedana,
  d: dan|dana, h: sat|sata|sati, min: minuta|minute|minuta, s: sekunda|sekunde|sekundi, ms: milisekunda|milisekunde|milisekundi,
  µs: mikrosekunda|mikrosekunde|mikrosekundi, ns: nanosekunda|nanosekunde|nanosekundi, A: amper|ampera, mA: miliamper|miliampera,
  Ω: om|oma, V: volt|volta|volti, kcal: kilokalorija|kilokalorije|kilokalorija, cal: kalorija|kalorije|kalorija, kJ: kilodžul|kilodžula,
  J: džul|džula, kWh: kilovatsat|kilovatsata|kilovatsati, eV: elektronvolt|elektronvolta, Btu: britanska termalna jedinica|britanske
    termalne jedinice|britanskih termalnih jedinica, lbf: funta sile|funte sile|funti sile, N: njutn|njutna, GHz: gigaherc|gigaherca,
  MHz: megaherc|megaherca, kHz: kiloherc|kiloherca, Hz: herc|herca, em: tipografski em|tipografska ema|tipografskih ema, px: piksel|piksela,
  MP: megapiksel|megapiksela, ppcm: piksel po centimetru|piksela po centimetru, ppi: piksel po inču|piksela po inču, R⊕: srednji
    polumjer Zemlje|srednja polumjera Zemlje|srednjih polumjera Zemlje, km: kilometar|kilometra|kilometara, dm: decimetar|decimetra|decimetara,
  cm: centimetar|centimetra|centimetara, mm: milimetar|milimetra|milimetara, µm: mikrometar|mikrometra|mikrometara, nm: nanometar|nanometra|nanometara,
  mi: milja|milje|milja, yd: jard|jarda|jardi, ft: stopa|stope|stopa, in: inč|inča, pc: parsek|parseka, ly: svjetlosna godina|svjetlosne
    godine|svjetlosnih godina, au: astronomska jedinica|astronomske jedinice|astronomskih jedinica, fur: furlong|furlonga,
  fth: hvat|hvata|hvati, nmi: nautička milja|nautičke milje|nautičkih milja, smi: skandinavska milja|skandinavske milje|skandinavskih
    milja, pt: tipografska točka|tipografske točke|tipografskih točaka, R☉: Sunčev polumjer|Sunčeva polumjera|Sunčevih polumjera,
  lx: luks|luksa, cd: kandela|kandele|kandela, lm: lumen|lumena, L☉: sjaj Sunca|sjaja Sunca, t: tona|tone|tona, kg: kilogram|kilograma,
  g: gram|grama, mg: miligram|miligrama, µg: mikrogram|mikrograma, tn: kratka tona|kratke tone|kratkih tona, st: kamen|kamena,
  lb: funta|funte|funti, oz: unca|unce|unci, oz t: troy unca|troy unce|troy unci, CD: karat|karata, Da: dalton|daltona, M⊕: Zemljina
    masa|Zemljine mase|Zemljinih masa, M☉: Sunčeva masa|Sunčeve mase|Sunčevih masa, GW: gigavat|gigavata, MW: megavat|megavata,
  kW: kilovat|kilovata, W: vat|vata|vati, mW: milivat|milivata, hp: konjska snaga|konjske snage|konjskih snaga, psi: funta
    po kvadratnom inču|funte po kvadratnom inču|funti po kvadratnom inču, inHg: inč žive|inča žive, mbar: milibar|milibara,
  atm: atmosfera|atmosfere|atmosfera, Pa: paskal|paskala, hPa: hektopaskal|hektopaskala, kPa: kilopaskal|kilopaskala, MPa: megapaskal|megapaskala,
  kn: čvor|čvora|čvorova, K: kelvin|kelvina, lbf⋅ft: funta sile po stopi|funte sile po stopi|funti sile po stopi, ML: megalitar|megalitra|megalitara,
  hL: hektolitar|hektolitra|hektolitara, l: litra|litre|litara, dL: decilitar|decilitra|decilitara, cL: centilitar|centilitra|centilitara,
  mL: mililitar|mililitra|mililitara, mpt: metrička pinta|metričke pinte|metričkih pinti, mc: metrička šalica|metričke šalice|metričkih
    šalica, fl oz m: metrička tekuća unca|metričke tekuće unce|metričkih tekućih unci, ac ft: aker-stopa|aker-stope|aker-stopi,
  bu: bušel|bušela, qt: četvrtina|četvrtine|četvrtina, tbsp: žlica|žlice|žlica, tsp: žličica|žličice|žličica, bbl: barel|barela,
  dstspn Imp: imperijalna desertna žličica|imperijalne desertne žličice|imperijalnih desertnih žličica, drop: kap|kapi, qt Imp: imperijalna
    četvrtina|imperijalne četvrtine, sr: steradijan|steradijana, kat: katal|katala, C: kulon|kulona, F: farad|farada, H: henri|henrija,
  Bq: bekerel|bekerela, Sv: sivert|siverta, Gy: grej|greja|grejeva, kgf: kilogram-sila|kilogram-sile|kilogram-sila, T: tesla|tesle|tesla,
  Wb: veber|vebera, ppb: dio na milijardu|dijela na milijardu|dijelova na milijardu, okr: okretaj|okretaja, kj: katastarsko
    jutro|katastarska jutra|katastarskih jutara, mpg: milja po galonu|milje po galonu|milja po galonu, des: desetljeće|desetljeća,
  čet: četvrtina|četvrtine|četvrtina, mj: mjesec|mjeseca|mjeseci, tj: tjedan|tjedna|tjedana, BTU: britanska termalna jedinica|britanske
    termalne jedinice|britanskih termalnih jedinica, dpcm: točka po centimetru|točke po centimetru|točaka po centimetru, dpi: točka
    po inču|točke po inču|točaka po inču, p: točka|točke|točaka, hv: hvat|hvata|hvati, ct: karat|karata, KS: konjska snaga|konjske
    snage|konjskih snaga, čv: čvor|čvora|čvorova, Nm: njutnmetar|njutnmetra|njutnmetara, Ml: megalitar|megalitra|megalitara,
  hl: hektolitar|hektolitra|hektolitara, dl: decilitar|decilitra|decilitara, cl: centilitar|centilitra|centilitara, ml: mililitar|mililitra|mililitara,
  gal: galon|galona, fl dr: dram tekućine|drama tekućine}
