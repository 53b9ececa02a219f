# The symbols are pinyin's initials and finals, not phones. A final counts as one vowel, with its nasal, and a medial
# before a, an, ang, ai, ao, o or ong belongs to the initial: pʲan, xʷa. Only silence can follow a final, so
# part syllables with _. There are no tones.
format_version: 1
sex: female
symbols:
  {b: p, p: pʰ, d: t, t: tʰ, g: k, k: kʰ, h: x, z: ts, c: tsʰ, zh: ʈʂ, ch: ʈʂʰ, sh: ʂ, r: ʐ, j: tɕ, q: tɕʰ, x: ɕ, y: j,
   bi: pʲ, pi: pʰʲ, mi: mʲ, di: tʲ, ti: tʰʲ, ni: nʲ, li: lʲ, ji: tɕʲ, qi: tɕʰʲ, xi: ɕʲ,
   du: tʷ, tu: tʰʷ, nu: nʷ, lu: lʷ, gu: kʷ, ku: kʰʷ, hu: xʷ, zu: tsʷ, cu: tsʰʷ, su: sʷ, zhu: ʈʂʷ, chu: ʈʂʰʷ, shu: ʂʷ, ru: ʐʷ,
   ju: tɕᶣ, qu: tɕʰᶣ, xu: ɕᶣ, yu: ɥ,
   e: ɤ, v: y, ii: ɹ̩, ll: ɻ̩, er: ɚ, ai: ai, ei: ei, ao: au, ou: ou, ie: ie, iu: iou, ui: uei, ue: ye,
   an: an, en: ən, in: in, un: uən, ang: aŋ, eng: əŋ, ing: iŋ, ong: ʊŋ}
