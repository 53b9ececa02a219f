tunes+:
  # The rising cadence ("antikadence"), L* H%: a low stressed syllable, then a rise to the end.
  yes_no: {register_semitones: 0.5, range: 0.6, nuclear_semitones: {accent: -3, after: 2, last: 5, end: 7.5}, hold_ms: 50, keeps_nucleus_under_focus: true}
  # The falling cadence of a statement, from a higher start.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 1.5, after: -1.5, last: -3.5, end: -5}, hold_ms: 50}
