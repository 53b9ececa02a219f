# They take the stress of the next word. "Se" is left out, as it is mostly the pronoun.
stressed_preposition: na do za po od ke ve ze o u pro při nad pod před bez přes
