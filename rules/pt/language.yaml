name: Portuguese
tier: deep
espeak: pt
default_voice: br3
letters: áàâãçéêíóôõúü
stress: penultimate
locales:
  pt-BR: {espeak: pt-br}
  pt-PT: {default_voice: pt1}
