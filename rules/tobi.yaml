# ToBI tones as pitch targets, for every language. Semitones are relative to the voice's median pitch.

# The landmarks of the accented syllable: `onset` (just before its vowel), `early`, `middle` and `late` (in the
# vowel), and `after` (in the next vowel).
accents:
  "H*": {onset: 2.5, middle: 4.5}
  "L*": {early: -3.5, late: -4}
  "L+H*": {onset: -2.5, late: 6.5}
  "L*+H": {onset: -3, middle: -3.5, after: 5.5}
  "!H*": {onset: 3, middle: 4.5}   # Before it is stepped down.

# `phrase` is the phrase accent, which holds from the last accent to the last vowel.
boundaries:
  L-L%: {phrase: -4, end: -5.5}
  L-H%: {phrase: -4, end: 2}
  H-H%: {phrase: 3.5, end: 8.5}
  H-L%: {phrase: 3.5, end: 3}

# A downstepped accent keeps this share of the last high tone's height above the floor.
downstep: {share: 0.6, floor: -3}

# The ending of a phrase whose last accent was asked for without one, by its tune.
endings: {yes_no: H-H%, continuation: L-H%, list: H-L%, otherwise: L-L%}
