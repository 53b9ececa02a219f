# What the two voices from Lund share.
lang: sv
phone_map:
  {iː: "i:", ɪ: I, yː: "y:", ʏ: "Y", ʉː: "}:", ɵ: u0, uː: "u:", ʊ: U, eː: "e:", ɛː: "E:", ɛ: e, æː: "{:", æ: "{", øː: "2:", ø: "2",
   œː: "9:", œ: "9", oː: "o:", ɔ: O, ɑː: "A:", a: a, ə: "@", ɧ: S, ɕ: C, ŋ: "N", r: r}
symbols: {ph: pʰ, th: tʰ, kh: kʰ}
rules:
  # A stop is aspirated before a vowel at the start of a word, or of a stressed syllable unless s precedes it.
  - {match: p|t|k, word_initial: true, followed_by: vowel, becomes: $1h}
  - {match: p|t|k, preceded_by: s ʂ, becomes: $1}
  - {match: p|t|k, stress: [1, 2], part: onset, followed_by: vowel, becomes: $1h}
