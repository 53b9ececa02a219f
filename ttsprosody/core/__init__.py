"""The types that every layer shares, with the languages and phones that they are made of."""
