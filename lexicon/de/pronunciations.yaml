# Looked up before the dictionary and eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA. A key with a capital
# holds only for that spelling. Function words stand in their strong forms, and no word has its first glottal stop:
# both are the business of post-lexical rules. recipes/german_dictionary.py also builds other words from these.

letters: {a: ˈaː, b: bˈeː, c: tsˈeː, d: dˈeː, e: ˈeː, f: ˈɛf, g: ɡˈeː, h: hˈaː, i: ˈiː, j: jˈɔt, k: kˈaː, l: ˈɛl, m: ˈɛm,
          n: ˈɛn, o: ˈoː, p: pˈeː, q: kˈuː, r: ˈɛɐ, s: ˈɛs, t: tˈeː, u: ˈuː, v: fˈaʊ, w: vˈeː, x: ˈɪks, y: ˈʏpsiːlɔn,
          z: tsˈɛt, ä: ˈɛː, ö: ˈøː, ü: ˈyː, ß: ɛstsˈɛt}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ch: ç, ck: k, e: ɛ, i: ɪ, ng: ŋ, o: ɔ, ph: f, q: k, sch: ʃ, ß: s, th: t, u: ʊ, v: f, w: v, x: ks, z: ts}

# Regular endings, by the last phone of the stem.
endings:
  "'s": {default: s}

# The letters that can stand for each phone, for `spelling_corrections`.
spellings:
  {iː yː eː ɛː øː aː oː uː: "[aeiouäöüyé]h?|(?:ie|aa|ee|oo|ae|oe|ue|ou|eu)h?", ɪ ʏ ɛ œ a ɔ ʊ ə: "[aeiouäöüy]|[aou]e",
   aɪ aʊ ɔʏ eɪ: "[aeoä][iuyw]h?|[aiy]", ɐ: "e?rr?h?", "a\u0303 o\u0303 ɛ\u0303": "[aeio]i?[mn]", p b: "pp?|bb?", t d: "tt?|dd?|dt|th",
   k ɡ: "c?k|kk|gg?|ch?|q|x", pf: pf, ts: "t?z|ts?|zz|c", tʃ: "ts?ch|ch", f v: "ff?|v|w|ph|u", s z: "ss?|ß|x|z|c", ʃ: "s?ch|sh?",
   ʒ dʒ: "[gj]|dsch", ç x: "ch|g", h: h, m: mm?, "n": nn?, ŋ: ng?, l: ll?, ʁ ɹ: rr?h?, j: "[jiy]", θ ð: th, w: w}

# English verbs that take German prefixes and endings: "gecancelt", "einloggen".
loan_verbs:
  stems: babysit bash blog boost browse brunch burn cache cancel carve cast catch chat cheat check chill claim coach code
    crash cruise deal debug design download dribble fake feature fight flash follow forward game google
    host hype interview jam job jog launch lease like mail manage match merge mob outsource patch phish pitch
    pool power push rap rave recycle relax release retweet scan screen scroll share shoot shop skate skip skype smash
    snowboard spam spray stalk stream stretch style surf swipe switch talk tease time toast touch track trade tune
    tweet update upgrade upload vote zoom
  prefixes: {ge: ɡə, ver: fɛɐ, ab: ˈap, abge: ˈapɡə, an: ˈan, ange: ˈanɡə, aus: ˈaʊs, ausge: ˈaʊsɡə, ein: ˈaɪn, einge: ˈaɪnɡə,
             auf: ˈaʊf, aufge: ˈaʊfɡə, durchge: dˈʊɐçɡə, unge: ˈʊnɡə}
  endings: {en: ən, et: ət, est: əst, ete: ətə, eten: ətən, "n": "n", t: t, st: st, te: tə, ten: tən, ter: tɐ, tes: təs, tem: təm, ed: t}

words: {
  # Homographs
  Weg: {ADV: vˈɛk, default: vˈeːk}, weg: {NOUN: vˈeːk, default: vˈɛk}, Sucht: {NOUN: zˈʊxt, default: zˈuːxt},
  Montage: mɔntˈaːʒə, Spass: ʃpˈaːs,
  # Function words and adverbs
  es: ˈɛs, er: ˈeːɐ, aber: ˈaːbɐ, zum: tsˈʊm, zur: tsˈuːɐ, doch: dˈɔx, anderem: ˈandəʁəm, werden: vˈeːɐdən,
  werde: vˈeːɐdə, werdet: vˈeːɐdət, über: ˈyːbɐ, bis: bˈɪs, dazu: daːtsˈuː, dar: dˈaːɐ, hinaus: hɪnˈaʊs, eher: ˈeː.ɐ,
  daher: daːhˈeːɐ, dadurch: daːdˈʊɐç, somit: zoːmˈɪt, seitdem: zaɪtdˈeːm, aufgrund: aʊfɡʁˈʊnt,
  insbesondere: ɪnsbəzˈɔndəʁə, erst: ˈeːɐst, erste: ˈeːɐstə, ersten: ˈeːɐstən, erster: ˈeːɐstɐ, erstes: ˈeːɐstəs,
  mittlerweile: mɪtlɐvˈaɪlə, zufrieden: tsuːfʁˈiːdən, wahrscheinlich: vaːɐʃˈaɪnlɪç, nochmals: nˈɔxmˌaːls,
  höchstens: hˈøːçstəns, zustande: tsuːʃtˈandə, natürlich: natˈyːɐlɪç, unbedingt: ˈʊnbədˌɪŋt, gerade: ɡəʁˈaːdə,
  warum: vaːʁˈʊm, bevor: bəfˈoːɐ, sobald: zoːbˈalt, sodass: zoːdˈas, zuviel: tsuːfˈiːl, bisherigen: bɪshˈeːʁɪɡən,
  möglicherweise: mˈøːklɪçɐvˌaɪzə, jedesmal: jˈeːdəsmˌaːl, offenbar: ˈɔfənbˌaːɐ, diesmal: dˈiːsmˌaːl,
  unterdessen: ʊntɐdˈɛsən, us: ˈʊs, de: dˈeː, ok: oːkˈeː, okay: oːkˈeː,
  # Common words and stems that the sources have wrong or lack
  frau: fʁˈaʊ, muß: mˈʊs, besuch: bəzˈuːx, besucher: bəzˈuːxɐ, erfolg: ɛɐfˈɔlk, erfolglos: ɛɐfˈɔlklˌoːs,
  erfahrung: ɛɐfˈaːʁʊŋ, erfahrungen: ɛɐfˈaːʁʊŋən, wirt: vˈɪɐt, wert: vˈeːɐt, art: ˈaːɐt, arten: ˈaːɐtən,
  arzt: ˈaːɐtst, starb: ʃtˈaɐp, gesagt: ɡəzˈaːkt, hochzeit: hˈɔxtsˌaɪt, landschaft: lˈantʃˌaft, versehen: fɛɐzˈeːən,
  verbrannte: fɛɐbʁˈantə, gebieten: ɡəbˈiːtən, beschwerde: bəʃvˈeːɐdə, beschwerden: bəʃvˈeːɐdən,
  vorgehen: fˈoːɐɡˌeːən, hersteller: hˈeːɐʃtˌɛlɐ, aufgefordert: ˈaʊfɡəfˌɔɐdɐt, veröffentlichten: fɛɐʔˈœfəntlɪçtən,
  übertragung: yːbɐtʁˈaːɡʊŋ, standort: ʃtˈantʔˌɔɐt, sonntag: zˈɔntˌaːk, präsident: pʁɛːziːdˈɛnt,
  präsidenten: pʁɛːziːdˈɛntən, region: ʁeːɡjˈoːn, religion: ʁeːliːɡjˈoːn, idee: iːdˈeː, literatur: lɪtəʁatˈuːɐ,
  opposition: ɔpoːziːtsjˈoːn, bundesrepublik: bˈʊndəsʁeːpuːblˌiːk, sozialdemokraten: zoːtsjˈaːldeːmoːkʁˌaːtən,
  europäischen: ɔʏʁoːpˈɛːɪʃən, europäische: ɔʏʁoːpˈɛːɪʃə, asien: ˈaːzjən, familie: famˈiːljə, linie: lˈiːnjə,
  linien: lˈiːnjən, studio: ʃtˈuːdjoː, stil: ʃtˈiːl, atmosphäre: atmoːsfˈɛːʁə, aktuelle: aktuːˈɛlə, monate: mˈoːnaːtə,
  karriere: kaʁjˈeːʁə, prozent: pʁoːtsˈɛnt, prozess: pʁoːtsˈɛs, personal: pɛɐzoːnˈaːl, bezirk: bətsˈɪɐk,
  bankrott: baŋkʁˈɔt, skandal: skandˈaːl, respekt: ʁeːspˈɛkt, stress: ʃtʁˈɛs, attentäter: ˈatəntˌɛːtɐ,
  schmecken: ʃmˈɛkən, bäcker: bˈɛkɐ, dreck: dʁˈɛk, sack: zˈak, sauber: zˈaʊbɐ, vertrauen: fɛɐtʁˈaʊən, talent: talˈɛnt,
  kassette: kasˈɛtə, früher: fʁˈyː.ɐ, höher: hˈøː.ɐ, näher: nˈɛː.ɐ, hohen: hˈoːən, torsten: tˈɔɐstən,
  ludwig: lˈuːtvɪç, haydn: hˈaɪdən, cuxhaven: kʊkshˈaːfən, monaco: moːnˈaːkoː, dresden: dʁˈeːsdən,
  blume: blˈuːmə, kuchen: kˈuːxən, tuch: tˈuːx, buch: bˈuːx, schwein: ʃvˈaɪn, schwan: ʃvˈaːn, stoff: ʃtˈɔf, obst: ˈoːpst,
  ton: tˈoːn, rot: ʁˈoːt, uhr: ˈuːɐ, erde: ˈeːɐdə, erd: ˈeːɐt, kloster: klˈoːstɐ, geburt: ɡəbˈuːɐt, kerze: kˈɛɐtsə, kerl: kˈɛɐl,
  stern: ʃtˈɛɐn, zelt: tsˈɛlt, wachs: vˈaks, gewächs: ɡəvˈɛks, käse: kˈɛːzə, gemüse: ɡəmˈyːzə, schulter: ʃˈʊltɐ,
  herzog: hˈɛɐtsoːk, weihnacht: vˈaɪnˌaxt, kanone: kanˈoːnə, melone: meːlˈoːnə, komet: koːmˈeːt, lagune: laɡˈuːnə,
  artischocke: aɐtiːʃˈɔkə, element: eːleːmˈɛnt, energie: eːnɛɐɡˈiː, medien: mˈeːdjən, nerv: nˈɛɐf, nerven: nˈɛɐfən,
  metall: meːtˈal, braten: bʁˈaːtən, forst: fˈɔɐst, stall: ʃtˈal, brücke: bʁˈʏkə, steig: ʃtˈaɪk, steif: ʃtˈaɪf, stündig: ʃtˈʏndɪç,
  saft: zˈaft, büchse: bˈʏksə, fressen: fʁˈɛsən, gemäß: ɡəmˈɛːs, gebühr: ɡəbˈyːɐ, muskel: mˈʊskəl, olive: oːlˈiːvə,
  italien: iːtˈaːljən, fakt: fˈakt, fakten: fˈaktən,
  minütig: miːnˈyːtɪç, tägig: tˈɛːɡɪç, wöchig: vˈœçɪç, monatig: mˈoːnaːtɪç, selig: zˈeːlɪç, wege: vˈeːɡə, wegig: vˈeːɡɪç,
  mehrweg: mˈeːɐvˌeːk, bewegen: bəvˈeːɡən, boot: bˈoːt, schlösser: ʃlˈœsɐ, förster: fˈœɐstɐ, schuh: ʃˈuː,
  horchen: hˈɔɐçən, ergebnis: ɛɐɡˈeːpnɪs, erforschen: ɛɐfˈɔɐʃən, erstatten: ɛɐʃtˈatən, händler: hˈɛndlɐ, wandlung: vˈandlʊŋ,
  segler: zˈeːɡlɐ, siedler: zˈiːdlɐ, trauer: tʁˈaʊ.ɐ, schauer: ʃˈaʊ.ɐ, herüber: hɛʁˈyːbɐ, herunter: hɛʁˈʊntɐ,
  gegen: ɡˈeːɡən, gegenwärtig: ɡˈeːɡənvˌɛɐtɪç, kollege: kɔlˈeːɡə, korrektur: kɔʁɛktˈuːɐ, melodie: meːloːdˈiː, risiko: ʁˈiːziːkoː,
  ideen: iːdˈeːən, erz: ˈeːɐts, heer: hˈeːɐ, guss: ɡˈʊs, schub: ʃˈuːp, tennis: tˈɛnɪs, magazin: maɡatsˈiːn, pointe: poːˈɛ̃tə,
  intelligent: ɪntɛliːɡˈɛnt, delegieren: deːleːɡˈiːʁən, überlegen: yːbɐlˈeːɡən, fax: fˈaks, hals: hˈals, stopp: ʃtˈɔp, stand: ʃtˈant,
  termin: tɛɐmˈiːn, versicherung: fɛɐzˈɪçəʁʊŋ, futter: fˈʊtɐ, robert: ʁˈoːbɛɐt, korrupt: kɔʁˈʊpt, strand: ʃtʁˈant, ne: nə,
  korruption: kɔʁʊptsjˈoːn, geschirr: ɡəʃˈɪɐ, geburtstag: ɡəbˈuːɐtstˌaːk, busen: bˈuːzən,
  polizist: poːliːtsˈɪst, versuch: fɛɐzˈuːx, martin: mˈaɐtiːn, kiste: kˈɪstə, pore: pˈoːʁə, penetrant: peːneːtʁˈant,
  # Sounds
  hm: hm, hmm: hm, mm: m, mhm: mhm, sch: ʃ, sh: ʃ, shh: ʃ, pst: pst, psst: pst, pff: pf, brr: bʁ, grr: ɡʁ, aha: ahˈaː, oho: oːhˈoː,
  # Names
  schwerin: ʃveːʁˈiːn, bordeaux: bɔɐdˈoː, marseille: maɐsˈɛj, versailles: vɛɐzˈaɪ, toulouse: tuːlˈuːs, renault: ʁənˈoː,
  peugeot: pøːʒˈoː, stettin: ʃtɛtˈiːn, eutin: ɔʏtˈiːn, neuruppin: nɔʏʁʊpˈiːn, soest: zˈoːst, itzehoe: ɪtsəhˈoː,
  # Numbers
  "null": nˈʊl, eins: ˈaɪns, zwei: tsvˈaɪ, drei: dʁˈaɪ, vier: fˈiːɐ, fünf: fˈʏnf, sechs: zˈɛks, sieben: zˈiːbən,
  acht: ˈaxt, neun: nˈɔʏn, zehn: tsˈeːn, elf: ˈɛlf, zwölf: tsvˈœlf, dreizehn: dʁˈaɪtsˌeːn, vierzehn: fˈɪɐtsˌeːn,
  fünfzehn: fˈʏnftsˌeːn, sechzehn: zˈɛçtsˌeːn, siebzehn: zˈiːptsˌeːn, achtzehn: ˈaxtsˌeːn, neunzehn: nˈɔʏntsˌeːn,
  zwanzig: tsvˈantsɪç, dreißig: dʁˈaɪsɪç, vierzig: fˈɪɐtsɪç, fünfzig: fˈʏnftsɪç, sechzig: zˈɛçtsɪç,
  siebzig: zˈiːptsɪç, achtzig: ˈaxtsɪç, neunzig: nˈɔʏntsɪç, hundert: hˈʊndɐt, tausend: tˈaʊzənt, million: mɪljˈoːn,
  milliarde: mɪljˈaɐdə, billion: bɪljˈoːn, komma: kˈɔmaː, minus: mˈiːnʊs, cent: sˈɛnt,
  # Loans
  team: tˈiːm, update: ˈap.dˌeɪt, download: dˈaʊn.lˌoːt, upload: ˈap.lˌoːt, software: sˈɔft.wˌɛːɐ,
  hardware: hˈaːɐt.wˌɛːɐ, laptop: lˈɛp.tˌɔp, smartphone: smˈaːɐt.fˌoːn, handy: hˈɛndiː, app: ˈɛp, online: ˈɔn.lˌaɪn,
  offline: ˈɔf.lˌaɪn, mail: mˈeɪl, email: ˈiːmˌeɪl, chat: tʃˈɛt, spam: spˈɛm, browser: bʁˈaʊzɐ, server: sˈœɐvɐ,
  cloud: klˈaʊt, meeting: mˈiːtɪŋ, job: dʒˈɔp, manager: mˈɛnɪdʒɐ, business: bˈɪznɪs, feedback: fˈiːt.bˌɛk,
  camping: kˈɛmpɪŋ, shopping: ʃˈɔpɪŋ, show: ʃˈoː, party: pˈaːɐtiː, baby: bˈeːbiː, hobby: hˈɔbiː, cool: kˈuːl,
  fair: fˈɛːɐ, live: lˈaɪf, design: diːzˈaɪn, interview: ˈɪntɐvjˌuː, training: tʁˈɛːnɪŋ, trainer: tʁˈɛːnɐ,
  burger: bˈœɐɡɐ, steak: ʃtˈeːk, toast: tˈoːst, hashtag: hˈɛʃ.tˌɛk, slash: slˈɛʃ, wellness: vˈɛlnəs, canyon: kˈɛnjən,
  chaos: kˈaːɔs, saison: zɛzˈõ, fonds: fˈõ, chance: ʃˈãsə, restaurant: ʁɛstoːʁˈã, journal: ʒʊɐnˈaːl,
  journalist: ʒʊɐnalˈɪst, journalisten: ʒʊɐnalˈɪstən, garage: ɡaʁˈaːʒə, etage: eːtˈaːʒə, orange: oːʁˈãʒə,
  ingenieur: ɪnʒeːnjˈøːɐ, café: kafˈeː, niveau: niːvˈoː, zucchini: tsʊkˈiːniː, gnocchi: njˈɔkiː,
  cappuccino: kapʊtʃˈiːnoː, bruschetta: bʁʊskˈɛtaː, ciabatta: tʃabˈataː, filet: fiːlˈeː, baguette: baɡˈɛt,
  croissant: kʁoːasˈã, dessert: dɛsˈeːɐ, facette: fasˈɛtə, amateur: amatˈøːɐ, curry: kˈœʁiː, ketchup: kˈɛtʃap,
}
