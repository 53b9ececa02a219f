# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: Araabia Ühendemiraatide dirhem|Araabia Ühendemiraatide dirhemit, AFN: Afganistani afgaani|Afganistani afgaanit,
  ALL: Albaania lekk|Albaania lekki, AMD: Armeenia dramm|Armeenia drammi, AOA: Angola kvanza|Angola kvanzat, ARS: Argentina
    peeso|Argentina peesot, AUD: Austraalia dollar|Austraalia dollarit, AWG: Aruba kulden|Aruba kuldnat, AZN: Aserbaidžaani
    manat|Aserbaidžaani manatit, BAM: Bosnia ja Hertsegoviina konverteeritav mark|Bosnia ja Hertsegoviina konverteeritavat
    marka, BBD: Barbadose dollar|Barbadose dollarit, BDT: Bangladeshi taka|Bangladeshi takat, BHD: Bahreini dinaar|Bahreini
    dinaari, BIF: Burundi frank|Burundi franki, BMD: Bermuda dollar|Bermuda dollarit, BND: Brunei dollar|Brunei dollarit,
  BOB: Boliivia boliviaano|Boliivia boliviaanot, BRL: Brasiilia reaal|Brasiilia reaali, BSD: Bahama dollar|Bahama dollarit,
  BTN: Bhutani ngultrum|Bhutani ngultrumit, BWP: Botswana pula|Botswana pulat, BYN: Valgevene rubla, BZD: Belize’i dollar|Belize’i
    dollarit, CAD: Kanada dollar|Kanada dollarit, CDF: Kongo frank|Kongo franki, CHF: Šveitsi frank|Šveitsi franki, CLP: Tšiili
    peeso|Tšiili peesot, CNY: Hiina jüaan|Hiina jüaani, COP: Colombia peeso|Colombia peesot, CRC: Costa Rica koloon|Costa
    Rica kolooni, CUP: Kuuba peeso|Kuuba peesot, CVE: Cabo Verde eskuudo|Cabo Verde eskuudot, CZK: Tšehhi kroon|Tšehhi krooni,
  DJF: Djibouti frank|Djibouti franki, DKK: Taani kroon|Taani krooni, DOP: Dominikaani peeso|Dominikaani peesot, DZD: Alžeeria
    dinaar|Alžeeria dinaari, EGP: Egiptuse nael|Egiptuse naela, ERN: Eritrea nakfa|Eritrea nakfat, ETB: Etioopia birr|Etioopia
    birri, EUR: euro|eurot, FJD: Fidži dollar|Fidži dollarit, FKP: Falklandi saarte nael|Falklandi saarte naela, GBP: Suurbritannia
    naelsterling|Suurbritannia naelsterlingit, GEL: Gruusia lari, GHS: Ghana sedi|Ghana sedit, GIP: Gibraltari nael|Gibraltari
    naela, GMD: Gambia dalasi|Gambia dalasit, GNF: Guinea frank|Guinea franki, GTQ: Guatemala ketsaal|Guatemala ketsaali,
  GYD: Guyana dollar|Guyana dollarit, HKD: Hongkongi dollar|Hongkongi dollarit, HNL: Hondurase lempiira|Hondurase lempiirat,
  HTG: Haiti gurd|Haiti gurdi, HUF: Ungari forint|Ungari forintit, IDR: Indoneesia ruupia|Indoneesia ruupiat, ILS: Iisraeli
    uus seekel|Iisraeli uut seeklit, INR: India ruupia|India ruupiat, IQD: Iraagi dinaar|Iraagi dinaari, IRR: Iraani riaal|Iraani
    riaali, ISK: Islandi kroon|Islandi krooni, JMD: Jamaica dollar|Jamaica dollarit, JOD: Jordaania dinaar|Jordaania dinaari,
  JPY: Jaapani jeen|Jaapani jeeni, KES: Keenia šilling|Keenia šillingit, KGS: Kõrgõzstani somm|Kõrgõzstani sommi, KHR: Kambodža
    riaal|Kambodža riaali, KMF: Komoori frank|Komoori franki, KPW: Põhja-Korea vonn|Põhja-Korea vonni, KRW: Lõuna-Korea vonn|Lõuna-Korea
    vonni, KWD: Kuveidi dinaar|Kuveidi dinaari, KYD: Kaimanisaarte dollar|Kaimanisaarte dollarit, KZT: Kasahstani tenge|Kasahstani
    tenget, LAK: Laose kiip|Laose kiipi, LBP: Liibanoni nael|Liibanoni naela, LKR: Sri Lanka ruupia|Sri Lanka ruupiat, LRD: Libeeria
    dollar|Libeeria dollarit, LSL: Lesotho loti|Lesotho lotit, LYD: Liibüa dinaar|Liibüa dinaari, MAD: Maroko dirhem|Maroko
    dirhemit, MDL: Moldova leu|Moldova leud, MGA: Madagaskari ariari|Madagaskari ariarit, MKD: Makedoonia dinaar|Makedoonia
    dinaari, MMK: Myanmari kjatt|Myanmari kjatti, MNT: Mongoolia tugrik|Mongoolia tugrikut, MOP: Macau pataaka|Macau pataakat,
  MRU: Mauritaania ugia|Mauritaania ugiat, MUR: Mauritiuse ruupia|Mauritiuse ruupiat, MVR: Maldiivi ruupia|Maldiivi ruupiat,
  MWK: Malawi kvatša|Malawi kvatšat, MXN: Mehhiko peeso|Mehhiko peesot, MYR: Malaisia ringgit|Malaisia ringgitit, MZN: Mosambiigi
    metikal|Mosambiigi metikali, NAD: Namiibia dollar|Namiibia dollarit, NGN: Nigeeria naira|Nigeeria nairat, NIO: Nicaragua
    kordoba|Nicaragua kordobat, NOK: Norra kroon|Norra krooni, NPR: Nepali ruupia|Nepali ruupiat, NZD: Uus-Meremaa dollar|Uus-Meremaa
    dollarit, OMR: Omaani riaal|Omaani riaali, PAB: Panama balboa|Panama balboad, PEN: Peruu soll|Peruu solli, PGK: Paapua
    Uus-Guinea kina|Paapua Uus-Guinea kinat, PHP: Filipiini peeso|Filipiini peesot, PKR: Pakistani ruupia|Pakistani ruupiat,
  PLN: Poola zlott|Poola zlotti, PYG: Paraguay guaranii|Paraguay guaraniid, QAR: Katari riaal|Katari riaali, RON: Rumeenia
    leu|Rumeenia leud, RSD: Serbia dinaar|Serbia dinaari, RUB: Venemaa rubla, RWF: Rwanda frank|Rwanda franki, SAR: Saudi
    Araabia riaal|Saudi Araabia riaali, SBD: Saalomoni Saarte dollar|Saalomoni Saarte dollarit, SCR: Seišelli ruupia|Seišelli
    ruupiat, SDG: Sudaani nael|Sudaani naela, SEK: Rootsi kroon|Rootsi krooni, SGD: Singapuri dollar|Singapuri dollarit, SHP: Saint
    Helena nael|Saint Helena naela, SLE: Sierra Leone leoone|Sierra Leone leoonet, SOS: Somaalia šilling|Somaalia šillingit,
  SRD: Suriname dollar|Suriname dollarit, SSP: Lõuna-Sudaani nael|Lõuna-Sudaani naela, STN: São Tomé ja Príncipe dobra|São
    Tomé ja Príncipe dobrat, SYP: Süüria nael|Süüria naela, SZL: Svaasimaa lilangeni|Svaasimaa lilangenit, THB: Tai baat|Tai
    baati, TJS: Tadžikistani somoni|Tadžikistani somonit, TMT: Türkmenistani manat|Türkmenistani manatit, TND: Tuneesia dinaar|Tuneesia
    dinaari, TOP: Tonga pa’anga|Tonga pa’angat, TRY: Türgi liir|Türgi liiri, TTD: Trinidadi ja Tobago dollar|Trinidadi ja
    Tobago dollarit, TWD: uus Taiwani dollar|uut Taiwani dollarit, TZS: Tansaania šilling|Tansaania šillingit, UAH: Ukraina
    grivna|Ukraina grivnat, UGX: Uganda šilling|Uganda šillingit, USD: U S A dollar|U S A dollarit, UYU: Uruguay peeso|Uruguay
    peesot, UZS: Usbekistani somm|Usbekistani sommi, VES: Venezuela boliivar|Venezuela boliivarit, VND: Vietnami dong|Vietnami
    dongi, VUV: Vanuatu vatu|Vanuatu vatut, WST: Samoa taala|Samoa taalat, XAF: Kesk-Aafrika C F A frank|Kesk-Aafrika C F
    A franki, XCD: Ida-Kariibi dollar|Ida-Kariibi dollarit, XCG: Kariibi kulden|Kariibi kuldnat, XOF: Lääne-Aafrika C F A
    frank|Lääne-Aafrika C F A franki, XPF: C F P frank|C F P franki, YER: Jeemeni riaal|Jeemeni riaali, ZAR: Lõuna-Aafrika
    rand|Lõuna-Aafrika randi, ZMW: Sambia kvatša|Sambia kvatšat, ZWG: Zimbabwe kuld|Zimbabwe kulda}
former_currencies: {ADP: Andorra peseeta|Andorra peseetat, AFA: Afganistani afgaani|Afganistani afgaanit, ALK: Albaania lekk|Albaania
    lekki, ANG: Hollandi Antillide kulden|Hollandi Antillide kuldnat, AOK: Angola kvanza|Angola kvanzat, AON: Angola kvanza|Angola
    kvanzat, ARA: Argentina austral, ARM: Argentina peeso|Argentina peesot, ARP: Argentina peeso|Argentina peesot, ATS: Austria
    šilling|Austria šillingit, AZM: Aserbaidžaani manat|Aserbaidžaani manatit, BAD: Bosnia ja Hertsegoviina dinaar|Bosnia
    ja Hertsegoviina dinaari, BAN: Bosnia ja Hertsegoviina uus dinaar|Bosnia ja Hertsegoviina uut dinaari, BEC: Belgia konverteeritav
    frank|Belgia konverteeritavat franki, BEF: Belgia frank|Belgia franki, BEL: Belgia arveldusfrank, BGL: Bulgaaria püsiv
    leev, BGN: Bulgaaria leev|Bulgaaria leevi, BGO: Bulgaaria leev|Bulgaaria leevi, BOL: Boliivia boliviaano|Boliivia boliviaanot,
  BOP: Boliivia peeso|Boliivia peesot, BRB: Brasiilia uus kruseiro|Brasiilia uut kruseirot, BRC: Brasiilia krusado, BRE: Brasiilia
    kruseiro|Brasiilia kruseirot, BRR: Brasiilia kruseiro|Brasiilia kruseirot, BRZ: Brasiilia kruseiro|Brasiilia kruseirot,
  BUK: Birma kjatt|Birma kjatti, BYB: Valgevene uus rubla|Valgevene uut rubla, BYR: Valgevene rubla, CLE: Tšiili eskuudo|Tšiili
    eskuudot, CNH: Hiina jüaan|Hiina jüaani, CSD: Serbia dinaar|Serbia dinaari, CSK: Tšehhoslovakkia kõva kroon, CUC: Kuuba
    konverteeritav peeso|Kuuba konverteeritavat peesot, CYP: Küprose nael|Küprose naela, DDM: Ida-Saksa mark|Ida-Saksa marka,
  DEM: Saksa mark|Saksa marka, ECS: Ecuadori sukre|Ecuadori sukret, EEK: Eesti kroon|Eesti krooni, ESP: Hispaania peseeta|Hispaania
    peseetat, FIM: Soome mark|Soome marka, FRF: Prantsuse frank|Prantsuse franki, GHC: Ghana sedi|Ghana sedit, GNS: Guinea
    syli, GRD: Kreeka drahm|Kreeka drahmi, GWE: Portugali Guinea eskuudo|Portugali Guinea eskuudot, GWP: Guinea-Bissau peeso|Guinea-Bissau
    peesot, HRD: Horvaatia dinaar|Horvaatia dinaari, HRK: Horvaatia kuna, IEP: Iiri nael|Iiri naela, ILP: Iisraeli nael|Iisraeli
    naela, ILR: Iisraeli seekel|Iisraeli seeklit, ISJ: Islandi kroon|Islandi krooni, ITL: Itaalia liir|Itaalia liiri, KRO: Lõuna-Korea
    vonn|Lõuna-Korea vonni, LTL: Leedu litt|Leedu litti, LUC: Luksemburgi konverteeritav frank|Luksemburgi konverteeritavat
    franki, LUF: Luksemburgi frank|Luksemburgi franki, LVL: Läti latt|Läti latti, LVR: Läti rubla, MAF: Maroko frank|Maroko
    franki, MCF: Monaco frank|Monaco franki, MGF: Madagaskari frank, MKN: Makedoonia dinaar|Makedoonia dinaari, MLF: Mali
    frank|Mali franki, MRO: Mauritaania ugia|Mauritaania ugiat, MTL: Malta liir|Malta liiri, MTP: Malta nael|Malta naela,
  MVP: Maldiivi ruupia|Maldiivi ruupiat, MXP: Mehhiko peeso|Mehhiko peesot, MZE: Mosambiigi eskuudo|Mosambiigi eskuudot, MZM: Mosambiigi
    metikal|Mosambiigi metikali, NIC: Nicaragua kordoba|Nicaragua kordobat, NLG: Hollandi kulden|Hollandi kuldnat, PEI: Peruu
    inti, PES: Peruu soll|Peruu solli, PLZ: Poola zlott|Poola zlotti, PTE: Portugali eskuudo|Portugali eskuudot, RHD: Rodeesia
    dollar|Rodeesia dollarit, ROL: Rumeenia leu|Rumeenia leud, RUR: Venemaa rubla, SDD: Sudaani dinaar|Sudaani dinaari, SDP: Sudaani
    nael|Sudaani naela, SIT: Sloveenia tolar|Sloveenia tolarit, SKK: Slovaki kroon|Slovaki krooni, SLL: Sierra Leone leoone|Sierra
    Leone leoonet, SRG: Suriname kulden|Suriname kuldnat, STD: São Tomé ja Príncipe dobra|São Tomé ja Príncipe dobrat, SUR: N
    S V L-i rubla, SVC: El Salvadori koloon|El Salvadori kolooni, TJR: Tadžikistani rubla, TMM: Türkmenistani manat|Türkmenistani
    manatit, TPE: Timori eskuudo|Timori eskuudot, TRL: Türgi liir|Türgi liiri, UAK: Ukraina karbovanets, UGS: Uganda šilling|Uganda
    šillingit, USN: U S A järgmise päeva dollar, USS: U S A sama päeva dollar, UYP: Uruguay peeso|Uruguay peesot, VEB: Venezuela
    boliivar|Venezuela boliivarit, VEF: Venezuela boliivar|Venezuela boliivarit, VNN: Vietnami dong|Vietnami dongi, XAG: troiunts
    hõbedat|troiuntsi hõbedat, XAU: troiunts kulda|troiuntsi kulda, XBB: Euroopa rahaühik, XBC: Euroopa rahaline arvestusühik,
  XBD: Euroopa rahaline arvestusühik, XDR: Rahvusvahelise Valuutafondi arvestusühik, XEU: eküü|eküüd, XFO: Prantsuse kuldfrank|Prantsuse
    kuldfranki, XFU: Prantsuse U I C-frank, XPD: troiunts pallaadiumit|troiuntsi pallaadiumit, XPT: troiunts plaatinat|troiuntsi
    plaatinat, YDD: Jeemeni dinaar|Jeemeni dinaari, YUD: Jugoslaavia kõva dinaar, YUM: Jugoslaavia uus dinaar|Jugoslaavia
    uut dinaari, YUN: Jugoslaavia konverteeritav dinaar|Jugoslaavia konverteeritavat dinaari, YUR: Jugoslaavia reformitud
    dinaar, ZMK: Sambia kvatša|Sambia kvatšat, ZRZ: Sairi zaire, ZWD: Zimbabwe dollar|Zimbabwe dollarit, ZWL: Zimbabwe dollar|Zimbabwe
    dollarit, ZWR: Zimbabwe dollar|Zimbabwe dollarit}
currency_signs: {A$: Austraalia dollar|Austraalia dollarit, AU$: Austraalia dollar|Austraalia dollarit, R$: Brasiilia reaal|Brasiilia
    reaali, CA$: Kanada dollar|Kanada dollarit, CN¥: Hiina jüaan|Hiina jüaani, HK$: Hongkongi dollar|Hongkongi dollarit, MX$: Mehhiko
    peeso|Mehhiko peesot, NZ$: Uus-Meremaa dollar|Uus-Meremaa dollarit, NT$: uus Taiwani dollar|uut Taiwani dollarit, EC$: Ida-Kariibi
    dollar|Ida-Kariibi dollarit, ؋: afgaani|afgaanit, ֏: dramm|drammi, ₼: manat|manatit, ৳: taka|takat, ₡: koloon|kolooni,
  €: euro|eurot, £: Suurbritannia naelsterling|Suurbritannia naelsterlingit, ₾: lari, ₵: sedi|sedit, ₪: seekel|seeklit, ₹: ruupia|ruupiat,
  ¥: jeen|jeeni, ⃀: somm|sommi, ៛: riaal|riaali, ₩: vonn|vonni, ₸: tenge|tenget, ₭: kiip|kiipi, ₮: tugrik|tugrikut, ₦: naira|nairat,
  ₱: peeso|peesot, ₲: guaranii|guaraniid, ₽: rubla, ฿: baat|baati, ₺: liir|liiri, ₴: grivna|grivnat, ₫: dong|dongi, zł: zlott|zlotti,
  Kč: kroon|krooni, Ft: forint|forintit, Rp: ruupia|ruupiat, Rs: ruupia|ruupiat, E£: Egiptuse nael|Egiptuse naela, GH₵: sedi|sedit,
  US$: U S A dollar|U S A dollarit, C$: Kanada dollar|Kanada dollarit, S$: Singapuri dollar|Singapuri dollarit, RD$: Dominikaani
    peeso|Dominikaani peesot, ₧: peseeta|peseetat, Cg: Kariibi kulden|Kariibi kuldnat, CFPF: C F P frank|C F P franki, FCFP: C
    F P frank|C F P franki, FCFA: Kesk-Aafrika C F A frank|Kesk-Aafrika C F A franki}
units: {G: Maa raskuskiirendus|Maa raskuskiirendust, rev: täispööre|täispööret, rad: radiaan|radiaani, ha: hektar|hektarit,
  ac: aaker|aakrit, kt: karaat|karaati, item: üksus|üksust, part: osa, ppm: osa miljoni kohta, ‱: promüriaad|promüriaadi,
  mol: mool|mooli, mpg Imp: miil inglise galloni kohta|miili inglise galloni kohta, PB: petabait|petabaiti, TB: terabait|terabaiti,
  Tb: terabitt|terabitti, GB: gigabait|gigabaiti, Gb: gigabitt|gigabitti, MB: megabait|megabaiti, Mb: megabitt|megabitti,
  kB: kilobait|kilobaiti, kb: kilobitt|kilobitti, byte: bait|baiti, bit: bitt|bitti, y: aasta|aastat, q: kvartal|kvartalit,
  m: kuu|kuud, w: nädal|nädalat, d: ööpäev|ööpäeva, h: tund|tundi, min: minut|minutit, s: sekund|sekundit, ms: millisekund|millisekundit,
  µs: mikrosekund|mikrosekundit, ns: nanosekund|nanosekundit, A: amper|amprit, mA: milliamper|milliamprit, Ω: oom|oomi, V: volt|volti,
  kcal: kilokalor|kilokalorit, cal: kalor|kalorit, kJ: kilodžaul|kilodžauli, J: džaul|džauli, kWh: kilovatt-tund|kilovatt-tundi,
  eV: elektronvolt|elektronvolti, Btu: Briti soojusühik|Briti soojusühikut, lbf: jõunael|jõunaela, N: njuuton|njuutonit, GHz: gigaherts|gigahertsi,
  MHz: megaherts|megahertsi, kHz: kiloherts|kilohertsi, Hz: herts|hertsi, em: emm|emmi, px: piksel|pikslit, MP: megapiksel|megapikslit,
  ppcm: piksel sentimeetri kohta|pikslit sentimeetri kohta, ppi: piksel tolli kohta|pikslit tolli kohta, R⊕: Maa raadius|Maa
    raadiust, km: kilomeeter|kilomeetrit, dm: detsimeeter|detsimeetrit, cm: sentimeeter|sentimeetrit, mm: millimeeter|millimeetrit,
  µm: mikromeeter|mikromeetrit, nm: nanomeeter|nanomeetrit, mi: miil|miili, yd: jard|jardi, ft: jalg|jalga, in: toll|tolli,
  pc: parsek|parsekit, ly: valgusaasta|valgusaastat, au: astronoomiline ühik|astronoomilist ühikut, fur: furlong|furlongi,
  fth: süld|sülda, nmi: meremiil|meremiili, smi: Skandinaavia miil|Skandinaavia miili, pt: tüpograafiline punkt|tüpograafilist
    punkti, R☉: Päikese raadiust, lx: luks|luksi, cd: kandela|kandelat, lm: luumen|luumenit, L☉: Päikese heledus|Päikese heledust,
  t: tonn|tonni, kg: kilogramm|kilogrammi, g: gramm|grammi, mg: milligramm|milligrammi, µg: mikrogramm|mikrogrammi, tn: lühike
    tonn|lühikest tonni, st: kivi, lb: nael|naela, oz: unts|untsi, oz t: troiunts|troiuntsi, CD: karaat|karaati, Da: dalton|daltonit,
  M⊕: Maa massi, M☉: Päikese massi, GW: gigavatt|gigavatti, MW: megavatt|megavatti, kW: kilovatt|kilovatti, W: vatt|vatti,
  mW: millivatt|millivatti, hp: hobujõud|hobujõudu, psi: nael ruuttolli kohta|naela ruuttolli kohta, inHg: toll elavhõbedasammast|tolli
    elavhõbedasammast, bar: baar|baari, mbar: millibaar|millibaari, atm: atmosfäär|atmosfääri, Pa: paskal|paskalit, hPa: hektopaskal|hektopaskalit,
  kPa: kilopaskal|kilopaskalit, MPa: megapaskal|megapaskalit, kn: sõlm|sõlme, K: kelvin|kelvinit, lbf⋅ft: naeljalg|naeljalga,
  ML: megaliiter|megaliitrit, hL: hektoliiter|hektoliitrit, l: liiter|liitrit, dL: detsiliiter|detsiliitrit, cL: sentiliiter|sentiliitrit,
  mL: milliliiter|milliliitrit, mpt: meetriline pint|meetrilist pinti, mc: meetriline tass|meetrilist tassi, fl oz m: vedelikuunts
    m|vedelikuuntsi m, ac ft: aakerjalg|aakerjalga, bu: buššel|buššelit, gal Imp: inglise gallon|inglise gallonit, qt: kvart|kvarti,
  fl oz Imp: inglise vedelikuuntsi, tbsp: supilusikas|supilusikat, tsp: teelusikas|teelusikat, bbl: barrel|barrelit, dstspn Imp: inglise
    dessertlusikas|inglise dessertlusikat, drop: tilk|tilka, qt Imp: inglise kvart|inglise kvarti, sr: steradiaan|steradiaani,
  kat: katal|katalit, C: kulon|kulonit, F: farad|faradit, H: henri|henrit, S: siimens|siimensit, Bq: bekrell|bekrelli, Sv: siivert|siivertit,
  Gy: grei|greid, kgf: jõukilogramm|jõukilogrammi, T: tesla|teslat, Wb: veeber|veebrit, ppb: miljardikosa, ct: karaat|karaati,
  mpg: miil galloni kohta|miili galloni kohta, mpg imp: miil inglise galloni kohta|miili inglise galloni kohta, b: bitt|bitti,
  saj: sajand|sajandit, dek: dekaad|dekaadi, a: aasta|aastat, kv: kvartal|kvartalit, näd: nädal|nädalat, sek: sekund|sekundit,
  dpcm: punkt sentimeetri kohta|punkti sentimeetri kohta, dpi: punkt tolli kohta|punkti tolli kohta, p: punkt|punkti, aü: astronoomiline
    ühik|astronoomilist ühikut, hj: hobujõud|hobujõudu, Nm: njuutonmeeter|njuutonmeetrit, Ml: megaliiter|megaliitrit, hl: hektoliiter|hektoliitrit,
  dl: detsiliiter|detsiliitrit, cl: sentiliiter|sentiliitrit, ml: milliliiter|milliliitrit, gal: gallon|gallonit, spl: supilusikas|supilusikat,
  tl: teelusikas|teelusikat}
