# Frequency tagging for EEG, after Batterink and Paller (2017): syllables at 4 Hz, and so words at 1.33 Hz.
# The control has the same syllables in random order. See `word_rate_peak_db` in the manifest for what the
# sound alone has at the word rate, and `listen export --to csv` for the events.
# It needs the classic voice fr4: `ttsprosody voices install fr4`.
version: 1
voice: fr4
seed: 1

items:
  - id: structured
    stream: &language
      ipa: [tu.pi.ʁo, go.la.bu, bi.da.ku, pa.do.ti]
      repetitions: 12        # A real study takes 100 or more.
      consonant_ms: 90
      vowel_ms: 160
      pitch_hz: 200
      fade_ms: 1500
  - id: random
    stream: {<<: *language, random: true}

audio: {lead_ms: 0, trail_ms: 0}

listening:
  title: Streams of syllables
  phases:
    - {name: random, type: exposure, where: {item: random}, instructions: Just listen.}
    - {name: structured, type: exposure, where: {item: structured}, instructions: Just listen.}
    - type: ab
      where: {kind: [word, part-word]}
      compare: kind
      match: []
      correct: word
      both_orders: false
      hearings: 1
      question: Which of the two sounds more like the second stream?
