name: Telugu
tier: basic
espeak: te
default_voice: tl1
script: Telugu
