# Length belongs to the vowel, and stress changes it little.
classes_ms+: {vowel: [78, 56], long: [150, 112], diphthong: [160, 120]}
phones_ms: {pʰ: [115, 88], tʰ: [115, 88], ʈʰ: [115, 88], kʰ: [120, 92], bʱ: [105, 80], dʱ: [105, 80], ɡʱ: [105, 80], r: [52, 40]}
