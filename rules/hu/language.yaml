name: Hungarian
tier: basic
espeak: hu
default_voice: hu1
