vowels: i e a o u
consonants: p b t d k ɡ ts tʃ dʒ f v s z ʃ ʒ x h m n l r j w
aliases: {aɪ: a j, oɪ: o j, eɪ: e j, uɪ: u j, aʊ: a w, eʊ: e w, ɪ: j}
