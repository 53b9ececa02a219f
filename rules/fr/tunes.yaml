# Semitones are relative to the voice's median pitch; docs/languages.md describes the keys.
tunes:
  continuation: {nuclear_semitones: {before: -1.5, accent: 1.5, after: 3.5, end: 4.5}, after_focus: {end: 0}}
  list: {nuclear_semitones: {before: -1, accent: 1.5, after: 3, end: 3.5}, after_focus: {end: 1}}
  parenthesis: {register_semitones: -1.5, range: 0.5, nuclear_semitones: {accent: -2, after: -1.5, end: -0.5}}
  yes_no:
    register_semitones: 1
    range: 0.7
    nuclear_semitones: {before: 0, accent: 3, after: 6, end: 8.5}
    keeps_nucleus_under_focus: true
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {before: -0.5, accent: -2, after: -3, end: -3}}
  alternative: {nuclear_semitones: {before: 0, accent: -2, after: -3.5, end: -4.5}}
  exclamation: {register_semitones: 1.5, range: 1.2, nuclear_semitones: {before: 2, accent: 6, after: 2, end: -3}}

focus:
  peak_semitones: [6, 8]   # Moderate and strong emphasis.
  lengthening: [1.2, 1.35]
  gain_db: [1.5, 2.5]
  nuclear_semitones: {accent: 6, after: -1, last: -4, end: -4.5}
