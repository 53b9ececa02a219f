vowels: i e ɛ a ɔ o u ə
consonants: p b t d k ɡ tʃ dʒ f v s z ʃ ʒ x h m n ɲ l r j w
