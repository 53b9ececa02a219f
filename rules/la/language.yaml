name: Latin
tier: basic
espeak: la
default_voice: la1
