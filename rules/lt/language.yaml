name: Lithuanian
tier: basic
espeak: lt
default_voice: lt1
