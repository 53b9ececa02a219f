format_version: 1
like: shared/it_mons
sex: female
pitch_hz: 190
gain: 0.74

# These joins are missing: P or T to O, S to E, and U to T, where silence stands in for the closure.
rules:
  - {match: o, preceded_by: p t, becomes: O2}
  - {match: e, preceded_by: s, becomes: E2}
  - {match: t t, preceded_by: u, becomes: _ T, shares: [0.6, 0.4]}
  - {match: t, preceded_by: u, becomes: _ T, shares: [0.3, 0.7]}
  # So is that from ɲ to A.
  - {match: ɲ ɲ, followed_by: a, becomes: GN J, shares: [0.8, 0.2]}
  - {match: ɲ, followed_by: a, becomes: gn J, shares: [0.7, 0.3]}
