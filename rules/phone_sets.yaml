# ASCII phone sets, in IPA. Lower-case SAMPA letters are IPA as they stand.
sampa: {
  A: ɑ, B: β, C: ç, D: ð, E: ɛ, F: ɱ, G: ɣ, H: ɥ, I: ɪ, J: ɲ, K: ɬ, L: ʎ, M: ɯ, N: ŋ, O: ɔ, P: ʋ, Q: ɒ, R: ʁ,
  S: ʃ, T: θ, U: ʊ, V: ʌ, W: ʍ, X: χ, Y: ʏ, Z: ʒ, g: ɡ,
  "@": ə, "{": æ, "}": ʉ, "&": ɶ, "?": ʔ,
  "1": ɨ, "2": ø, "3": ɜ, "4": ɾ, "5": ɫ, "6": ɐ, "7": ɤ, "8": ɵ, "9": œ,
  "@`": ɚ, "3`": ɝ, "r=": ɚ, "r\\": ɹ, "R\\": ʀ, "j\\": ʝ, jj: ʝ, rr: r, "J\\": ɟ, "h\\": ɦ, "s\\": ɕ, "z\\": ʑ,
  "X\\": ħ, "M\\": ɰ, "x\\": ɧ, "?\\": ʕ, "t`": ʈ, "d`": ɖ, "n`": ɳ, "s`": ʂ, "z`": ʐ, "l`": ɭ, "r`": ɽ,
  '"': ˈ, "'": ˈ, "%": ˌ, ",": ˌ, ":": ː, "-": ".", "~": "\u0303", "=": "\u0329", _h: ʰ, _j: ʲ, _w: ʷ,
  "_=": "\u0329", "_~": "\u0303", "_^": "", "_}": "\u031a",
}

# With the additions of Festival and TIMIT. TIMIT's closures and silences are not phones.
arpabet: {
  aa: ɑ, ae: æ, ah: ʌ, ah0: ə, ao: ɔ, aw: aʊ, ax: ə, ax-h: ə, axr: ɚ, ay: aɪ, eh: ɛ, er: ɝ, er0: ɚ, ey: eɪ,
  ih: ɪ, ix: ɨ, iy: i, ow: oʊ, oy: ɔɪ, uh: ʊ, uw: u, ux: ʉ,
  b: b, ch: tʃ, d: d, dh: ð, dx: ɾ, el: "l\u0329", em: "m\u0329", en: "n\u0329", eng: "ŋ\u0329", f: f, g: ɡ,
  hh: h, hv: ɦ, jh: dʒ, k: k, l: l, m: m, n: n, ng: ŋ, nx: n, p: p, q: ʔ, r: ɹ, s: s, sh: ʃ, t: t, th: θ, v: v,
  w: w, wh: ʍ, y: j, z: z, zh: ʒ,
}

# Microsoft's two sets, where they differ from ARPAbet. Each language has SAPI labels of its own.
sapi: {h: h, "&": ".", "_": "."}
sapi en: {er r: ɝ, ax r: ɚ}
sapi de: {
  a: a, "a:": aː, oh: ɔ, "eh:": ɛː, iy: iː, eu: øː, ow: oː, oe: œ, ey: eː, uw: uː, ue: yː, uy: ʏ, oy: ɔʏ, ax r: ɐ,
  pf: pf, ts: ts, r: ʁ, "^": ʔ, c: ç, x: ç,
  a x: a x, "a: x": aː x, oh x: ɔ x, ow x: oː x, uh x: ʊ x, uw x: uː x, aw x: aʊ x,
}
sapi es: {a: a, e: e, i: i, o: o, u: u, j: j, jj: ʝ, ll: ʎ, nj: ɲ, r: ɾ, rr: r, x: x}
sapi fr: {
  a: a, ae: a, af: ɑ, an: "ɑ\u0303", eu: ø, ey: e, in: "ɛ\u0303", oe: œ, oh: ɔ, "on": "ɔ\u0303", ow: o, un: "œ\u0303", uy: y,
  gn: ɲ, hw: ɥ, r: ʁ,
}
ups: {
  a: a, e: e, i: i, o: o, u: u, y: y, q: ɒ, yh: ʏ, eu: ø, oe: œ, aex: ɐ, er: ɜ, err: ɝ, er r: ɝ, ax r: ɚ,
  ai: aɪ, au: aʊ, ei: eɪ, oi: ɔɪ, iyx: ɪə, ehx: ɛə, uwx: ʊə, owx: oə, aox: ɔə,
  an: "a\u0303", en: "e\u0303", "on": "o\u0303", oen: "œ\u0303",
  h: h, j: j, c: ç, x: x, bh: β, gh: ɣ, gt: ʔ, nj: ɲ, lj: ʎ, wj: ɥ, ra: ɹ, rr: r, rh: ʁ, qq: ʀ, pf: pf, ts: ts, dz: dz,
  s1: ˈ, s2: ˌ, lng: ː, nas: "\u0303", syl: "\u0329", "+": "+",
}
