# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.

letters: {a: ˈa, b: bˈe, c: θˈe, d: dˈe, e: ˈe, f: ˈefe, g: xˈe, h: ˈatʃe, i: ˈi, j: xˈota, k: kˈa, l: ˈele, m: ˈeme,
          n: ˈene, ñ: ˈeɲe, o: ˈo, p: pˈe, q: kˈu, r: ˈere, s: ˈese, t: tˈe, u: ˈu, v: ˈube, w: ˌubedˈoble, x: ˈekis,
          y: iɡɾjˈeɡa, z: θˈeta}

words:
  y: i
  muy: mwˈi
