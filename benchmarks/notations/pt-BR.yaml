# eSpeak's symbols for the last vowels of "vale" and "vala", for the tap, and for ʎ.
- [y, i]
- [æ, ɐ]
- ['ɾə|r', ɾ]
- ['[xhχɦɣ]', ʁ]
- ['lj|li(?=[aɐeou])', ʎ]
- ['ʎ[ij](?=[aɐeou])', ʎ]
# ɐ is an allophone of a, and a stressed vowel may glide into a last s.
- [ɐ, a]
- ['(?<=[aeɛoɔu])[jɪ](?=[sʃ]$)', ""]
