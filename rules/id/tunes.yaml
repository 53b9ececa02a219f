tunes+:
  # A low accent on the last syllable but one, and a steep rise on the last: L* H%.
  yes_no:
    register_semitones: 1
    range: 0.8
    nuclear_semitones: {accent: -1, last: 2.5, end: 7.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # A raised start, and a rise and fall over the last two syllables: H* L%.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 4, last: 0.5, end: -4}, hold_ms: 50}
