name: Malay
tier: basic
espeak: ms
default_voice: ma1
