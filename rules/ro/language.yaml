name: Romanian
tier: basic
espeak: ro
default_voice: ro1
