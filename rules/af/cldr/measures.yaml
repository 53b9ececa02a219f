# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: V A E-dirham, AFN: Afgaanse afgani, ALL: Albanese lek, AMD: Armeense dram, AOA: Angolese kwanza, ARS: Argentynse
    peso, AUD: Australiese dollar, AWG: Arubaanse floryn, AZN: Azerbeidjaanse manat, BAM: Bosnies-Herzegowiniese omskakelbare
    marka, BBD: Barbados-dollar, BDT: Bangladesjiese taka, BHD: Bahreinse dinar, BIF: Burundiese frank, BMD: Bermuda-dollar,
  BND: Broeneise dollar, BOB: Boliviaanse boliviano, BRL: Brasillianse reaal, BSD: Bahamiaanse dollar, BTN: Bhoetanese ngoeltroem,
  BWP: Botswana-pula, BYN: Belarussiese roebel, BZD: Beliziese dollar, CAD: Kanadese dollar, CDF: Kongolese frank, CHF: Switserse
    frank, CLP: Chileense peso, CNY: Chinese joean, COP: Colombiaanse peso, CRC: Costa Ricaanse colón, CUP: Kubaanse peso,
  CVE: Kaap Verdiese escudo, CZK: Tsjeggiese kroon, DJF: Djiboeti-frank, DKK: Deense kroon, DOP: Dominikaanse peso, DZD: Algeriese
    dinar, EGP: Egiptiese pond, ERN: Eritrese nakfa, ETB: Etiopiese birr, EUR: euro, FJD: Fidjiaanse dollar, FKP: Falkland-eilandse
    pond, GBP: Britse pond, GEL: Georgiese lari, GHS: Ghanese cedi, GIP: Gibraltarese pond, GMD: Gambiese dalasi, GNF: Guinese
    frank, GTQ: Guatemalaanse kwetsal, GYD: Guyanese dollar, HKD: Hongkongse dollar, HNL: Hondurese lempira, HTG: Haïtiaanse
    gourde, HUF: Hongaarse florint, IDR: Indonesiese roepia, ILS: Israeliese nuwe sikkel, INR: Indiese roepee, IQD: Irakse
    dinar, IRR: Iranse rial, ISK: Yslandse kroon, JMD: Jamaikaanse dollar, JOD: Jordaniese dinar, JPY: Japannese jen, KES: Keniaanse
    sjieling, KGS: Kirgisiese som, KHR: Kambodjaanse riel, KMF: Comoraanse frank, KPW: Noord-Koreaanse won, KRW: Suid-Koreaanse
    won, KWD: Koeweitse dinar, KYD: Cayman-eilandse dollar, KZT: Kazakse tenge, LAK: Laosiaanse kip, LBP: Libanese pond, LKR: Sri
    Lankaanse roepee, LRD: Liberiese dollar, LSL: Lesotho-loti, LYD: Libiese dinar, MAD: Marokkaanse dirham, MDL: Moldowiese
    leu, MGA: Malgassiese ariary, MKD: Macedoniese denar, MMK: Mianmese kyat, MNT: Mongoolse toegrik, MOP: Macaose pataca,
  MRU: Mauritaniese ouguiya, MUR: Mauritiaanse roepee, MVR: Malediviese rufia, MWK: Malawiese kwacha, MXN: Meksikaanse peso,
  MYR: Maleisiese ringgit, MZN: Mosambiekse metical, NAD: Namibiese dollar, NGN: Nigeriese naira, NIO: Nicaraguaanse córdoba,
  NOK: Noorse kroon, NPR: Nepalese roepee, NZD: Nieu-Seelandse dollar, OMR: Omaanse rial, PAB: Panamese balboa, PEN: Peruaanse
    sol, PGK: Papoea-Nieu-Guinese kina, PHP: Filippynse peso, PKR: Pakistanse roepee, PLN: Poolse zloty, PYG: Paraguaanse
    guarani, QAR: Katarese rial, RON: Roemeense leu, RSD: Serwiese dinar, RUB: Russiese roebel, RWF: Rwandese frank, SAR: Saoedi-Arabiese
    riyal, SBD: Salomonseilandse dollar, SCR: Seychellese roepee, SDG: Soedannese pond, SEK: Sweedse kroon, SGD: Singapoer-dollar,
  SHP: Sint Helena-pond, SLE: Sierra Leoniese leone, SOS: Somaliese sjieling, SRD: Surinaamse dollar, SSP: Suid-Soedanese
    pond, STN: São Tomé en Príncipe-dobra, SYP: Siriese pond, SZL: Swazilandse lilangeni, THB: Thaise baht, TJS: Tadjikse
    somoni, TMT: Turkmeense manat, TND: Tunisiese dinar, TOP: Tongaanse pa’anga, TRY: Turkse lira, TTD: Trinidad en Tobago-dollar,
  TWD: Nuwe Taiwanese dollar, TZS: Tanzaniese sjieling, UAH: Oekraïnse hriwna, UGX: Ugandese sjieling, USD: V S A-dollar,
  UYU: Uruguaanse peso, UZS: Oezbekiese som, VES: Venezolaanse bolívar, VND: Viëtnamese dong, VUV: Vanuatuse vatu, WST: Samoaanse
    tala, XAF: Sentraal Afrikaanse C F A-frank, XCD: Oos-Karibiese dollar, XCG: Karibiese gulde, XOF: Wes-Afrikaanse C F A-frank,
  XPF: C F P-frank, YER: Jemenitiese rial, ZAR: Suid-Afrikaanse rand, ZMW: Zambiese kwacha, ZWG: Zimbabwiese goud}
former_currencies: {ANG: Nederlands-Antilliaanse gulde, BGN: Bulgaarse lev, BYR: Belo-Russiese roebel, CNH: Chinese joean,
  CUC: Kubaanse omskakelbare peso, GHC: Ghanese cedi, GNS: Guinese syli, HRK: Kroatiese kuna, ITL: Italiaanse lier, LTL: Litause
    litas, LVL: Lettiese lats, MRO: Mauritaniese ouguiya, MZM: Mosambiekse metical, SDP: Soedannese pond, SLL: Sierra Leoniese
    leone, STD: São Tomé en Príncipe dobra, TRL: Turkse lier, VEF: Venezolaanse bolívar|Venezolaanse bolívare, ZMK: Zambiese
    kwacha, ZWD: Zimbabwiese dollar}
currency_signs: {A$: Australiese dollar, R$: Brasillianse reaal, CA$: Kanadese dollar, CN¥: Chinese joean, HK$: Hongkongse
    dollar, JP¥: Japannese jen, MX$: Meksikaanse peso, NZ$: Nieu-Seelandse dollar, NT$: Nuwe Taiwanese dollar, EC$: Oos-Karibiese
    dollar, ؋: afgani, ֏: dram, ₼: manat, ৳: taka, ₡: colón, €: euro, £: pond, ₾: lari, ₵: cedi, ₪: sikkel, ₹: roepee, ¥: jen,
  ⃀: som, ៛: riel, ₩: won, ₸: tenge, ₭: kip, ₮: toegrik, ₦: naira, ₱: peso, ₲: guarani, ₽: Russiese roebel, ฿: baht, ₺: lira,
  ₴: hriwna, ₫: dong, zł: zloty, Kč: kroon, Ft: florint, Rp: roepia, Rs: roepee, E£: Egiptiese pond, GH₵: cedi, US$: V S A-dollar,
  AU$: Australiese dollar, C$: Kanadese dollar, S$: Singapoer-dollar, RD$: Dominikaanse peso, Cg: gulde, CFPF: C F P-frank,
  FCFP: C F P-frank, FCFA: Sentraal Afrikaanse C F A-frank}
units: {G: swaartekrag, rev: omwenteling|omwentelings, rad: radiaal|radiale, ha: hektaar, ac: acre, kt: karaat, part: deel|dele,
  ppm: deel per miljoen|dele per miljoen, ‱: per tienduisend, mpg Imp: myl per Britse gelling, PB: petagreep, TB: teragreep,
  Tb: terabis, GB: gigagreep, Gb: gigabis, MB: megagreep, Mb: megabis, kB: kilogreep, kb: kilobis, byte: greep, bit: bis,
  y: jaar, q: kwartaal|kwartale, m: maand|maande, w: week|weke, d: dag|dae, h: uur, min: minuut|minute, s: sekonde|sekondes,
  ms: millisekonde|millisekondes, µs: mikrosekonde|mikrosekondes, ns: nanosekonde|nanosekondes, A: ampère, mA: milliampère,
  Ω: ohm, V: volt, kcal: kilokalorie|kilokalorieë, cal: kalorie|kalorieë, kJ: kilojoule, J: joule, kWh: kilowatt-uur, eV: elektronvolt,
  Btu: Britse termiese eenheid|Britse termiese eenhede, lbf: pondkrag, N: newton, GHz: gigahertz, MHz: megahertz, kHz: kilohertz,
  Hz: hertz, px: pieksel|pieksels, MP: megapieksel|megapieksels, ppcm: pieksel per sentimeter|pieksels per sentimeter, ppi: pieksel
    per duim|pieksels per duim, R⊕: aardstraal, km: kilometer, dm: desimeter, cm: sentimeter, mm: millimeter, µm: mikrometer,
  nm: nanometer, mi: myl, yd: jaart, ft: voet, in: duim, pc: parsek, ly: ligjaar|ligjare, au: astronomiese eenheid|astronomiese
    eenhede, fur: furlong|furlongs, fth: vaam, nmi: seemyl, smi: Skandinawiese myl, pt: punt|punte, R☉: sonradius|sonradiusse,
  lx: lux, cd: kandela, lm: lumen, L☉: sonligsterkte, t: metrieke ton, kg: kilogram, g: gram, mg: milligram, µg: mikrogram,
  st: stone, lb: pond, oz: ons|onse, oz t: ons troois, CD: karaat, Da: dalton, M⊕: aardemassa|aardemassas, M☉: sonmassa|sonmassas,
  GW: gigawatt, MW: megawatt, kW: kilowatt, W: watt, mW: milliwatt, hp: perdekrag, psi: pond per vierkante duim, inHg: duim
    kwik, mbar: millibar, atm: atmosfeer|atmosfere, Pa: pascal|pascals, hPa: hektopascal, kPa: kilopascal, MPa: megapascal,
  kn: knoop|knope, K: kelvin, lbf⋅ft: pondvoetkrag|pondvoet, ML: megaliter, hL: hektoliter, l: liter, dL: desiliter, cL: sentiliter,
  mL: milliliter, mpt: metrieke pint|metrieke pinte, mc: metrieke koppie|metrieke koppies, ac ft: acre-voet, bu: skepel, qt: kwartgelling|kwartgellings,
  tbsp: eetlepel|eetlepels, tsp: teelepel|teelepels, bbl: vat|vate, drop: druppel|druppels, qt Imp: Engelse kwartgelling,
  sr: steradiaal, kat: katal, C: coulomb, F: farad, H: henry|henries, S: siemens, Bq: becquerel|becquerels, Sv: sievert|sieverts,
  Gy: gray|grays, kgf: kilogramkrag, T: tesla, Wb: weber|webers, ppb: deeltjie per miljard|deeltjies per miljard, omw: omwenteling|omwentelings,
  kar: karaat, Glk: glukose, e: eeu|eeue, dek: dekade|dekades, j: jaar, kwe: kwartaal|kwartale, md: maand|maande, u: uur,
  kkal: kilokalorie|kilokalorieë, kal: kalorie|kalorieë, BTE: Britse termiese eenheid|Britse termiese eenhede, dpcm: stippel
    per sentimeter|stippels per sentimeter, dpi: stippel per duim|stippels per duim, jt: jaart, vt: voet, lj: ligjaar|ligjare,
  AE: astronomiese eenheid|astronomiese eenhede, sm: seemyl, pk: perdekrag, mmHg: millimeter kwik, Nm: newtonmeter, hl: hektoliter,
  dl: desiliter, cl: sentiliter, ml: milliliter, gell: gelling, kp: koppie|koppies, tl: teelepel|teelepels}
