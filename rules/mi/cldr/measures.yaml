# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../normalisation.yaml.
currencies: {AED: dirham U A E, AFN: afghani Awhekenetāna, ALL: leke Arapeinia, AMD: dram Āmenia, AOA: kwanza Anakora, ARS: peso
    Āketina, AUD: tāra Ahitereiria, AWG: florin Arūpa, AZN: manat Atepaihānia, BAM: mark Pōngia-Herekōwini takahuri, BBD: tāra
    Papatohe, BDT: taka Pākaratēhi, BHD: dinar Pāreina, BIF: franc Puruniti, BMD: tāra Pāmura, BND: tāra Poronai, BOB: boliviano
    Poriwia, BRL: real Parahi, BSD: tāra Pahama, BTN: ngultrum Pūtana, BWP: pula Poriwana, BYN: ruble Pērara, BZD: tāra Pērihi,
  CAD: tāra Kānata, CDF: franc Kōngo, CHF: franc Huiterangi, CLP: peso Hiri, CNY: yuan Haina, COP: peso Koromōpia, CRC: colon
    Koto Rika, CUP: peso Kiupa, CVE: escudo Kūrae Matomato, CZK: koruna Tieke, DJF: franc Tepūti, DKK: kroner Tenemāka, DOP: peso
    Tominika, DZD: dinar Aratiria, EGP: pāuna Īhipa, ERN: nakfa Eriterea, ETB: birr Etiopia, EUR: euro, FJD: tāra Whītī, FKP: pāuna
    Whākana, GBP: pāuna Piritene, GEL: lari Hōria, GHS: cedi Kāna, GIP: pāuna Kāmaka, GMD: dalasi Kamopia, GNF: franc Kini,
  GTQ: quetzal Kuatamāra, GYD: tāra Kaiana, HKD: tāra Hongipua, HNL: lempira Honotura, HTG: gourde Haiti, HUF: forint Hanekari,
  IDR: rupiah Initonīhia, ILS: shekel hou Iharaira, INR: rupī Iniana, IQD: dinar Irāka, IRR: rial Irāna, ISK: kronur Tiorangi,
  JMD: tāra Hemeika, JOD: dinar Hōrano, JPY: yen Hapanihi, KES: hereni Kenia, KGS: som Kikitānga, KHR: riel Kamapōtia, KMF: franc
    Komoro, KPW: won Kōrea ki te Raki, KRW: won Kōrea ki te Tonga, KWD: dinar Kūweiti, KYD: tāra Kāmana, KZT: tenge Katatānga,
  LAK: kip Rāoho, LBP: pāuna Repanona, LKR: rupee Hiri Ranaka, LRD: tāra Raipiria, LSL: loti Teroto, LYD: dinar Ripia, MAD: dirham
    Moroko, MDL: lei Morotawa, MGA: ariary Matakāhika, MKD: denari Makerōnia, MMK: kyat Pēma, MNT: tugrik Mongōria, MOP: pataca
    Makau, MRU: ouguiya Mauritania, MUR: rupee Marihi, MVR: rufiyaa Māratiri, MWK: kwacha Marāwi, MXN: peso Mēhiko, MYR: ringgit
    Mareia, MZN: metical Mohapiki, NAD: tāra Namipia, NGN: naira Ngāitīria, NIO: cordoba Nikarāhua, NOK: kroner Nōwei, NPR: rupee
    Nepōra, NZD: tāra o Aotearoa, OMR: rial Ōmana, PAB: balboa Panama, PEN: sole Peru, PGK: kina Papua Nūkini, PHP: peso Piripīni,
  PKR: rupee Pakitāne, PLN: zloty Pōrana, PYG: guarani Parakai, QAR: riyal Katā, RON: lei Romeinia, RSD: dinar Hirupia, RUB: rūpera
    Ruhiana, RWF: franc Rāwana, SAR: riyal Hauri, SBD: tāra Moutere Horomona, SCR: rupee Heikere, SDG: pāuna Hūtāne, SEK: kronor
    Huitene, SGD: tāra Hingapoa, SHP: pāuna Hato Herena, SLE: leone Araone, SOS: hereni Hūmārie, SRD: tāra Huriname, SSP: pāuna
    Hūtāne Tonga, STN: dobra Hao Tome me Pirinihipi, SYP: pāuna Hiria, SZL: emalangeni Warerangi, THB: baht Tairanga, TJS: somoni
    Takiritānga, TMT: manat Tukumanatānga, TND: dinar Tūnihia, TOP: pa’anga Tonga, TRY: lira Tākei, TTD: tāra Tirinaki Tōpako,
  TWD: tāra Taiwana Hou, TZS: hereni Tānahia, UAH: hryvnia Ukareinga, UGX: hereni Ukānga, USD: tāra U S, UYU: peso Urukoi,
  UZS: som Uhipeketāne, VES: bolivar Penehūera, VND: dong Whitināmu, VUV: vatu Whenuatū, WST: tala Hāmoa, XAF: franc C F A
    Āwherika Waenga, XCD: tāra Karapīana Rāwhiti, XCG: guilder Karapīana, XOF: franc C F A Āwherika ki te Uru, XPF: franc
    C F P, YER: rial Īmene, ZAR: rand Āwherika ki te Tonga, ZMW: kwacha Tāmipia, ZWG: kōura Timuwawe}
former_currencies: {ANG: Guilder Anatiri Hōrana, BGN: leva Purukāria, CNH: yuan Haina, CUC: peso Kiupa takahuri, HRK: kuna
    Koroātia, SLL: leone Araone}
currency_signs: {A$: tāra Ahitereiria, R$: real Parahi, CA$: tāra Kānata, CN¥: yuan Haina, HK$: tāra Hongipua, MX$: peso Mēhiko,
  NZ$: tāra o Aotearoa, NT$: tāra Taiwana Hou, US$: tāra U S, EC$: tāra Karapīana Rāwhiti, ؋: afghani, ֏: dram, ₼: manat,
  ৳: taka, ₡: colon, €: euro, £: pāuna, ₾: lari, ₵: cedi, ₪: shekel, ₹: rupī, ¥: yen, ⃀: som, ៛: riel, ₩: won, ₸: tenge, ₭: kip,
  ₮: tugrik, ₦: naira, ₱: peso, ₲: guarani, ₽: rūpera Ruhiana, ฿: baht, ₺: lira, ₴: hryvnia, ₫: dong, zł: zloty, Kč: koruna,
  Ft: forint, Rp: rupiah, Rs: rupī, E£: pāuna Īhipa, GH₵: cedi, AU$: tāra Ahitereiria, C$: tāra Kānata, S$: tāra Hingapoa,
  RD$: peso Tominika, Cg: guilder, CFPF: franc C F P, FCFP: franc C F P, FCFA: franc C F A Āwherika Waenga}
units: {ha: heketea, ac: eka, y: tau, q: hauwhā, m: marama, w: wiki, h: haora, min: meneti, s: hēkona, ms: hēkonamano, µs: hēkonamiriona,
  ns: nanohēkona, px: tongiiti, ppcm: tongiiti ki te mitarau, ppi: tongiiti ki te īnihi, R⊕: pūtoro o te ao, km: manomita,
  dm: mitatekau, cm: mitarau, mm: mitamano, µm: mitamiriona, nm: mitanano, mi: māero, yd: iari, ft: pūtu, in: īnihi, ly: tau
    aho, au: waeine mātai arorangi, fth: mārō, nmi: māero moana, ML: rita miriona, l: rita, cL: ritarau, mL: ritamano, gal Imp: kārani
    emepaea, qt: kuata, pt: paina, fl oz Imp: aunihi kūtere emepaea, tbsp: kokonui, tsp: kokoiti, bbl: kāho, drop: pata, qt Imp: kuata
    emepaea, ek: eka, nga: ngahurutau, hwh: hauwhā, men: meneti, hēk: hēkona, hm: hēkonamano, µhēk: hēkonamiriona, nhēk: nanohēkona,
  k: kapu}
