name: Polish
tier: deep
espeak: pl
default_voice: pl1
letters: ąćęłńóśźż
stress: penultimate
