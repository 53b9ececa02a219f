name: Greek
tier: basic
espeak: el
default_voice: gr2
script: Greek
