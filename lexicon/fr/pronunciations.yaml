# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.
# Words stand without stress and without liaison: both are post-lexical rules.

letters: {a: a, b: be, c: se, d: de, e: ø, f: ɛf, g: ʒe, h: aʃ, i: i, j: ʒi, k: ka, l: ɛl, m: ɛm, n: ɛn, o: o, p: pe,
          q: ky, r: ɛʁ, s: ɛs, t: te, u: y, v: ve, w: dubləve, x: iks, y: iɡʁɛk, z: zɛd}

elisions: {"c'": s, "ç'": s, "d'": d, "j'": ʒ, "l'": l, "m'": m, "n'": n, "s'": s, "t'": t, "qu'": k, "jusqu'": ʒysk,
           "lorsqu'": lɔʁsk, "puisqu'": pɥisk, "quoiqu'": kwak, "quelqu'": kɛlk, "presqu'": pʁɛsk, "entr'": ɑ̃tʁ}

words:
  t: t
  y: i
  est: {default: ɛ, NOUN: ɛst, PROPN: ɛst, ADJ: ɛst}
  c'est: sɛ
  n'est: nɛ
  s'est: sɛ
  qu'est: kɛ
  tous: {default: tu, PRON: tus}
  fils: fis
