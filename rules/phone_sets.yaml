# ASCII phone sets, in IPA. Lower-case SAMPA letters are IPA as they stand.
sampa: {
  A: ɑ, B: β, C: ç, D: ð, E: ɛ, F: ɱ, G: ɣ, H: ɥ, I: ɪ, J: ɲ, K: ɬ, L: ʎ, M: ɯ, N: ŋ, O: ɔ, P: ʋ, Q: ɒ, R: ʁ,
  S: ʃ, T: θ, U: ʊ, V: ʌ, W: ʍ, X: χ, Y: ʏ, Z: ʒ, g: ɡ,
  "@": ə, "{": æ, "}": ʉ, "&": ɶ, "?": ʔ,
  "1": ɨ, "2": ø, "3": ɜ, "4": ɾ, "5": ɫ, "6": ɐ, "7": ɤ, "8": ɵ, "9": œ,
  "@`": ɚ, "3`": ɝ, "r=": ɚ, "r\\": ɹ, "R\\": ʀ, "j\\": ʝ, jj: ʝ, rr: r, "J\\": ɟ, "h\\": ɦ, "s\\": ɕ, "z\\": ʑ,
  "X\\": ħ, "?\\": ʕ, "t`": ʈ, "d`": ɖ, "n`": ɳ, "s`": ʂ, "z`": ʐ, "l`": ɭ, "r`": ɽ,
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
