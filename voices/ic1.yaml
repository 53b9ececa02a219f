lang: is
sex: male
pitch_hz: 128
gain: 2.34
phone_map:
  {i: i, iː: "i:", ɪ: I, ɪː: "I:", ɛ: E, ɛː: "E:", a: a, aː: "a:", ɔ: O, ɔː: "O:", u: u, uː: "u:", ʏ: "Y", ʏː: "Y:", œ: "9", œː: "9:",
   ei: ei, eiː: "ei:", ai: ai, aiː: "ai:", ou: ou, ouː: "ou:", au: au, auː: "au:", œy: 9y, œyː: "9y:", ɔi: Oi, ʏi: Yi,
   pʰ: p, tʰ: t, cʰ: c, kʰ: k, p: b, t: d, c: J-, k: g, θ: T, ð: D, ç: C, x: x, ɣ: G,
   m̥: m0, n̥: n0, ɲ: J, ɲ̊: J0, ŋ: "N", ŋ̊: N0, l̥: l0, r: r, r̥: r0}
rules:
  # A front glide or i meets a vowel through j.
  - {match: i|iː|ei|eiː|ai|aiː|œy|œyː, followed_by: vowel, becomes: $1 j, shares: [3, 1]}
  # These voiced sounds were recorded neither before a pause nor before h.
  - {match: l, followed_by: _ h, becomes: l0}
  - {match: r, followed_by: _ s r̥, becomes: r0}
  - {match: ð, followed_by: _ h, becomes: T}
  - {match: ɣ, followed_by: _ h s θ l̥ r̥, becomes: x}
  - {match: v, followed_by: _ h θ ç l̥ n̥, becomes: f}
  - {match: s, followed_by: l n, becomes: s d, shares: [3, 1]}
  - {match: k, followed_by: ɛ ɛː ɪ ɪː iː ai aiː ei eiː, becomes: J-}
  - {match: ŋ, followed_by: c, becomes: J}
  - {match: r|r̥ r̥, becomes: r0}
  - {match: t tʰ, becomes: t}
  - {match: h j, becomes: C}
  - {match: n, followed_by: k, becomes: "N"}
