# What the German voices have in common. An entry whose symbol a database lacks is passed over.
format_version: 1
lang: de

phone_map:
  # The other phones are SAMPA as they stand.
  ʁ: R
  ɹ: r
  eɪ: EI
  dʒ: d Z
  # No database has a syllabic consonant.
  "n\u0329": {becomes: "@ n", shares: [2, 3]}
  "m\u0329": {becomes: "@ m", shares: [2, 3]}
  "ŋ\u0329": {becomes: "@ n", shares: [2, 3]}
  "l\u0329": {becomes: "@ l", shares: [2, 3]}

rules:
  # After an obstruent, a long sonorant is heard as a syllable. After another sonorant it needs the schwa.
  - {match: "m\u0329", preceded_by: bilabial+stop, becomes: m}
  - {match: "ŋ\u0329", preceded_by: stop, becomes: N}
  - {match: "n\u0329", preceded_by: stop affricate f s z ʃ ç x, becomes: n}
  - {match: "l\u0329", preceded_by: stop affricate f s z ʃ ç x, becomes: l}
  # In "kommen" it stands for -en, which "@ m" would turn into -em.
  - {match: "m\u0329", preceded_by: m, becomes: "@ n", shares: [2, 3]}
