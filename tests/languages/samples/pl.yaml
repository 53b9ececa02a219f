phones:
  # Stress
  telewizor: t ɛ l ɛ v ˈi z ɔ r
  matematyka: m a t ɛ m ˈa t ɨ k a
  matematykami: m a t ɛ m a t ɨ k ˈa m i
  spotyka: s p ɔ t ˈɨ k a
  Monika: m ɔ ɲ ˈi k a
  robiliśmy: r ɔ b ˈi l i ɕ m ɨ
  zrobiłbym: z r ˈɔ b i w b ɨ m
  zrobilibyśmy: z r ɔ b ˈi l i b ɨ ɕ m ɨ
  oczywiście: ɔ tʂ ɨ v ˈi ɕ tɕ ɛ
  nauce: n a ˈu ts ɛ
  Nie wiem.: ɲ ˈɛ v j ɛ m
  # Numerals
  czterysta: tʂ t ˈɛ r ɨ s t a
  siedemset: ɕ ˈɛ d ɛ m s ɛ t
  pięćset: p j ˈɛ n ts ɛ t
  sześćset: ʂ ˈɛ ɕ s ɛ t
  piętnaście: p j ɛ t n ˈa ɕ tɕ ɛ
  pięćdziesiąt: p j ɛ ɲ dʑ ˈɛ ɕ ɔ n t
  # Nasal vowels
  ząb: z ˈɔ m p
  ręka: r ˈɛ ŋ k a
  wąchać: "v ˈɔ\u0303 x a tɕ"
  część: "tʂ ˈɛ\u0303 ɕ tɕ"
  wziął: v ʑ ˈɔ w
  idę: ˈi d ɛ
  # Soft and hard consonants
  bardzo: b ˈa r dz ɔ
  dziadzia: dʑ ˈa dʑ a
  odznaka: ɔ d z n ˈa k a
  trzy: t ʂ ˈɨ
  musimy: m u ɕ ˈi m ɨ
  grozić: ɡ r ˈɔ ʑ i tɕ
  wsparcia: f s p ˈa r tɕ a
  schodzą: "s x ˈɔ dz ɔ\u0303"
  linia: l ˈi ɲ j a
  Bydgoszcz: b ˈɨ d ɡ ɔ ʂ tʂ
  w szkole: f ʂ k ˈɔ l ɛ
  z Ewą: "z ˈɛ v ɔ\u0303"
tunes:
  "Czy wiesz, gdzie on jest?": yes_no
  Czy masz czas?: yes_no
  A czy masz czas?: yes_no
  Gdzie mieszkasz?: wh
  O której godzinie wracasz?: wh
  Wolisz kawę czy herbatę?: alternative
  Mieszkam w Krakowie.: statement
