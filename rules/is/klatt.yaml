classes_ms+: {vowel: [100, 62], long: [160, 96], diphthong: [125, 76], stop voiceless: [88, 60], trill: [58, 42],
              nasal voiceless: [96, 70], lateral voiceless: [80, 56], trill voiceless: [80, 56]}
phones_ms+: {pʰ: &aspirated [124, 92], tʰ: *aspirated, cʰ: *aspirated, kʰ: *aspirated, ð: [64, 46], ɣ: [64, 48], v: [64, 46],
             eiː: &long [175, 110], aiː: *long, ouː: *long, auː: *long, œyː: *long}
rules+:
  - {name: preaspiration, when: {phone: h, syllable_part: coda}, factor: 1.8, minimum_factor: 1.25}
