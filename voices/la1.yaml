format_version: 1
lang: la
sex: male
pitch_hz: 108
gain: 0.96

symbols: {"1": ɨ, 'm\': m, "p_h:": pʰː, "t_h:": tʰː, "k_h:": kʰː}
phone_map: {m: m, ae: aE, au: aU, oe: OE, pʰ: p_h, tʰ: t_h, kʰ: k_h, ŋ: N}

rules:
  # Its glides only lead into a vowel.
  - {match: w, followed_by: consonant _, becomes: U}
  - {match: j, followed_by: stop fricative nasal lateral trill _, becomes: I}
  # The joins from I to h, and from d to a voiceless consonant, are missing.
  - {match: ɪ, followed_by: h, becomes: "i:"}
  - {match: d, followed_by: t tʰ, joins: next}
  - {match: d, followed_by: p pʰ k kʰ f s, becomes: t}
  # A long aspirate has few joins.
  - {match: k kʰ, becomes: k_h}
  - {match: p pʰ, becomes: p_h}
  - {match: t tʰ, becomes: t_h}
