# Length is a contrast, so a long vowel stays long without stress, and a short one short with it.
classes_ms+: {vowel: [84, 58], long: [160, 118], diphthong: [165, 122]}
phones_ms: {pʰ: [120, 92], tʰ: [120, 92], kʰ: [124, 94], r: [58, 44]}
