name: Maori
tier: basic
espeak: mi
default_voice: nz1
default_models: {duration: klatt}
letters: āēīōūäëïöü
note: Long vowels must be written with macrons or doubled. Foreign words are given Maori sounds.
espeak_respellings:
  - ["ä|aa", "ā"]
  - ["ë|ee", "ē"]
  - ["ï|ii", "ī"]
  - ["ö|oo", "ō"]
  - ["ü|uu", "ū"]
  # eSpeak spells out a foreign word, so it is first adapted as loans are.
  - ["'", ""]
  - ["ph|f", "wh"]
  - ["th|d", "t"]
  - ["[cs]h|c(?=[eiy])|[jsz]", "h"]
  - ["ck|[cqx]|(?<!n)g", "k"]
  - ["b", "p"]
  - ["l", "r"]
  - ["v", "w"]
  - ["y", "i"]
  - ['([hkmnprtw])\1+', '\1']
  - ["(wh|ng|w(?!h)|n(?!g)|[hkmprt])(?![aeiouāēīōū])", '\1i']
  # eSpeak merges ae with ai and ao with au, unless they are parted.
  - ["(?<=[ao])(?=[eo])", " "]
espeak_corrections:
  - ['[ˈˌ_" ]', ""]
  - ["ɔ", "o"]
  - ["ɪ", "i"]
  - ["ʊ", "u"]
  # Biggs's rule: the first long vowel is stressed, or else the first diphthong, or else the first vowel, but never
  # more than four moras from the end. The prefix whaka- is passed over.
  - ["(?=[aeiou](?:[^aeiouː]*[aeiouː]){0,3}$)", "<"]
  - ["<(?=.ː)", "ˈ"]
  - ["^([^ˈ]*?)<(?=a<[eiou]|e<[iu]|o<[eiu])(?!.*ˈ)", '\1ˈ']
  - ["^(f<?ak<?a(?=.*<.*<)[^<ˈ]*|[^<ˈ]*)<(?!.*ˈ)", '\1ˈ']
  - ["<", ""]
  # Earlier long vowels keep a lesser stress.
  - ["(?<!ˈ)(?=[aeiou]ː.*ˈ)", "ˌ"]
sample_sentences:
  - Ka wehe te waka ā te whitu karaka, nō reira me whakarite ināianei.
  - Kei te mākū tonu te ara i mua i tō mātou whare.
  - Kei te hiahia kawhe anō koe?
  - I hokona e ia he parāoa, he huka, me ngā ika e rua.
  - Ka mutu te waiata, ka huri te katoa ki te kūaha.
  - He aha i kati wawe ai te toa?
  - He tokomaha ngā tāngata i waho, kātahi ka ua!
  - Āe.
