vowels: i e ɛ a ɔ o u
consonants: p b t d k ɡ ts dz tʃ dʒ f v s z ʃ ʒ m n ɲ l ʎ r j w
geminates: true
