# The words by which the `wavelet` prominence model finds contrasts: "not red but green", "my book, not yours".
negations: not isn't wasn't aren't weren't
corrections: but
possessives: my your his her our their mine yours hers ours theirs
deaccents_given_words: true
