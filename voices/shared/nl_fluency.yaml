# For nl1 and nl2, which have their own symbols for coda liquids and glides, and for mid vowels before r.
format_version: 1
like: nl.yaml
sex: male
pitch_hz: 105

phone_map:
  ʔ: _
  ɛː: E
  œː: Oe
  ɔː: O
  "ɛ\u0303": E~
  "ɑ\u0303": A~
  "ɔ\u0303": O~

rules:
  - {match: eː, followed_by: r, word_final: false, becomes: "I:"}
  - {match: øː, followed_by: r, word_final: false, becomes: "Y:"}
  - {match: oː, followed_by: r, word_final: false, becomes: "O:"}
  - {match: t j, followed_by: vowel, becomes: tj}
  - {match: n j, followed_by: vowel, word_final: false, becomes: nj}
  - {match: d ʒ, followed_by: vowel, becomes: dj}
  - {match: s j, followed_by: ə, becomes: S}
  - {match: l, followed_by: consonant _, becomes: L}
  - {match: j, followed_by: consonant _, becomes: J}
  - {match: w, followed_by: consonant _, becomes: W}
  - {match: ʋ, followed_by: r, becomes: v}

symbols: {"I:": ɪː, "Y:": ʏː, "O:": ɔː, Oe: œː, Y~: "œ\u0303", J: j, W: w, tj: c, dj: ɟ, nj: ɲ}
