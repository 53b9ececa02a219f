name: Malay
tier: basic
espeak: ms
default_voice: ma1
stress: penultimate
note: The accent is that of Kuala Lumpur. Spelling does not tell e from schwa, so a rare word may get the wrong one.
letters: é
espeak_respellings:
  - ["sh", "sy"]
  - ["ch(?=r)|ck|q", "k"]
  - ["ch", "c"]
  - ["ph", "f"]
  - ["(?<=[aeo])y$", "i"]
  - ["(?<![aeiouns])y(?![aeiou])", "i"]
  # An e is schwa unless these rules write it é. First come stems in which the first e is full, then the second.
  - - "^((?:di|[bpt]er|[mp]e(?:ng|ny|m|n)?|ke|se)*?)\
       (?=beza|beda|bebas|bea|bela$|benteng|besok|beta$|belok|desa$|desaan|dewa|dewi|depresi|debat|definisi|demo|dedah\
       |edi|ekonomi|enak|energi|era$|eropah|elak|eja|esok|etika|etnis|elok|ejek|ember|emosi|edar|gen$|hebat|hemat|heran|hewan|heboh|helm|lebar\
       |lewat|lempar|lesen|helah|jeneral|tempoh|tengok|kempen|sepak|pelan$|legal|lega$|mega|meja|media|medis|medan|merah|merek$|mewah|meter|metode|menu$|meksiko|negatif|negosiasi|pendek|pesta|pena$\
       |periode|reaksi|rehat|reka|rekod|rela|repot|respon|restoran|republik|revolusi|redaksi|sehat|[sy]ewa|sektor|seksi|senior|september|setan\
       |tema$|tempo|tenda|tewas|teror|tenis|teks|teori|tele|versi|zebra|memang$|pesimis|senat|seminar)([^e]*)e"
    - '\1\2é'
  - - "^((?:di|[bpt]er|[mp]e(?:ng|ny|m|n)?|ke|se)*?)\
       (?=mereka|kereta|sepeda|[ck]ecewa|[gm]ecewa|merdeka|jendela|bendera|gereja|selera|selesa|kemeja|sengketa|séptember|téle|seleksi\
       |pendeta|legenda|elemen|elek)([^eé]*[eé][^e]*)e"
    - '\1\2é'
  - - "(?<=indon)e(?=sia)|(?<=am)e(?=rika)|(?<=pr)e(?=s|dik|mi)|(?<=bon)e(?=ka)|(?<=nov)e(?=mb)|(?<=kam)e(?=ra)\
       |(?<=istim)e|(?<=[dk]a)e(?=[rd]ah)|(?<=^st)e|(?<=dis)e(?=mb)|(?<=strat)e|(?<=kat)e(?=gor)|(?<=mat)e(?=ri|ma)|(?<=sp)e|(?<=kr)e|(?<=prof)e|(?<=ol)e(?=h)"
    - é
  # Loans have a full e at their end, before a vowel, and before clusters that native words lack.
  - ["(?<!^k)(?<!^s)(?<!ism)e(?=(?:nya)?$)|(?<!^[ks])e(?=[aio]|k[nst]|[fvx])|(?<=.{4})e(?=n(?:si|ta[rl]|tif))", "é"]
  - ["(?<=p[eé]r)é(?=ksa)|(?<=^[mp])é(?=f)|(?<=^di[ks])é(?=[aio])|(?<=^b[eé]r[ks])é(?=[aio])|(?<=^[ks]es)é(?=[io])", "e"]
  # Native words have no schwa in a closed last syllable, and the e before a last é or o agrees with it.
  - ["e(?=(?:[^aeiouér]|n[gkt])(?:nya|kan|lah)?$)(?!n$)|(?<=[^e])e(?=n$)", "é"]
  - ["(?<!^[mp])(?<!^s)e(?=[^aeioué]{1,3}é[^aeioué]+(?:nya|kan)?$)|(?<!^[mpsk])e(?=(?:[bklnp]|mb|ng)o[^aeioué]+$)", "é"]
  # eSpeak passes over the accent, so é travels as three letters.
  - ["é", "eee"]
espeak_corrections:
  - ["ˌe", "ə"]
  - ["[ˈˌ_]", ""]
  - ["ɾr?|ɹ", "r"]
  - ["[əɛe]{3}(?![əɛe])", "é"]
  - ["ɛ", "ə"]
  - ["é", "e"]
  - ["[ɔɒ]", "o"]
  - ["ɡh", "ɣ"]
  - ["dəlah", "dalah", "^adalah"]
  - ["iəlah", "ialah", "^ialah"]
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
