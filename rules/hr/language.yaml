name: Croatian
tier: basic
espeak: hr
default_voice: cr1
letters: čćđšž
note: Spelling shows neither stress, pitch accent nor vowel length, so stress is guessed and the other two are left out.
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['[ˈˌː]|^_+|_+$', '']
  - ['[_ ]+', _]
  # eSpeak reduces vowels that Croatian keeps full.
  - ['[æɑ]', a]
  - [ɛ, e]
  - [ɪ, i]
  - [ʊ, u]
  - [ɾ, r]
  - ["(?<![aeiou]_)r\u0329?(?!_[aeiou]|\u0329)", "r\u0329"]
  - [t_s(?=_k|_t|_j), ts]
  - [l_j, ʎ, 'lj']
  - [f, v, '^[^f]*$']
  - [ɲ, n_j, '^(in|kon|izvan)j[eu]']
  - [dʒ, d_ʒ, '^(na|po|o)dž[iuva]']
  # Inside a root, "ije" is one long syllable.
  - ['(?<=.)i_j_e(?=_)(?!_(m|ʃ|ɡ|m_[ou]|t_e|ɡ_a|n_t.*|r(_[aeiou].*)?)$)', j_eː]
  # Stress is never on the last syllable, and most often on the last but two.
  - ["((?:(?:[aeiou]|r\u0329)[^aeiou\u0329]*?){1,3})$", 'ˈ\1']
  # A prefix before a word of three syllables tends to leave it there, but these endings draw it on.
  - ['ˈ([aeiou][^aeiou]*)(?=[aeiou][^aeiou]+[aeiou][^aeiou]*$)', '\1ˈ', '[aeiou].*(ijet[ie]|ent[aeiu]|ist[aeiu]|izam|izm[au]|tur[aeiu]|tet[aeiu])$']
  # A word starts a syllable, unless s or k leans on it.
  - ['^', .]
sample_sentences:
  - "Brod kreće u sedam, pa ćemo se spakirati večeras."
  - "Tanak sloj leda prekrivao je vrtnu stazu."
  - "Želiš li još jednu šalicu kave?"
  - "Zašto se muzej zatvorio tako rano?"
  - "Nitko nije vidio dijete na mostu."
  - "Da."
