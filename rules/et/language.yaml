name: Estonian
tier: basic
espeak: et
default_voice: ee1
