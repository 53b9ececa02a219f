name: Swedish
tier: basic
espeak: sv
default_voice: sw1
