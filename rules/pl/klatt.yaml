# Polish vowels are not reduced, and its consonants stay distinct in long clusters.
classes_ms+:
  vowel: [98, 62]
  vowel short nasalised: [150, 105]
  stop: [74, 54]
  stop voiceless: [96, 70]
  affricate: [100, 76]
  affricate voiceless: [124, 96]
  fricative: [80, 58]
  fricative voiceless: [110, 80]
  nasal: [78, 58]
  trill: [54, 44]
  glide: [62, 46]
phones_ms: {ɨ: [86, 54], i: [90, 56], a: [106, 66], v: [68, 52], f: [96, 68], l: [66, 50], ɲ: [88, 64]}
