# [pattern, replacement], in order, on IPA without stress or length.
# Allophones, and glides, which are written either way.
- [β, b]
- [ð, d]
- [ɣ, ɡ]
- [z, s]
- ['[ŋɱ]|m(?=[pbf])', "n"]
- [ɛ, e]
- [ɔ, o]
- [ɟ, ""]
- ['[jɪ]', i]
- ['[wʊ]', u]
