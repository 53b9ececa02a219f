tunes+:
  continuation: {nuclear_semitones: {before: -1, accent: 1.5, after: 3, end: 4}, hold_ms: 50, after_focus: {end: 0}}
  unpunctuated: {nuclear_semitones: {before: -1, accent: 1.5, after: 3, end: 3.5}, after_focus: {end: 0}}
  # H* L-L%: level up to a high peak on the stress before the particle mI, then a fall.
  yes_no:
    register_semitones: 0.5
    range: 0.5
    nuclear_semitones: {before: 2, accent: 7.5, after: 0.5, last: -2, end: -3.5}
    hold_ms: 40
    keeps_nucleus_under_focus: true
  # H* L-H%: a peak on the question word, then low, and a small rise on the last syllable.
  wh: {register_semitones: 0.5, range: 0.5, nuclear_semitones: {before: 2, accent: 6, after: -1, last: -3, end: 1.5}, hold_ms: 40}
