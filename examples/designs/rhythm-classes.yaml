# Can listeners tell languages apart by rhythm alone? After Ramus and Mehler (1999).
# One voice says every sentence as flat "sasasa", with the timing of the sentence's own language.
# With `recording` items, the timing would be that of your speakers.
# It needs the classic voice fr4: `ttsprosody voices install fr4`.
version: 1
voice: fr4
lang: $language
delexicalise: sasasa
flat_pitch: 230

items:
  - {id: en1, sentence: 1, language: en-GB, text: The next local elections will take place during the winter.}
  - {id: en2, sentence: 2, language: en-GB, text: Strong winds brought down several trees along the northern coast.}
  - {id: en3, sentence: 3, language: en-GB, text: My neighbour spends most of her weekends repairing old clocks.}
  - {id: es1, sentence: 1, language: es, text: La vecina prepara la cena para toda la familia.}
  - {id: es2, sentence: 2, language: es, text: El camino de la costa se llena de gente en verano.}
  - {id: es3, sentence: 3, language: es, text: Mañana sale de la capital el primer tren de la semana.}

listening:
  title: Two unknown languages
  type: abx
  compare: language
  match: []
  x_differs_in: sentence     # X is a third sentence, so only its rhythm can match it to A or B.
  question: Is X in the language of A, or in that of B?
