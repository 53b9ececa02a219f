# How Polish is read aloud. docs/normalisation.md explains the keys.
vowel_letters: aeiouyąęó
one_letter_words: a i o u w z
letter_conjunctions: a i o
