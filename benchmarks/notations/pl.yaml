- [ʃ, ʂ]
- [ʒ, ʐ]
- [ç, x]
- ["w\u0303", "\u0303"]
- ['(?<=ɲ)ʲ|ʲ(?=[ij])', '']
- [ʲ, j]
# An n before a velar, and a nasal before an affricate, take its place or not.
- [ŋ, n]
- ['ɲ(?=tɕ|dʑ)', n]
# Before ś and ź the nasal glide is front.
- ['(?<=[ɛɔ])ɲ(?=[ɕʑ])', "\u0303"]
