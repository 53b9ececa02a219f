# Without a list of `onsets`, two consonants start a syllable if sonority (rules/ipa.yaml) rises by this much.
sonority_rise: 3
