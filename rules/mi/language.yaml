name: Maori
tier: basic
espeak: mi
default_voice: nz1
