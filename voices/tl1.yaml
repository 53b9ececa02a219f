format_version: 1
lang: te
sex: female
pitch_hz: 230
gain: 1.78
# As in its examples, a long consonant is written twice.
geminates: twice
symbols:
  {ai: aɪ, au: aʊ, R: r̩, kh: kʰ, gh: ɡʱ, n~: ŋ, c: tʃ, ch: tʃʰ, j: dʒ, jh: dʒʱ, N~: ɲ, T: ʈ, Th: ʈʰ, D: ɖ, Dh: ɖʱ, N: ɳ,
   th: tʰ, dh: dʱ, ph: pʰ, bh: bʱ, y: j, r: r, "r'": rː, L: ɭ, v: ʋ, "s'": ɕ, S: ʂ}
rules:
  # Vowels have no diphones with each other, nor y with a consonant, nor v with a pause.
  - {match: i|iː|e|eː|aɪ, followed_by: vowel, becomes: $1 y, shares: [2, 1]}
  - {match: vowel, followed_by: vowel, becomes: $1 _, shares: [5, 1]}
  - {match: j, followed_by: stop affricate fricative nasal lateral trill approximant, becomes: i}
  - {match: ʋ, followed_by: _, becomes: v u, shares: [3, 1]}
