phones:
  # Vowel reduction
  cidade: s i d ˈa d ɨ
  telefone: t ɨ l ɨ f ˈɔ n ɨ
  bonito: b u n ˈi t u
  cama: k ˈɐ m ɐ
  teatro: t j ˈa t ɾ u
  exame: i z ˈɐ m ɨ
  estávamos: ɨ ʃ t ˈa v ɐ m u ʃ
  # Vowels that escape it
  altura: a l t ˈu ɾ ɐ
  voltar: v o l t ˈa ɾ
  ouvir: o v ˈi ɾ
  possível: p u s ˈi v ɛ l
  ação: a s ˈɐ̃ w
  diretor: d i ɾ ɛ t ˈo ɾ
  director: d i ɾ ɛ t ˈo ɾ
  esquecer: ɨ ʃ k ɛ s ˈe ɾ
  certamente: s ɛ ɾ t ɐ m ˈẽ t ɨ
  novecentos: n ɔ v ɨ s ˈẽ t u ʃ
  # Open and closed e and o
  nossas: n ˈɔ s ɐ ʃ
  amarelos: ɐ m ɐ ɾ ˈɛ l u ʃ
  homem: ˈɔ m ɐ̃ j
  dezoito: d ɨ z ˈɔ j t u
  # Diphthongs
  leite: l ˈɐ j t ɨ
  também: t ɐ̃ b ˈɐ̃ j
  aconteceu: ɐ k õ t ɨ s ˈe w
  condições: k õ d i s ˈõ j ʃ
  # Consonants
  facto: f ˈa k t u
  filme: f ˈi l m ɨ
  trabalho: t ɾ ɐ b ˈa ʎ u
  nascer: n ɐ ʃ s ˈe ɾ
  mesmo: m ˈe ʒ m u
  carro: k ˈa ʁ u
  # Clitics
  diz-me: d ˈi ʒ m ɨ
  fazê-lo: f ɐ z ˈe l u
  os olhos: u z ˈɔ ʎ u ʃ

tunes:
  Queres um café?: yes_no
  Onde é que moras?: wh
  A que horas chegas?: wh
  Preferes chá ou café?: alternative
