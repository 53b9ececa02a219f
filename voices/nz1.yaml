format_version: 1
lang: mi
sex: male
pitch_hz: 125
gain: 0.46
# The database has no long vowels, whatever its README says. Its @U is the diphthong au.
symbols: {A: a, aI: ai, eI: ei, OI: oi, "@U": au, r: ɾ}
phone_map:
  aː: A
  eː: e
  iː: i
  oː: o
  uː: u
  ae: {becomes: A e, shares: [3, 2]}
  ao: {becomes: A o, shares: [3, 2]}
  eu: {becomes: e u, shares: [3, 2]}
  oe: {becomes: o e, shares: [3, 2]}
  ou: {becomes: o u, shares: [3, 2]}
rules:
  # No diphone leads from a, e or o to i: a diphthong takes their place, where it has diphones itself.
  - {match: a|aː i|iː, becomes: A aI, shares: [1, 4]}
  - {match: e|eː i|iː, preceded_by: p t k h m n ɾ, followed_by: _ t k h m n ŋ ɾ, becomes: eI}
  - {match: o|oː i|iː, preceded_by: p t k h n ŋ ɾ, followed_by: _ p t k h m n ŋ ɾ, becomes: OI}
  # Other gaps are crossed by an instant of silence.
  - {match: ei, preceded_by: _ vowel f w ŋ, becomes: e _ i, shares: [12, 1, 8]}
  - {match: ei, followed_by: vowel p f w, becomes: eI _, shares: [12, 1]}
  - {match: e|eː|o|oː, followed_by: i iː ai au, becomes: $1 _, shares: [8, 1]}
  - {match: i|iː, preceded_by: ae ao oe, becomes: _ i, shares: [1, 6]}
  - {match: i|iː, followed_by: e eː f au, becomes: $1 _, shares: [8, 1]}
  - {match: u|uː|ai|au, followed_by: ai au, becomes: $1 _, shares: [8, 1]}
  - {match: p, preceded_by: _, becomes: u p, shares: [1, 30]}
