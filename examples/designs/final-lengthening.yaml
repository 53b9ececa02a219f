# Does a longer last syllable help listeners to find words? After Saffran, Newport and Aslin (1996).
# One group hears an even stream, and the other the same stream with each word's last vowel lengthened.
# Both then choose between the same words and part-words, which have no such cue.
# It needs the classic voice fr4: `ttsprosody voices install fr4`.
version: 1
voice: fr4
seed: 1

items:
  - id: language
    stream:
      ipa: [tu.pi.ʁo, go.la.bu, bi.da.ku, pa.do.ti]
      repetitions: 12        # A real study takes 45 or more.
      consonant_ms: 100
      vowel_ms: 130
      pitch_hz: 200
      fade_ms: 3000

conditions:
  even: {where: {kind: stream}, factors: {list: even}}
  lengthened:
    where: {kind: stream}
    factors: {list: lengthened}
    edits:
      - {name: final, each: word, syllable: -1, phone: vowel, duration: {add_ms: 100}}
  test: {where: {kind: [word, part-word]}}

listening:
  title: A new language
  phases:
    - type: exposure
      where: {kind: stream}
      instructions: You will hear an unknown language. Just listen.
    - type: ab
      where: {kind: [word, part-word]}
      compare: kind
      match: []
      correct: word
      both_orders: false
      hearings: 1
      question: Which of the two sounds more like the language that you heard?
