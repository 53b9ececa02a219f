# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies Bosque treebank of this language (CC BY-SA 4.0).
words:
  f: >-
    apólice blitz cmtv distrital efígie face gripe marconi moral nuances passarelle performance posse raízes
    rádio seg silicon síntese variáveis vitrines ênfase
  m: >-
    afeganistão alfas antiacidez autarcas açoite balcãs betão cada camarada cariocas caças cestinhas cineasta
    compatriota media seguranças tecnocratas uma vivas zénite
