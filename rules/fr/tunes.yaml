# Semitones are relative to the voice's median pitch; docs/languages.md describes the keys.
tunes:
  continuation:
    nuclear_semitones: &rise {before: -1.5, accent: 1.5, after: 3.5, end: 4.5}
    alternates_with: {before: -1, accent: 1, after: 2, end: 2.2}
    if_learned: {alternates_with: *rise}
    hold_ms: 50
    after_focus: {end: 0}
  unpunctuated: {nuclear_semitones: {before: -1.5, accent: 1.5, after: 3.5, end: 4.5}, after_focus: {end: 0}}
  list: {nuclear_semitones: {before: -1, accent: 1.5, after: 3, end: 3.5}, after_focus: {end: 1}, hold_ms: 50}
  parenthesis: {register_semitones: -1.5, range: 0.5, nuclear_semitones: {accent: -2, after: -1.5, end: -0.5}}
  yes_no:
    register_semitones: 1
    range: 0.7
    nuclear_semitones: {before: 0, accent: 3, after: 6, end: 8.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {before: -0.5, accent: -2, after: -3, end: -3}, hold_ms: 50}
  alternative: {nuclear_semitones: {before: 0, accent: -2, after: -3.5, end: -4.5}, hold_ms: 50}
  exclamation: {register_semitones: 1.5, range: 1.2, nuclear_semitones: {before: 2, accent: 6, after: 0.5, end: -3.5}, hold_ms: 50,
                if_learned: {register_semitones: 1.5, final_register: 0}}
  early_statement: {nuclear_semitones: {before: 2, accent: 0.5, after: -2, end: -3.5}, hold_ms: 50}
  tail: {register_semitones: -3, range: 0.2, nuclear_semitones: {accent: -3, end: -4.5}}

statement: {highest_end_semitones: -1.5, lowered_end_semitones: -4}
# Models of the SIWIS speaker end up to 9 semitones low. A contour keeps a quarter of its depth below this.
floor_semitones: -4.5

paragraph:
  later_registers_semitones: [-1.4, -0.5, -1.8, -0.9]
  last_semitones: [-2, -1]   # At the start and the end of its last sentence.

focus:
  peak_semitones: [6, 8]   # Moderate and strong emphasis.
  lengthening: [1.2, 1.35]
  gain_db: [1.5, 2.5]
  nuclear_semitones: {accent: 6, after: -1, last: -4, end: -4.5}
