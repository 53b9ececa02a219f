format_version: 1
like: shared/de
sex: male
pitch_hz: 112
gain: 1.03

phone_map:
  ʔ: {joins: next}
  # The short nasal vowels were recorded only among French phones.
  "a\u0303": "a~:"
  "o\u0303": "o~:"
  "ɛ\u0303": "E~:"

rules:
  - {match: ʔ vowel, becomes: "?$2"}
