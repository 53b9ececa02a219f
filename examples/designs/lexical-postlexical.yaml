# Citation forms against connected speech, after Brinckmann and Trouvain (2001), experiment 3:
# [haːbən] against [haːbm̩], with one melody on both.
# It needs the classic voice de7: `ttsprosody voices install de7`.
version: 1
voice: de7

items: sentences-de.csv

conditions:
  lexical: {register: lexical}
  post-lexical: {register: casual, melody_from: lexical}

listening:
  language: de
  preset: brinckmann-trouvain
