# Time goes by moras: a long vowel or a diphthong is nearly two short vowels.
classes_ms+: {vowel: [84, 58], long: [160, 120], diphthong: [165, 120]}
