name: Czech
tier: basic
espeak: cs
default_voice: cz2
