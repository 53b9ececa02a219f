# Dutch non-words with the stress on the first or the second syllable, cued by length and pitch.
# They are written in nl2's own symbols, which `ttsprosody voices --json` lists.
# It needs the classic voice nl2: `ttsprosody voices install nl2`.
version: 1
voice: nl2
style: rules

items:
  - {id: daaboe, text: daaboe, phones: d a . b u}
  - {id: mienoo, text: mienoo, phones: m i . n o}
  - {id: leemaa, text: leemaa, phones: l e . m a}
  - {id: noewie, text: noewie, phones: n u . w i}

conditions:
  first:
    edits:
      - &consonants {name: consonants, phone: consonant, duration: {ms: 80}}
      - &vowels {name: vowels, phone: vowel, duration: {ms: 130}}
      - {name: melody, contour: {hz: {0%: 105, 30%: 135, 65%: 95, 100%: 88}}}
      - {name: stressed, syllable: 1, phone: vowel, duration: {ms: 190}}
  second:
    edits:
      - *consonants
      - *vowels
      - {name: melody, contour: {hz: {0%: 102, 40%: 102, 68%: 135, 100%: 88}}}
      - {name: stressed, syllable: 2, phone: vowel, duration: {ms: 190}}

audio: {sample_rate: 44100, lead_ms: 50, trail_ms: 50}

listening:
  type: identification
  question: Which syllable is stressed?
  options: {first: The first, second: The second}
  correct: condition
  repeats: 2
