# Contrastive accent, after Ito and Speer (2008). A listener sees two things, hears one of them named, and
# rates how well the sentence fits. An accent on the colour fits only where the colour tells the two apart.
# The words before the colour have the same samples under both accents.
# `listen analyse DIR --predictors fit:accent` asks whether the fit matters more for one of the accents.
version: 1
voice: us-slt

items:
  - {id: ball-colour, colour: green, thing: ball, contrast: colour, picture: pictures/two-balls.svg, text: &text "Now, take the $colour $thing."}
  - {id: ball-thing, colour: green, thing: ball, contrast: thing, picture: pictures/green-things.svg, text: *text}
  - {id: moon-colour, colour: yellow, thing: moon, contrast: colour, picture: pictures/two-moons.svg, text: *text}
  - {id: moon-thing, colour: yellow, thing: moon, contrast: thing, picture: pictures/yellow-things.svg, text: *text}

conditions:
  colour-fits:
    where: {contrast: colour}
    factors: {accent: colour, fit: fits}
    edits: &on-colour
      - {name: adjective, word: $colour, duration: {factor: 1.2}, contour: {semitones: {0%: -1, 25%: -1, 65%: 6, 100%: 2}}}
      - {name: noun, word: $thing, contour: {semitones: [-2, -4]}, intensity: {db: -3}}
  thing-fits:
    where: {contrast: thing}
    factors: {accent: thing, fit: fits}
    edits: &on-thing
      - {name: adjective, word: $colour, contour: {semitones: [0, -1]}}
      - {name: noun, word: $thing, duration: {factor: 1.2}, contour: {semitones: {0%: -1, 15%: -1, 45%: 6, 100%: -4}}}
  colour-clashes: {where: {contrast: thing}, factors: {accent: colour, fit: clashes}, edits: *on-colour}
  thing-clashes: {where: {contrast: colour}, factors: {accent: thing, fit: clashes}, edits: *on-thing}

listening:
  title: Which one?
  type: rating
  compare: fit
  question: How well does the way it is said fit the picture?
  scale: {1: Badly, 2: "", 3: "", 4: "", 5: Very well}
  repeats: 2
