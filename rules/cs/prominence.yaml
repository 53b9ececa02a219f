accents+:
  - {name: stressed_preposition, when: {word: [na, do, za, po, od, ke, ve, ze, o, u, pro, při, nad, pod, před, bez, přes]}, score: 1.0}
breaks+:
  - {name: after_preposition, when: {pos: ADP}, score: 0}
