# How Dutch is read aloud. docs/normalisation.md explains the keys.
vowel_letters: aeiouyáéíóúàèëïöüê
one_letter_words: u à o
clipped_words: "'s 't 'n 'm 'r 'k 'ns"
