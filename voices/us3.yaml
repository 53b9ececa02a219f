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
