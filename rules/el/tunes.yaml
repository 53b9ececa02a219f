tunes+:
  # L* H-L%: low on the nucleus, then a rise and a fall at the end.
  yes_no:
    register_semitones: 0.5
    range: 0.8
    nuclear_semitones: {before: -1.5, accent: -3, after: 5, last: 6, end: -0.5}
    keeps_nucleus_under_focus: true
  # L*+H L-!H%: a peak on the question word, a low stretch, and a small final rise.
  wh: {nuclear_semitones: {before: 1.5, accent: 5, after: 3.5, last: -4, end: -0.5}, hold_ms: 40}
