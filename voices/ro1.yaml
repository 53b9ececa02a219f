format_version: 1
lang: ro
sex: male
pitch_hz: 104
gain: 1.01

# Its README describes SAMPA, which its capitals are not. I is the whispered i of "ani", and only comes before a pause.
symbols: {C: tʃ, G: dʒ, T: ts, J: ʒ, E: j, O: w, I: j}
phone_map:
  j: j
  w: w
  n: n
  ŋ: n
  ea: {becomes: E a, shares: [0.45, 0.55]}
  oa: {becomes: O a, shares: [0.42, 0.58]}
  pʲ: {becomes: p j, shares: [0.7, 0.3]}
  bʲ: {becomes: b j, shares: [0.7, 0.3]}
  tʲ: {becomes: t j, shares: [0.7, 0.3]}
  dʲ: {becomes: d j, shares: [0.7, 0.3]}
  kʲ: {becomes: k j, shares: [0.7, 0.3]}
  ɡʲ: {becomes: g j, shares: [0.7, 0.3]}
  tsʲ: {becomes: T j, shares: [0.7, 0.3]}
  fʲ: {becomes: f j, shares: [0.7, 0.3]}
  vʲ: {becomes: v j, shares: [0.7, 0.3]}
  sʲ: {becomes: s j, shares: [0.7, 0.3]}
  zʲ: {becomes: z j, shares: [0.7, 0.3]}
  ʃʲ: {becomes: S j, shares: [0.7, 0.3]}
  ʒʲ: {becomes: J j, shares: [0.7, 0.3]}
  hʲ: {becomes: h j, shares: [0.7, 0.3]}
  mʲ: {becomes: m j, shares: [0.7, 0.3]}
  nʲ: {becomes: n j, shares: [0.7, 0.3]}
  lʲ: {becomes: l j, shares: [0.7, 0.3]}
  rʲ: {becomes: r j, shares: [0.5, 0.5]}

rules:
  - {match: e, preceded_by: a ea oa, becomes: j e, shares: [0.25, 0.75]}   # The join from a to e is missing.
  - {match: pʲ, followed_by: _, becomes: p I}
  - {match: bʲ, followed_by: _, becomes: b I}
  - {match: tʲ, followed_by: _, becomes: t I}
  - {match: dʲ, followed_by: _, becomes: d I}
  - {match: kʲ, followed_by: _, becomes: k I}
  - {match: ɡʲ, followed_by: _, becomes: g I}
  - {match: tsʲ, followed_by: _, becomes: T I}
  - {match: fʲ, followed_by: _, becomes: f I}
  - {match: vʲ, followed_by: _, becomes: v I}
  - {match: zʲ, followed_by: _, becomes: z I}
  - {match: ʃʲ, followed_by: _, becomes: S I}
  - {match: ʒʲ, followed_by: _, becomes: J I}
  - {match: hʲ, followed_by: _, becomes: h I}
  - {match: mʲ, followed_by: _, becomes: m I}
  - {match: nʲ, followed_by: _, becomes: n I}
  - {match: lʲ, followed_by: _, becomes: l I}
  - {match: rʲ, followed_by: _, becomes: r I}
  - {match: tʃ|dʒ, followed_by: _, becomes: $1 I, shares: [0.7, 0.3]}
