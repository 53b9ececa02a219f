name: Dutch
tier: deep
espeak: nl
default_voice: nl2
letters: áéíóúàèëïöüêç
