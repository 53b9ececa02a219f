name: Hindi
tier: basic
espeak: hi
default_voice: in1
script: Devanagari
