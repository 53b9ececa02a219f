# Rate normalisation, after Bosker (2017): a vowel between Dutch "tak" and "taak" seems longer after fast
# speech than after slow speech. Each step of the vowel has the same samples after both carriers.
# It needs the classic voice nl2: `ttsprosody voices install nl2`.
version: 1
voice: nl2
lang: nl
style: rules

items:
  - {id: tak, text: Nu komt het woord …, phones: "' n y | ' k O m t | h E t | ' w o r t | ' t A k"}

continuum:
  vowel_ms: {from: 80, to: 200, steps: 7}

conditions:
  fast:
    edits: [{name: carrier, word: [1, 4], duration: {factor: 0.66}}]
  slow:
    edits: [{name: carrier, word: [1, 4], duration: {factor: 1.33}}]

edits:
  - {name: target, word: -1, phone: vowel, duration: {ms: $vowel_ms}}

listening:
  language: nl
  type: identification
  question: Welk woord hoorde u aan het eind?
  options: [tak, taak]
  along: vowel_ms
  repeats: 4
