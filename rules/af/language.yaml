name: Afrikaans
tier: basic
espeak: af
default_voice: af1
default_models: {duration: klatt}
letters: áéèêëíîïóôöúûüý
blank_names: {" ": spasie, "\u00a0": vaste spasie, "\t": tab, "\n": nuwe reël}
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['_+', _]
  - [iəiə, i_ə]
  - ['(?<=ɔ_n)(?=_ə_r)', _d, '^sonder']
  - ['(?<=_)ɔː(?=_r)', ɔ, '^[^ô]*$']
  # An unstressed o in an open syllable is not the vowel of "boek".
  - ['(?<=k_)u(?=_r_)', ɔ, '^korr']
  # Final devoicing holds inside a compound too.
  - ['(?<=_)d(?=_[ptkfsxbmnh]|$)', t]
  - ['(?<=_)b(?=_[ptkfsxdmnh]|$)', p]
  # Endings have no secondary stress.
  - ['ˌ(?=.*ˈ)|ˌ(?=[əi](?:_s)?$)', '']
sample_sentences:
  - "Die boot vertrek om sewe-uur, dus pak ons vanaand."
  - "'n Dun laag ys het die tuinpad bedek."
  - "Wil jy nog 'n koppie koffie hê?"
  - "Waarom het die museum so vroeg gesluit?"
  - "Niemand het die kind op die brug gesien nie."
  - "Ja."
