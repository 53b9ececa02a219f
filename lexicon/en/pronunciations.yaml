# Looked up before the dictionary and eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.
# Function words stand in their strong forms: the weak ones are post-lexical rules.

letters: {a: ˈeɪ, b: bˈiː, c: sˈiː, d: dˈiː, e: ˈiː, f: ˈɛf, g: dʒˈiː, h: ˈeɪtʃ, i: ˈaɪ, j: dʒˈeɪ, k: kˈeɪ, l: ˈɛl,
          m: ˈɛm, n: ˈɛn, o: ˈoʊ, p: pˈiː, q: kjˈuː, s: ˈɛs, t: tˈiː, u: jˈuː, v: vˈiː, w: dˈʌbəljuː, x: ˈɛks,
          y: wˈaɪ}

# Regular endings, by the last phone of the stem.
endings:
  "'s": &sibilant {s z ʃ ʒ tʃ dʒ: ɪz, p t k f θ: s, default: z}
  s: *sibilant
  "'ll": {i iː u uː eɪ aɪ: l, default: əl}
  "'d": {t d: ɪd, default: d}
  "'ve": {i iː u uː eɪ aɪ: v, default: əv}

# What the vowels of "uh" and "er" are in an unstressed piece of a respelling.
reduced_in_respellings: {ʌ: ə, ɝ: ɚ, ɜː: ə}
# How such a piece is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds:
  {a: æ, a$: ʌ, e: ɛ, i: ɪ, o: ɒ, u: ʌ, ah: ɑː, aw: ɔː, ay: eɪ, ee: iː, eh: ɛ, ih: ɪ, oh: oʊ, oo: uː, ow: aʊ, oy: ɔɪ,
   uh: ʌ, uu: ʊ, c: k, ch: tʃ, ck: k, dh: ð, j: dʒ, kh: x, ng: ŋ, ph: f, q: k, sh: ʃ, th: θ, x: ks, y: j, zh: ʒ}

words:
  a: {default: ə, NOUN: ˈeɪ, PROPN: ˈeɪ, SYM: ˈeɪ, X: ˈeɪ}
  an: ˈæn
  and: ˈænd
  the: ðə
  in: ˈɪn
  am: ˈæm
  us: ˈʌs
  with: wˈɪð
  every: ˈɛvɹi
  different: dˈɪfɹənt
  several: sˈɛvɹəl
  evening: ˈiːvnɪŋ
  hmm: hm
  shh: ʃ
  missus: mˈɪsɪz

locales:
  en-US:
    letters: {r: ˈɑɹ, z: zˈi}
    words:
      because: bɪkˈʌz
      caught: kˈɔt
      bought: bˈɔt
      cost: kˈɔst
      fourteen: fˌɔɹtˈin
      will: wˈɪl
      your: jˈʊɹ
      our: ˈaʊɚ
      hundred: hˈʌndɹəd
      twenty: twˈɛnti
      seventy: sˈɛvənti
      percent: pɚsˈɛnt
      zero: zˈɪɹoʊ
      nineteen: nˌaɪntˈin
  en-GB:
    letters: {r: ˈɑː, z: zˈɛd}
    words:
      to: tˈuː
      into: ˈɪntuː
      of: ˈɒv
      was: wˈɒz
      from: fɹˈɒm
      been: bˈiːn
      he: hˈiː
      she: ʃˈiː
      we: wˈiː
      me: mˈiː
      be: bˈiː
      they're: ðˈɛə
      tour: tˈʊə
