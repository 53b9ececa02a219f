# The answers in results.sqlite are simulated: test_experiment.py says by what rule.
version: 1
voice: us1
style: rules
items: {me: {ipa: mi}, moo: {ipa: mu}}
continuum: {length: {from: 100, to: 200, steps: 2}}
edits: {duration: {ms: $length}}
audio: {sample_rate: 8000, lead_ms: 10, trail_ms: 10}
listening:
  title: Simulated listeners
  questions:
    native: {text: "Native?", options: [yes, no]}
  phases:
    - {type: exposure, where: {item: me, step: 1}}
    - {type: ab, compare: step, attention_checks: 1, practice: 1}
    - {type: abx, compare: step, where: {item: me}}
    - {type: identification, options: [short, long], along: length}
    - {preset: mos, compare: step}
