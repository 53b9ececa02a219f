# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.

letters: {a: ˈa, b: bˈe, c: θˈe, d: dˈe, e: ˈe, f: ˈefe, g: xˈe, h: ˈatʃe, i: ˈi, j: xˈota, k: kˈa, l: ˈele, m: ˈeme,
          n: ˈene, ñ: ˈeɲe, o: ˈo, p: pˈe, q: kˈu, r: ˈere, s: ˈese, t: tˈe, u: ˈu, v: ˈube, w: ˌubedˈoble, x: ˈekis,
          y: iɡɾjˈeɡa, z: θˈeta}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ch: tʃ, h: "", j: x, ll: ʎ, ñ: ɲ, q: k, r: ɾ, rr: r, sh: tʃ, v: b, x: ks, y: ʝ, z: θ}

# English verbs that take Spanish endings: "hackear", "googleado".
loan_verbs:
  stems: crack ghost hack like link shock skype spam spoil stalk stream tweet whatsapp
  endings: {ear: eˈaɾ, ea: ˈea, eas: ˈeas, ean: ˈean, eo: ˈeo, eos: ˈeos, eé: eˈe, eó: eˈo, eamos: eˈamos, earon: eˈaɾon, eaba: eˈaba,
            eando: eˈando, eado: eˈado, eada: eˈada, eados: eˈados, eadas: eˈadas}

words:
  y: i
  muy: mwˈi
  # Sounds
  hm: m
  hmm: m
  mm: m
  sh: tʃ
  shh: tʃ
  psst: pst
  pff: pf
  brr: br
  grr: ɡr
  # Native words and names that eSpeak misreads
  dieciséis: djeθisˈejs
  veintiséis: bejntisˈejs
  oaxaca: waxˈaka
  texas: tˈexas
  ximena: ximˈena
  xavier: xabjˈeɾ
  jordi: ʝˈoɾdi
  paris: paɾˈis
  generalitat: ʝeneɾalitˈat
  # Loanwords, as Spanish speakers say them
  apple: ˈapel
  blues: blˈus
  charles: tʃˈaɾls
  disney: dˈisnej
  email: imˈejl
  george: ʝˈoɾtʃ
  hobby: xˈobi
  hockey: xˈokej
  hollywood: xˈoliwud
  iphone: ˈajfon
  jack: ʝˈak
  james: ʝˈejms
  jazz: ʝˈas
  john: ʝˈon
  johnson: ʝˈonson
  marketing: mˈaɾketin
  michael: mˈajkel
  new: njˈu
  online: onlˈajn
  pizza: pˈitsa
  pizzas: pˈitsas
  smith: esmˈiθ
  the: de
  twitter: twˈiteɾ
  washington: wˈasinton
  whatsapp: wˈasap
  youtube: ʝutˈub
