name: Hungarian
tier: basic
espeak: hu
default_voice: hu1
default_models: {duration: klatt}
letters: áéíóöőúüű
espeak_respellings:
  # What older encodings have for ő and ű.
  - ["[õô]", "ő"]
  - ["û", "ű"]
  - ["cz(?=[iy]|$)", "c"]
espeak_corrections:
  # Stress is always on the first syllable.
  - ["[ˈˌ]", ""]
  - ["^", "ˈ"]
  - ["ʎ", "j"]
  - ["t_s(?!ː)", "tsː"]
  - ["t_ʃ(?!ː)", "tʃː"]
  - ["(?<=[^t])ʃ_(?=eː_ɡ)", "ʃ_ʃ_", "[^s]szs[áé]g"]
sample_sentences:
  - "A hajó hétkor indul, ezért ma este csomagolunk."
  - "Vékony jég borította a kerti utat."
  - "Kérsz még egy csésze kávét?"
  - "Miért zárt be ilyen korán a múzeum?"
  - "Senki sem látta a gyereket a hídon."
  - "Jó."
