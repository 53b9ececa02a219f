# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.
# Words stand without stress and without liaison: both are post-lexical rules.

letters: {a: a, b: be, c: se, d: de, e: ø, f: ɛf, g: ʒe, h: aʃ, i: i, j: ʒi, k: ka, l: ɛl, m: ɛm, n: ɛn, o: o, p: pe,
          q: ky, r: ɛʁ, s: ɛs, t: te, u: y, v: ve, w: dubləve, x: iks, y: iɡʁɛk, z: zɛd}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ç: s, ch: ʃ, gn: ɲ, h: "", j: ʒ, o: ɔ, ph: f, q: k, r: ʁ, sh: ʃ, u: y, x: ks, y: i}

elisions: {"c'": s, "ç'": s, "d'": d, "j'": ʒ, "l'": l, "m'": m, "n'": n, "s'": s, "t'": t, "qu'": k, "jusqu'": ʒysk,
           "lorsqu'": lɔʁsk, "puisqu'": pɥisk, "quoiqu'": kwak, "quelqu'": kɛlk, "presqu'": pʁɛsk, "entr'": ɑ̃tʁ}

# English verbs that take French endings: "liker", "boosté".
loan_verbs:
  stems: book boost brainstorm brunch bug check coach crash deal debug design download dunk flood forward hack like
    look overbook pitch relook retweet scoop shoot skate skype smash speed spoil squeeze stream surf swipe switch tease
    trade tweet upgrade upload zoom
  endings: {er: e, ez: e, é: e, ée: e, és: e, ées: e, ai: e, e: "", es: "", ent: "", ons: ɔ̃, ais: ɛ, ait: ɛ, aient: ɛ, ant: ɑ̃, a: a,
            ions: jɔ̃, iez: je, era: əʁa, eras: əʁa, erai: əʁe, erez: əʁe, erais: əʁɛ, erait: əʁɛ, eraient: əʁɛ, erons: əʁɔ̃,
            eront: əʁɔ̃, eur: œʁ, eurs: œʁ, euse: øz, euses: øz, age: aʒ}

words:
  # Homographs
  as: {default: a, NOUN: as}
  bus: {default: bys, VERB: by}
  but: {default: byt, VERB: by}
  est: {default: ɛ, NOUN: ɛst, PROPN: ɛst, ADJ: ɛst}
  ferment: {default: fɛʁm, NOUN: fɛʁmɑ̃}
  fier: fjɛʁ
  lis: {default: li, NOUN: lis}
  reporter: {default: ʁəpɔʁte, NOUN: ʁəpɔʁtɛʁ}
  sens: {default: sɑ̃s, VERB: sɑ̃}
  supporter: {default: sypɔʁte, NOUN: sypɔʁtɛʁ}
  vis: {default: vi, NOUN: vis}
  # Words that no part of speech may change
  c'est: sɛ
  n'est: nɛ
  s'est: sɛ
  qu'est: kɛ
  fils: fis
  tous: tu
  t: t
  y: i
  # French words that eSpeak misreads
  abbaye: abei
  alias: aljas
  amer: amɛʁ
  amers: amɛʁ
  apaisement: apɛzmɑ̃
  assied: asje
  assieds: asje
  asthme: asm
  atlas: atlas
  ben: bɛ̃
  bienheureux: bjɛ̃nøʁø
  bruns: bʁœ̃
  calife: kalif
  cheville: ʃəvij
  choléra: kɔleʁa
  chut: ʃyt
  cobaye: kɔbaj
  cosmos: kɔsmos
  cuiller: kɥijɛʁ
  déficit: defisit
  déficits: defisit
  dilemme: dilɛm
  dos: do
  écus: eky
  égyptien: eʒipsjɛ̃
  égyptiens: eʒipsjɛ̃
  emprunts: ɑ̃pʁœ̃
  éther: etɛʁ
  eurent: yʁ
  foetus: fetys
  fœtus: fetys
  gratis: ɡʁatis
  insipide: ɛ̃sipid
  jadis: ʒadis
  joug: ʒu
  jury: ʒyʁi
  laid: lɛ
  laids: lɛ
  laps: laps
  mammouth: mamut
  maths: mat
  métis: metis
  moeurs: mœʁs
  mœurs: mœʁs
  perdrix: pɛʁdʁi
  porc: pɔʁ
  porcs: pɔʁ
  promus: pʁɔmy
  prophétie: pʁɔfesi
  pub: pyb
  ressens: ʁəsɑ̃
  soûl: su
  sourcil: suʁsi
  sourcils: suʁsi
  suspens: syspɑ̃
  traversons: tʁavɛʁsɔ̃
  tribus: tʁiby
  vécus: veky
  vécut: veky
  zénith: zenit
  amygdale: amidal
  amygdales: amidal
  cacahuète: kakawɛt
  cacahuètes: kakawɛt
  cathéter: katetɛʁ
  consensus: kɔ̃sɑ̃sys
  diesel: djezɛl
  doigté: dwate
  hautbois: obwa
  lipide: lipid
  lipides: lipid
  montgolfière: mɔ̃ɡɔlfjɛʁ
  outremer: utʁəmɛʁ
  placenta: plasɛ̃ta
  polyester: pɔliɛstɛʁ
  quai: kɛ
  revolver: ʁevɔlvɛʁ
  sangsue: sɑ̃sy
  # Sounds
  hm: m
  hmm: m
  mm: m
  sh: ʃ
  shh: ʃ
  psst: pst
  pff: pf
  brr: bʁ
  grr: ɡʁ
  # Names
  reims: ʁɛ̃s
  metz: mɛs
  auxerre: osɛʁ
  laon: lɑ̃
  caen: kɑ̃
  saône: son
  rodez: ʁɔdɛz
  agen: aʒɛ̃
  chamonix: ʃamɔni
  bercy: bɛʁsi
  bruxelles: bʁysɛl
  danemark: danmaʁk
  facebook: fɛsbuk
  fleury: flœʁi
  google: ɡuɡœl
  henry: ɑ̃ʁi
  joly: ʒɔli
  maghreb: maɡʁɛb
  mohamed: mɔamɛd
  sarkozy: saʁkɔzi
  valéry: valeʁi
  washington: waʃiŋtɔn
  wikipédia: wikipedja
  youtube: jutjub
  # Loanwords, as French speakers say them
  barman: baʁman
  business: biznɛs
  camping: kɑ̃piŋ
  chips: ʃips
  ciao: tʃao
  cocktail: kɔktɛl
  cocktails: kɔktɛl
  email: imɛl
  express: ɛkspʁɛs
  hamburger: ɑ̃buʁɡœʁ
  handball: ɑ̃dbal
  jeans: dʒin
  pizza: pidza
  pizzas: pidza
  pull: pyl
  pulls: pyl
  puzzle: pœzœl
  scanner: skanɛʁ
  shampooing: ʃɑ̃pwɛ̃
  smartphone: smaʁtfɔn
  surf: sœʁf
  western: wɛstɛʁn
  wifi: wifi
