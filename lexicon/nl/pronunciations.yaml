# Looked up before the dictionary and eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA. A key with a capital
# holds only for that spelling. Stems that other words are built from belong in recipes/dutch_stems.yaml.

letters: {a: ˈaː, b: bˈeː, c: sˈeː, d: dˈeː, e: ˈeː, f: ˈɛf, g: ɣˈeː, h: ɦˈaː, i: ˈi, j: jˈeː, k: kˈaː, l: ˈɛl, m: ˈɛm,
          n: ˈɛn, o: ˈoː, p: pˈeː, q: kˈy, r: ˈɛr, s: ˈɛs, t: tˈeː, u: ˈy, v: vˈeː, w: ʋˈeː, x: ˈɪks, "y": ˈɛi, z: zˈɛt}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {a: ɑ, aa: aː, au: ɑu, c: k, ch: x, e: ɛ, ee: eː, ei: ɛi, eu: øː, g: ɣ, h: ɦ, i: ɪ, ie: i, ij: ɛi, ng: ŋ, o: ɔ,
                    oe: u, oo: oː, ou: ɑu, q: k, sj: ʃ, u: ʏ, ui: œy, uu: "y", w: ʋ, x: ks, "y": i}

# Regular endings, by the last phone of the stem.
endings:
  "'s": {default: s}
  "'tje": {default: tjə}
  "'tjes": {default: tjəs}
  "'er": {default: ər}
  "'ers": {default: ərs}
  "'en": {default: ən}

words: {
  # Clitics
  de: də, te: tə, je: jə, ze: zə, we: ʋə, me: mə, ge: ɣə, ie: i, een: {NUM: ˈeːn, default: ən}, u: ˈy,
  "'s": s, "'t": ət, "'n": ən, "'k": ək, "'m": əm, "'r": ər, "'ns": əs, "d'r": dər, "m'n": mən, "z'n": zən, "zo'n": zˈoːn,
  tje: tjə, tjes: tjəs,
  # Accents and interjections
  één: ˈeːn, eén: ˈeːn, vóór: vˈoːr, wél: ʋˈɛl, níét: nˈit, níet: nˈit, óók: ˈoːk, dé: dˈə, hét: ɦˈɛt, héél: ɦˈeːl, écht: ˈɛxt,
  té: tˈə, én: ˈɛn, à: aː, hé: ɦˈeː, hè: ɦˈɛ, hey: ɦˈeː, o: ˈoː, oh: ˈoː, ah: ˈaː, eh: ˈə, uh: ˈə, joh: jˈɔ, ok: oːkˈeː, hoi: ɦˈɔj,
  # Homographs
  bedelen: bˈeːdələn, voornaam: {ADJ: voːrnˈaːm, default: vˈoːr.nˌaːm}, overal: ˈoːvərˌɑl,
  overleg: oːvərlˈɛx, achteraf: ɑxtərˈɑf, kanon: kaːnˈɔn, negeren: nəɣˈeːrən,
  file: fˈilə, Ede: ˈeːdə,
}
