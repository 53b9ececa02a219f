format_version: 1
lang: el
sex: male
pitch_hz: 105
gain: 0.39
phone_map: {c: c, ɟ: gj, ʝ: jj, ç: C, dz: tz, n: n, ŋ: n, ɲ: n j, ʎ: l j}
rules:
  # j is the glide after a consonant, which it takes its colour from. Neither it nor c stands before every vowel.
  - {match: ʎ, followed_by: i, becomes: l}
  - {match: ɲ, followed_by: i, becomes: n}
  - {match: m ɲ, followed_by: a e o u, becomes: m j}
  - {match: ʝ, preceded_by: b d v ð z r, followed_by: a e o u, word_initial: false, becomes: j}
  - {match: ç, preceded_by: p t f θ ts, followed_by: a o u, word_initial: false, becomes: j}
  - {match: c, followed_by: a o u, becomes: c j, shares: [2, 1]}
  - {match: t s, becomes: ts}
symbols: {j: j}
