# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: E A E-dirham, AFN: afgán afghani, ALL: albán lek, AMD: örmény dram, AOA: angolai kwanza, ARS: argentin peso,
  AUD: ausztrál dollár, AWG: arubai florin, AZN: azerbajdzsáni manat, BAM: bosznia-hercegovinai konvertibilis márka, BBD: barbadosi
    dollár, BDT: bangladesi taka, BHD: bahreini dinár, BIF: burundi frank, BMD: bermudai dollár, BND: brunei dollár, BOB: bolíviai
    boliviano, BRL: brazil real, BSD: bahamai dollár, BTN: bhutáni ngultrum, BWP: botswanai pula, BYN: belarusz rubel, BZD: belize-i
    dollár, CAD: kanadai dollár, CDF: kongói frank, CHF: svájci frank, CLP: chilei peso, CNY: kínai jüan, COP: kolumbiai peso,
  CRC: Costa Rica-i colón, CUP: kubai peso, CVE: Zöld-foki escudo, CZK: cseh korona, DJF: dzsibuti frank, DKK: dán korona,
  DOP: dominikai peso, DZD: algériai dínár, EGP: egyiptomi font, ERN: eritreai nakfa, ETB: etiópiai birr, EUR: euró, FJD: fidzsi
    dollár, FKP: falkland-szigeteki font, GBP: angol font, GEL: grúz lari, GHS: ghánai cedi, GIP: gibraltári font, GMD: gambiai
    dalasi, GNF: guineai frank, GTQ: guatemalai quetzal, GYD: guyanai dollár, HKD: hongkongi dollár, HNL: hondurasi lempira,
  HTG: haiti gourde, HUF: magyar forint, IDR: indonéz rúpia, ILS: izraeli új sékel, INR: indiai rúpia, IQD: iraki dínár, IRR: iráni
    riál, ISK: izlandi korona, JMD: jamaicai dollár, JOD: jordániai dínár, JPY: japán jen, KES: kenyai shilling, KGS: kirgizisztáni
    szom, KHR: kambodzsai riel, KMF: comorei frank, KPW: észak-koreai won, KRW: dél-koreai won, KWD: kuvaiti dínár, KYD: kajmán-szigeteki
    dollár, KZT: kazahsztáni tenge, LAK: laoszi kip, LBP: libanoni font, LKR: Srí Lanka-i rúpia, LRD: libériai dollár, LSL: lesothoi
    loti, LYD: líbiai dínár, MAD: marokkói dirham, MDL: moldován lei, MGA: madagaszkári ariary, MKD: macedón dénár, MMK: mianmari
    kyat, MNT: mongóliai tugrik, MOP: makaói pataca, MRU: mauritániai ouguiya, MUR: mauritiusi rúpia, MVR: maldív-szigeteki
    rufiyaa, MWK: malawi kwacha, MXN: mexikói peso, MYR: malajziai ringgit, MZN: mozambiki metikális, NAD: namíbiai dollár,
  NGN: nigériai naira, NIO: nicaraguai córdoba, NOK: norvég korona, NPR: nepáli rúpia, NZD: új-zélandi dollár, OMR: ománi
    riál, PAB: panamai balboa, PEN: perui sol, PGK: pápua új-guineai kina, PHP: fülöp-szigeteki peso, PKR: pakisztáni rúpia,
  PLN: lengyel zloty, PYG: paraguayi guarani, QAR: katari riál, RON: román lej, RSD: szerb dinár, RUB: orosz rubel, RWF: ruandai
    frank, SAR: szaúdi riál, SBD: salamon-szigeteki dollár, SCR: seychelle-szigeteki rúpia, SDG: szudáni font, SEK: svéd korona,
  SGD: szingapúri dollár, SHP: Szent Ilona-i font, SLE: Sierra Leone-i leone, SOS: szomáli shilling, SRD: suriname-i dollár,
  SSP: dél-szudáni font, STN: São Tomé és Príncipe-i dobra, SYP: szíriai font, SZL: szvázi lilangeni, THB: thai baht, TJS: tádzsikisztáni
    somoni, TMT: türkmenisztáni manat, TND: tunéziai dínár, TOP: tongai paanga, TRY: török líra, TTD: Trinidad és Tobago-i
    dollár, TWD: tajvani új dollár, TZS: tanzániai shilling, UAH: ukrán hrivnya, UGX: ugandai shilling, USD: U S A-dollár,
  UYU: uruguayi peso, UZS: üzbegisztáni szom, VES: venezuelai bolivar, VND: vietnámi dong, VUV: vanuatui vatu, WST: nyugat-szamoai
    tala, XAF: C F A frank B E A C, XCD: kelet-karibi dollár, XCG: karibi forint, XOF: C F A frank B C E A O, XPF: csendes-óceáni
    valutaközösségi frank, YER: jemeni riál, ZAR: dél-afrikai rand, ZMW: zambiai kwacha, ZWG: zimbabwei arany}
former_currencies: {ADP: Andorrai peseta, AFA: afgán afghani, ALK: albán lek, ANG: holland antilláki forint, AOK: Angolai
    kwanza, AON: Angolai új kwanza, AOR: Angolai kwanza reajustado, ARA: Argentin austral, ARP: Argentín peso, ATS: Osztrák
    schilling, AZM: azerbajdzsáni manat, BAD: Bosznia-hercegovinai dínár, BAN: bosznia-hercegovinai új dínár, BEC: Belga frank,
  BEF: Belga frank, BEL: Belga frank, BGL: Bolgár kemény leva, BGM: bolgár szocialista leva, BGN: bolgár új leva, BGO: bolgár
    leva, BOP: Bolíviai peso, BOV: Bolíviai mvdol, BRB: Brazi cruzeiro novo, BRC: Brazi cruzado, BRE: Brazil cruzeiro, BRN: Brazil
    cruzado novo, BRR: Brazil cruzeiro, BUK: Burmai kyat, BYB: Fehérorosz új rubel, BYR: fehérorosz rubel, CHE: W I R euro,
  CHW: W I R frank, CLF: Chilei unidades de fomento, CNH: kínai jüan, COU: Unidad de Valor Real, CSD: szerb dinár, CSK: Csehszlovák
    kemény korona, CUC: kubai konvertibilis peso, CYP: Ciprusi font, DDM: Kelet-Német márka, DEM: Német márka, ECS: Ecuadori
    sucre, ECV: Ecuadori Unidad de Valor Constante, EEK: Észt korona, ESA: spanyol peseta, ESB: spanyol peseta, ESP: Spanyol
    peseta, FIM: Finn markka, FRF: Francia frank, GEK: Grúz kupon larit, GHC: Ghánai cedi, GNS: Guineai syli, GQE: Egyenlítői-guineai
    ekwele, GRD: Görög drachma, GWE: Portugál guinea escudo, GWP: Guinea-Bissaui peso, HRD: Horvát dínár, HRK: horvát kuna,
  IEP: Ír font, ILP: Izraeli font, ITL: Olasz líra, LTL: litvániai litas, LTT: Litvániai talonas, LUC: luxemburgi konvertibilis
    frank, LUF: Luxemburgi frank, LUL: luxemburgi pénzügyi frank, LVL: lett lats, LVR: Lett rubel, MAF: Marokkói frank, MDC: moldáv
    kupon, MGF: Madagaszkári frank, MKN: macedón dénár, MLF: Mali frank, MRO: mauritániai ouguiya, MTL: Máltai líra, MTP: Máltai
    font, MXP: Mexikói ezüst peso, MXV: Mexikói Unidad de Inversion, MZE: Mozambik escudo, MZM: Mozambik metical, NIC: Nikaraguai
    cordoba, NLG: Holland forint, PEI: perui inti, PES: perui sol, PLZ: Lengyel zloty, PTE: Portugál escudo, RHD: Rhodéziai
    dollár, ROL: román lej, RUR: orosz rubel, SDD: Szudáni dínár, SDP: Szudáni font, SIT: Szlovén tolar, SKK: Szlovák korona,
  SLL: Sierra Leone-i leone, SRG: Suriname-i gulden, STD: São Tomé és Príncipe-i dobra, SUR: Szovjet rubel, SVC: Salvadori
    colón, TJR: Tádzsikisztáni rubel, TMM: türkmenisztáni manat, TPE: Timori escudo, TRL: török líra, UAK: Ukrán karbovanec,
  UGS: Ugandai shilling, USN: U S A dollár, USS: U S A dollár, UYI: Uruguayi peso en unidades indexadas, UYP: Uruguayi peso,
  VEB: Venezuelai bolivar, VEF: venezuelai bolivar, VNN: vietnámi dong, XAG: Ezüst, XAU: Arany, XBA: Európai kompozit egység,
  XBB: Európai monetáris egység, XBC: Európai kontó egység, XBD: Európai kontó egység, XDR: Special Drawing Rights, XEU: Európai
    pénznemegység, XFO: Francia arany frank, XFU: Francia U I C-frank, XPD: Palládium, XPT: Platina, XRE: R I N E T tőke,
  YDD: Jemeni dínár, YUD: Jugoszláv kemény dínár, YUM: Jugoszláv új dínár, YUN: Jugoszláv konvertibilis dínár, YUR: jugoszláv
    reformált dinár, ZAL: Dél-afrikai rand, ZMK: Zambiai kwacha, ZRN: Zairei új zaire, ZRZ: Zairei zaire, ZWD: Zimbabwei dollár,
  ZWL: Zimbabwei dollár, ZWR: Zimbabwei dollár}
currency_signs: {A$: ausztrál dollár, R$: brazil real, CA$: kanadai dollár, CN¥: kínai jüan, HK$: hongkongi dollár, MX$: mexikói
    peso, NZ$: új-zélandi dollár, NT$: tajvani új dollár, EC$: kelet-karibi dollár, ؋: afghani, ֏: dram, ₼: manat, ৳: taka,
  ₡: colón, €: euró, £: angol font, ₾: lari, ₵: cedi, ₪: sékel, ₹: indiai rúpia, ¥: jen, ⃀: szom, ៛: riel, ₩: won, ₸: tenge,
  ₭: kip, ₮: tugrik, ₦: naira, ₱: peso, ₲: guarani, ₽: rubel, ฿: baht, ₺: líra, ₴: hrivnya, ₫: dong, zł: zloty, Kč: korona,
  Ft: forint, Rp: rúpia, Rs: indiai rúpia, E£: egyiptomi font, GH₵: cedi, US$: U S A-dollár, AU$: ausztrál dollár, C$: kanadai
    dollár, S$: szingapúri dollár, RD$: dominikai peso, ₧: peseta, Cg: karibi forint, CFPF: csendes-óceáni valutaközösségi
    frank, FCFP: csendes-óceáni valutaközösségi frank, FCFA: C F A frank B E A C}
units: {G: g gyorsulás, rev: fordulat, rad: radián, ha: hektár, ac: hold, kt: karát, part: rész, ‱: tízezrelék, mol: mól,
  PB: petabájt, TB: terabájt, Tb: terabit, GB: gigabájt, Gb: gigabit, MB: megabájt, Mb: megabit, kB: kilobájt, kb: kilobit,
  byte: bájt, q: negyedév, m: hónap, w: hét, d: nap, h: óra, min: perc, s: másodperc, ms: ezredmásodperc, µs: mikroszekundum,
  ns: nanoszekundum, A: amper, mA: milliamper, Ω: ohm, V: volt, kcal: kilokalória, cal: kalória, kJ: kilojoule, J: joule,
  kWh: kilowattóra, eV: elektronvolt, Btu: brit hőegység, lbf: fonterő, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz,
  Hz: hertz, em: kvirt, px: képpont, MP: millió képpont, ppcm: képpont per centiméter, ppi: képpont per hüvelyk, R⊕: földsugár,
  km: kilométer, dm: deciméter, cm: centiméter, mm: milliméter, µm: mikrométer, nm: nanométer, mi: mérföld, yd: yard, ft: láb,
  in: hüvelyk, pc: parszek, ly: fényév, au: csillagászati egység, fur: furlong, nmi: tengeri mérföld, smi: svéd mérföld, pt: pont,
  R☉: Nap-sugár, lx: lux, cd: kandela, lm: lumen, L☉: Nap-fényerő, t: metrikus tonna, kg: kilogramm, g: gramm, mg: milligramm,
  µg: mikrogramm, tn: amerikai tonna, st: stone, lb: font, oz: uncia, oz t: troy uncia, CD: karát, Da: dalton, M⊕: Föld-tömeg,
  M☉: Nap-tömeg, GW: gigawatt, MW: megawatt, kW: kilowatt, W: watt, mW: milliwatt, hp: lóerő, psi: font per négyzethüvelyk,
  inHg: higanyhüvelyk, mbar: millibar, atm: atmoszféra, Pa: pascal, hPa: hektopascal, kPa: kilopascal, MPa: megapascal, kn: csomó,
  K: kelvin, lbf⋅ft: fontláb, ML: megaliter, hL: hektoliter, l: liter, dL: deciliter, cL: centiliter, mL: milliliter, mpt: metrikus
    pint, mc: bögre, fl oz m: metrikus folyadékuncia, ac ft: hold-láb, bu: véka, gal Imp: birodalmi gallon, qt: quart, tbsp: evőkanál,
  tsp: kávéskanál, bbl: hordó, drop: csepp, qt Imp: birodalmi kvart, sr: szteradián, kat: katal, C: coulomb, F: farad, H: henry,
  S: siemens, Bq: becquerel, Sv: sievert, Gy: gray, kgf: kilogramm-erő, T: tesla, Wb: weber, ford: fordulat, kh: hold, mpg: mérföld
    per gallon, sz: évszázad, dek: évtized, ó: óra, p: perc, mp: másodperc, dpcm: pont per centiméter, dpi: pont per hüvelyk,
  mf: mérföld, CsE: csillagászati egység, mil: svéd mérföld, Kt: karát, LE: lóerő, Hgmm: higanymilliméter, mb: millibar, mph: mérföld
    per óra, Nm: newtonméter, Ml: megaliter, hl: hektoliter, dl: deciliter, cl: centiliter, ml: milliliter, bg: bögre, gal: gallon,
  cs: csésze, ek: evőkanál, kk: kávéskanál}
