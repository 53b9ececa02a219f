format_version: 1
like: shared/us
sex: male
pitch_hz: 120
gain: 1.39

# The closures are listed so that a .pho with them can be repaired. The map cannot use them: the database has
# no diphone that leads into one, not even from silence.
symbols: {pc: p̚, tc: t̚, kc: k̚, bc: b̚, dc: d̚, gc: ɡ̚, iU: j u}

rules:
  # The flap was recorded only between a vowel or r and a vowel.
  - {match: ɾ, preceded_by: vowel ɹ, followed_by: vowel, becomes: "4"}
  - {match: ɾ, becomes: d}
  # A syllabic l, as in "little", was recorded only after a consonant.
  - {match: ə l|ɫ, preceded_by: consonant, followed_by: consonant _, becomes: l=}
  # h was recorded only before vowels, of which the "ue" of "hue" is one here.
  - {match: j u|uː, preceded_by: h, becomes: iU}
  - {match: j, preceded_by: h, becomes: i}
  # These two vowels cannot follow themselves.
  - {match: ə, followed_by: ə, becomes: V}
  - {match: ɔ|ɔː, followed_by: ɔ ɔː, becomes: A}
