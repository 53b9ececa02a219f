# How Portuguese is read aloud. docs/normalisation.md explains the keys.
vowel_letters: aeiouyáàâãéêíóôõúü
one_letter_words: a à e é o ó ô
letter_conjunctions: e
