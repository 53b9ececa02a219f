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

elisions: {"th'": ð, "d'": d, "t'": t, "y'": j}

# The letters that can stand for each phone, by which other languages and dialects adapt a word.
spellings:
  {i ɪ eɪ ɛ æ ɑ ɔ oʊ ʊ u ʌ ə aɪ aʊ ɔɪ: "[aeiouy]{1,3}|[aeo]w|[aeo]?[iu]gh", ɝ ɚ: "[aeiouy]{0,2}rr?|re", p: pp?, b: bb?,
   t: "tt?|th|d", d: dd?, k: "[ck]|c[ckhq]|c?qu?|x", ɡ: "gg?|g[hu]|x", tʃ: "t?ch|t|cc?", dʒ: "d?[gj]|gg|d", f: "ff?|[pg]h",
   v: "v|f|ph", θ ð: th, s: "ss?|s?c|z", z: "zz?|ss?|x", ʃ: "s?[sc]h|s?[sct]i?", ʒ: "[sz]i?|g|j", h: "w?h|j", m: mm?, "n": nn?,
   ŋ: ng?, l: ll?, ɹ: rr?, j: "[yij]", w: "wh?|[uo]"}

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
  missus: mˈɪsɪz
  "d'you": dʒˈuː
  "d'ya": dʒə
  # Sounds
  hm: hm
  hmm: hm
  mm: m
  mhm: əmhˈʌm
  sh: ʃ
  shh: ʃ
  ssh: ʃ
  brr: bɹˈɜː
  grr: ɡɹˈɜː
  psst: pst
  pst: pst
  pff: pf
  pfft: pft
  tsk: tˈɪsk
  zz: z
  nth: ˈɛnθ
  # Loans whose accents tell them from other words, or that the dictionary reads as English
  résumé: ɹˈɛzəmˌeɪ
  resumé: ɹˈɛzəmˌeɪ
  rosé: ɹoʊzˈeɪ
  pâté: pætˈeɪ
  paté: pætˈeɪ
  exposé: ˌɛkspoʊzˈeɪ
  blasé: blɑːzˈeɪ
  déjà: dˌeɪʒˈɑː
  lamé: lɑːmˈeɪ
  saké: sˈɑːkeɪ
  maté: mˈɑːteɪ
  passé: pæsˈeɪ
  touché: tuːʃˈeɪ
  fiancée: fiˈɑːnseɪ
  fiancé: fiˈɑːnseɪ
  crème: kɹˈɛm
  voilà: vwɑːlˈɑː
  # Names
  siobhan: ʃɪvˈɔːn
  siobhán: ʃɪvˈɔːn
  niamh: nˈiːv
  aoife: ˈiːfə
  caoimhe: kˈiːvə
  sinead: ʃɪnˈeɪd
  sinéad: ʃɪnˈeɪd
  eoin: ˈoʊɪn
  oisin: ʌʃˈiːn
  tadhg: tˈaɪɡ
  spotify: spˈɒtɪfˌaɪ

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
      saoirse: sˈɪɹʃə
  en-GB:
    letters: {r: ˈɑː, z: zˈɛd}
    # These make new words of those in the dictionary.
    prefixes: {de: dˌiː, un: ˌʌn, non: nˌɒn, mis: mˌɪs, dis: dˌɪs, pre: pɹˌiː, co: kˌəʊ, anti: ˌænti, multi: mˌʌlti,
               poly: pˌɒli, semi: sˌɛmi, mini: mˌɪni, micro: mˌaɪkɹəʊ, macro: mˌækɹəʊ, crypto: kɹˌɪptəʊ, geo: dʒˌiːəʊ,
               bio: bˌaɪəʊ, eco: ˌiːkəʊ, neo: nˌiːəʊ, xeno: zˌɛnəʊ, pseudo: sjˌuːdəʊ, mega: mˌɛɡə, meta: mˌɛtə}
    spellings: {iː ɑː ɒ ɔː əʊ uː ɜː ɪə ɛə ʊə ə: "[aeiouy]{1,3}r{0,2}|[aeo]w|[aeo]?[iu]gh"}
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
      somebody: sˈʌmbədi
      nobody: nˈəʊbədi
      saoirse: sˈɪəʃə
