tunes+:
  # Only pitch marks these questions: the whole phrase is raised, and its last stress rises and stays high (H* H%).
  yes_no:
    register_semitones: 2.5
    range: 0.7
    nuclear_semitones: {accent: 4, after: 5.5, last: 5, end: 5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # A high start, and the fall of a statement: H* L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 3, after: -1, last: -3, end: -4.5}, hold_ms: 50}
