tunes+:
  # L* H-L%: low from the accent on, then a peak on the penultimate syllable and a fall.
  yes_no:
    range: 0.7
    nuclear_semitones: {accent: -2, after: -1.5, penultimate: 6, end: -3}
    keeps_nucleus_under_focus: true
  # H*+L on the question word, and low from there on.
  wh: {register_semitones: 0.5, final_register: 0, nuclear_semitones: {before: 3, accent: 5.5, after: -0.5, last: -3.5, end: -4.5}, hold_ms: 50}
