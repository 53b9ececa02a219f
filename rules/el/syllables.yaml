sonority_rise: 2
more_onsets: [s p, s t, s k, s c, s f, s x, s ç, z v, z ɣ, p s, k s, p t, k t, f t, x t, f θ, x θ, v ɣ, v ð, m n, m ɲ, v ʝ, ð ʝ, f ç, θ ç,
              z ʝ, s t r, s p r, s k r, s k l]
