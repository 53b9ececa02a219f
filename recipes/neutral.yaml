# What recipes/neutral.py trains on. recipes/styles.yaml explains the keys. A language without corpora gives its Common Voice set.
corpora:
  en-US: {en/slt: 200}
  de: {de/kerstin: 200}
  es: {es/dona: 167}
  fr: {teachers/ff_siwis: 200}
  nl: {nl/nathalie: 300}
  it: {teachers/if_sara: 200, it/commonvoice: 100}
  pt-BR: {teachers/pf_dora: 200, pt/commonvoice: 100}
  pl:
  cs:
  el:
  et:
  hi:
  hu:
  id:
  lt:
  ro:
  sv:
  tr:
mean_phone_ms: 78
spread_semitones: 2.5
credit: >-
  Trained on Common Voice (Mozilla, CC0), CMU ARCTIC slt (Carnegie Mellon University), the Kerstin and Nathalie voices (Rhasspy,
  CC0), the Dona voice (daniel-dona, GPL-3.0) and the synthetic speech of Kokoro-82M (hexgrad, Apache-2.0).
clarity:
  - {name: vowels, when: {is_vowel: true}, minimum_ms: 50}
  - {name: consonants, when: {is_vowel: false, sonority: {max: 4}}, minimum_ms: 52}
  - {name: liquids_and_glides, when: {is_vowel: false}, minimum_ms: 40}
  - {name: voiceless_obstruents, when: {voiced: false, place: [bilabial, labiodental, dental, alveolar, postalveolar, retroflex, palatal, velar]}, minimum_ms: 70}
  - {name: final_syllable, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 0.85}
