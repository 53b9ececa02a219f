# Statistical learning, after Saffran, Aslin and Newport (1996): two minutes of four words without pauses,
# stress or melody, then words against part-words. The words of list B are part-words of list A, so a
# liking for particular syllables cannot pass for learning.
# It needs the classic voice fr4: `ttsprosody voices install fr4`.
version: 1
voice: fr4
seed: 1

items:
  - id: A
    list: A
    stream:
      ipa: [tu.pi.ʁo, go.la.bu, bi.da.ku, pa.do.ti]
      repetitions: 45
      consonant_ms: 100
      vowel_ms: 122
      pitch_hz: 200
      fade_ms: 5000
  - id: B
    list: B
    stream:
      ipa: [ʁo.go.la, bu.bi.da, ku.pa.do, ti.tu.pi]
      repetitions: 45
      consonant_ms: 100
      vowel_ms: 122
      pitch_hz: 200
      fade_ms: 5000
      part_words: [tu.pi.ʁo, go.la.bu, bi.da.ku, pa.do.ti]

listening:
  title: A new language
  phases:
    - type: exposure
      where: {kind: stream}
      instructions: You will hear two minutes of an unknown language. Just listen.
    - type: ab
      where: {kind: [word, part-word]}
      compare: kind
      match: []
      correct: word
      both_orders: false
      hearings: 1
      question: Which of the two sounds more like the language that you heard?
