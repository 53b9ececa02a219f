# The names are those of ToDI, the transcription of Dutch intonation.
tunes+:
  # L*H %: a rise to a plateau. Every second phrase has the level H* %.
  continuation:
    nuclear_semitones: {accent: 0, after: 2.8, last: 2.5, end: 2.8}
    alternates_with: &level {accent: 2.2, after: 1.8, last: 1.3, end: 1.5}
    if_learned: {alternates_with: *level}
    hold_ms: 50
    after_focus: {end: 0}
  # L*H H%, in a raised register without declination.
  yes_no:
    register_semitones: 1
    range: 0.7
    nuclear_semitones: {accent: -1.5, after: 2.5, last: 3.5, end: 8}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # A high question word, then a downstepped !H*L L%.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 3, after: -2, last: -3.5, end: -4.5}, hold_ms: 50}
  # A fall whose nucleus stands before another content word: "een BOEK gelezen".
  early_nucleus: {nuclear_semitones: {accent: 2, after: -2, last: -3, end: -4}}
