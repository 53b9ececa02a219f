# Long vowels stay longer than short ones without stress.
classes_ms+: {vowel: [92, 58], long: [145, 88], diphthong: [155, 100], trill: [56, 44], glide: [68, 50]}
