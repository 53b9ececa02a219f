# Length is the chief mark of stress, and a vowel after the stress is the shortest.
classes_ms+:
  vowel: [125, 56]
  vowel short nasalised: [150, 84]
  glide: [60, 44]
phones_ms+: {a: [140, 60], ɛ: [135, 62], ɔ: [138, 62], i: [108, 48], u: [110, 48], ɐ: [110, 50], ɲ: [88, 64], ʎ: [88, 64]}

locales:
  pt-BR: {phones_ms+: {x: [92, 62], tʃ: [108, 78], dʒ: [86, 62]}}
  pt-PT: {phones_ms+: {ɨ: [60, 34], ʁ: [92, 64]}}
