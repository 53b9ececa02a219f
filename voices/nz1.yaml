format_version: 1
lang: mi
sex: male
pitch_hz: 125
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
