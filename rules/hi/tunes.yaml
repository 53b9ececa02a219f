tunes+:
  # A raised register, a low verb, and a rise on the last syllable: L* H%.
  yes_no:
    register_semitones: 1.5
    range: 0.8
    nuclear_semitones: {accent: -1, after: 0, last: 2, end: 7}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # The peak is on the question word, and the verb after it is low: L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 1.5, after: -1, last: -2.5, end: -4}, hold_ms: 50}
