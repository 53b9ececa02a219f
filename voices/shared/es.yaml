# What the Spanish voices have in common. Most have one sound for a voiced stop and its approximant, and no glides.
format_version: 1
lang: es

phone_map:
  b: b
  d: d
  ɡ: g
  β: b
  ð: d
  ɣ: g
  i: i
  u: u
  j: i
  w: u
  n: n
  ŋ: n
  ɾ: r
  r: rr
  ʝ: jj
  ʎ: L
  ɲ: J
  θ: T
