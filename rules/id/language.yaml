name: Indonesian
tier: basic
espeak: id
default_voice: id1
