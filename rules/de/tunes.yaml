# Semitones are relative to the voice's median pitch; docs/languages.md describes the keys.
tunes:
  # German goes on with a rise to a plateau, where English falls and rises.
  continuation: {nuclear_semitones: {accent: -0.5, after: 2.5, last: 2.2, end: 2.5}, after_focus: {end: 0}}
  list: {nuclear_semitones: {accent: 0, after: 3, end: 3}, after_focus: {end: 1}}
  parenthesis: {register_semitones: -1.5, range: 0.5, nuclear_semitones: {accent: -2, after: -1, last: -1, end: -1}}
  yes_no:
    register_semitones: 0.5
    range: 0.7
    nuclear_semitones: {accent: -2, after: 1, last: 3, end: 8}
    keeps_nucleus_under_focus: true
  wh: {register_semitones: 1, final_register: 0, nuclear_semitones: {accent: 3.5, after: -2, last: -4, end: -5}}
  alternative: {nuclear_semitones: {accent: 2.5, after: -2.5, last: -4, end: -5}}
  exclamation: {register_semitones: 1.5, range: 1.2, nuclear_semitones: {accent: 6, after: 0, last: -3, end: -4.5}}

focus:
  peak_semitones: [6, 8]   # Moderate and strong emphasis.
  lengthening: [1.2, 1.35]
  gain_db: [1.5, 2.5]
  nuclear_semitones: {accent: 6, after: -3, last: -4, end: -5}
