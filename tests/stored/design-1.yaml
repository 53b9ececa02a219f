# A design of version 1 with nearly every key. It must always build, so never edit it.
# test_experiment.py writes the four small files that it names.
version: 1
seed: 3
voice: us1
style: rules
repair: true
audio: {sample_rate: 8000, level_dbfs: -26, lead_ms: 20, trail_ms: 30}

items:
  - {id: mary, text: Mary will marry., target: Mary, kind: sentence, stretch: 1.5}
  - {id: marked, ssml: "<speak>No <break time='200ms'/> more</speak>", kind: other}
  - {id: ipa, ipa: ˈmi.mi, text: mimi, kind: other, edits: {name: whole, duration: {ms: 400}}}
  - {item: own, phones: "m i . ' n i", kind: other}
  - {id: score, pho: score.pho, kind: other}
  - {id: take, recording: take.wav, textgrid: take.TextGrid, text: No more., kind: recording}
  - items.csv
  - id: A
    list: A
    stream:
      ipa: [bi.mu, ku.mi, ni.lu]
      repetitions: [4, 4, 4]
      transitions: {bi.mu: {ku.mi: 0.75, ni.lu: 0.25}}
      consonant_ms: 50
      vowel_ms: 75
      pitch_hz: 200
      fade_ms: 100
      part_words: [mu.ku]

edits: {name: all, intensity: {db: -1}}

conditions:
  plain:
    where: {kind: [sentence, other, stream, word, part-word]}
  models: &sentence
    where: {kind: sentence}
    lang: en-US
    lexicon: lexicon.txt
    register: lexical
    emoji: false
    prominence: rules
    pauses: rules
    duration: klatt
    pitch: rules
    intensity: none
    rate: 1.25
    pitch_shift: -2
    pitch_range: 0.5
    seed: 1
    factors: {model: klatt}
  question: {<<: *sentence, text: "${target}, will you?", factors: {model: asking}}
  mixed: {where: {item: mary}, timing_from: models, melody_from: plain}
  robot: {where: {item: mary}, delexicalise: saltanaj, isochrony: {unit: syllable, ms: 200}, flat_pitch: 180}
  copied: {where: {item: take}, copy: [phones, timing, pauses, melody], keep_pitch: true}
  edited:
    where: {item: mary}
    edits:
      - {name: vowel, word: $target, syllable: stressed, phone: vowel, duration: {ms: 180}}
      - {word: 2, duration: {factor: $stretch}, pitch: {semitones: 1}}
      - {name: gap, word: 1, pause: {ms: 150}}
      - {word: [1, 2], range: {factor: 0.8}}
      - {word: 1, peak: {percent: 40}}
      - {each: word, syllable: -1, duration: {add_ms: 10}}
      - {word: -1, contour: {hz: {25%: 180, 100%: 240}}}
  steps:
    where: {item: ipa}
    continuum:
      height: {from: 150, to: 216, steps: 3, spacing: semitones}
      gain: {from: -6, to: 0, steps: 2}
    edits: {name: step, pitch: {hz: $height}, intensity: {db: $gain}}
  between: {where: {item: mary}, morph: {from: plain, to: robot, steps: 2, only: [melody, intensity]}}

listening:
  title: Every key
  language: de
  words: {play: Los}
  seed: 2
  consent: Do you agree?
  instructions: Sit comfortably.
  headphones: false
  questions:
    age: {text: "Age?", type: number, optional: true}
    native: {text: "Native?", options: [yes, no]}
    remarks: Anything else?
  completion: {code: C1, redirect: "https://example.org/done?code={code}&id={participant}"}
  exclude: [attention, headphones, unfinished]
  allowed_misses: 1
  phases:
    - {type: exposure, where: {kind: stream}, instructions: Just listen.}
    - name: words
      type: ab
      where: {kind: [word, part-word]}
      compare: kind
      match: []
      correct: word
      both_orders: false
      gap_ms: 250
      hearings: 1
      decide_s: 4
      question: Which one?
    - {name: paper, preset: brinckmann-trouvain, where: {kind: sentence}, pairs: [[plain, models]]}
    - {type: abx, where: {condition: steps}, compare: step, steps_apart: 2, repeats: 2}
    - type: identification
      where: {condition: steps}
      options: {low: Low, high: High}
      along: height
      practice: 2
      attention_checks: 1
    - type: rating
      where: {kind: sentence, condition: [plain, models, question]}
      scale: {1: Bad, 2: "", 3: Good}
      practice: {condition: robot}
      items_per_listener: 1
      conditions_per_item: 2
      show_text: true
      blocked: true
    - {name: escudero, preset: escudero, where: {kind: other}, hearings: unlimited}
    - {name: mos, preset: mos, where: {kind: other}, items_per_listener: all}
