# The words by which the `wavelet` prominence model finds contrasts: "pas rouge mais vert".
negations: pas non
corrections: mais
