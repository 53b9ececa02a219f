# Latin's intonation is unknown. These are the tunes that the Romance languages share.
tunes+:
  # L* H%, a small rise, since -ne, num or nōnne marks the question.
  yes_no: {register_semitones: 1, nuclear_semitones: {accent: -1.5, after: 2, last: 3, end: 6}, hold_ms: 50, keeps_nucleus_under_focus: true}
  # A peak on the question word, then H+L* L%.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {before: 1.5, accent: -0.5, after: -3, last: -3.5, end: -4.5}, hold_ms: 50}
