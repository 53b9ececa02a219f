# The patterns are named as in Jitcă et al. (2015).
tunes+:
  # L* H%, which is as far as the tune gets on a final stress. Unstressed syllables after it rise and then sink a little.
  yes_no:
    register_semitones: 0.8
    range: 0.7
    nuclear_semitones: {before: -1, accent: -2, after: 4, last: 6, end: 5.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # The question word has the peak, and the rest is low: H* L* L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {before: -1.5, accent: -2.5, after: -3.5, last: -4, end: -4.5}, hold_ms: 50}
