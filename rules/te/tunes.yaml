tunes+:
  # The verb stays level, and the clitic -ā at its end rises: H%.
  yes_no:
    register_semitones: 1
    range: 0.8
    nuclear_semitones: {accent: 0, after: 0.5, last: 2, end: 6.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # The peak is on the question word, and the verb after it is low: L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 1.5, after: -1, last: -2.5, end: -4}, hold_ms: 50}
