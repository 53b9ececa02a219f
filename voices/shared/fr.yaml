# What the French voices have in common. The other phones are SAMPA as they stand.
format_version: 1
lang: fr

phone_map:
  ɛ̃: e~
  ɑ̃: a~
  ɔ̃: o~
  œ̃: 9~
  ʁ: R
  ɲ: {becomes: n j, shares: [3, 2]}
