# Looked up before eSpeak.

letters: {a: ˈaː, b: bˈeː, c: kˈeː, d: dˈeː, e: ˈeː, f: ˈɛf, g: ɡˈeː, h: hˈaː, i: ˈiː, j: jˈoːta, k: kˈaː, l: ˈɛl, m: ˈɛm, n: ˈɛn,
          o: ˈoː, p: pˈeː, q: kˈuː, r: ˈɛr, s: ˈɛs, t: tˈeː, u: ˈuː, v: wˈeː, w: wˌeːdˈʊplɛks, x: ˈɪks, y: ˌiːɡrˈaeka, z: zˈeːta}

# Common words whose long vowels or glides no rule gives.
words:
  a: ˈaː
  ā: ˈaː
  e: ˈeː
  ē: ˈeː
  o: ˈoː
  ō: ˈoː
  i: ˈiː
  de: dˈeː
  me: mˈeː
  te: tˈeː
  se: sˈeː
  ne: nˈeː
  non: nˈoːn
  cur: kˈuːr
  hic: hˈɪk
  huc: hˈuːk
  sic: sˈiːk
  cui: kˈʊj
  huic: hˈʊjk
  ei: ˈɛiː
  eius: ˈɛjjʊs
  cuius: kˈʊjjʊs
  huius: hˈʊjjʊs
  res: rˈeːs
  nobis: nˈoːbiːs
  vobis: wˈoːbiːs
  nomen: nˈoːmɛn
  mater: mˈaːtɛr
  frater: frˈaːtɛr
  roma: rˈoːma
  vita: wˈiːta
  hodie: hˈɔdɪeː
  quare: kwˈaːreː
  mecum: mˈeːkʊm
  tecum: tˈeːkʊm
  salve: sˈalweː
  salvete: salwˈeːtɛ
  itaque: ˈɪtakwɛ
  mi: mˈiː
  vi: wˈiː
  ii: ˈɪiː
