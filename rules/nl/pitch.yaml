# The pitch sinks slowly between accents, which gives the hat pattern of Dutch.
sag_ms: 420
peak_in_vowel: 0.9
