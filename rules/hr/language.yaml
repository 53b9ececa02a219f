name: Croatian
tier: basic
espeak: hr
default_voice: cr1
