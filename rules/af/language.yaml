name: Afrikaans
tier: basic
espeak: af
default_voice: af1
