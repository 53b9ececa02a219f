# The answers in results.sqlite and jspsych-1.json are simulated: test_trials.py says by what rule.
version: 1
voice: us-slt
style: rules
items:
  - {id: me, ipa: mi, text: me, question: "Which word was it?", options: [me, moo], picture: dot.svg}
  - {id: moo, ipa: mu, text: moo, options: [moo, me, ma]}
continuum: {length: [80, 120, 160]}
edits: {duration: {ms: $length}}
audio: {sample_rate: 8000, lead_ms: 10, trail_ms: 10}
listening:
  title: Simulated listeners
  headphones: false
  questions:
    age: {text: "Age?", type: number, min: 18, max: 99}
  phases:
    - {type: identification, where: {item: me, step: 1}, correct: text, practice: {item: moo, step: 1}, feedback: true}
    - {type: same-different, where: {item: me}, compare: step, pairs: [1, 3], gap_ms: 10}
    - {type: axb, compare: step, pairs: [1, 3], x_differs_in: item, both_orders: false, gap_ms: 10}
    - {type: typed, staircase: {along: length, down: 1, reversals: 2, max_trials: 6}}
    - {type: slider, where: {item: me}, compare: step, scale: {-50: Short, 50: Long}}
    - {type: mushra, where: {item: me}, compare: step, reference: 3, anchor: 1}
    - {type: recall, compare: item, sequences: [[me, moo, me]], gap_ms: 10}
