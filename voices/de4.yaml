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
  # Its English phones were not recorded beside the phones that only German has.
  - {match: w, followed_by: eː ɛː oː yː ʏ œ ɐ, becomes: v}
  - {match: w, preceded_by: eː ɛː oː yː ʏ øː œ l ʁ ç x ts pf, becomes: v}
  - {match: ɹ, followed_by: eː ɛː oː yː ʏ œ ɐ, becomes: R}
  - {match: ɹ, preceded_by: eː ɛː oː yː ʏ øː œ l ʁ ç x ts pf, becomes: R}
  - {match: eɪ, followed_by: l ʁ ç ts ɐ ʔ, becomes: "e:"}
  - {match: eɪ, preceded_by: l ʁ ç ts, becomes: "e:"}
