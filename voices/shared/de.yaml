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
  "m\u0329": {becomes: "@ n", shares: [2, 3]}
  "ŋ\u0329": {becomes: "@ n", shares: [2, 3]}
  "l\u0329": {becomes: "@ l", shares: [2, 3]}
