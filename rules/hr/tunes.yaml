tunes+:
  # The "inverse" pattern of Lehiste and Ivić, L* H-: a low stressed syllable and a high one after it.
  yes_no: {register_semitones: 1, range: 0.8, nuclear_semitones: {accent: -3, after: 4.5, last: 4.5, end: 4}, hold_ms: 50, keeps_nucleus_under_focus: true}
  # The question word is the peak, and the rest falls.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 0.5, after: -3, last: -4, end: -5}, hold_ms: 50}
