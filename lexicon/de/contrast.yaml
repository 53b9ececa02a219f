# The words by which the `wavelet` prominence model finds contrasts: "nicht rot, sondern grün".
negations: nicht kein keine keinen keinem keiner
corrections: sondern
possessives: mein meine meinen meinem meiner meins dein deine deinen deinem deiner deins
  unser unsere unseren unserem unserer euer eure euren eurem eurer seine seinen seinem seiner seins
deaccents_given_words: true
