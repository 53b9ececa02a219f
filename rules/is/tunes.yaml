# Icelandic questions fall. A yes-no question has a late rise before the fall (L*+H L%), a wh-question an early peak (H* L%).
tunes+:
  yes_no: {register_semitones: 1, nuclear_semitones: {accent: -1, after: 5.5, last: 2.5, end: -2}, hold_ms: 30, keeps_nucleus_under_focus: true}
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 3, after: -1, last: -3.5, end: -4.5}, hold_ms: 50}
