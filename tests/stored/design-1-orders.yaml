# The keys of version 1 that set who hears what, and when. It must always build, so never edit it.
version: 1
voice: us1
style: rules
items:
  - {id: cat, text: Cat.}
  - {id: dog, text: Dog.}
  - id: s
    stream: {ipa: [mɑ.ni, nu.mi], repetitions: 2, fade_ms: 0, part_words: 0, foils: {non-word: [ni.mɑ]}}
conditions:
  plain: {where: {item: [s-mɑni, s-nimɑ]}}
  high:
    where: {item: [cat, dog]}
    pitch_shift: 3
    continuum: &gates {ms: [100, 200]}
    audio_steps: &gate {gate: {word: 1, ms: $ms}}
  low: {where: {item: [cat, dog]}, continuum: *gates, audio_steps: *gate}
listening:
  counterbalance: [gates, words]
  phases:
    - {name: gates, type: typed, where: {condition: [high, low]}, rotate: condition, blocked: true, in_order_of: ms}
    - {name: words, type: ab, where: {condition: plain}, compare: kind, match: [], both_orders: false}
