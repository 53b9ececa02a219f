# For the German voices that have no glottal stop and few foreign sounds, or few diphones with them.
format_version: 1
like: de.yaml

phone_map:
  ɹ: R
  w: v
  θ: s
  ð: z
  eɪ: "e:"
  "a\u0303": {becomes: O N, shares: [3, 2]}
  "o\u0303": {becomes: O N, shares: [3, 2]}
  "ɛ\u0303": {becomes: E N, shares: [3, 2]}
  # These voices start a vowel after silence with a hard attack.
  ʔ: _

symbols: {R: ʁ, v: v, s: s, z: z, "e:": eː}
