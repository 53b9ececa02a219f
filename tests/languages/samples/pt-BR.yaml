phones:
  # Stress, and the vowels after it
  casa: k ˈa z ɐ
  cidade: s i d ˈa dʒ i
  lâmpada: l ˈɐ̃ p a d ɐ
  animal: a n i m ˈa w
  falam: f ˈa l ɐ̃ w
  órgão: ˈɔ ɾ ɡ ɐ̃ w
  rainha: x a ˈi ɲ ɐ
  saiu: s a ˈi w
  rio: x ˈi u
  estávamos: e s t ˈa v a m u s
  # Open and closed e and o
  novo: n ˈo v u
  novos: n ˈɔ v u s
  famoso: f a m ˈo z u
  famosa: f a m ˈɔ z ɐ
  mesa: m ˈe z ɐ
  festa: f ˈɛ s t ɐ
  mulher: m u ʎ ˈɛ ɾ
  comeram: k o m ˈe ɾ ɐ̃ w
  fizeram: f i z ˈɛ ɾ ɐ̃ w
  ideia: i d ˈɛ j ɐ
  areia: a ɾ ˈe j ɐ
  O jogo acabou.: u ʒ ˈo ɡ w a k a b ˈo w
  Eu jogo futebol.: ˈe w ʒ ˈɔ ɡ u f u t e b ˈɔ w
  certamente: s ɛ ɾ t ɐ m ˈẽ tʃ i
  sozinho: s ɔ z ˈi ɲ u
  # x, qu and r
  caixa: k ˈa j ʃ ɐ
  exame: e z ˈɐ̃ m i
  próximo: p ɾ ˈɔ s i m u
  táxi: t ˈa k s i
  texto: t ˈe s t u
  quente: k ˈẽ tʃ i
  cinquenta: s ĩ k w ˈẽ t ɐ
  honra: ˈõ x ɐ
  # Nasal diphthongs
  mãe: m ˈɐ̃ j
  limões: l i m ˈõ j s
  também: t ɐ̃ b ˈẽ j
  muito: m ˈũ j t u
  # Epenthesis, clitics and numbers
  ritmo: x ˈi tʃ i m u
  diz-me: dʒ ˈi z m i
  fazê-lo: f a z ˈe l u
  setecentos: s ɛ tʃ i s ˈẽ t u s
  dezenove: d e z e n ˈɔ v i

tunes:
  Você quer café?: yes_no
  Você sabe onde fica o banco?: yes_no
  Onde você mora?: wh
  O que aconteceu?: wh
  Por que ele saiu?: wh
  Ele fez o quê?: wh
  Você quer chá ou café?: alternative
  Que dia lindo!: exclamation
