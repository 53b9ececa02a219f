# The 15 mouth shapes of Oculus (Meta) Lipsync, by the features of ipa.yaml, and so for every language.
format_version: 1
silence: sil

# The first line that fits holds. A phone fits if it has one of each list's classes, or one of the letters.
consonants:
  - {viseme: PP, classes: [[bilabial]]}
  - {viseme: FF, classes: [[labiodental]]}
  - {viseme: TH, classes: [[dental]]}
  - {viseme: RR, letters: [r, ʀ, ɾ, ɽ, ʁ, ɹ, ɻ, ɚ, ɝ]}
  - {viseme: CH, classes: [[fricative, affricate], [postalveolar, retroflex]]}
  - {viseme: SS, classes: [[fricative, affricate], [alveolar]]}
  - {viseme: nn, classes: [[lateral, nasal], [alveolar, retroflex, palatal]]}
  - {viseme: DD, classes: [[stop], [alveolar, retroflex]]}
  - {viseme: kk, classes: [[palatal, velar, uvular], [stop, affricate, fricative, nasal, approximant]]}

# These have no shape of their own, and take that of the next phone, or before a pause of the last.
shapeless: [glottal, pharyngeal]

# A vowel or glide takes the first line of its rounding whose height it reaches, from 0 (open) to 3 (close).
vowels:
  rounded: [[2.5, ou], [0, oh]]
  unrounded: [[2.5, ih], [1, E], [0, aa]]

# The share of a diphthong's time that its first shape takes.
diphthong_share: 0.6
