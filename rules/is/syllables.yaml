# Only the clusters that leave the vowel before them long start a syllable inside a word.
sonority_rise: 9
more_onsets: [p r, t r, k r, p j, t j, t v, k v, s j, s v, s r, pʰ r, tʰ r, kʰ r, kʰ v, pʰ l, kʰ l]
