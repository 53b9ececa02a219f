format_version: 1
like: shared/it_mons
sex: male
pitch_hz: 105
gain: 0.96

# These joins are missing: P or T to O2, and S to E1.
rules:
  - {match: o, preceded_by: p t, becomes: O}
  - {match: ɛ, preceded_by: s, becomes: E2}
