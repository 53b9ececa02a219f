# [inherent, minimum] in ms. A schwa can be stressed, and the high vowels are short except before r.
phones_ms+: {ə: [84, 48], a: [104, 60], ɛ: [104, 60], æ: [108, 62], ɔ: [104, 60], œ: [100, 60], i: [100, 56], ɑː: [185, 110],
             ɪə: [180, 112], ʊə: [180, 112], øə: [185, 118], ʔ: [34, 26], r: [64, 46], b: [82, 58], v: [78, 56]}
rules+:
  - {name: high_vowel_before_r, when: {phone: [i, y, u], next_phone: r, stress: [1, 2]}, factor: 1.7, minimum_factor: 1.4}
