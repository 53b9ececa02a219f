# The words by which the `wavelet` prominence model finds contrasts: "no es rojo sino verde".
negations: "no"
corrections: sino
