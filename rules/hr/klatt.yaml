classes_ms+: {vowel: [108, 60], long: [145, 90], trill: [50, 40], consonant syllabic: [105, 76]}
phones_ms: {ʋ: [62, 46], l: [62, 46]}
