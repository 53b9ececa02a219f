# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: S A E dirham|S A E dirhamy|S A E dirhamu|S A E dirhamů, AFN: afghánský afghán|afghánské afghány|afghánského
    afghánu|afghánských afghánů, ALL: albánský lek|albánské leky|albánského leku|albánských leků, AMD: arménský dram|arménské
    dramy|arménského dramu|arménských dramů, AOA: angolská kwanza|angolské kwanzy|angolské kwanzy|angolských kwanz, ARS: argentinské
    peso|argentinská pesa|argentinského pesa|argentinských pes, AUD: australský dolar|australské dolary|australského dolaru|australských
    dolarů, AWG: arubský zlatý|arubské zlaté|arubského zlatého|arubských zlatých, AZN: ázerbájdžánský manat|ázerbájdžánské
    manaty|ázerbájdžánského manatu|ázerbájdžánských manatů, BAM: bosenská konvertibilní marka|bosenské konvertibilní marky|bosenské
    konvertibilní marky|bosenských konvertibilních marek, BBD: barbadoský dolar|barbadoské dolary|barbadoského dolaru|barbadoských
    dolarů, BDT: bangladéšská taka|bangladéšské taky|bangladéšské taky|bangladéšských tak, BHD: bahrajnský dinár|bahrajnské
    dináry|bahrajnského dináru|bahrajnských dinárů, BIF: burundský frank|burundské franky|burundského franku|burundských franků,
  BMD: bermudský dolar|bermudské dolary|bermudského dolaru|bermudských dolarů, BND: brunejský dolar|brunejské dolary|brunejského
    dolaru|brunejských dolarů, BOB: bolivijský boliviano|bolivijské bolivianos|bolivijského boliviana|bolivijských bolivianos,
  BRL: brazilský real|brazilské realy|brazilského realu|brazilských realů, BSD: bahamský dolar|bahamské dolary|bahamského
    dolaru|bahamských dolarů, BTN: bhútánský ngultrum|bhútánské ngultrumy|bhútánského ngultrumu|bhútánských ngultrumů, BWP: botswanská
    pula|botswanské puly|botswanské puly|botswanských pul, BYN: běloruský rubl|běloruské rubly|běloruského rublu|běloruských
    rublů, BZD: belizský dolar|belizské dolary|belizského dolaru|belizských dolarů, CAD: kanadský dolar|kanadské dolary|kanadského
    dolaru|kanadských dolarů, CDF: konžský frank|konžské franky|konžského franku|konžských franků, CHF: švýcarský frank|švýcarské
    franky|švýcarského franku|švýcarských franků, CLP: chilské peso|chilská pesa|chilského pesa|chilských pes, CNY: čínský
    jüan|čínské jüany|čínského jüanu|čínských jüanů, COP: kolumbijské peso|kolumbijská pesa|kolumbijského pesa|kolumbijských
    pes, CRC: kostarický colón|kostarické colóny|kostarického colónu|kostarických colónů, CUP: kubánské peso|kubánská pesa|kubánského
    pesa|kubánských pes, CVE: kapverdské escudo|kapverdská escuda|kapverdského escuda|kapverdských escud, CZK: česká koruna|české
    koruny|české koruny|českých korun, DJF: džibutský frank|džibutské franky|džibutského franku|džibutských franků, DKK: dánská
    koruna|dánské koruny|dánské koruny|dánských korun, DOP: dominikánské peso|dominikánská pesa|dominikánského pesa|dominikánských
    pes, DZD: alžírský dinár|alžírské dináry|alžírského dináru|alžírských dinárů, EGP: egyptská libra|egyptské libry|egyptské
    libry|egyptských liber, ERN: eritrejská nakfa|eritrejské nakfy|eritrejské nakfy|eritrejských nakf, ETB: etiopský birr|etiopské
    birry|etiopského birru|etiopských birrů, EUR: euro|eura|eura|eur, FJD: fidžijský dolar|fidžijské dolary|fidžijského dolaru|fidžijských
    dolarů, FKP: falklandská libra|falklandské libry|falklandské libry|falklandských liber, GBP: britská libra|britské libry|britské
    libry|britských liber, GEL: gruzínské lari|gruzínské lari|gruzínského lari|gruzínských lari, GHS: ghanský cedi|ghanské
    cedi|ghanského cedi|ghanských cedi, GIP: gibraltarská libra|gibraltarské libry|gibraltarské libry|gibraltarských liber,
  GMD: gambijský dalasi|gambijské dalasi|gambijského dalasi|gambijských dalasi, GNF: guinejský frank|guinejské franky|guinejského
    franku|guinejských franků, GTQ: guatemalský quetzal|guatemalské quetzaly|guatemalského quetzalu|guatemalských quetzalů,
  GYD: guyanský dolar|guyanské dolary|guyanského dolaru|guyanských dolarů, HKD: hongkongský dolar|hongkongské dolary|hongkongského
    dolaru|hongkongských dolarů, HNL: honduraská lempira|honduraské lempiry|honduraské lempiry|honduraských lempir, HTG: haitský
    gourde|haitské gourde|haitského gourde|haitských gourde, HUF: maďarský forint|maďarské forinty|maďarského forintu|maďarských
    forintů, IDR: indonéská rupie|indonéské rupie|indonéské rupie|indonéských rupií, ILS: izraelský nový šekel|izraelské nové
    šekely|izraelského nového šekelu|izraelských nových šekelů, INR: indická rupie|indické rupie|indické rupie|indických rupií,
  IQD: irácký dinár|irácké dináry|iráckého dináru|iráckých dinárů, IRR: íránský rijál|íránské rijály|íránského rijálu|íránských
    rijálů, ISK: islandská koruna|islandské koruny|islandské koruny|islandských korun, JMD: jamajský dolar|jamajské dolary|jamajského
    dolaru|jamajských dolarů, JOD: jordánský dinár|jordánské dináry|jordánského dináru|jordánských dinárů, JPY: japonský jen|japonské
    jeny|japonského jenu|japonských jenů, KES: keňský šilink|keňské šilinky|keňského šilinku|keňských šilinků, KGS: kyrgyzský
    som|kyrgyzské somy|kyrgyzského somu|kyrgyzských somů, KHR: kambodžský riel|kambodžské riely|kambodžského rielu|kambodžských
    rielů, KMF: komorský frank|komorské franky|komorského franku|komorských franků, KPW: severokorejský won|severokorejské
    wony|severokorejského wonu|severokorejských wonů, KRW: jihokorejský won|jihokorejské wony|jihokorejského wonu|jihokorejských
    wonů, KWD: kuvajtský dinár|kuvajtské dináry|kuvajtského dináru|kuvajtských dinárů, KYD: kajmanský dolar|kajmanské dolary|kajmanského
    dolaru|kajmanských dolarů, KZT: kazašské tenge|kazašské tenge|kazašského tenge|kazašských tenge, LAK: laoský kip|laoské
    kipy|laoského kipu|laoských kipů, LBP: libanonská libra|libanonské libry|libanonské libry|libanonských liber, LKR: srílanská
    rupie|srílanské rupie|srílanské rupie|srílanských rupií, LRD: liberijský dolar|liberijské dolary|liberijského dolaru|liberijských
    dolarů, LSL: lesothský loti|lesothské maloti|lesothského loti|lesothských maloti, LYD: libyjský dinár|libyjské dináry|libyjského
    dináru|libyjských dinárů, MAD: marocký dinár|marocké dináry|marockého dináru|marockých dinárů, MDL: moldavský leu|moldavské
    lei|moldavského leu|moldavských lei, MGA: madagaskarský ariary|madagaskarské ariary|madagaskarského ariary|madagaskarských
    ariary, MKD: makedonský denár|makedonské denáry|makedonského denáru|makedonských denárů, MMK: myanmarský kyat|myanmarské
    kyaty|myanmarského kyatu|myanmarských kyatů, MNT: mongolský tugrik|mongolské tugriky|mongolského tugriku|mongolských tugriků,
  MOP: macajská pataca|macajské patacy|macajské patacy|macajských patac, MRU: mauritánská ouguiya|mauritánské ouguiye|mauritánské
    ouguiye|mauritánských ouguiyí, MUR: mauricijská rupie|mauricijské rupie|mauricijské rupie|mauricijských rupií, MVR: maledivská
    rupie|maledivské rupie|maledivské rupie|maledivských rupií, MWK: malawijská kwacha|malawijské kwachy|malawijské kwachy|malawijských
    kwach, MXN: mexické peso|mexická pesa|mexického pesa|mexických pes, MYR: malajsijský ringgit|malajsijské ringgity|malajsijského
    ringgitu|malajsijských ringgitů, MZN: mozambický metical|mozambické meticaly|mozambického meticalu|mozambických meticalů,
  NAD: namibijský dolar|namibijské dolary|namibijského dolaru|namibijských dolarů, NGN: nigerijská naira|nigerijské nairy|nigerijské
    nairy|nigerijských nair, NIO: nikaragujská córdoba|nikaragujské córdoby|nikaragujské córdoby|nikaragujských córdob, NOK: norská
    koruna|norské koruny|norské koruny|norských korun, NPR: nepálská rupie|nepálské rupie|nepálské rupie|nepálských rupií,
  NZD: novozélandský dolar|novozélandské dolary|novozélandského dolaru|novozélandských dolarů, OMR: ománský rijál|ománské
    rijály|ománského rijálu|ománských rijálů, PAB: panamská balboa|panamské balboy|panamské balboy|panamských balboí, PEN: peruánský
    sol|peruánské soly|peruánského solu|peruánských solů, PGK: papuánská nová kina|papuánské nové kiny|papuánské nové kiny|papuánských
    nových kin, PHP: filipínské peso|filipínská pesa|filipínského pesa|filipínských pes, PKR: pákistánská rupie|pákistánské
    rupie|pákistánské rupie|pákistánských rupií, PLN: polský zlotý|polské zloté|polského zlotého|polských zlotých, PYG: paraguajské
    guarani|paraguajská guarani|paraguajského guarani|paraguajských guarani, QAR: katarský rijál|katarské rijály|katarského
    rijálu|katarských rijálů, RON: rumunský leu|rumunské lei|rumunského leu|rumunských lei, RSD: srbský dinár|srbské dináry|srbského
    dináru|srbských dinárů, RUB: ruský rubl|ruské rubly|ruského rublu|ruských rublů, RWF: rwandský frank|rwandské franky|rwandského
    franku|rwandských franků, SAR: saúdský rijál|saúdské rijály|saúdského rijálu|saúdských rijálů, SBD: šalamounský dolar|šalamounské
    dolary|šalamounského dolaru|šalamounských dolarů, SCR: seychelská rupie|seychelské rupie|seychelské rupie|seychelských
    rupií, SDG: súdánská libra|súdánské libry|súdánské libry|súdánských liber, SEK: švédská koruna|švédské koruny|švédské
    koruny|švédských korun, SGD: singapurský dolar|singapurské dolary|singapurského dolaru|singapurských dolarů, SHP: svatohelenská
    libra|svatohelenské libry|svatohelenské libry|svatohelenských liber, SLE: sierraleonský leone|sierraleonské leone|sierraleonského
    leone|sierraleonských leone, SOS: somálský šilink|somálské šilinky|somálského šilinku|somálských šilinků, SRD: surinamský
    dolar|surinamské dolary|surinamského dolaru|surinamských dolarů, SSP: jihosúdánská libra|jihosúdánské libry|jihosúdánské
    libry|jihosúdánských liber, STN: svatotomášská dobra|svatotomášské dobry|svatotomášské dobry|svatotomášských dober, SYP: syrská
    libra|syrské libry|syrské libry|syrských liber, SZL: svazijský lilangeni|svazijské emalangeni|svazijského lilangeni|svazijských
    emalangeni, THB: thajský baht|thajské bahty|thajského bahtu|thajských bahtů, TJS: tádžické somoni|tádžická somoni|tádžického
    somoni|tádžických somoni, TMT: turkmenský manat|turkmenské manaty|turkmenského manatu|turkmenských manatů, TND: tuniský
    dinár|tuniské dináry|tuniského dináru|tuniských dinárů, TOP: tonžská paanga|tonžské paangy|tonžské paangy|tonžských paang,
  TRY: turecká lira|turecké liry|turecké liry|tureckých lir, TTD: trinidadský dolar|trinidadské dolary|trinidadského dolaru|trinidadských
    dolarů, TWD: tchajwanský dolar|tchajwanské dolary|tchajwanského dolaru|tchajwanských dolarů, TZS: tanzanský šilink|tanzanské
    šilinky|tanzanského šilinku|tanzanských šilinků, UAH: ukrajinská hřivna|ukrajinské hřivny|ukrajinské hřivny|ukrajinských
    hřiven, UGX: ugandský šilink|ugandské šilinky|ugandského šilinku|ugandských šilinků, USD: americký dolar|americké dolary|amerického
    dolaru|amerických dolarů, UYU: uruguayské peso|uruguayská pesa|uruguayského pesa|uruguayských pes, UZS: uzbecký sum|uzbecké
    sumy|uzbeckého sumu|uzbeckých sumů, VES: venezuelský bolívar|venezuelské bolívary|venezuelského bolívaru|venezuelských
    bolívarů, VND: vietnamský dong|vietnamské dongy|vietnamského dongu|vietnamských dongů, VUV: vanuatský vatu|vanuatské vatu|vanuatského
    vatu|vanuatských vatu, WST: samojská tala|samojské taly|samojské taly|samojských tal, XCD: východokaribský dolar|východokaribské
    dolary|východokaribského dolaru|východokaribských dolarů, XCG: karibský gulden|karibské guldeny|karibského guldenu|karibských
    guldenů, XPF: C F P frank|C F P franky|C F P franku|C F P franků, YER: jemenský rijál|jemenské rijály|jemenského rijálu|jemenských
    rijálů, ZAR: jihoafrický rand|jihoafrické randy|jihoafrického randu|jihoafrických randů, ZMW: zambijská kwacha|zambijské
    kwachy|zambijské kwachy|zambijských kwach, ZWG: zimbabwský zlatý|zimbabwské zlaté|zimbabwského zlatého|zimbabwských zlatých}
former_currencies: {ADP: andorrská peseta|andorrské pesety|andorrské pesety|andorrských peset, AFA: afghánský afghán|afghánské
    afghány|afghánského afghánu|afghánských afghánů, ALK: albánský lek|albánské leky|albánského leku|albánských leků, ANG: nizozemskoantilský
    gulden|nizozemskoantilské guldeny|nizozemskoantilského guldenu|nizozemskoantilských guldenů, AOK: angolská kwanza|angolské
    kwanzy|angolské kwanzy|angolských kwanz, AON: angolská kwanza|angolské kwanzy|angolské kwanzy|angolských kwanz, AOR: angolská
    nový kwanza|angolská kwanza|angolské kwanzy|angolských kwanz, ARA: argentinský austral|argentinské australy|argentinského
    australu|argentinských australů, ARL: argentinské peso ley|argentinská pesa ley|argentinského pesa ley|argentinských pes
    ley, ARM: argentinské peso|argentinská pesa|argentinského pesa|argentinských pes, ARP: argentinské peso|argentinská pesa|argentinského
    pesa|argentinských pes, ATS: rakouský šilink|rakouské šilinky|rakouského šilinku|rakouských šilinků, AZM: ázerbájdžánský
    manat|ázerbájdžánské manaty|ázerbájdžánského manatu|ázerbájdžánských manatů, BAD: bosenský dinár|bosenské dináry|bosenského
    dináru|bosenských dinárů, BAN: bosenský nový dinár|bosenské nové dináry|bosenského nového dináru|bosenských nových dinárů,
  BEC: belgický konvertibilní frank|belgické konvertibilní franky|belgického konvertibilního franku|belgických konvertibilních
    franků, BEF: belgický frank|belgické franky|belgického franku|belgických franků, BEL: belgický finanční frank|belgické
    finanční franky|belgického finančního franku|belgických finančních franků, BGL: bulharský tvrdý leva, BGM: bulharský socialistický
    leva, BGN: bulharský leva|bulharské leva|bulharského leva|bulharských leva, BGO: bulharský lev|bulharské leva|bulharského
    leva|bulharských leva, BOL: bolivijský boliviano|bolivijské bolivianos|bolivijského boliviana|bolivijských bolivianos,
  BOP: bolivijské peso|bolivijská pesa|bolivijského pesa|bolivijských pes, BOV: bolivijský mvdol|bolivijské mvdoly|bolivijského
    mvdolu|bolivijských mvdolů, BRB: brazilské nové cruzeiro|brazilská nová cruzeira|brazilského nového cruzeira|brazilských
    nových cruzeir, BRC: brazilské cruzado|brazilská cruzada|brazilského cruzada|brazilských cruzad, BRE: brazilské cruzeiro|brazilská
    cruzeira|brazilského cruzeira|brazilských cruzeir, BRN: brazilské nové cruzado|brazilská nová cruzada|brazilského nového
    cruzada|brazilských nových cruzad, BRR: brazilské cruzeiro|brazilská cruzeira|brazilského cruzeira|brazilských cruzeir,
  BRZ: brazilské cruzeiro|brazilská cruzeira|brazilského cruzeira|brazilských cruzeir, BUK: barmský kyat|barmské kyaty|barmského
    kyatu|barmských kyatů, BYB: běloruský rubl|běloruské rubly|běloruského rublu|běloruských rublů, BYR: běloruský rubl|běloruské
    rubly|běloruského rublu|běloruských rublů, CHE: švýcarské W I R-euro|švýcarská W I R-eura|švýcarského W I R-eura|švýcarských
    W I R-eur, CHW: švýcarský W I R-frank|švýcarské W I R-franky|švýcarského W I R-franku|švýcarských W I R-franků, CLE: chilské
    escudo|chilská escuda|chilského escuda|chilských escud, CLF: chilská účetní jednotka|chilské účetní jednotky|chilské účetní
    jednotky|chilských účetních jednotek, CNH: čínský jüan|čínské jüany|čínského jüanu|čínských jüanů, COU: kolumbijská jednotka
    reálné hodnoty|kolumbijské jednotky reálné hodnoty|kolumbijské jednotky reálné hodnoty|kolumbijských jednotek reálné hodnoty,
  CSD: srbský dinár|srbské dináry|srbského dináru|srbských dinárů, CSK: československá koruna|československé koruny|československé
    koruny|československých korun, CUC: kubánské konvertibilní peso|kubánská konvertibilní pesa|kubánského konvertibilního
    pesa|kubánských konvertibilních pes, CYP: kyperská libra|kyperské libry|kyperské libry|kyperských liber, DDM: východoněmecká
    marka|východoněmecké marky|východoněmecké marky|východoněmeckých marek, DEM: německá marka|německé marky|německé marky|německých
    marek, ECS: ekvádorský sucre|ekvádorské sucre|ekvádorského sucre|ekvádorských sucre, ECV: ekvádorská jednotka konstantní
    hodnoty|ekvádorské jednotky konstantní hodnoty|ekvádorské jednotky konstantní hodnoty|ekvádorských jednotek konstantní
    hodnoty, EEK: estonská koruna|estonské koruny|estonské koruny|estonských korun, ESA: španělská peseta|španělské pesety|španělské
    pesety|španělských peset, ESB: španělská peseta|španělské pesety|španělské pesety|španělských peset, ESP: španělská peseta|španělské
    pesety|španělské pesety|španělských peset, FIM: finská marka|finské marky|finské marky|finských marek, FRF: francouzský
    frank|francouzské franky|francouzského franku|francouzských franků, GEK: gruzínské kuponové lari|gruzínské kuponové lari|gruzínského
    kuponového lari|gruzínských kuponových lari, GHC: ghanský cedi|ghanské cedi|ghanského cedi|ghanských cedi, GNS: guinejský
    syli|guinejské syli|guinejského syli|guinejských syli, GQE: rovníkovoguinejský ekwele, GRD: řecká drachma|řecké drachmy|řecké
    drachmy|řeckých drachem, GWE: portugalskoguinejské escudo|portugalskoguinejská escuda|portugalskoguinejského escuda|portugalskoguinejských
    escud, GWP: guinejsko-bissauské peso|guinejsko-bissauská pesa|guinejsko-bissauského pesa|guinejsko-bissauských pes, HRD: chorvatský
    dinár|chorvatské dináry|chorvatského dináru|chorvatských dinárů, HRK: chorvatská kuna|chorvatské kuny|chorvatské kuny|chorvatských
    kun, IEP: irská libra|irské libry|irské libry|irských liber, ILP: izraelská libra|izraelské libry|izraelské libry|izraelských
    liber, ILR: izraelský šekel|izraelské šekely|izraelského šekelu|izraelských šekelů, ISJ: islandská koruna|islandské koruny|islandské
    koruny|islandských korun, ITL: italská lira|italské liry|italské liry|italských lir, KRH: jihokorejský hwan|jihokorejské
    hwany|jihokorejského hwanu|jihokorejských hwanů, KRO: jihokorejský won|jihokorejské wony|jihokorejského wonu|jihokorejských
    wonů, LTL: litevský litas|litevské lity|litevského litu|litevských litů, LTT: litevský talonas|litevské talony|litevského
    talonu|litevských talonů, LUC: lucemburský konvertibilní frank|lucemburské konvertibilní franky|lucemburského konvertibilního
    franku|lucemburských konvertibilních franků, LUF: lucemburský frank|lucemburské franky|lucemburského franku|lucemburských
    franků, LUL: lucemburský finanční frank|lucemburské finanční franky|lucemburského finančního franku|lucemburských finančních
    franků, LVL: lotyšský lat|lotyšské laty|lotyšského latu|lotyšských latů, LVR: lotyšský rubl|lotyšské rubly|lotyšského
    rublu|lotyšských rublů, MAF: marocký frank|marocké franky|marockého franku|marockých franků, MCF: monacký frank|monacké
    franky|monackého franku|monackých franků, MDC: moldavský kupon|moldavské kupony|moldavského kuponu|moldavských kuponů,
  MGF: madagaskarský frank|madagaskarské franky|madagaskarského franku|madagaskarských franků, MKN: makedonský denár|makedonské
    denáry|makedonského denáru|makedonských denárů, MLF: malijský frank|malijské franky|malijského franku|malijských franků,
  MRO: mauritánská ouguiya|mauritánské ouguiye|mauritánské ouguiye|mauritánských ouguiyí, MTL: maltská lira|maltské liry|maltské
    liry|maltských lir, MTP: maltská libra|maltské libry|maltské libry|maltských liber, MVP: maledivská rupie|maledivské rupie|maledivské
    rupie|maledivských rupií, MXP: mexické stříbrné peso|mexická stříbrná pesa|mexického stříbrného pesa|mexických stříbrných
    pes, MXV: mexická investiční jednotka|mexické investiční jednotky|mexické investiční jednotky|mexických investičních jednotek,
  MZE: mosambický escudo|mosambická escuda|mosambického escuda|mosambických escud, MZM: mosambický metical|mosambické meticaly|mosambického
    meticalu|mosambických meticalů, NIC: nikaragujská córdoba|nikaragujské córdoby|nikaragujské córdoby|nikaragujských córdob,
  NLG: nizozemský gulden|nizozemské guldeny|nizozemského guldenu|nizozemských guldenů, PEI: peruánská inti|peruánské inti|peruánské
    inti|peruánských inti, PES: peruánský sol|peruánské soly|peruánského solu|peruánských solů, PLZ: polský zlotý|polské zloté|polského
    zlotého|polských zlotých, PTE: portugalské escudo|portugalská escuda|portugalského escuda|portugalských escud, RHD: rhodéský
    dolar|rhodéské dolary|rhodéského dolaru|rhodéských dolarů, ROL: rumunské leu|rumunské lei|rumunského leu|rumunských lei,
  RUR: ruský rubl|ruské rubly|ruského rublu|ruských rublů, SDD: súdánský dinár|súdánské dináry|súdánského dináru|súdánských
    dinárů, SDP: súdánská libra|súdánské libry|súdánské libry|súdánských liber, SIT: slovinský tolar|slovinské tolary|slovinského
    tolaru|slovinských tolarů, SKK: slovenská koruna|slovenské koruny|slovenské koruny|slovenských korun, SLL: sierraleonský
    leone|sierraleonské leone|sierraleonského leone|sierraleonských leone, SRG: surinamský zlatý|surinamské zlaté|surinamského
    zlatého|surinamských zlatých, STD: svatotomášská dobra|svatotomášské dobry|svatotomášské dobry|svatotomášských dober,
  SUR: sovětský rubl|sovětské rubly|sovětského rublu|sovětských rublů, SVC: salvadorský colón|salvadorské colóny|salvadorského
    colónu|salvadorských colónů, TJR: tádžický rubl|tádžické rubly|tádžického rublu|tádžických rublů, TMM: turkmenský manat|turkmenské
    manaty|turkmenského manatu|turkmenských manatů, TPE: timorské escudo|timorská escuda|timorského escuda|timorských escud,
  TRL: turecká lira|turecké liry|turecké liry|tureckých lir, UAK: ukrajinský karbovanec|ukrajinské karbovance|ukrajinského
    karbovance|ukrajinských karbovanců, UGS: ugandský šilink|ugandské šilinky|ugandského šilinku|ugandských šilinků, USN: americký
    dolar|americké dolary|amerického dolaru|amerických dolarů, USS: americký dolar|americké dolary|amerického dolaru|amerických
    dolarů, UYI: uruguayské peso|uruguayská pesa|uruguayského pesa|uruguayských pes, UYP: uruguayské peso|uruguayská pesa|uruguayského
    pesa|uruguayských pes, VEB: venezuelský bolívar|venezuelské bolívary|venezuelského bolívaru|venezuelských bolívarů, VEF: venezuelský
    bolívar|venezuelské bolívary|venezuelského bolívaru|venezuelských bolívarů, VNN: vietnamský dong|vietnamské dongy|vietnamského
    dongu|vietnamských dongů, XAG: trojská unce stříbra|trojské unce stříbra|trojské unce stříbra|trojských uncí stříbra,
  XAU: trojská unce zlata|trojské unce zlata|trojské unce zlata|trojských uncí zlata, XBA: evropská smíšená jednotka|evropské
    smíšené jednotky|evropské smíšené jednotky|evropských smíšených jednotek, XBB: evropská peněžní jednotka|evropské peněžní
    jednotky|evropské peněžní jednotky|evropských peněžních jednotek, XFO: francouzský zlatý frank|francouzské zlaté franky|francouzského
    zlatého franku|francouzských zlatých franků, XFU: francouzský U I C frank|francouzské U I C franky|francouzského U I C
    franku|francouzských U I C franků, XPD: trojská unce palladia|trojské unce palladia|trojské unce palladia|trojských uncí
    palladia, XPT: trojská unce platiny|trojské unce platiny|trojské unce platiny|trojských uncí platiny, XRE: kód fondů R
    I N E T, XSU: sucre, YDD: jemenský dinár|jemenské dináry|jemenského dináru|jemenských dinárů, YUD: jugoslávský dinár|jugoslávské
    dináry|jugoslávského dináru|jugoslávských dinárů, YUM: jugoslávský nový dinár|jugoslávské nové dináry|jugoslávského nového
    dináru|jugoslávských nových dinárů, YUN: jugoslávský konvertibilní dinár|jugoslávské konvertibilní dináry|jugoslávského
    konvertibilního dináru|jugoslávských konvertibilních dinárů, YUR: jugoslávský reformovaný dinár|jugoslávské reformované
    dináry|jugoslávského reformovaného dináru|jugoslávských reformovaných dinárů, ZAL: jihoafrický finanční rand|jihoafrické
    finanční randy|jihoafrického finančního randu|jihoafrických finančních randů, ZMK: zambijská kwacha|zambijské kwachy|zambijské
    kwachy|zambijských kwach, ZRN: zairský nový zaire|zairské nové zairy|zairského nového zairu|zairských nových zairů, ZRZ: zairský
    zaire|zairské zairy|zairského zairu|zairských zairů, ZWD: zimbabwský dolar|zimbabwské dolary|zimbabwského dolaru|zimbabwských
    dolarů, ZWL: zimbabwský dolar|zimbabwské dolary|zimbabwského dolaru|zimbabwských dolarů, ZWR: zimbabwský dolar|zimbabwské
    dolary|zimbabwského dolaru|zimbabwských dolarů}
currency_signs: {A$: australský dolar|australské dolary|australského dolaru|australských dolarů, AU$: australský dolar|australské
    dolary|australského dolaru|australských dolarů, R$: brazilský real|brazilské realy|brazilského realu|brazilských realů,
  CA$: kanadský dolar|kanadské dolary|kanadského dolaru|kanadských dolarů, CN¥: čínský jüan|čínské jüany|čínského jüanu|čínských
    jüanů, HK$: hongkongský dolar|hongkongské dolary|hongkongského dolaru|hongkongských dolarů, JP¥: japonský jen|japonské
    jeny|japonského jenu|japonských jenů, MX$: mexické peso|mexická pesa|mexického pesa|mexických pes, NZ$: novozélandský
    dolar|novozélandské dolary|novozélandského dolaru|novozélandských dolarů, NT$: tchajwanský dolar|tchajwanské dolary|tchajwanského
    dolaru|tchajwanských dolarů, US$: americký dolar|americké dolary|amerického dolaru|amerických dolarů, EC$: východokaribský
    dolar|východokaribské dolary|východokaribského dolaru|východokaribských dolarů, ؋: afghán|afghány|afghánu|afghánů, ֏: dram|dramy|dramu|dramů,
  ₼: manat|manaty|manatu|manatů, ৳: taka|taky|taky|tak, ₡: colón|colóny|colónu|colónů, €: euro|eura|eura|eur, £: britská libra|britské
    libry|britské libry|britských liber, ₾: lari|lari|lari|lari, ₵: cedi|cedi|cedi|cedi, ₪: šekel|šekely|šekelu|šekelů, ₹: rupie|rupie|rupie|rupií,
  ¥: jen|jeny|jenu|jenů, ⃀: som|somy|somu|somů, ៛: riel|riely|rielu|rielů, ₩: won|wony|wonu|wonů, ₸: tenge|tenge|tenge|tenge,
  ₭: kip|kipy|kipu|kipů, ₮: tugrik|tugriky|tugriku|tugriků, ₦: naira|nairy|nairy|nair, ₱: peso|pesa|pesa|pes, ₲: guarani|guarani|guarani|guarani,
  ₽: rubl|rubly|rublu|rublů, ฿: baht|bahty|bahtu|bahtů, ₺: lira|liry|liry|lir, ₴: ukrajinská hřivna|ukrajinské hřivny|ukrajinské
    hřivny|ukrajinských hřiven, ₫: dong|dongy|dongu|dongů, zł: zlotý|zloté|zlotého|zlotých, Kč: koruna|koruny|koruny|korun,
  Ft: forint|forinty|forintu|forintů, Rp: rupie|rupie|rupie|rupií, Rs: rupie|rupie|rupie|rupií, E£: egyptská libra|egyptské
    libry|egyptské libry|egyptských liber, GH₵: cedi|cedi|cedi|cedi, C$: kanadský dolar|kanadské dolary|kanadského dolaru|kanadských
    dolarů, S$: singapurský dolar|singapurské dolary|singapurského dolaru|singapurských dolarů, RD$: dominikánské peso|dominikánská
    pesa|dominikánského pesa|dominikánských pes, ₧: peseta|pesety|pesety|peset, Cg: gulden|guldeny|guldenu|guldenů, CFPF: C
    F P frank|C F P franky|C F P franku|C F P franků, FCFP: C F P frank|C F P franky|C F P franku|C F P franků}
units: {G: gravitační síla|gravitační síly|gravitační síly|gravitačních sil, rev: otáčka|otáčky|otáčky|otáček, rad: radián|radiány|radiánu|radiánů,
  ha: hektar|hektary|hektaru|hektarů, ac: akr|akry|akru|akrů, kt: karát|karáty|karátu|karátů, item: položka|položky|položky|položek,
  part: díl|díly|dílu|dílů, ppm: díl z milionu|díly z milionu|dílu z milionu|dílů z milionu, ‱: desetina promile|desetiny
    promile|desetiny promile|desetin promile, mpg Imp: míle na britský galon|míle na britský galon|míle na britský galon|mil
    na britský galon, PB: petabajt|petabajty|petabajtu|petabajtů, TB: terabajt|terabajty|terabajtu|terabajtů, Tb: terabit|terabity|terabitu|terabitů,
  GB: gigabajt|gigabajty|gigabajtu|gigabajtů, Gb: gigabit|gigabity|gigabitu|gigabitů, MB: megabajt|megabajty|megabajtu|megabajtů,
  Mb: megabit|megabity|megabitu|megabitů, kB: kilobajt|kilobajty|kilobajtu|kilobajtů, kb: kilobit|kilobity|kilobitu|kilobitů,
  byte: bajt|bajty|bajtu|bajtů, y: rok|roky|roku|let, q: čtvrtletí, m: měsíc|měsíce|měsíce|měsíců, w: týden|týdny|týdne|týdnů,
  d: den|dny|dne|dnů, h: hodina|hodiny|hodiny|hodin, min: minuta|minuty|minuty|minut, s: sekunda|sekundy|sekundy|sekund, ms: milisekunda|milisekundy|milisekundy|milisekund,
  µs: mikrosekunda|mikrosekundy|mikrosekundy|mikrosekund, ns: nanosekunda|nanosekundy|nanosekundy|nanosekund, A: ampér|ampéry|ampéru|ampérů,
  mA: miliampér|miliampéry|miliampéru|miliampérů, Ω: ohm|ohmy|ohmu|ohmů, V: volt|volty|voltu|voltů, kcal: kilokalorie|kilokalorie|kilokalorie|kilokalorií,
  cal: kalorie|kalorie|kalorie|kalorií, kJ: kilojoule|kilojouly|kilojoulu|kilojoulů, J: joule|jouly|joulu|joulů, kWh: kilowatthodina|kilowatthodiny|kilowatthodiny|kilowatthodin,
  eV: elektronvolt|elektronvolty|elektronvoltu|elektronvoltů, Btu: britská tepelná jednotka|britské tepelné jednotky|britské
    tepelné jednotky|britských tepelných jednotek, lbf: libra síly|libry síly|libry síly|liber síly, N: newton|newtony|newtonu|newtonů,
  GHz: gigahertz|gigahertzy|gigahertzu|gigahertzů, MHz: megahertz|megahertzy|megahertzu|megahertzů, kHz: kilohertz|kilohertzy|kilohertzu|kilohertzů,
  Hz: hertz|hertzy|hertzu|hertzů, em: čtverčík|čtverčíky|čtverčíku|čtverčíků, px: pixel|pixely|pixelu|pixelů, MP: megapixel|megapixely|megapixelu|megapixelů,
  ppcm: pixel na centimetr|pixely na centimetr|pixelu na centimetr|pixelů na centimetr, ppi: pixel na palec|pixely na palec|pixelu
    na palec|pixelů na palec, R⊕: poloměr Země|poloměry Země|poloměru Země|poloměrů Země, km: kilometr|kilometry|kilometru|kilometrů,
  dm: decimetr|decimetry|decimetru|decimetrů, cm: centimetr|centimetry|centimetru|centimetrů, mm: milimetr|milimetry|milimetru|milimetrů,
  µm: mikrometr|mikrometry|mikrometru|mikrometrů, nm: nanometr|nanometry|nanometru|nanometrů, mi: míle|míle|míle|mil, yd: yard|yardy|yardu|yardů,
  ft: stopa|stopy|stopy|stop, in: palec|palce|palce|palců, pc: parsek|parseky|parseku|parseků, ly: světelný rok|světelné roky|světelného
    roku|světelných let, au: astronomická jednotka|astronomické jednotky|astronomické jednotky|astronomických jednotek, fur: furlong|furlongy|furlongu|furlongů,
  fth: sáh|sáhy|sáhu|sáhů, nmi: námořní míle|námořní míle|námořní míle|námořních mil, smi: skandinávská míle|skandinávské
    míle|skandinávské míle|skandinávských mil, pt: bod|body|bodu|bodů, R☉: poloměr Slunce|poloměry Slunce|poloměru Slunce|poloměrů
    Slunce, lx: lux|luxy|luxu|luxů, cd: kandela|kandely|kandely|kandel, lm: lumen|lumeny|lumenu|lumenů, L☉: zářivý výkon Slunce|zářivé
    výkony Slunce|zářivého výkonu Slunce|zářivých výkonů Slunce, t: tuna|tuny|tuny|tun, kg: kilogram|kilogramy|kilogramu|kilogramů,
  g: gram|gramy|gramu|gramů, mg: miligram|miligramy|miligramu|miligramů, µg: mikrogram|mikrogramy|mikrogramu|mikrogramů, tn: americká
    tuna|americké tuny|americké tuny|amerických tun, st: kámen|kameny|kamene|kamenů, lb: libra|libry|libry|liber, oz: unce|unce|unce|uncí,
  oz t: trojská unce|trojské unce|trojské unce|trojských uncí, CD: karát|karáty|karátu|karátů, Da: dalton|daltony|daltonu|daltonů,
  M⊕: hmotnost Země|hmotnosti Země|hmotnosti Země|hmotností Země, M☉: hmotnost Slunce|hmotnosti Slunce|hmotnosti Slunce|hmotností
    Slunce, GW: gigawatt|gigawatty|gigawattu|gigawattů, MW: megawatt|megawatty|megawattu|megawattů, kW: kilowatt|kilowatty|kilowattu|kilowattů,
  W: watt|watty|wattu|wattů, mW: miliwatt|miliwatty|miliwattu|miliwattů, hp: koňská síla|koňské síly|koňské síly|koňských
    sil, psi: libra na čtvereční palec|libry na čtvereční palec|libry na čtvereční palec|liber na čtvereční palec, inHg: palec
    rtuťového sloupce|palce rtuťového sloupce|palce rtuťového sloupce|palců rtuťového sloupce, mbar: milibar|milibary|milibaru|milibarů,
  atm: atmosféra|atmosféry|atmosféry|atmosfér, Pa: pascal|pascaly|pascalu|pascalů, hPa: hektopascal|hektopascaly|hektopascalu|hektopascalů,
  kPa: kilopascal|kilopascaly|kilopascalu|kilopascalů, MPa: megapascal|megapascaly|megapascalu|megapascalů, kn: uzel|uzly|uzlu|uzlů,
  K: kelvin|kelviny|kelvinu|kelvinů, lbf⋅ft: librostopa|librostopy|librostopy|librostop, ML: megalitr|megalitry|megalitru|megalitrů,
  hL: hektolitr|hektolitry|hektolitru|hektolitrů, l: litr|litry|litru|litrů, dL: decilitr|decilitry|decilitru|decilitrů, cL: centilitr|centilitry|centilitru|centilitrů,
  mL: mililitr|mililitry|mililitru|mililitrů, mpt: metrická pinta|metrické pinty|metrické pinty|metrických pint, mc: metrický
    šálek|metrické šálky|metrického šálku|metrických šálků, fl oz m: metrická dutá unce|metrické duté unce|metrické duté unce|metrických
    dutých uncí, ac ft: akro-stopa|akro-stopy|akro-stopy|akro-stop, bu: bušl|bušly|bušlu|bušlů, gal Imp: britský galon|britské
    galony|britského galonu|britských galonů, qt: kvart|kvarty|kvartu|kvartů, fl oz Imp: britská dutá unce|britské duté unce|britské
    duté unce|britských dutých uncí, tbsp: lžíce|lžíce|lžíce|lžic, tsp: lžička|lžičky|lžičky|lžiček, bbl: barel|barely|barelu|barelů,
  dstspn Imp: britská dezertní lžička|britské dezertní lžičky|britské dezertní lžičky|britských dezertních lžiček, drop: kapka|kapky|kapky|kapek,
  qt Imp: britský kvart|britské kvarty|britského kvartu|britských kvartů, sr: steradián|steradiány|steradiánu|steradiánů,
  kat: katal|kataly|katalu|katalů, C: coulomb|coulomby|coulombu|coulombů, F: farad|farady|faradu|faradů, H: henry, S: siemens|siemensy|siemensu|siemensů,
  Bq: becquerel|becquerely|becquerelu|becquerelů, Sv: sievert|sievert|sieverty|sievertu, Gy: gray|graye|graye|grayů, kgf: kilogram
    síly|kilogramy síly|kilogramu síly|kilogramů síly, T: tesla|tesly|tesly|tesel, Wb: weber|webery|weberu|weberů, ppb: částice
    na miliardu|částice na miliardu|částice na miliardu|částic na miliardu, ot: otáčka|otáčky|otáčky|otáček, dun: dunam|dunamy|dunamu|dunamů,
  mpg: míle na galon|míle na galon|míle na galon|mil na galon, b: bit|bity|bitu|bitů, stol: století, měs: měsíc|měsíce|měsíce|měsíců,
  týd: týden|týdny|týdne|týdnů, BTU: britská tepelná jednotka|britské tepelné jednotky|britské tepelné jednotky|britských
    tepelných jednotek, Mpx: megapixel|megapixely|megapixelu|megapixelů, PPCM: pixel na centimetr|pixely na centimetr|pixelu
    na centimetr|pixelů na centimetr, PPI: pixel na palec|pixely na palec|pixelu na palec|pixelů na palec, DPCM: bod na centimetr|body
    na centimetr|bodu na centimetr|bodů na centimetr, DPI: bod na palec|body na palec|bodu na palec|bodů na palec, sht: americká
    tuna|americké tuny|americké tuny|amerických tun, mb: milibar|milibary|milibaru|milibarů, Nm: newtonmetr|newtonmetry|newtonmetru|newtonmetrů,
  Ml: megalitr|megalitry|megalitru|megalitrů, hl: hektolitr|hektolitry|hektolitru|hektolitrů, dl: decilitr|decilitry|decilitru|decilitrů,
  cl: centilitr|centilitry|centilitru|centilitrů, ml: mililitr|mililitry|mililitru|mililitrů, gal: galon|galony|galonu|galonů,
  fl dr: dutý dram|duté dramy|dutého dramu|dutých dramů}
