# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies MarkIT treebank of this language (CC BY 4.0).
words:
  f: >-
    fede megalopoli mole veste vite
  m: >-
    esteta
