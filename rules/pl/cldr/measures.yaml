# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dirham Z E A|dirhamy Z E A|dirhamów Z E A|dirhama Z E A, AFN: afgani afgańskie|afgani afgańskie|afgani afgańskich|afgani
    afgańskiego, ALL: lek albański|leki albańskie|leków albańskich|leka albańskiego, AMD: dram armeński|dramy armeńskie|dramów
    armeńskich|drama armeńskiego, AOA: kwanza angolska|kwanzy angolskie|kwanz angolskich|kwanzy angolskiej, ARS: peso argentyńskie|pesos
    argentyńskie|pesos argentyńskich|peso argentyńskiego, AUD: dolar australijski|dolary australijskie|dolarów australijskich|dolara
    australijskiego, AWG: florin arubański|floriny arubańskie|florinów arubańskich|florina arubańskiego, AZN: manat azerski|manaty
    azerskie|manatów azerskich|manata azerskiego, BAM: marka zamienna Bośni i Hercegowiny|marki zamienne Bośni i Hercegowiny|marek
    zamiennych Bośni i Hercegowiny|marki zamiennej Bośni i Hercegowiny, BBD: dolar barbadoski|dolary barbadoskie|dolarów barbadoskich|dolara
    barbadoskiego, BDT: taka bengalska|taka bengalskie|taka bengalskich|taka bengalskiej, BHD: dinar bahrański|dinary bahrańskie|dinarów
    bahrańskich|dinara bahrańskiego, BIF: frank burundyjski|franki burundyjskie|franków burundyjskich|franka burundyjskiego,
  BMD: dolar bermudzki|dolary bermudzkie|dolarów bermudzkich|dolara bermudzkiego, BND: dolar brunejski|dolary brunejskie|dolarów
    brunejskich|dolara brunejskiego, BOB: boliviano boliwijskie|boliviano boliwijskie|boliviano boliwijskich|boliviano boliwijskiego,
  BRL: real brazylijski|reale brazylijskie|reali brazylijskich|reala brazylijskiego, BSD: dolar bahamski|dolary bahamskie|dolarów
    bahamskich|dolara bahamskiego, BTN: ngultrum bhutański|ngultrum bhutańskie|ngultrum bhutańskich|ngultrum bhutańskiego,
  BWP: pula botswańska|pule botswańskie|pul botswańskich|puli botswańskiej, BYN: rubel białoruski|ruble białoruskie|rubli
    białoruskich|rubla białoruskiego, BZD: dolar belizeński|dolary belizeńskie|dolarów belizeńskich|dolara belizeńskiego,
  CAD: dolar kanadyjski|dolary kanadyjskie|dolarów kanadyjskich|dolara kanadyjskiego, CDF: frank kongijski|franki kongijskie|franków
    kongijskich|franka kongijskiego, CHF: frank szwajcarski|franki szwajcarskie|franków szwajcarskich|franka szwajcarskiego,
  CLP: peso chilijskie|pesos chilijskie|pesos chilijskich|peso chilijskiego, CNY: juan chiński|juany chińskie|juanów chińskich|juana
    chińskiego, COP: peso kolumbijskie|pesos kolumbijskie|pesos kolumbijskich|peso kolumbijskiego, CRC: colon kostarykański|colony
    kostarykańskie|colonów kostarykańskich|colona kostarykańskiego, CUP: peso kubańskie|pesos kubańskie|pesos kubańskich|peso
    kubańskiego, CVE: escudo zielonoprzylądkowe|escudo zielonoprzylądkowe|escudo zielonoprzylądkowych|escudo zielonoprzylądkowego,
  CZK: korona czeska|korony czeskie|koron czeskich|korony czeskiej, DJF: frank dżibutyjski|franki dżibutyjskie|franków dżibutyjskich|franka
    dżibutyjskiego, DKK: korona duńska|korony duńskie|koron duńskich|korony duńskiej, DOP: peso dominikańskie|pesos dominikańskie|pesos
    dominikańskich|peso dominikańskiego, DZD: dinar algierski|dinary algierskie|dinarów algierskich|dinara algierskiego, EGP: funt
    egipski|funty egipskie|funtów egipskich|funta egipskiego, ERN: nakfa erytrejska|nakfy erytrejskie|nakf erytrejskich|nakfy
    erytrejskiej, ETB: birr etiopski|birry etiopskie|birrów etiopskich|birra etiopskiego, EUR: euro, FJD: dolar fidżyjski|dolary
    fidżyjskie|dolarów fidżyjskich|dolara fidżyjskiego, FKP: funt falklandzki|funty falklandzkie|funtów falklandzkich|funta
    falklandzkiego, GBP: funt szterling|funty szterlingi|funtów szterlingów|funta szterlinga, GEL: lari gruzińskie|lari gruzińskie|lari
    gruzińskich|lari gruzińskiego, GHS: cedi ghańskie|cedi ghańskie|cedi ghańskich|cedi ghańskiego, GIP: funt gibraltarski|funty
    gibraltarskie|funtów gibraltarskich|funta gibraltarskiego, GMD: dalasi gambijskie|dalasi gambijskie|dalasi gambijskich|dalasi
    gambijskiego, GNF: frank gwinejski|franki gwinejskie|franków gwinejskich|franka gwinejskiego, GTQ: quetzal gwatemalski|quetzale
    gwatemalskie|quetzali gwatemalskich|quetzala gwatemalskiego, GYD: dolar gujański|dolary gujańskie|dolarów gujańskich|dolara
    gujańskiego, HKD: dolar hongkoński|dolary hongkońskie|dolarów hongkońskich|dolara hongkońskiego, HNL: lempira honduraska|lempiry
    honduraskie|lempir honduraskich|lempiry honduraskiej, HTG: gourde haitański|gourde haitańskie|gourde haitańskich|gourde
    haitańskiego, HUF: forint węgierski|forinty węgierskie|forintów węgierskich|forinta węgierskiego, IDR: rupia indonezyjska|rupie
    indonezyjskie|rupii indonezyjskich|rupii indonezyjskiej, ILS: nowy szekel izraelski|nowe szekle izraelskie|nowych szekli
    izraelskich|nowego szekla izraelskiego, INR: rupia indyjska|rupie indyjskie|rupii indyjskich|rupii indyjskiej, IQD: dinar
    iracki|dinary irackie|dinarów irackich|dinara irackiego, IRR: rial irański|riale irańskie|riali irańskich|riala irańskiego,
  ISK: korona islandzka|korony islandzkie|koron islandzkich|korony islandzkiej, JMD: dolar jamajski|dolary jamajskie|dolarów
    jamajskich|dolara jamajskiego, JOD: dinar jordański|dinary jordańskie|dinarów jordańskich|dinara jordańskiego, JPY: jen
    japoński|jeny japońskie|jenów japońskich|jena japońskiego, KES: szyling kenijski|szylingi kenijskie|szylingów kenijskich|szylinga
    kenijskiego, KGS: som kirgiski|somy kirgiskie|somów kirgiskich|soma kirgiskiego, KHR: riel kambodżański|riele kambodżańskie|rieli
    kambodżańskich|riela kambodżańskiego, KMF: frank komoryjski|franki komoryjskie|franków komoryjskich|franka komoryjskiego,
  KPW: won północnokoreański|wony północnokoreańskie|wonów północnokoreańskich|wona północnokoreańskiego, KRW: won południowokoreański|wony
    południowokoreańskie|wonów południowokoreańskich|wona południowokoreańskiego, KWD: dinar kuwejcki|dinary kuwejckie|dinarów
    kuwejckich|dinara kuwejckiego, KYD: dolar kajmański|dolary kajmańskie|dolarów kajmańskich|dolara kajmańskiego, KZT: tenge
    kazachskie|tenge kazachskie|tenge kazachskich|tenge kazachskiego, LAK: kip laotański|kipy laotańskie|kipów laotańskich|kipa
    laotańskiego, LBP: funt libański|funty libańskie|funtów libańskich|funta libańskiego, LKR: rupia lankijska|rupie lankijskie|rupii
    lankijskich|rupii lankijskiej, LRD: dolar liberyjski|dolary liberyjskie|dolarów liberyjskich|dolara liberyjskiego, LSL: loti
    sotyjskie|loti sotyjskie|loti sotyjskich|loti sotyjskiego, LYD: dinar libijski|dinary libijskie|dinarów libijskich|dinara
    libijskiego, MAD: dirham marokański|dirhamy marokańskie|dirhamów marokańskich|dirhama marokańskiego, MDL: lej mołdawski|leje
    mołdawskie|lejów mołdawskich|leja mołdawskiego, MGA: ariary malgaski|ariary malgaskie|ariary malgaskich|ariary malgaskiego,
  MKD: denar macedoński|denary macedońskie|denarów macedońskich|denara macedońskiego, MMK: kiat birmański|kiaty birmańskie|kiatów
    birmańskich|kiata birmańskiego, MNT: tugrik mongolski|tugriki mongolskie|tugrików mongolskich|tugrika mongolskiego, MOP: pataca
    Makau, MRU: ugija mauretańska|ugija mauretańskie|ugija mauretańskich|ugija mauretańskiej, MUR: rupia maurytyjska|rupie
    maurytyjskie|rupii maurytyjskich|rupii maurytyjskiej, MVR: rupia malediwska|rupie malediwskie|rupii malediwskich|rupii
    malediwskiej, MWK: kwacha malawijska|kwachy malawijskie|kwach malawijskich|kwachy malawijskiej, MXN: peso meksykańskie|pesos
    meksykańskie|pesos meksykańskich|peso meksykańskiego, MYR: ringgit malezyjski|ringgity malezyjskie|ringgitów malezyjskich|ringgita
    malezyjskiego, MZN: metical mozambicki|meticale mozambickie|meticali mozambickich|meticala mozambickiego, NAD: dolar namibijski|dolary
    namibijskie|dolarów namibijskich|dolara namibijskiego, NGN: naira nigeryjska|nairy nigeryjskie|nair nigeryjskich|nairy
    nigeryjskiej, NIO: cordoba nikaraguańska|cordoby nikaraguańskie|cordob nikaraguańskich|cordoby nikaraguańskiej, NOK: korona
    norweska|korony norweskie|koron norweskich|korony norweskiej, NPR: rupia nepalska|rupie nepalskie|rupii nepalskich|rupii
    nepalskiej, NZD: dolar nowozelandzki|dolary nowozelandzkie|dolarów nowozelandzkich|dolara nowozelandzkiego, OMR: rial
    omański|riale omańskie|riali omańskich|riala omańskiego, PAB: balboa panamski|balboa panamskie|balboa panamskich|balboa
    panamskiego, PEN: sol peruwiański|sole peruwiańskie|soli peruwiańskich|sola peruwiańskiego, PGK: kina papuaska|kina papuaskie|kina
    papuaskich|kina papuaskiej, PHP: peso filipińskie|pesos filipińskie|pesos filipińskich|peso filipińskiego, PKR: rupia
    pakistańska|rupie pakistańskie|rupii pakistańskich|rupii pakistańskiej, PLN: złoty polski|złote polskie|złotych polskich|złotego
    polskiego, PYG: guarani paragwajskie|guarani paragwajskie|guarani paragwajskich|guarani paragwajskiego, QAR: rial katarski|riale
    katarskie|riali katarskich|riala katarskiego, RON: lej rumuński|leje rumuńskie|lejów rumuńskich|leja rumuńskiego, RSD: dinar
    serbski|dinary serbskie|dinarów serbskich|dinara serbskiego, RUB: rubel rosyjski|ruble rosyjskie|rubli rosyjskich|rubla
    rosyjskiego, RWF: frank ruandyjski|franki ruandyjskie|franków ruandyjskich|franka ruandyjskiego, SAR: rial saudyjski|riale
    saudyjskie|riali saudyjskich|riala saudyjskiego, SBD: dolar Wysp Salomona|dolary Wysp Salomona|dolarów Wysp Salomona|dolara
    Wysp Salomona, SCR: rupia seszelska|rupie seszelskie|rupii seszelskich|rupii seszelskiej, SDG: funt sudański|funty sudańskie|funtów
    sudańskich|funta sudańskiego, SEK: korona szwedzka|korony szwedzkie|koron szwedzkich|korony szwedzkiej, SGD: dolar singapurski|dolary
    singapurskie|dolarów singapurskich|dolara singapurskiego, SHP: funt Świętej Heleny|funty Świętej Heleny|funtów Świętej
    Heleny|funta Świętej Heleny, SLE: leone sierraleoński|leone sierraleońskie|leone sierraleońskich|leone sierraleońskiego,
  SOS: szyling somalijski|szylingi somalijskie|szylingów somalijskich|szylinga somalijskiego, SRD: dolar surinamski|dolary
    surinamskie|dolarów surinamskich|dolara surinamskiego, SSP: funt południowosudański|funty południowosudańskie|funtów południowosudańskich|funta
    południowosudańskiego, STN: dobra Wysp Świętego Tomasza i Książęcej|dobry Wysp Świętego Tomasza i Książęcej|dobr Wysp
    Świętego Tomasza i Książęcej|dobry Wysp Świętego Tomasza i Książęcej, SYP: funt syryjski|funty syryjskie|funtów syryjskich|funta
    syryjskiego, SZL: lilangeni Suazi|emalangeni Suazi, THB: baht tajski|bahty tajskie|bahtów tajskich|bahta tajskiego, TJS: somoni
    tadżyckie|somoni tadżyckie|somoni tadżyckich|somoni tadżyckiego, TMT: manat turkmeński|manaty turkmeńskie|manatów turkmeńskich|manata
    turkmeńskiego, TND: dinar tunezyjski|dinary tunezyjskie|dinarów tunezyjskich|dinara tunezyjskiego, TOP: pa’anga tongijska|pa’anga
    tongijskie|pa’anga tongijskich|pa’anga tongijskiej, TRY: lira turecka|liry tureckie|lir tureckich|liry tureckiej, TTD: dolar
    trynidadzki|dolary trynidadzkie|dolarów trynidadzkich|dolara trynidadzkiego, TWD: nowy dolar tajwański|nowe dolary tajwańskie|nowych
    dolarów tajwańskich|nowego dolara tajwańskiego, TZS: szyling tanzański|szylingi tanzańskie|szylingów tanzańskich|szylinga
    tanzańskiego, UAH: hrywna ukraińska|hrywny ukraińskie|hrywien ukraińskich|hrywny ukraińskiej, UGX: szyling ugandyjski|szylingi
    ugandyjskie|szylingów ugandyjskich|szylinga ugandyjskiego, USD: dolar amerykański|dolary amerykańskie|dolarów amerykańskich|dolara
    amerykańskiego, UYU: peso urugwajskie|pesos urugwajskie|pesos urugwajskich|peso urugwajskiego, UZS: som uzbecki|somy uzbeckie|somów
    uzbeckich|soma uzbeckiego, VES: boliwar wenezuelski|boliwary wenezuelskie|boliwarów wenezuelskich|boliwara wenezuelskiego,
  VND: dong wietnamski|dongi wietnamskie|dongów wietnamskich|donga wietnamskiego, VUV: vatu wanuackie|vatu wanuackie|vatu
    wanuackich|vatu wanuackiego, WST: tala samoańskie|tala samoańskie|tala samoańskich|tala samoańskiego, XAF: frank C F A
    B E A C|franki C F A B E A C|franków C F A B E A C|franka C F A B E A C, XCD: dolar wschodniokaraibski|dolary wschodniokaraibskie|dolarów
    wschodniokaraibskich|dolara wschodniokaraibskiego, XCG: gulden karaibski|guldeny karaibskie|guldenów karaibskich|guldena
    karaibskiego, XOF: frank C F A|franki C F A|franków C F A|franka C F A, XPF: frank C F P|franki C F P|franków C F P|franka
    C F P, YER: rial jemeński|riale jemeńskie|riali jemeńskich|riala jemeńskiego, ZAR: rand południowoafrykański|randy południowoafrykańskie|randów
    południowoafrykańskich|randa południowoafrykańskiego, ZMW: kwacha zambijska|kwachy zambijskie|kwach zambijskich|kwachy
    zambijskiej, ZWG: złoto Zimbabwe|złota Zimbabwe|złot Zimbabwe|złota Zimbabwe}
former_currencies: {ADP: peseta andorska|pesety andorskie|peset andorskich|peseta andorska, AFA: afgani, ANG: gulden antylski|guldeny
    antylskie|guldenów antylskich|guldena antylskiego, AOK: kwanza angolańska|kwanzy angolańskie|kwanz angolańskich|kwanza
    angolańska, AON: nowa kwanza angolańska|nowe kwanzy angolańskie|nowych kwanz angolańskich|nowa kwanza angolańska, AOR: kwanza
    angolańska Reajustado|kwanzy angolańskie Reajustado|kwanz angolańskich Reajustado|kwanza angolańska Reajustado, ARA: austral
    argentyński, ARP: peso argentyńskie, ATS: szyling austriacki, AZM: manat azerbejdżański, BAD: dinar Bośni i Hercegowiny,
  BEC: frank belgijski|franki belgijskie|franków belgijskich|frank belgijski, BEF: frank belgijski, BEL: frank belgijski,
  BGL: lew bułgarski wymienny|lewy bułgarskie wymienne|lewów bułgarskich wymiennych|lewa bułgarskiego wymiennego, BGM: lew
    bułgarski socjalistyczny|lewy bułgarskie socjalistyczne|lewów bułgarskich socjalistycznych|lewa bułgarskiego socjalistycznego,
  BGN: lew bułgarski|lewy bułgarskie|lewów bułgarskich|lewa bułgarskiego, BGO: lew bułgarski|lewy bułgarskie|lewów bułgarskich|lewa
    bułgarskiego, BOP: peso boliwijskie, BOV: mvdol boliwijski, BRB: cruzeiro novo brazylijskie, BRC: cruzado brazylijskie,
  BRE: cruzeiro brazylijskie, BRN: nowe cruzado brazylijskie, BRR: cruzeiro brazylijskie, BUK: kyat birmański, BYB: rubel
    białoruski, BYR: rubel białoruski|ruble białoruskie|rubli białoruskich|rubla białoruskiego, CNH: juan chiński|juany chińskie|juanów
    chińskich|juana chińskiego, CSD: stary dinar serbski, CSK: korona czechosłowacka|korony czechosłowackie|koron czechosłowackich|korona
    czechosłowacka, CUC: peso kubańskie wymienialne|pesos kubańskie wymienialne|pesos kubańskich wymienialnych|peso kubańskiego
    wymienialnego, CYP: funt cypryjski, DDM: wschodnia marka wschodnioniemiecka, DEM: marka niemiecka|marki niemieckie|marek
    niemieckich|marka niemiecka, ECS: sucre ekwadorski, EEK: korona estońska|korony estońskie|koron estońskich|korona estońska,
  ESA: peseta hiszpańska, ESB: peseta hiszpańska|pesety hiszpańskie|peset hiszpańskich|peseta hiszpańska, ESP: peseta hiszpańska,
  FIM: marka fińska, FRF: frank francuski|franki francuskie|franków francuskich|frank francuski, GEK: kupon gruziński larit,
  GHC: cedi ghańskie, GNS: syli gwinejskie, GQE: ekwele gwinejskie Gwinei Równikowej, GRD: drachma grecka, GWE: escudo Gwinea
    Portugalska, GWP: peso Guinea-Bissau, HRD: dinar chorwacki, HRK: kuna chorwacka|kuny chorwackie|kun chorwackich|kuny chorwackiej,
  IEP: funt irlandzki, ILP: funt izraelski, ITL: lir włoski, LTL: lit litewski|lity litewskie|litów litewskich|lita litewskiego,
  LTT: talon litewski, LUF: frank luksemburski, LVL: łat łotewski|łaty łotewskie|łatów łotewskich|łata łotewskiego, LVR: rubel
    łotewski, MAF: frank marokański|franki marokańskie|franków marokańskich|frank marokański, MGF: frank malgaski, MLF: frank
    malijski, MRO: ouguiya mauretańska|ouguiya mauretańskie|ouguiya mauretańskich|ouguiya mauretańskiej, MTL: lira maltańska,
  MTP: funt maltański, MXP: peso srebrne meksykańskie, MZE: escudo mozambickie, MZM: metical Mozambik, NIC: cordoba nikaraguańska,
  NLG: gulden holenderski, PEI: inti peruwiański, PES: sol peruwiański|sole peruwiańskie|soli peruwiańskich|sola peruwiańskiego,
  PLZ: złoty polski|złote polskie|złotych polskich|złotego polskiego, PTE: escudo portugalskie, RHD: dolar rodezyjski, ROL: lej
    rumuński, RUR: rubel rosyjski|ruble rosyjskie|rubli rosyjskich|rubla rosyjskiego, SDD: dinar sudański, SDP: funt sudański|funty
    sudańskie|funtów sudańskich|funta sudańskiego, SIT: tolar słoweński|tolary słoweńskie|tolarów słoweńskich|tolar słoweński,
  SKK: korona słowacka|korony słowackie|koron słowackich|korona słowacka, SLL: leone sierraleoński|leone sierraleońskie|leone
    sierraleońskich|leone sierraleońskiego, SRG: gulden surinamski, STD: dobra Wysp Świętego Tomasza i Książęcej|dobry Wysp
    Świętego Tomasza i Książęcej|dobr Wysp Świętego Tomasza i Książęcej|dobry Wysp Świętego Tomasza i Książęcej, SUR: rubel
    radziecki|ruble radzieckie|rubli radzieckich|rubel radziecki, SVC: colon salwadorski, TJR: rubel tadżycki, TMM: manat
    turkmeński|manaty turkmeńskie|manatów turkmeńskich|manata turkmeńskiego, TPE: escudo timorskie, TRL: lira turecka|liry
    tureckie|lir tureckich|liry tureckiej, UAK: karbowaniec ukraiński|karbowańce ukraińskie|karbowańców ukraińskich|karbowaniec
    ukraiński, UGS: szyling ugandyjski, UYP: peso urugwajskie, VEB: boliwar wenezuelski, VEF: boliwar wenezuelski|boliwary
    wenezuelskie|boliwarów wenezuelskich|boliwara wenezuelskiego, XAG: srebro, XAU: złoto, XBA: jednostka emisji euroobligacji,
  XBB: europejska jednostka monetarna, XBC: europejska jednostka rozrachunkowa, XBD: europejska jednostka rozrachunkowa, XDR: specjalne
    prawa ciągnienia, XFO: frank złoty francuski, XFU: U I C-frank francuski, XPD: pallad, XPT: platyna, YDD: dinar jemeński,
  YUM: nowy dinar jugosławiański, YUN: dinar jugosławiański wymienny, ZAL: rand południowoafrykański, ZMK: kwacha zambijska,
  ZRN: nowy zair zairski, ZRZ: zair zairski, ZWD: dolar Zimbabwe, ZWL: dolar Zimbabwe, ZWR: dolar Zimbabwe}
currency_signs: {A$: dolar australijski|dolary australijskie|dolarów australijskich|dolara australijskiego, R$: real brazylijski|reale
    brazylijskie|reali brazylijskich|reala brazylijskiego, CA$: dolar kanadyjski|dolary kanadyjskie|dolarów kanadyjskich|dolara
    kanadyjskiego, CN¥: juan chiński|juany chińskie|juanów chińskich|juana chińskiego, HK$: dolar hongkoński|dolary hongkońskie|dolarów
    hongkońskich|dolara hongkońskiego, MX$: peso meksykańskie|pesos meksykańskie|pesos meksykańskich|peso meksykańskiego,
  NZ$: dolar nowozelandzki|dolary nowozelandzkie|dolarów nowozelandzkich|dolara nowozelandzkiego, NT$: nowy dolar tajwański|nowe
    dolary tajwańskie|nowych dolarów tajwańskich|nowego dolara tajwańskiego, EC$: dolar wschodniokaraibski|dolary wschodniokaraibskie|dolarów
    wschodniokaraibskich|dolara wschodniokaraibskiego, ؋: afgani|afgani|afgani|afgani, ֏: dram|dramy|dramów|drama, ₼: manat|manaty|manatów|manata,
  ৳: taka|taka|taka|taka, ₡: colon|colony|colonów|colona, €: euro, £: funt szterling|funty szterlingi|funtów szterlingów|funta
    szterlinga, ₾: lari|lari|lari|lari, ₵: cedi|cedi|cedi|cedi, ₪: szekel|szekle|szekli|szekla, ₹: rupia|rupie|rupii|rupii,
  ¥: jen|jeny|jenów|jena, ⃀: som|somy|somów|soma, ៛: riel|riele|rieli|riela, ₩: won|wony|wonów|wona, ₸: tenge|tenge|tenge|tenge,
  ₭: kip|kipy|kipów|kipa, ₮: tugrik|tugriki|tugrików|tugrika, ₦: naira|nairy|nair|nairy, ₱: peso|pesos|pesos|peso, ₲: guarani|guarani|guarani|guarani,
  ₽: rubel|ruble|rubli|rubla, ฿: baht|bahty|bahtów|bahta, ₺: lira|liry|lir|liry, ₴: hrywna|hrywny|hrywien|hrywny, ₫: dong|dongi|dongów|donga,
  zł: złoty|złote|złotych|złotego, Kč: korona|korony|koron|korony, Ft: forint|forinty|forintów|forinta, Rp: rupia|rupie|rupii|rupii,
  Rs: rupia|rupie|rupii|rupii, E£: funt egipski|funty egipskie|funtów egipskich|funta egipskiego, GH₵: cedi|cedi|cedi|cedi,
  US$: dolar amerykański|dolary amerykańskie|dolarów amerykańskich|dolara amerykańskiego, AU$: dolar australijski|dolary australijskie|dolarów
    australijskich|dolara australijskiego, C$: dolar kanadyjski|dolary kanadyjskie|dolarów kanadyjskich|dolara kanadyjskiego,
  S$: dolar singapurski|dolary singapurskie|dolarów singapurskich|dolara singapurskiego, RD$: peso dominikańskie|pesos dominikańskie|pesos
    dominikańskich|peso dominikańskiego, ₧: peseta, Cg: gulden|guldeny|guldenów|guldena, CFPF: frank C F P|franki C F P|franków
    C F P|franka C F P, FCFP: frank C F P|franki C F P|franków C F P|franka C F P, FCFA: frank C F A B E A C|franki C F A
    B E A C|franków C F A B E A C|franka C F A B E A C}
units: {G: przyspieszenie ziemskie|przyspieszenia ziemskie|przyspieszeń ziemskich|przyspieszenia ziemskiego, rev: obrót|obroty|obrotów|obrotu,
  rad: radian|radiany|radianów|radiana, ha: hektar|hektary|hektarów|hektara, ac: akr|akry|akrów|akra, kt: karat|karaty|karatów|karata,
  item: sztuka|sztuki|sztuk|sztuki, part: część|części, ppm: część na milion|części na milion, ‱: punkt bazowy|punkty bazowe|punktów
    bazowych|punktu bazowego, mpg Imp: mila na galon angielski|mile na galon angielski|mil na galon angielski|mili na galon
    angielski, PB: petabajt|petabajty|petabajtów|petabajta, TB: terabajt|terabajty|terabajtów|terabajta, Tb: terabit|terabity|terabitów|terabita,
  GB: gigabajt|gigabajty|gigabajtów|gigabajta, Gb: gigabit|gigabity|gigabitów|gigabita, MB: megabajt|megabajty|megabajtów|megabajta,
  Mb: megabit|megabity|megabitów|megabita, kB: kilobajt|kilobajty|kilobajtów|kilobajta, kb: kilobit|kilobity|kilobitów|kilobita,
  byte: bajt|bajty|bajtów|bajta, y: rok|lata|lat|roku, q: kwartał|kwartały|kwartałów|kwartału, m: miesiąc|miesiące|miesięcy|miesiąca,
  w: tydzień|tygodnie|tygodni|tygodnia, d: dzień|dni|dni|dnia, h: godzina|godziny|godzin|godziny, min: minuta|minuty|minut|minuty,
  s: sekunda|sekundy|sekund|sekundy, ms: milisekunda|milisekundy|milisekund|milisekundy, µs: mikrosekunda|mikrosekundy|mikrosekund|mikrosekundy,
  ns: nanosekunda|nanosekundy|nanosekund|nanosekundy, A: amper|ampery|amperów|ampera, mA: miliamper|miliampery|miliamperów|miliampera,
  Ω: om|omy|omów|oma, V: wolt|wolty|woltów|wolta, kcal: kilokaloria|kilokalorie|kilokalorii, cal: kaloria|kalorie|kalorii,
  kJ: kilodżul|kilodżule|kilodżuli|kilodżula, J: dżul|dżule|dżuli|dżula, kWh: kilowatogodzina|kilowatogodziny|kilowatogodzin|kilowatogodziny,
  eV: elektronowolt|elektronowolty|elektronowoltów|elektronowolta, Btu: brytyjska jednostka ciepła|brytyjskie jednostki ciepła|brytyjskich
    jednostek ciepła|brytyjskiej jednostki ciepła, lbf: funt-siła|funty-siły|funtów-siły|funta-siły, N: niuton|niutony|niutonów|niutona,
  GHz: gigaherc|gigaherce|gigaherców|gigaherca, MHz: megaherc|megaherce|megaherców|megaherca, kHz: kiloherc|kiloherce|kiloherców|kiloherca,
  Hz: herc|herce|herców|herca, em: firet|firety|firetów|firetu, px: piksel|piksele|pikseli|piksela, MP: megapiksel|megapiksele|megapikseli|megapiksela,
  ppcm: piksel na centymetr|piksele na centymetr|pikseli na centymetr|piksela na centymetr, ppi: piksel na cal|piksele na
    cal|pikseli na cal|piksela na cal, R⊕: promień Ziemi|promienie Ziemi|promieni Ziemi|promienia Ziemi, km: kilometr|kilometry|kilometrów|kilometra,
  dm: decymetr|decymetry|decymetrów|decymetra, cm: centymetr|centymetry|centymetrów|centymetra, mm: milimetr|milimetry|milimetrów|milimetra,
  µm: mikrometr|mikrometry|mikrometrów|mikrometra, nm: nanometr|nanometry|nanometrów|nanometra, mi: mila|mile|mil|mili, yd: jard|jardy|jardów|jarda,
  ft: stopa|stopy|stóp|stopy, in: cal|cale|cali|cala, pc: parsek|parseki|parseków|parseka, ly: rok świetlny|lata świetlne|lat
    świetlnych|roku świetlnego, au: jednostka astronomiczna|jednostki astronomiczne|jednostek astronomicznych|jednostki astronomicznej,
  fur: furlong|furlongi|furlongów|furlonga, fth: sążeń|sążnie|sążni|sążnia, nmi: mila morska|mile morskie|mil morskich|mili
    morskiej, smi: mila skandynawska|mile skandynawskie|mil skandynawskich|mili skandynawskiej, pt: punkt|punkty|punktów|punktu,
  R☉: promień Słońca|promienie Słońca|promieni Słońca|promienia Słońca, lx: luks|luksy|luksów|luksu, cd: kandela|kandele|kandeli,
  lm: lumen|lumeny|lumenów|lumena, L☉: jasność Słońca|jasności Słońca, t: tona|tony|ton|tony, kg: kilogram|kilogramy|kilogramów|kilograma,
  g: gram|gramy|gramów|grama, mg: miligram|miligramy|miligramów|miligrama, µg: mikrogram|mikrogramy|mikrogramów|mikrograma,
  tn: krótka tona|krótkie tony|krótkich ton|krótkiej tony, st: kamień|kamienie|kamieni|kamienia, lb: funt|funty|funtów|funta,
  oz: uncja|uncje|uncji, oz t: uncja trojańska|uncje trojańskie|uncji trojańskich|uncji trojańskiej, CD: karat|karaty|karatów|karata,
  Da: jednostka masy atomowej|jednostki masy atomowej|jednostek masy atomowej|jednostki masy atomowej, M⊕: masa Ziemi|masy
    Ziemi|mas Ziemi|masy Ziemi, M☉: masa Słońca|masy Słońca|mas Słońca|masy Słońca, GW: gigawat|gigawaty|gigawatów|gigawata,
  MW: megawat|megawaty|megawatów|megawata, kW: kilowat|kilowaty|kilowatów|kilowata, W: wat|waty|watów|wata, mW: miliwat|miliwaty|miliwatów|miliwata,
  hp: koń mechaniczny|konie mechaniczne|koni mechanicznych|konia mechanicznego, psi: funt na cal kwadratowy|funty na cal kwadratowy|funtów
    na cal kwadratowy|funta na cal kwadratowy, inHg: cal słupa rtęci|cale słupa rtęci|cali słupa rtęci|cala słupa rtęci, mbar: milibar|milibary|milibarów|milibara,
  atm: atmosfera|atmosfery|atmosfer|atmosfery, Pa: paskal|paskale|paskali|paskala, hPa: hektopaskal|hektopaskale|hektopaskali|hektopaskala,
  kPa: kilopaskal|kilopaskale|kilopaskali|kilopaskala, MPa: megapaskal|megapaskale|megapaskali|megapaskala, kn: węzeł|węzły|węzłów|węzła,
  K: kelwin|kelwiny|kelwinów|kelwina, lbf⋅ft: stopofunt|stopofunty|stopofuntów|stopofunta, ML: megalitr|megalitry|megalitrów|megalitra,
  hL: hektolitr|hektolitry|hektolitrów|hektolitra, l: litr|litry|litrów|litra, dL: decylitr|decylitry|decylitrów|decylitra,
  cL: centylitr|centylitry|centylitrów|centylitra, mL: mililitr|mililitry|mililitrów|mililitra, mpt: półkwarta metryczna|półkwarty
    metryczne|półkwart metrycznych|półkwarty metrycznej, mc: ćwierćkwarta metryczna|ćwierćkwarty metryczne|ćwierćkwart metrycznych|ćwierćkwarty
    metrycznej, ac ft: akrostopa|akrostopy|akrostóp|akrostopy, bu: buszel|buszle|buszli|buszla, gal Imp: galon angielski|galony
    angielskie|galonów angielskich|galona angielskiego, qt: kwarta amerykańska|kwarty amerykańskie|kwart amerykańskich|kwarty
    amerykańskiej, fl oz Imp: uncja płynu angielska|uncje płynu angielskie|uncji płynu angielskich|uncji płynu angielskiej,
  tbsp: łyżka stołowa|łyżki stołowe|łyżek stołowych|łyżki stołowej, tsp: łyżeczka|łyżeczki|łyżeczek|łyżeczki, bbl: baryłka|baryłki|baryłek|baryłki,
  dstspn Imp: imperialna łyżeczka deserowa|imperialne łyżeczki deserowe|imperialnych łyżeczek deserowych|imperialnej łyżeczki
    deserowej, drop: kropla|krople|kropli, qt Imp: kwarta angielska|kwarty angielskie|kwart angielskich|kwarty angielskiej,
  kat: katal|katale|katali|katala, C: kulomb|kulomby|kulombów|kulomba, F: farad|farady|faradów|farada, H: henr|henry|henrów|henra,
  S: siemens|siemensy|siemensów|siemensa, Bq: bekerel|bekerele|bekereli|bekerela, Sv: siwert|siwerty|siwertów|siwerta, Gy: grej|greje|grejów|greja,
  kgf: kilogram-siła|kilogramy-siła|kilogramów-siła|kilograma-siła, T: tesla|tesle|tesli, Wb: weber|webery|weberów|webera,
  ppb: część na miliard|części na miliard, obr: obrót|obroty|obrotów|obrotu, szt: sztuka|sztuki|sztuk|sztuki, cz: część|części,
  mpg: mila na galon|mile na galon|mil na galon|mili na galon, b: bit|bity|bitów|bita, dek: dekada|dekady|dekad|dekady, kw: kwartał|kwartały|kwartałów|kwartału,
  mies: miesiąc|miesiące|miesięcy|miesiąca, tyg: tydzień|tygodnie|tygodni|tygodnia, godz: godzina|godziny|godzin|godziny,
  sek: sekunda|sekundy|sekund|sekundy, fm: sążeń|sążnie|sążni|sążnia, Mm: mila morska|mile morskie|mil morskich|mili morskiej,
  pkt: punkt|punkty|punktów|punktu, KM: koń mechaniczny|konie mechaniczne|koni mechanicznych|konia mechanicznego, mmHg: milimetr
    słupa rtęci|milimetry słupa rtęci|milimetrów słupa rtęci|milimetra słupa rtęci, Bft: w skali Beauforta, Ml: megalitr|megalitry|megalitrów|megalitra,
  hl: hektolitr|hektolitry|hektolitrów|hektolitra, dl: decylitr|decylitry|decylitrów|decylitra, cl: centylitr|centylitry|centylitrów|centylitra,
  ml: mililitr|mililitry|mililitrów|mililitra, szcz: szczypta|szczypty|szczypt|szczypty, św: światło|światła|świateł|światła}
