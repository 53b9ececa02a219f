# Stress changes length little, and only schwa is short.
classes_ms+: {vowel: [104, 70], diphthong: [160, 115]}
phones_ms+: {ə: [66, 46]}
