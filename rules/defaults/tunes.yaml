# Semitones are relative to the voice's median pitch; docs/languages.md describes the keys.
tunes:
  continuation:
    nuclear_semitones: {accent: -0.5, after: 2.5, last: 2.2, end: 2.5}
    alternates_with: &level {accent: 2, after: 1.5, last: 1, end: 1.2}
    if_learned: {alternates_with: *level}
    hold_ms: 50
    after_focus: {end: 0}
  unpunctuated: {nuclear_semitones: {accent: -0.5, after: 2.5, last: 2.2, end: 2.5}, after_focus: {end: 0}}
  list: {nuclear_semitones: {accent: 0, after: 3, end: 3}, after_focus: {end: 1}, hold_ms: 50}
  parenthesis: {register_semitones: -1.5, range: 0.5, nuclear_semitones: {accent: -2, after: -1, last: -1, end: -1}}
  yes_no:
    register_semitones: 0.5
    range: 0.7
    nuclear_semitones: {accent: -2, after: 2.5, last: 4, end: 8}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  wh: {register_semitones: 1, final_register: 0, nuclear_semitones: {accent: 3.5, after: -2, last: -4, end: -5}, hold_ms: 50}
  alternative: {nuclear_semitones: {accent: 2.5, after: -2.5, last: -4, end: -5}, hold_ms: 50}
  exclamation: {register_semitones: 1.5, range: 1.2, nuclear_semitones: {accent: 6, after: -1.5, last: -3, end: -4.5}, hold_ms: 50}
  early_statement: {nuclear_semitones: {accent: 2.5, after: -2, last: -3, end: -3.5}, hold_ms: 50}
  tail: {register_semitones: -3, range: 0.2, nuclear_semitones: {accent: -3, end: -4.5}}

statement: {highest_end_semitones: -1.5, lowered_end_semitones: -4}

paragraph:
  later_registers_semitones: [-1.4, -0.5, -1.8, -0.9]
  last_semitones: [-2, -1]   # At the start and the end of its last sentence.

focus:
  peak_semitones: [6, 8]   # Moderate and strong emphasis.
  lengthening: [1.2, 1.35]
  gain_db: [1.5, 2.5]
  nuclear_semitones: {accent: 6, after: -3, last: -4, end: -5}
