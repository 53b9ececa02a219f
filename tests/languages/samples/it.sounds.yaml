phones:
  # Stress, in verb forms and before enclitics too
  tavolo: t ˈa v o l o
  telefonano: t e l ˈɛ f o n a n o
  farmacia: f a r m a tʃ ˈi a
  dammelo: d ˈa m m e l o
  lasciatelo: l a ʃ ʃ ˈa t e l o
  vederlo: v e d ˈe r l o
  prenderlo: p r ˈɛ n d e r l o
  # Open and close vowels
  loro: l ˈo r o
  voglio: v ˈɔ ʎ ʎ o
  poteva: p o t ˈe v a
  sarebbero: s a r ˈɛ b b e r o
  perché: p e r k ˈe
  # s and z
  rosa: r ˈɔ z a
  risalire: r i s a l ˈi r e
  sbaglio: z b ˈa ʎ ʎ o
  mezzo: m ˈɛ dz dz o
  azione: a ts ts j ˈo n e
  # Glides and hiatus
  fuori: f w ˈɔ r i
  causa: k ˈa w z a
  paura: p a ˈu r a
  riunire: r i u n ˈi r e
  # Numbers
  ventisei: v e n t i s ˈɛ j
  centododici: tʃ ɛ n t o d ˈo d i tʃ i
  duemilauno: d u e m i l a ˈu n o
  # Words together
  dell'uomo: d e l l w ˈɔ m o
  c'era: tʃ ˈɛ r a
  a Roma: a r r ˈo m a
  gli gnocchi: ʎ i ɲ ɲ ˈɔ k k i
  in fondo: i ɱ f ˈo n d o
tunes:
  Vieni domani?: yes_no
  Dov'è la stazione?: wh
  A che ora parti?: wh
  Vuoi il tè o il caffè?: alternative
  Vengo domani.: statement
