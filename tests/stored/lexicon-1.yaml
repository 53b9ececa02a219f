version: 1
words:
  tomato: təˈmɑtoʊ
  Siobhan: {respelling: shiv-AWN}
  either: {sampa: '"aID@r'}
  niche: {x-sampa: '"niS'}
  lead: [{ipa: lɛd, pos: NOUN}, {ipa: lid}]
