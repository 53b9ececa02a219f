# Length is phonemic in every syllable, and stress hardly changes it.
classes_ms+: {vowel: [80, 62], long: [150, 118], diphthong: [155, 122], trill: [54, 44], consonant syllabic: [100, 80], stop glottal: [36, 28]}
phones_ms: {"r\u031d": [92, 70], "r\u031d\u030a": [96, 72], v: [64, 48], l: [62, 48]}
