name: Malay
tier: basic
espeak: ms
default_voice: ma1
stress: penultimate
note: The accent is that of Kuala Lumpur. Spelling does not tell e from schwa, so a rare word may get the wrong one.
espeak_respellings:
  - ["sh", "sy"]
  - ["ch(?=r)|ck|q", "k"]
  - ["ch", "c"]
  - ["ph", "f"]
  - ["(?<![aeiouns])y(?![aeiou])", "i"]
espeak_corrections:
  - ["[ˈˌ_]", ""]
  - ["ɾr?|ɹ", "r"]
  - ["ɛ", "e"]
  - ["[ɔɒ]", "o"]
  - ["ɡh", "ɣ"]
  - ["dəlah", "dalah", "^adalah"]
  - ["iəlah", "ialah", "^ialah"]
  # Loans have a full e before clusters that native words lack, and native words no schwa in a closed last syllable.
  - ["ə(?=k[nst]|[fv])", "e", "^(?![mps]e[fv]|.*periks)"]
  - ["ə(?=[hkʔtsŋp]$)", "e"]
  # A diphthong ends a syllable: "baik" and "laut" have two, and so has a stem in a with the suffix -i.
  - ["aɪ(?=[^aeiouə]$)", "a.e"]
  - ["aʊ(?=[^aeiouə]$)", "a.o"]
  - ["aɪ(?=[^aeiouə](?:[^aeiouəʃʒ]|an$|i$))", "a.i"]
  - ["aʊ(?=[^aeiouə](?:[^aeiouəʃʒ]|an$|i$))", "a.u"]
  - ["aɪ", "a.i", "(punya|cinta|suka|percaya|kuasa|warna|tanda|luka|biaya|kena|serta|jumpa)i"]
  - ["oi$", "oɪ"]
  - ["n(?=k)", "ŋ"]
  - ["ŋk$", "ŋ"]
  - ["ɲ(?=[td][ʃʒ])", "n"]
  - ['([aiou])\1', '\1ʔ\1']
  - ["ə(?=[əe])", "əʔ"]
  - ["k(?=k|j|lah$|ɲ)", "ʔ"]
  - ["b$", "p"]
  - ["d$", "t"]
  # The last syllable but one is stressed, unless it has schwa.
  - ["([aeiou][ɪʊː]?[^aeiouəɪʊ]*[aeiouə][ɪʊ]?[^aeiouə]*)$", 'ˈ\1']
  - ["^([^ˈ]*)([aeiouəɪʊ][^aeiouə]*)$", '\1ˈ\2']
  - ["([aeoə])ˈ([ɪʊ])", 'ˈ\1\2']
sample_sentences:
  - Kapal itu bertolak pukul tujuh, jadi kita berkemas malam ini.
  - Jalan di hadapan rumah kami masih basah.
  - Adakah awak mahu secawan kopi lagi?
  - Dia membeli beras, gula, dan dua ekor ikan.
  - Apabila muzik berhenti, semua orang menoleh ke pintu.
  - Mengapa kedai itu tutup begitu awal?
  - Ramai orang menikmati pemandangan, kemudian hujan turun!
  - Ya.
