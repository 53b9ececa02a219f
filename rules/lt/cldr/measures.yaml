# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: J A E dirhamas|J A E dirhamai|J A E dirhamo|J A E dirhamų, AFN: Afganistano afganis|Afganistano afganiai|Afganistano
    afganio|Afganistano afganių, ALL: Albanijos lekas|Albanijos lekai|Albanijos leko|Albanijos lekų, AMD: Armėnijos dramas|Armėnijos
    dramai|Armėnijos dramo|Armėnijos dramų, AOA: Angolos kvanza|Angolos kvanzos|Angolos kvanzos|Angolos kvanzų, ARS: Argentinos
    pesas|Argentinos pesai|Argentinos peso|Argentinos pesų, AUD: Australijos doleris|Australijos doleriai|Australijos dolerio|Australijos
    dolerių, AWG: Arubos guldenas|Arubos guldenai|Arubos guldeno|Arubos guldenų, AZN: Azerbaidžano manatas|Azerbaidžano manatai|Azerbaidžano
    manato|Azerbaidžano manatų, BAM: Bosnijos ir Hercegovinos konvertuojamoji markė|Bosnijos ir Hercegovinos konvertuojamosios
    markės|Bosnijos ir Hercegovinos konvertuojamosios markės|Bosnijos ir Hercegovinos konvertuojamųjų markių, BBD: Barbadoso
    doleris|Barbadoso doleriai|Barbadoso dolerio|Barbadoso dolerių, BDT: Bangladešo taka|Bangladešo takos|Bangladešo takos|Bangladešo
    takų, BHD: Bahreino dinaras|Bahreino dinarai|Bahreino dinaro|Bahreino dinarų, BIF: Burundžio frankas|Burundžio frankai|Burundžio
    franko|Burundžio frankų, BMD: Bermudos doleris|Bermudos doleriai|Bermudos dolerio|Bermudos dolerių, BND: Brunėjaus doleris|Brunėjaus
    doleriai|Brunėjaus dolerio|Brunėjaus dolerių, BOB: Bolivijos bolivijanas|Bolivijos bolivijanai|Bolivijos bolivijano|Bolivijos
    bolivijanų, BRL: Brazilijos realas|Brazilijos realai|Brazilijos realo|Brazilijos realų, BSD: Bahamų doleris|Bahamų doleriai|Bahamų
    dolerio|Bahamų dolerių, BTN: Butano ngultrumas|Butano ngultrumai|Butano ngultrumo|Butano ngultrumų, BWP: Botsvanos pula|Botsvanos
    pulos|Botsvanos pulos|Botsvanos pulų, BYN: Baltarusijos rublis|Baltarusijos rubliai|Baltarusijos rublio|Baltarusijos rublių,
  BZD: Belizo doleris|Belizo doleriai|Belizo dolerio|Belizo dolerių, CAD: Kanados doleris|Kanados doleriai|Kanados dolerio|Kanados
    dolerių, CDF: Kongo frankas|Kongo frankai|Kongo franko|Kongo frankų, CHF: Šveicarijos frankas|Šveicarijos frankai|Šveicarijos
    franko|Šveicarijos frankų, CLP: Čilės pesas|Čilės pesai|Čilės peso|Čilės pesų, CNY: Kinijos ženminbi juanis|Kinijos ženminbi
    juaniai|Kinijos ženminbi juanio|Kinijos ženminbi juanių, COP: Kolumbijos pesas|Kolumbijos pesai|Kolumbijos peso|Kolumbijos
    pesų, CRC: Kosta Rikos kolonas|Kosta Rikos kolonai|Kosta Rikos kolono|Kosta Rikos kolonų, CUP: Kubos pesas|Kubos pesai|Kubos
    peso|Kubos pesų, CVE: Žaliojo Kyšulio eskudas|Žaliojo Kyšulio eskudai|Žaliojo Kyšulio eskudo|Žaliojo Kyšulio eskudų, CZK: Čekijos
    krona|Čekijos kronos|Čekijos kronos|Čekijos kronų, DJF: Džibučio frankas|Džibučio frankai|Džibučio franko|Džibučio frankų,
  DKK: Danijos krona|Danijos kronos|Danijos kronos|Danijos kronų, DOP: Dominikos pesas|Dominikos pesai|Dominikos peso|Dominikos
    pesų, DZD: Alžyro dinaras|Alžyro dinarai|Alžyro dinaro|Alžyro dinarų, EGP: Egipto svaras|Egipto svarai|Egipto svaro|Egipto
    svarų, ERN: Eritrėjos nakfa|Eritrėjos nakfos|Eritrėjos nakfos|Eritrėjos nakfų, ETB: Etiopijos biras|Etiopijos birai|Etiopijos
    biro|Etiopijos birų, EUR: euras|eurai|euro|eurų, FJD: Fidžio doleris|Fidžio doleriai|Fidžio dolerio|Fidžio dolerių, FKP: Falklando
    salų svaras|Falklando salų svarai|Falklando salų svaro|Falklando salų svarų, GBP: Didžiosios Britanijos svaras|Didžiosios
    Britanijos svarai|Didžiosios Britanijos svaro|Didžiosios Britanijos svarų, GEL: Gruzijos laris|Gruzijos lariai|Gruzijos
    lario|Gruzijos larių, GHS: Ganos sedis|Ganos sedžiai|Ganos sedžio|Ganos sedžių, GIP: Gibraltaro svaras|Gibraltaro svarai|Gibraltaro
    svaro|Gibraltaro svarų, GMD: Gambijos dalasis|Gambijos dalasiai|Gambijos dalasio|Gambijos dalasių, GNF: Gvinėjos frankas|Gvinėjos
    frankai|Gvinėjos franko|Gvinėjos frankų, GTQ: Gvatemalos ketcalis|Gvatemalos ketcaliai|Gvatemalos ketcalio|Gvatemalos
    ketcalių, GYD: Gajanos doleris|Gajanos doleriai|Gajanos dolerio|Gajanos dolerių, HKD: Honkongo doleris|Honkongo doleriai|Honkongo
    dolerio|Honkongo dolerių, HNL: Hondūro lempira|Hondūro lempiros|Hondūro lempiros|Hondūro lempirų, HTG: Haičio gurdas|Haičio
    gurdai|Haičio gurdo|Haičio gurdų, HUF: Vengrijos forintas|Vengrijos forintai|Vengrijos forinto|Vengrijos forintų, IDR: Indonezijos
    rupija|Indonezijos rupijos|Indonezijos rupijos|Indonezijos rupijų, ILS: Izraelio naujasis šekelis|Izraelio naujieji šekeliai|Izraelio
    naujojo šekelio|Izraelio naujųjų šekelių, INR: Indijos rupija|Indijos rupijos|Indijos rupijos|Indijos rupijų, IQD: Irako
    dinaras|Irako dinarai|Irako dinaro|Irako dinarų, IRR: Irano rialas|Irano rialai|Irano rialo|Irano rialų, ISK: Islandijos
    krona|Islandijos kronos|Islandijos kronos|Islandijos kronų, JMD: Jamaikos doleris|Jamaikos doleriai|Jamaikos dolerio|Jamaikos
    dolerių, JOD: Jordanijos dinaras|Jordanijos dinarai|Jordanijos dinaro|Jordanijos dinarų, JPY: Japonijos jena|Japonijos
    jenos|Japonijos jenos|Japonijos jenų, KES: Kenijos šilingas|Kenijos šilingai|Kenijos šilingo|Kenijos šilingų, KGS: Kirgizijos
    somas|Kirgizijos somai|Kirgizijos somo|Kirgizijos somų, KHR: Kambodžos rielis|Kambodžos rieliai|Kambodžos rielio|Kambodžos
    rielių, KMF: Komoro frankas|Komoro frankai|Komoro franko|Komoro frankų, KPW: Šiaurės Korėjos vonas|Šiaurės Korėjos vonai|Šiaurės
    Korėjos vono|Šiaurės Korėjos vonų, KRW: Pietų Korėjos vonas|Pietų Korėjos vonai|Pietų Korėjos vono|Pietų Korėjos vonų,
  KWD: Kuveito dinaras|Kuveito dinarai|Kuveito dinaro|Kuveito dinarų, KYD: Kaimanų salų doleris|Kaimanų salų doleriai|Kaimanų
    salų dolerio|Kaimanų salų dolerių, KZT: Kazachstano tengė|Kazachstano tengės|Kazachstano tengės|Kazachstano tengių, LAK: Laoso
    kipas|Laoso kipai|Laoso kipo|Laoso kipų, LBP: Libano svaras|Libano svarai|Libano svaro|Libano svarų, LKR: Šri Lankos rupija|Šri
    Lankos rupijos|Šri Lankos rupijos|Šri Lankos rupijų, LRD: Liberijos doleris|Liberijos doleriai|Liberijos dolerio|Liberijos
    dolerių, LSL: Lesoto lotis, LYD: Libijos dinaras|Libijos dinarai|Libijos dinaro|Libijos dinarų, MAD: Maroko dirhamas|Maroko
    dirhamai|Maroko dirhamo|Maroko dirhamų, MDL: Moldovos lėja|Moldovos lėjos|Moldovos lėjos|Moldovos lėjų, MGA: Madagaskaro
    ariaris|Madagaskaro ariariai|Madagaskaro ariario|Madagaskaro ariarių, MKD: Makedonijos denaras|Makedonijos denarai|Makedonijos
    denaro|Makedonijos denarų, MMK: Mianmaro kijatas|Mianmaro kijatai|Mianmaro kijato|Mianmaro kijatų, MNT: Mongolijos tugrikas|Mongolijos
    tugrikai|Mongolijos tugriko|Mongolijos tugrikų, MOP: Makao pataka|Makao patakos|Makao patakos|Makao patakų, MRU: Mauritanijos
    ugija|Mauritanijos ugijos|Mauritanijos ugijos|Mauritanijos ugijų, MUR: Mauricijaus rupija|Mauricijaus rupijos|Mauricijaus
    rupijos|Mauricijaus rupijų, MVR: Maldyvų rufija|Maldyvų rufijos|Maldyvų rufijos|Maldyvų rufijų, MWK: Malavio kvača|Malavio
    kvačos|Malavio kvačos|Malavio kvačų, MXN: Meksikos pesas|Meksikos pesai|Meksikos peso|Meksikos pesų, MYR: Malaizijos ringitas|Malaizijos
    ringitai|Malaizijos ringito|Malaizijos ringitų, MZN: Mozambiko metikalis|Mozambiko metikaliai|Mozambiko metikalio|Mozambiko
    metikalių, NAD: Namibijos doleris|Namibijos doleriai|Namibijos dolerio|Namibijos dolerių, NGN: Nigerijos naira|Nigerijos
    nairos|Nigerijos nairos|Nigerijos nairų, NIO: Nikaragvos kordoba|Nikaragvos kordobos|Nikaragvos kordobos|Nikaragvos kordobų,
  NOK: Norvegijos krona|Norvegijos kronos|Norvegijos kronos|Norvegijos kronų, NPR: Nepalo rupija|Nepalo rupijos|Nepalo rupijos|Nepalo
    rupijų, NZD: Naujosios Zelandijos doleris|Naujosios Zelandijos doleriai|Naujosios Zelandijos dolerio|Naujosios Zelandijos
    dolerių, OMR: Omano rialas|Omano rialai|Omano rialo|Omano rialų, PAB: Panamos balboja|Panamos balbojos|Panamos balbojos|Panamos
    balbojų, PEN: Peru solis|Peru soliai|Peru solio|Peru solių, PGK: Papua Naujosios Gvinėjos kina|Papua Naujosios Gvinėjos
    kinos|Papua Naujosios Gvinėjos kinos|Papua Naujosios Gvinėjos kinų, PHP: Filipinų pesas|Filipinų pesai|Filipinų peso|Filipinų
    pesų, PKR: Pakistano rupija|Pakistano rupijos|Pakistano rupijos|Pakistano rupijų, PLN: Lenkijos zlotas|Lenkijos zlotai|Lenkijos
    zloto|Lenkijos zlotų, PYG: Paragvajaus guaranis|Paragvajaus guaraniai|Paragvajaus guaranio|Paragvajaus guaranių, QAR: Kataro
    rialas|Kataro rialai|Kataro rialo|Kataro rialų, RON: Rumunijos lėja|Rumunijos lėjos|Rumunijos lėjos|Rumunijos lėjų, RSD: Serbijos
    dinaras|Serbijos dinarai|Serbijos dinaro|Serbijos dinarų, RUB: Rusijos rublis|Rusijos rubliai|Rusijos rublio|Rusijos rublių,
  RWF: Ruandos frankas|Ruandos frankai|Ruandos franko|Ruandos frankų, SAR: Saudo Arabijos rijalas|Saudo Arabijos rijalai|Saudo
    Arabijos rijalo|Saudo Arabijos rijalų, SBD: Saliamono salų doleris|Saliamono salų doleriai|Saliamono salų dolerio|Saliamono
    salų dolerių, SCR: Seišelių rupija|Seišelių rupijos|Seišelių rupijos|Seišelių rupijų, SDG: Sudano svaras|Sudano svarai|Sudano
    svaro|Sudano svarų, SEK: Švedijos krona|Švedijos kronos|Švedijos kronos|Švedijos kronų, SGD: Singapūro doleris|Singapūro
    doleriai|Singapūro dolerio|Singapūro dolerių, SHP: Šv Elenos salų svaras|Šv Elenos salų svarai|Šv Elenos salų svaro|Šv
    Elenos salų svarų, SLE: Siera Leonės leonė|Siera Leonės leonės|Siera Leonės leonės|Siera Leonės leonių, SOS: Somalio šilingas|Somalio
    šilingai|Somalio šilingo|Somalio šilingų, SRD: Surimano doleris|Surimano doleriai|Surimano dolerio|Surimano dolerių, SSP: Pietų
    Sudano svaras|Pietų Sudano svarai|Pietų Sudano svaro|Pietų Sudano svarų, STN: San Tomės ir Principės dobra|San Tomės ir
    Principės dobros|San Tomės ir Principės dobros|Sao Tomės ir Principės dobrų, SYP: Sirijos svaras|Sirijos svarai|Sirijos
    svaro|Sirijos svarų, SZL: Svazilando lilangenis|Svazilando lilangeniai|Svazilendo lilangenio|Svazilendo lilangenių, THB: Tailando
    batas|Tailando batai|Tailando bato|Tailando batų, TJS: Tadžikistano somonis|Tadžikistano somoniai|Tadžikistano somonio|Tadžikistano
    somonių, TMT: Turkmėnistano manatas|Turkmėnistano manatai|Turkmėnistano manato|Turkmėnistano manatų, TND: Tuniso dinaras|Tuniso
    dinarai|Tuniso dinaro|Tuniso dinarų, TOP: Tongo paanga|Tongo paangos|Tongo paangos|Tongo paangų, TRY: Turkijos lira|Turkijos
    liros|Turkijos liros|Turkijos lirų, TTD: Trinidado ir Tobago doleris|Trinidado ir Tobago doleriai|Trinidado ir Tobago
    dolerio|Trinidado ir Tobago dolerių, TWD: Taivano naujasis doleris|Taivano naujieji doleriai|Taivano naujojo dolerio|Taivano
    naujųjų dolerių, TZS: Tanzanijos šilingas|Tanzanijos šilingai|Tanzanijos šilingo|Tanzanijos šilingų, UAH: Ukrainos grivina|Ukrainos
    grivinos|Ukrainos grivinos|Ukrainos grivinų, UGX: Ugandos šilingas|Ugandos šilingai|Ugandos šilingo|Ugandos šilingų, USD: J
    A V doleris|J A V doleriai|J A V dolerio|J A V dolerių, UYU: Urugvajaus pesas|Urugvajaus pesai|Urugvajaus peso|Urugvajaus
    pesų, UZS: Uzbekistano sumas|Uzbekistano sumai|Uzbekistano sumo|Uzbekistano sumų, VES: Venesuelos bolivaras|Venesuelos
    bolivarai|Venesuelos bolivaro|Venesuelos bolivarų, VND: Vietnamo dongas|Vietnamo dongai|Vietnamo dongo|Vietnamo dongų,
  VUV: Vanuatu vatas|Vanuatu vatai|Vanuatu vato|Vanuatu vatų, WST: Samoa tala|Samoa talos|Samoa talos|Samoa talų, XAF: C F
    A B E A C frankas|C F A B E A C frankai|C F A B E A C franko|C F A B E A C frankų, XCD: Rytų Karibų doleris|Rytų Karibų
    doleriai|Rytų Karibų dolerio|Rytų Karibų dolerių, XCG: Karibų guldenas|Karibų guldenai|Karibų guldeno|Karibų guldenų,
  XOF: C F A B C E A O frankas|C F A B C E A O frankai|C F A B C E A O franko|C F A B C E A O frankų, XPF: C F P frankas|C
    F P frankai|C F P franko|C F P frankų, YER: Jemeno rialas|Jemeno rialai|Jemeno rialo|Jemeno rialų, ZAR: Pietų Afrikos
    Respublikos randas|Pietų Afrikos Respublikos randai|Pietų Afrikos Respublikos rando|Pietų Afrikos Respublikos randų, ZMW: Zambijos
    kvača|Zambijos kvačos|Zambijos kvačos|Zambijos kvačų, ZWG: Zimbabvės auksas}
former_currencies: {ADP: Andoros peseta|Andoros pesetos, AFA: Afganistano afganis|Afganistano afganiai|Afganistano afganio|Afganistano
    afganių, ALK: Albanijos lekas|Albanijos lekai|Albanijos leko|Albanijos lekų, ANG: Olandijos Antilų guldenas|Olandijos
    Antilų guldenai|Olandijos Antilų guldeno|Olandijos Antilų guldenų, AOK: Angolos kvanza|Angolos kvanzos|Angolos kvanzos|Angolos
    kvanzų, AON: Angolos naujoji kvanza|Angolos naujosios kvanzos|Angolos naujosios kvanzos|Angolos naujųjų kvanzų, AOR: Angolos
    patikslinta kvanza|Angolos patikslintos kvanzos|Angolos patikslintos kvanzos|Angolos patikslintų kvanzų, ARA: Argentinos
    austral|Argentinos australs, ARL: Argentinos pesos ley, ARM: Argentinos pesas|Argentinos pesai|Argentinos peso|Argentinos
    pesų, ARP: Argentinos pesas|Argentinos pesai, ATS: Austrijos šilingas|Austrijos šilingai|Austrijos šilingo|Austrijos šilingų,
  AZM: Azerbaidžano manatas|Azerbaidžano manatai|Azerbaidžano manato|Azerbaidžano manatų, BAD: Bosnijos ir Hercegovinos dinaras|Bosnijos
    ir Hercegovinos dinarai|Bosnijos ir Hercegovinos dinaro|Bosnijos ir Hercegovinos dinarų, BAN: Bosnijos ir Hercegovinos
    naujasis dinaras|Bosnijos ir Hercegovinos naujieji dinarai|Bosnijos ir Hercegovinos naujojo dinaro|Bosnijos ir Hercegovinos
    naujųjų dinarų, BEC: Belgijos frankas|Belgijos frankai|Belgijos franko|Belgijos frankų, BEF: Belgijos frankas|Belgijos
    frankai|Belgijos franko|Belgijos frankų, BEL: Belgijos frankas|Belgijos frankai|Belgijos franko|Belgijos frankų, BGL: Bulgarijos
    levas|Bulgarijos levai|Bulgarijos levo|Bulgarijos levų, BGM: Bulgarų socialistų lev|Bulgarų socialistų leva, BGN: Bulgarijos
    levas|Bulgarijos levai|Bulgarijos levo|Bulgarijos levų, BGO: Bulgarijos levas|Bulgarijos levai|Bulgarijos levo|Bulgarijos
    levų, BOL: Bolivijos bolivijanas|Bolivijos bolivijanai|Bolivijos bolivijano|Bolivijos bolivijanų, BOP: Bolivijos pesas|Bolivijos
    pesai|Bolivijos peso|Bolivijos pesų, BOV: Bolivijos mvdol|Boliviečių mvdols|Bolivijos mvdol, BRB: Brazilijos naujasis
    kruzeiras|Brazilijos naujieji kruzeirai|Brazilijos naujasis kruzeiro|Brazilijos naujųjų kruzeirų, BRC: Brazilijos kruzadas|Brazilijos
    kruzadai|Brazilijos kruzado|Brazilijos kruzadų, BRE: Brazilijos kruzeiras|Brazilijos kruzeirai, BRN: Brazilijos naujasis
    kruzadas|Brazilijos naujieji kruzadai|Brazilijos naujojo kruzado|Brazilijos naujųjų kruzadų, BRR: Brazilijos kruzeiras|Brazilijos
    kruzeirai|Brazilijos kruzeiro|Brazilijos kruzeirų, BRZ: Brazilijos kruzeiras|Brazilijos kruzeirai|Brazilijos kruzeiro|Brazilijos
    kruzeirų, BUK: Birmos kijatas|Birmos kijatai|Birmos kijato|Birmos kijatų, BYB: Baltarusijos naujasis rublis|Baltarusijos
    naujieji rubliai|Baltarusijos naujojo rublio|Baltarusijos naujųjų rublių, BYR: Baltarusijos rublis|Baltarusijos rubliai|Baltarusijos
    rublio|Baltarusijos rublių, CHE: W I R euras|W I R eurai|W I R euro|W I R eurų, CHW: W I R frankas|W I R frankai|W I R
    franko|W I R frankų, CLE: Čilės eskudas|Čilės eskudai|Čilės eskudo|Čilės eskudų, CLF: Čiliečių unidades de fomentos, CNH: Kinijos
    Užsienio juanis|Kinijos Užsienio juaniai|Kinijos Užsienio juanio|Kinijos Užsienio juanių, COU: unidad de valor realas|unidad
    de valor realai, CSD: Serbijos dinaras|Serbijos dinarai|Serbijos dinaro|Serbijos dinarų, CSK: Čekoslovakų sunkusis korunas|Čekoslovakų
    sunkieji korunai|Čekoslovakų sunkiejio koruno|Čekoslovakų sunkiejių korunų, CUC: Kubos konvertuojamasis pesas|Kubos konvertuojamieji
    pesai|Kubos konvertuojamojo peso|Kubos konvertuojamųjų pesų, CYP: Kipro svaras|Kipro svarai|Kipro svaro|Kipro svarų, DDM: Rytų
    Vokietijos markė|Rytų Vokietijos markės, DEM: Vokietijos markė|Vokietijos markės, ECS: Ekvadoro sucre|Ekvadoro sucres,
  ECV: Ekvadoro unidads de narsa Constante, EEK: Estijos krona|Estijos kronos|Estijos kronos|Estijos kronų, ESA: Ispanų pesetas|Ispanų
    pesetai, ESB: Ispanų pesetas|Ispanų pesetai, ESP: Ispanų pesetas|Ispanų pesetai, FIM: Suomijos markė|Suomijos markės,
  FRF: Prancūzijos frankas|Prancūzijos frankai|Prancūzijos franko|Prancūzijos frankų, GEK: Gruzinų kupon larit|Gruzinų kupon
    larits, GHC: Ganos sedis|Ganos sedžiai|Ganos sedžio|Ganos sedžių, GNS: Gvinėjos sylis|Gvinėjos syliai|Gvinėjos sylio,
  GQE: Pusiaujo Guinean ekwele, GRD: Graikijos drachma|Graikijos drachmos, GWE: Portugalijos Gvinėjos eskudas|Portugalijos
    Gvinėjos eskudai|Portugalijos Gvinėjos eskudo|Portugalijos Gvinėjos eskudų, GWP: Bisau Gvinėjos pesas|Bisau Gvinėjos pesai|Bisau
    Gvinėjos peso|Bisau Gvinėjos pesai, HRD: Kroatijos dinaras|Krotaijos dinarai|Kroatijos dinaro|Kroatijos dinarų, HRK: Kroatijos
    kuna|Kroatijos kunos|Kroatijos kunos|Kroatijos kunų, IEP: Airijos svaras|Airijos svarai|Airijos svaro|Airijos svarų, ILP: Izraelio
    svaras|Izraelio svarai|Izraelio svaro|Izraelio svarų, ILR: Izraelio šekelis|Izraelio šekeliai|Izraelio šekelio|Izraelio
    šekelių, ISJ: Islandijos krona|Islandijos kronos|Islandijos kronos|Islandijos kronų, ITL: Italijos lira|Italijos liros|Italijos
    liros|Italijos lirų, KRH: Pietų Korėjos hwanas|Pietų Korėjos hwanai|Pietų Korėjos hwano|Pietų Korėjos hwanų, KRO: Pietų
    Korėjos vonas|Pietų Korėjos vonai|Pietų Korėjos vono|Pietų Korėjos vonų, LTL: Lietuvos litas|Lietuvos litai|Lietuvos lito|Lietuvos
    litų, LTT: Lietuvos talonas|Lietuvos talonai, LUC: Liuksemburgo konvertuojas frankas|Liuksemburgo konvertuojami frankai|Liuksemburgo
    konvertuojamo franko|Liuksemburgo konvertuojamų frankų, LUF: Liuksemburgo frankas|Liuksemburgo frankai|Liuksemburgo franko|Liuksemburgo
    frankų, LUL: Liuksemburgo finansinis frankas|Liuksemburgo finansiniai frankai|Liuksemburgo finansinio franko|Liuksemburgo
    finansinių frankų, LVL: Latvijos latas|Latvijos latai|Latvijos lato|Latvijos latų, LVR: Latvijos rublis|Latvijos rubliai|Latvijos
    rublio|Latvijos rublių, MAF: Maroko frankas|Maroko frankai|Maroko franko|Maroko frankų, MCF: Monegasque frankas|Monegasque
    frankai|Monegasque franko|Monegasque frankų, MDC: Moldovų cupon, MGF: Madagaskaro frankas|Madagaskaro frankai|Madagaskaro
    franko|Madagaskaro frankų, MKN: Makedonijos denaras|Makedonijos denarai|Makedonijos denaro|Makedonijos denarų, MLF: Malio
    frankas|Malio frankai|Malio franko|Malio frankų, MRO: Mauritanijos ugija|Mauritanijos ugijos|Mauritanijos ugijos|Mauritanijos
    ugijų, MTL: Maltos lira, MTP: Maltos svaras|Maltos svarai|Maltos svaro|Maltos svarų, MVP: Maldyvų rupija|Maldyvų rupijos,
  MXP: Meksikos sidabrinis pesas|Meksikos sidabriniai pesai|Meksikos sidabrino peso|Meksikos sidabrinių pesų, MXV: Meksikos
    unidad de inversija|Meksikos unidads de inversija, MZE: Mozambiko eskudas|Mozambiko eskudai|Mozambiko eskudo|Mozambiko
    eskudų, MZM: Mozambiko metikalis|Mozambiko metikaliai|Mozambiko metikalio|Mozambiko metikalių, NIC: Nikaragvos kordoba|Nikaragvos
    kordobai|Nikaragvos kordobos|Nikaragvos kordobų, NLG: Nyderlandų guldenas|Nyderlandų guldenai|Nyderlandų guldeno|Nyderlandų
    guldenų, PEI: Peru inti|Peru intis, PES: Peru solis|Peru soliai|Peru solio|Peru solių, PLZ: Lenkijos zlotas|Lenkijos zlotai|Lenkijos
    zloto|Lenkijos zlotų, PTE: Portugalijos eskudas|Portugalijos eskudai|Portugalijos eskudo|Portugalijos eskudų, RHD: Rodezijos
    doleris|Rodezijos doleriai|Rodezijos dolerio|Rodezijos dolerių, ROL: Rumunijos lėja|Rumunijos lėjos|Rumunijos lėjos|Rumunijos
    lėjų, RUR: Rusijos rublis|Rusijos rubliai|Rusijos rublio|Rusijos rublių, SDD: Sudano dinaras|Sudano dinarai|Sudano dinaro|Sudano
    dinarų, SDP: Sudano svaras|Sudano svarai|Sudano svaro|Sudano svarų, SIT: Slovėnijos tolars|Slovėnijos tolars|Slovėnijos
    tolar, SKK: Slovakijos krona|Slovakijos kronos|Slovakijos kronos|Slovakijos kronų, SLL: Siera Leonės leonė|Siera Leonės
    leonės|Siera Leonės leonės|Siera Leonės leonių, SRG: Surimano guldenas|Surimano guldenai|Surimano guldeno|Surimano guldenų,
  STD: San Tomės ir Principės dobra|San Tomės ir Principės dobros|San Tomės ir Principės dobros|Sao Tomės ir Principės dobrų,
  SUR: Sovietų rublis|Sovietų rubliai|Sovietų rublio|Sovietų rublių, SVC: Salvadoro kolonas|Salvadoro kolonai, TJR: Tadžikistano
    rublis|Tadžikistano rubliai|Tadžikistano rublio|Tadžikistano rublių, TMM: Turkmėnistano manatas|Turkmėnistano manatai|Turkmėnistano
    manato|Turkmėnistano manatų, TPE: Timoro eskudas|Timoro eskudai|Timoro eskudo|Timoro eskudų, TRL: Turkijos lira|Turkijos
    liros|Turkijos liros|Turkijos lirų, UAK: Ukrainos karbovanets|Ukrainos karbovantsiv, UGS: Ugandos šilingas|Ugandos šilingai|Ugandos
    šilingo|Ugandos šilingų, USN: J A V doleris|J A V doleriai|J A V dolerio|J A V dolerių, USS: J A V doleris|J A V doleriai|J
    A V dolerio|J A V dolerių, UYI: Urugvajaus pesas en unidades indexadas|Uragvajaus pesai en unidades indexadas|Urugvajaus
    pesai en unidades indexadas, UYP: Urugvajaus pesas|Urugvajaus pesai|Urugvajaus peso|Urugvajaus pesų, VEB: Venesuelos bolivaras|Venesuelos
    bolivarai|Venesuelos bolivaro|Venesuelos bolivarų, VEF: Venesuelos bolivaras|Venesuelos bolivarai|Venesuelos bolivaro|Venesuelos
    bolivarų, VNN: Vietnamo dongas|Vietnamo dongai|Vietnamo dongo|Vietnamo dongų, XAG: Sidabras, XAU: Auksas, XBA: Europos
    suvestinės vienetas|Europos suvestinės vienetai, XBB: Europos piniginis vienetas|Europos piniginiai vienetai, XDR: S D
    R tarptautinis valiutos fondas, XEU: Europos piniginis vienetas, XFO: Aukso frankas|Aukso frankai|Aukso franko|Aukso frankų,
  XFU: Prancūzijos U I C - frankas|Prancūzijos U I C - frankai|Prancūzijos U I C - franko|Prancūzijos U I C - frankų, XPD: Paladis,
  XPT: Platina, XRE: R I N E T fondas|R I N E T fondai, XSU: Sukrė|Sukrės|Sukrės|Sukrių, XUA: Azijos plėtros banko apskaitos
    vienetas|Azijos plėtros banko apskaitos vienetai|Azijos plėtros banko apskaitos vieneto|Azijos plėtros banko apskaitos
    vienetų, YDD: Jemeno dinaras|Jemeno dinarai|Jemeno dinaro|Jemeno dinarų, YUD: Jugoslavijos kietasis dinaras|Jugoslavijos
    kietieji dinarai|Jugoslavijos kietiejo dinaro|Jugoslavijos kietiejų dinarų, YUM: Jugoslavijos naujasis dinaras|Jugoslavijos
    naujieji dinarai|Jugoslavijos naujojo dinaro|Jugoslavijos naujųjų dinarų, YUN: Jugoslavijos konvertuojamas dinaras|Jugoslavijos
    konvertuojami dinarai|Jugoslavijos konvertuojamo dinaro|Jugoslavijos konvertuojamų dinarų, YUR: Jugoslavijos reformuotas
    dinaras|Jugoslavijos reformuoti dinarai|Jugoslavijos reformuoto dinaro|Jugoslavijos reformuotų dinarų, ZAL: Pietų Afrikos
    randas|Pietų Afrikos randai|Pietų Afrikos rando|Pietų Afrikos randų, ZMK: Zambijos kvača|Zambijos kvačos|Zambijos kvačos|Zambijos
    kvačų, ZRN: Zairo naujasis zairas|Zairo naujieji zairai|Zairo naujojo zairo|Zairo naujųjų zairų, ZRZ: Zairo zairas|Zairo
    zairai|Zairo zairo|Zairo zairų, ZWD: Zimbabvės doleris|Zimbabvės doleriai|Zimbabvės dolerio|Zimbabvės dolerių, ZWL: Zimbabvės
    doleris|Zimbabvės doleriai|Zimbabvės dolerio|Zimbabvės dolerių, ZWR: Zimbabvės doleris|Zimbabvės doleriai|Zimbabvės dolerio|Zimbabvės
    dolerių}
currency_signs: {A$: Australijos doleris|Australijos doleriai|Australijos dolerio|Australijos dolerių, R$: Brazilijos realas|Brazilijos
    realai|Brazilijos realo|Brazilijos realų, CA$: Kanados doleris|Kanados doleriai|Kanados dolerio|Kanados dolerių, CN¥: Kinijos
    ženminbi juanis|Kinijos ženminbi juaniai|Kinijos ženminbi juanio|Kinijos ženminbi juanių, HK$: Honkongo doleris|Honkongo
    doleriai|Honkongo dolerio|Honkongo dolerių, MX$: Meksikos pesas|Meksikos pesai|Meksikos peso|Meksikos pesų, NZ$: Naujosios
    Zelandijos doleris|Naujosios Zelandijos doleriai|Naujosios Zelandijos dolerio|Naujosios Zelandijos dolerių, NT$: Taivano
    naujasis doleris|Taivano naujieji doleriai|Taivano naujojo dolerio|Taivano naujųjų dolerių, EC$: Rytų Karibų doleris|Rytų
    Karibų doleriai|Rytų Karibų dolerio|Rytų Karibų dolerių, ؋: afganis|afganiai|afganio|afganių, ֏: dramas|dramai|dramo|dramų,
  ₼: manatas|manatai|manato|manatų, ৳: taka|takos|takos|takų, ₡: kolonas|kolonai|kolono|kolonų, €: euras|eurai|euro|eurų,
  £: Didžiosios Britanijos svaras|Didžiosios Britanijos svarai|Didžiosios Britanijos svaro|Didžiosios Britanijos svarų, ₾: laris|lariai|lario|larių,
  ₵: sedis|sedžiai|sedžio|sedžių, ₪: šekelis|šekeliai|šekelio|šekelių, ₹: rupija|rupijos|rupijos|rupijų, ¥: jena|jenos|jenos|jenų,
  ⃀: somas|somai|somo|somų, ៛: rielis|rieliai|rielio|rielių, ₩: vonas|vonai|vono|vonų, ₸: tengė|tengės|tengės|tengių, ₭: kipas|kipai|kipo|kipų,
  ₮: tugrikas|tugrikai|tugriko|tugrikų, ₦: naira|nairos|nairos|nairų, ₱: pesas|pesai|peso|pesų, ₲: guaranis|guaraniai|guaranio|guaranių,
  ₽: rublis|rubliai|rublio|rublių, ฿: batas|batai|bato|batų, ₺: lira|liros|liros|lirų, ₴: Ukrainos grivina|Ukrainos grivinos|Ukrainos
    grivinos|Ukrainos grivinų, ₫: dongas|dongai|dongo|dongų, zł: zlotas|zlotai|zloto|zlotų, Kč: krona|kronos|kronos|kronų,
  Ft: forintas|forintai|forinto|forintų, Rp: rupija|rupijos|rupijos|rupijų, Rs: rupija|rupijos|rupijos|rupijų, E£: Egipto
    svaras|Egipto svarai|Egipto svaro|Egipto svarų, GH₵: sedis|sedžiai|sedžio|sedžių, US$: J A V doleris|J A V doleriai|J
    A V dolerio|J A V dolerių, AU$: Australijos doleris|Australijos doleriai|Australijos dolerio|Australijos dolerių, C$: Kanados
    doleris|Kanados doleriai|Kanados dolerio|Kanados dolerių, S$: Singapūro doleris|Singapūro doleriai|Singapūro dolerio|Singapūro
    dolerių, RD$: Dominikos pesas|Dominikos pesai|Dominikos peso|Dominikos pesų, ₧: pesetas|pesetai, Cg: guldenas|guldenai|guldeno|guldenų,
  CFPF: C F P frankas|C F P frankai|C F P franko|C F P frankų, FCFP: C F P frankas|C F P frankai|C F P franko|C F P frankų,
  FCFA: C F A B E A C frankas|C F A B E A C frankai|C F A B E A C franko|C F A B E A C frankų}
units: {G: laisvojo kritimo pagreitis|laisvojo kritimo pagreičiai|laisvojo kritimo pagreičio|laisvojo kritimo pagreičių, rev: pilnas
    apsisukimas|pilni apsisukimai|pilno apsisukimo|pilnų apsisukimų, rad: radianas|radianai|radiano|radianų, ha: hektaras|hektarai|hektaro|hektarų,
  ac: akras|akrai|akro|akrų, kt: karatas|karatai|karato|karatų, item: elementas|elementai|elemento|elementų, part: dalelė|dalelės|dalelės|dalelių,
  ppm: milijoninė dalis|milijoninės dalys|milijoninės dalies|milijoninių dalių, mol: molis|moliai|molio|molių, mpg Imp: mylia
    už imperinį galoną|mylios už imperinį galoną|mylios už imperinį galoną|mylių už imperinį galoną, TB: terabaitas|terabaitai|terabaito|terabaitų,
  Tb: terabitas|terabitai|terabito|terabitų, GB: gigabaitas|gigabaitai|gigabaito|gigabaitų, Gb: gigabitas|gigabitai|gigabito|gigabitų,
  MB: megabaitas|megabaitai|megabaito|megabaitų, Mb: megabitas|megabitai|megabito|megabitų, kB: kilobaitas|kilobaitai|kilobaito|kilobaitų,
  kb: kilobitas|kilobitai|kilobito|kilobitų, byte: baitas|baitai|baito|baitų, bit: bitas|bitai|bito|bitų, y: metai|metai|metų,
  q: ketvirtis|ketvirčiai|ketvirčio|ketvirčių, m: mėnuo|mėnesiai|mėnesio|mėnesių, w: savaitė|savaitės|savaitės|savaičių, d: diena|dienos|dienos|dienų,
  h: valanda|valandos|valandos|valandų, min: minutė|minutės|minutės|minučių, s: sekundė|sekundės|sekundės|sekundžių, ms: milisekundė|milisekundės|milisekundės|milisekundžių,
  µs: mikrosekundė|mikrosekundės|mikrosekundės|mikrosekundžių, ns: nanosekundė|nanosekundės|nanosekundės|nanosekundžių, A: amperas|amperai|ampero|amperų,
  mA: miliamperas|miliamperai|miliampero|miliamperų, Ω: omas|omai|omo|omų, V: voltas|voltai|volto|voltų, kcal: kilokalorija|kilokalorijos|kilokalorijos|kilokalorijų,
  cal: kalorija|kalorijos|kalorijos|kalorijų, kJ: kilodžaulis|kilodžauliai|kilodžaulio|kilodžaulių, J: džaulis|džauliai|džaulio|džaulių,
  kWh: kilovatvalandė|kilovatvalandės|kilovatvalandės|kilovatvalandžių, eV: elektronvoltas|elektronvoltai|elektronvolto|elektronvoltų,
  lbf: jėgos svaras|jėgos svarai|jėgos svaro|jėgos svarų, N: niutonas|niutonai|niutono|niutonų, GHz: gigahercas|gigahercai|gigaherco|gigahercų,
  MHz: megahercas|megahercai|megaherco|megahercų, kHz: kilohercas|kilohercai|kiloherco|kilohercų, Hz: hercas|hercai|herco|hercų,
  em: tipografinis emas|tipografiniai emai|tipografinio emo|tipografinių emų, px: pikselis|pikseliai|pikselio|pikselių, MP: megapikselis|megapikseliai|megapikselio|megapikselių,
  ppcm: pikselis centimetre|pikseliai centimetre|pikselio centimetre|pikselių centimetre, ppi: pikselis colyje|pikseliai colyje|pikselio
    colyje|pikselių colyje, km: kilometras|kilometrai|kilometro|kilometrų, dm: decimetras|decimetrai|decimetro|decimetrų,
  cm: centimetras|centimetrai|centimetro|centimetrų, mm: milimetras|milimetrai|milimetro|milimetrų, µm: mikrometras|mikrometrai|mikrometro|mikrometrų,
  nm: nanometras|nanometrai|nanometro|nanometrų, mi: mylia|mylios|mylios|mylių, yd: jardas|jardai|jardo|jardų, ft: pėda|pėdos|pėdos|pėdų,
  in: colis|coliai|colio|colių, pc: parsekas|parsekai|parseko|parsekų, ly: šviesmetis|šviesmečiai|šviesmečio|šviesmečių, au: astronominis
    vienetas|astronominiai vienetai|astronominio vieneto|astronominių vienetų, fur: furlongas|furlongai|furlongo|furlongų,
  nmi: jūrmylė|jūrmylės|jūrmylės|jūrmylių, smi: ilgoji mylia|ilgosios mylios|ilgosios mylios|ilgųjų mylių, pt: punktas|punktai|punkto|punktų,
  lx: liuksas|liuksai|liukso|liuksų, t: metrinė tona|metrinės tonos|metrinės tonos|metrinių tonų, kg: kilogramas|kilogramai|kilogramo|kilogramų,
  g: gramas|gramai|gramo|gramų, mg: miligramas|miligramai|miligramo|miligramų, µg: mikrogramas|mikrogramai|mikrogramo|mikrogramų,
  tn: tona|tonos|tonos|tonų, st: stonas|stonai|stono|stonų, lb: svaras|svarai|svaro|svarų, oz: uncija|uncijos|uncijos|uncijų,
  oz t: Trojos uncija|Trojos uncijos|Trojos uncijos|Trojos uncijų, CD: karatas|karatai|karato|karatų, Da: daltonas|daltonai|daltono|daltonų,
  GW: gigavatas|gigavatai|gigavato|gigavatų, MW: megavatas|megavatai|megavato|megavatų, kW: kilovatas|kilovatai|kilovato|kilovatų,
  W: vatas|vatai|vato|vatų, mW: milivatas|milivatai|milivato|milivatų, hp: arklio galia|arklio galios|arklio galios|arklio
    galių, inHg: gyvsidabrio stulpelio colis|gyvsidabrio stulpelio coliai|gyvsidabrio stulpelio colio|gyvsidabrio stulpelio
    colių, bar: baras|barai|baro|barų, mbar: milibaras|milibarai|milibaro|milibarų, atm: atmosfera|atmosferos|atmosferos|atmosferų,
  Pa: paskalis|paskaliai|paskalio|paskalių, hPa: hektopaskalis|hektopaskaliai|hektopaskalio|hektopaskalių, kPa: kilopaskalis|kilopaskaliai|kilopaskalio|kilopaskalių,
  MPa: megapaskalis|megapaskaliai|megapaskalio|megapaskalių, kn: mazgas|mazgai|mazgo|mazgų, K: kelvinas|kelvinai|kelvino|kelvinų,
  ML: megalitras|megalitrai|megalitro|megalitrų, hL: hektolitras|hektolitrai|hektolitro|hektolitrų, l: litras|litrai|litro|litrų,
  dL: decilitras|decilitrai|decilitro|decilitrų, cL: centilitras|centilitrai|centilitro|centilitrų, mL: mililitras|mililitrai|mililitro|mililitrų,
  mpt: metrinė pinta|metrinės pintos|metrinės pintos|metrinių pintų, mc: matavimo puodelis|matavimo puodeliai|matavimo puodelio|matavimo
    puodelių, ac ft: pėda akre|pėdos akre|pėdos akre|pėdų akre, bu: bušelis|bušeliai|bušelio|bušelių, gal Imp: imperinis galonas|imperiniai
    galonai|imperinio galono|imperinių galonų, qt: kvorta|kvortos|kvortos|kvortų, tbsp: valgomasis šaukštas|valgomieji šaukštai|valgomojo
    šaukšto|valgomųjų šaukštų, tsp: arbatinis šaukštelis|arbatiniai šaukšteliai|arbatinio šaukštelio|arbatinių šaukštelių,
  bbl: barelis|bareliai|barelio|barelių, drop: lašas|lašai|lašo|lašų, sr: steradianas|steradianai|steradiano|steradianų, C: kulonas|kulonai|kulono|kulonų,
  F: faradas|faradai|farado|faradų, H: henris|henriai|henrio|henrių, S: simensas|simensai|simenso|simensų, Sv: sivertas|sivertai|siverto|sivertų,
  Gy: grėjus|grėjai|grėjaus|grėjų, kgf: kilogramo jėga|kilogramo jėgos|kilogramo jėgos|kilogramo jėgų, T: tesla|teslos|teslos|teslų,
  Wb: vėberis|vėberiai|vėberio|vėberių, ppb: milijardinė dalis|milijardinės dalys|milijardinės dalies|milijardinių dalių,
  akr: akras|akrai|akro|akrų, elem: elementas|elementai|elemento|elementų, b: bitas|bitai|bito|bitų, a: amžius|amžiai|amžiaus|amžių,
  dek: dekada|dekados|dekados|dekadų, ketv: ketvirtis|ketvirčiai|ketvirčio|ketvirčių, mėn: mėnuo|mėnesiai|mėnesio|mėnesių,
  sav: savaitė|savaitės|savaitės|savaičių, val: valanda|valandos|valandos|valandų, sek: sekundė|sekundės|sekundės|sekundžių,
  p: pikselis|pikseliai|pikselio|pikselių, tšk: taškas|taškai|taško|taškų, AV: astronominis vienetas|astronominiai vienetai|astronominio
    vieneto|astronominių vienetų, IM: ilgoji mylia|ilgosios mylios|ilgosios mylios|ilgųjų mylių, mt: metrinė tona|metrinės
    tonos|metrinės tonos|metrinių tonų, ozt: Trojos uncija|Trojos uncijos|Trojos uncijos|Trojos uncijų, ct: karatas|karatai|karato|karatų,
  AG: arklio galia|arklio galios|arklio galios|arklio galių, ba: baras|barai|baro|barų, KN: mazgas|mazgai|mazgo|mazgų, Ml: megalitras|megalitrai|megalitro|megalitrų,
  hl: hektolitras|hektolitrai|hektolitro|hektolitrų, dl: decilitras|decilitrai|decilitro|decilitrų, cl: centilitras|centilitrai|centilitro|centilitrų,
  ml: mililitras|mililitrai|mililitro|mililitrų, gal: galonas|galonai|galono|galonų, laš: lašas|lašai|lašo|lašų, nakt: naktis|naktys|nakties|naktų}
