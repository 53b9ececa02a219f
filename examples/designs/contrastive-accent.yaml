# Contrastive accent, after Ito and Speer (2008). A listener sees two things, hears one of them named, and
# rates how well the sentence fits. An accent on the colour fits only where the colour tells the two apart.
# The words before the colour have the same samples in both conditions.
version: 1
voice: us-slt

items:
  - {id: ball-colour, colour: green, thing: ball, contrast: colour, picture: pictures/two-balls.svg, text: &text "Now, take the $colour $thing."}
  - {id: ball-thing, colour: green, thing: ball, contrast: thing, picture: pictures/green-things.svg, text: *text}
  - {id: moon-colour, colour: yellow, thing: moon, contrast: colour, picture: pictures/two-moons.svg, text: *text}
  - {id: moon-thing, colour: yellow, thing: moon, contrast: thing, picture: pictures/yellow-things.svg, text: *text}

conditions:
  on-colour:
    edits:
      - {name: adjective, word: $colour, duration: {factor: 1.2}, contour: {semitones: {0%: -1, 25%: -1, 65%: 6, 100%: 2}}}
      - {name: noun, word: $thing, contour: {semitones: [-2, -4]}, intensity: {db: -3}}
  on-thing:
    edits:
      - {name: adjective, word: $colour, contour: {semitones: [0, -1]}}
      - {name: noun, word: $thing, duration: {factor: 1.2}, contour: {semitones: {0%: -1, 15%: -1, 45%: 6, 100%: -4}}}

listening:
  title: Which one?
  type: rating
  question: How well does the way it is said fit the picture?
  scale: {1: Badly, 2: "", 3: "", 4: "", 5: Very well}
  repeats: 2
