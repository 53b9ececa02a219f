tunes+:
  # A rise on the last stressed syllable to a peak well above a statement's, which gives way only a little: L+H* with a high end.
  yes_no: {register_semitones: 1, range: 0.7, nuclear_semitones: {before: -1.5, accent: 4, after: 6.5, last: 6, end: 5.5}, hold_ms: 50, keeps_nucleus_under_focus: true}
  # The question word is the peak, and the rest falls.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 1.5, after: -2.5, last: -4, end: -5}, hold_ms: 50}
