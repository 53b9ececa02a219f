readings:
  18, 345: duodēvīgintī trecentī quadrāgintā quīnque
  "3000": tria mīlia
  2 puellae: duae puellae
  3 verba: tria verba
  annō MCDXCII: annō mīllēsimō quadringentēsimō nōnāgēsimō secundō
  diē 3 Mārtiī: diē tertiō mārtiī
  Paulus VI: paulus sextus
  2/3: duae tertiae
phones:
  Rōmānus: r oː m ˈaː n ʊ s
  amare: a m ˈaː r ɛ
  facere: f ˈa k ɛ r ɛ
  Caesar: k ˈae s a r
  deus: d ˈɛ ʊ s
  magnus: m ˈa ŋ n ʊ s
  maior: m ˈa j j ɔ r
  puella: p ʊ ˈɛ l l a
  urbs: ˈʊ r p s
tunes:
  Venīsne crās?: yes_no
  Ubi habitās?: wh
  Crās veniō.: statement
