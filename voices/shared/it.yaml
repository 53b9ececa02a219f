# it3 and it4 have stressed vowels, nasals for before f and k, and the join between the halves of a long consonant.
format_version: 1
lang: it
geminates: twice

symbols: {nf: ɱ, ng: ŋ}
phone_map: {ɲ: J, ʎ: L, ɱ: nf, ŋ: ng}

rules:
  - {match: m, followed_by: f, becomes: nf}
  # Their glides only lead into a vowel.
  - {match: j, followed_by: consonant _ i, becomes: i}
  - {match: w, followed_by: stop affricate fricative nasal lateral trill w u _, becomes: u}
  - {match: j, part: coda, becomes: i}
  - {match: w, part: coda, becomes: u}
  - {match: w, preceded_by: i, becomes: u}
  - {match: i, stress: [1, 2], becomes: i1}
  - {match: e, stress: [1, 2], becomes: e1}
  - {match: ɛ, stress: [1, 2], becomes: E1}
  - {match: a, stress: [1, 2], becomes: a1}
  - {match: ɔ, stress: [1, 2], becomes: O1}
  - {match: o, stress: [1, 2], becomes: o1}
  - {match: u, stress: [1, 2], becomes: u1}
