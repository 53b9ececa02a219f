# Semitones are relative to the voice's median pitch; docs/languages.md describes the keys.
tunes+:
  # L* H-H%: the stressed syllable is low, and the rise is on the last one.
  yes_no:
    register_semitones: 0.5
    range: 0.7
    nuclear_semitones: {accent: -2.5, after: 1, last: 2, end: 8.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # The question word is the peak, and the last accent falls from the syllable before it: H+L* L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {before: 1.5, accent: 0, after: -3, last: -4, end: -4.5}, hold_ms: 50}
  early_statement: {nuclear_semitones: {before: 1.5, accent: 0.5, after: -2.5, last: -3, end: -3.5}, hold_ms: 50}
  early_nucleus: {nuclear_semitones: {accent: 2, after: -2, last: -3, end: -4}}
