name: Icelandic
tier: basic
espeak: is
default_voice: ic1
