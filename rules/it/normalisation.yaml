# How Italian is read aloud. docs/normalisation.md explains the keys.
vowel_letters: aeiouyàèéìíòóùú
one_letter_words: a e è é i o
letter_conjunctions: e o
