# Estonian questions fall like statements (H*+L L%). They are higher overall, and the particle or question word is highest.
tunes+:
  yes_no: {register_semitones: 2.5, final_register: 0.3, nuclear_semitones: {accent: 5, after: 0, last: -1.5, end: -2.5}, hold_ms: 50}
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {accent: 2.5, after: -2, last: -3.5, end: -4.5}, hold_ms: 50}
  continuation: {nuclear_semitones: {accent: 2.5, after: 0.5, last: 0, end: 0.5}, hold_ms: 50, after_focus: {end: 0}}
  unpunctuated: {nuclear_semitones: {accent: 2.5, after: 0, end: 0}, after_focus: {end: 0}}
