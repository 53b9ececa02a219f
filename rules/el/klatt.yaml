# Stress is marked by length: a stressed vowel is about half as long again.
classes_ms+: {vowel: [108, 54]}
phones_ms+: {i: [94, 46], u: [98, 50], a: [120, 60], r: [48, 38], ð: [70, 48], v: [72, 50], ɣ: [70, 48], ŋ: [60, 42]}
rules+:
  - {name: nasal_before_stop, when: {manner: nasal, next_manner: stop, next_voiced: 1}, factor: 0.6, minimum_factor: 0.8}
