tunes+:
  # As in Dutch, L*H H% in a raised register.
  yes_no:
    register_semitones: 1.5
    range: 0.7
    nuclear_semitones: {accent: -1, after: 2.5, last: 3.5, end: 7}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # A high question word, then the fall H*L L%.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 3, after: -2, last: -3.5, end: -4.5}, hold_ms: 50}
