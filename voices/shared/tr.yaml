format_version: 1
lang: tr
phone_map:
  {i: I, ɯ: "@", œ: "@'", a: a, e: e, o: o, u: u, y: y, k: k, ɡ: g, l: l, ɾ: r, ɰ: G, c: k, ɟ: g, ɫ: l,
   iː: I, ɯː: "@", œː: "@'", aː: a, eː: e, oː: o, uː: u, yː: y}
rules:
  # L is the clear l of loanwords, beside a back vowel.
  - {match: l, followed_by: a aː o u, becomes: L}
symbols: {L: l}
