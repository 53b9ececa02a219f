# Time goes by moras: a long vowel or a diphthong is nearly two short vowels.
classes_ms+: {vowel: [92, 64], long: [175, 130], diphthong: [180, 130]}
