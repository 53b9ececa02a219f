# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.

letters: {a: ˈa, b: bˈe, c: θˈe, d: dˈe, e: ˈe, f: ˈefe, g: xˈe, h: ˈatʃe, i: ˈi, j: xˈota, k: kˈa, l: ˈele, m: ˈeme,
          n: ˈene, ñ: ˈeɲe, o: ˈo, p: pˈe, q: kˈu, r: ˈere, s: ˈese, t: tˈe, u: ˈu, v: ˈube, w: ˌubedˈoble, x: ˈekis,
          y: iɡɾjˈeɡa, z: θˈeta}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ch: tʃ, h: "", j: x, ll: ʎ, ñ: ɲ, q: k, r: ɾ, rr: r, sh: tʃ, v: b, x: ks, y: ʝ, z: θ}

words:
  y: i
  muy: mwˈi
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
