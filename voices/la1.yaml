format_version: 1
lang: la
sex: male
pitch_hz: 108

symbols: {"1": ɨ, 'm\': m, "p_h:": pʰː, "t_h:": tʰː, "k_h:": kʰː}
phone_map: {m: m, ae: aE, au: aU, oe: OE, pʰ: p_h, tʰ: t_h, kʰ: k_h, ŋ: N}

rules:
  # Its glides only lead into a vowel.
  - {match: w, followed_by: consonant _, becomes: U}
  - {match: j, followed_by: stop fricative nasal lateral trill _, becomes: I}
  - {match: k kʰ, becomes: k_h}
  - {match: p pʰ, becomes: p_h}
  - {match: t tʰ, becomes: t_h}
