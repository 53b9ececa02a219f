name: Indonesian
tier: basic
espeak: id
default_voice: id1
stress: penultimate
note: Spelling does not tell e from schwa, so a rare word may get the wrong one.
letters: é
espeak_respellings:
  - ["sh", "sy"]
  - ["(?<=[bdgt])(?<!ng)h(?=[aiue])", ""]
  - ["ch(?=r)|ck|q", "k"]
  - ["ch", "c"]
  - ["c(?=[lrt]|$)", "k"]
  - ["ph", "f"]
  - ["(?<![aeiouns])y(?![aeiou])|(?<=[ns])y$", "i"]
  - ['([bcdfjlmprstz])\1', '\1']
  # An e is schwa unless these rules write it é. First come stems in which the first e is full, then the second.
  - - "^((?:di|[bpt]er|[mp]e(?:ng|ny|m|n)?|ke|se)*?)\
       (?=beda|bebas|bea|bela$|benteng|besok|beres|cek$|desa$|desaan|dewa|dewi|depresi|debat|definisi|demo|desain|desember\
       |edi|ekonomi|enak|energi|era$|eropa|es$|esok|etika|etnis|elok|ejek|ember|emosi|edar|gen$|hebat|hemat|heran|hewan|heboh|helm|lebar\
       |lewat|lempar|ekstra|legal|lega$|mega|meja|media|medis|medan|merah|merek$|mewah|meter|metode|menu$|meksiko|negatif|negosiasi|pendek|pesta|pena$\
       |periode|reaksi|rela|repot|respon|restoran|resiko|republik|revolusi|redaksi|sehat|[sy]ewa|sektor|seksi|senior|september|setan\
       |tema$|tempo|tenda|tewas|teror|tenis|teks|teori|tele|versi|zebra|memang$|pesimis|senat|seminar|sensi|sentr|verif|termom)([^e]*)e"
    - '\1\2é'
  - - "^((?:di|[bpt]er|[mp]e(?:ng|ny|m|n)?|ke|se)*?)\
       (?=mereka|kereta|sepeda|[ck]ecewa|[gm]ecewa|merdeka|jendela|bendera|gereja|selera|kemeja|sengketa|désember|séptember|téle|seleksi\
       |pendeta|legenda|elemen|elek)([^eé]*[eé][^e]*)e"
    - '\1\2é'
  - - "(?<=indon)e(?=sia)|(?<=am)e(?=rika)|(?<=pr)e(?=s|dik|mi)|(?<=bon)e(?=ka)|(?<=nov)e(?=mb)|(?<=sulaw)e|(?<=kam)e(?=ra)\
       |(?<=istim)e|(?<=da)e(?=rah)|(?<=strat)e|(?<=kat)e(?=gor)|(?<=mat)e(?=ri|ma)|(?<=sp)e|(?<=kr)e|(?<=prof)e|(?<=ol)e(?=h)"
    - é
  # Loans have a full e at their end, before a vowel, and before clusters that native words lack.
  - ["(?<!^k)(?<!^s)(?<!ism)(?<!as)e(?=(?:nya)?$)|(?<!^[ks])e(?=[aio]|k[nst]|[fvx])|(?<=.{4})e(?=n(?:si|ta[rls]|tif)|[rmt]i(?:s|k|f))", "é"]
  - ["(?<=p[eé]r)é(?=ksa)|(?<=^[mp])é(?=f)|(?<=^di[ks])é(?=[aio])|(?<=^b[eé]r[ks])é(?=[aio])|(?<=^[ks]es)é(?=[io])", "e"]
  # Native words have no schwa in a closed last syllable, and the e before a last é or o agrees with it.
  - ["e(?=(?:[^aeiouér]|n[gkt])(?:nya|kan|lah)?$)(?!n$)|(?<=[^e])e(?=n$)", "é"]
  - ["(?<!^[mp])(?<!^s)e(?=[^aeioué]{1,3}é[^aeioué]+(?:nya|kan)?$)|(?<!^[mpsk])e(?=(?:[bklnp]|mb|ng)o[^aeioué]+$)", "é"]
  # eSpeak passes over the accent, so é travels as three letters.
  - ["é", "eee"]
espeak_corrections:
  - ["[ˈˌ_]", ""]
  - ["[ɛe]", "ə"]
  - ["əəə(?!ə)", "e"]
  - ["ɔ", "o"]
  - ["ç", "ʃ"]
  # A diphthong ends a syllable: "baik" and "laut" have two, and so has a stem in a with the suffix -i.
  - ["aɪ(?=[^aeiouə](?:$|[^aeiouəʃʒ]|an$|i$))|aɪ(?=r)", "a.i"]
  - ["aʊ(?=[^aeiouə](?:$|[^aeiouəʃʒ]|an$|i$))", "a.u"]
  - ["aɪ", "a.i", "(punya|cinta|suka|percaya|kuasa|warna|tanda|luka|biaya|kena|serta|jumpa|lampau)i"]
  - ["aʊ", "a.u", "^(mau|bau)$"]
  - ["oi$", "oɪ"]
  - ["ei$", "ej"]
  - ["n(?=k)", "ŋ"]
  - ["ŋk$", "ŋ"]
  - ["ɲ(?=[td][ʃʒ])", "n"]
  - ['([aiou])\1', '\1ʔ\1']
  - ["ə(?=[əe])", "əʔ"]
  - ["b$", "p"]
  - ["d$", "t"]
  # The last syllable but one is stressed, unless it has schwa.
  - ["([aeiou][ɪʊ]?[^aeiouəɪʊ]*[aeiouə][ɪʊ]?[^aeiouə]*)$", 'ˈ\1']
  - ["^([^ˈ]*)([aeiouə][^aeiouə]*)$", '\1ˈ\2']
sample_sentences:
  - Kapal itu berangkat pukul tujuh, jadi kita berkemas malam ini.
  - Jalan di depan rumah kami masih basah.
  - Apakah kamu mau secangkir kopi lagi?
  - Dia membeli beras, gula, dan dua ekor ikan.
  - Ketika musik berhenti, semua orang menoleh ke pintu.
  - Mengapa toko itu tutup begitu cepat?
  - Banyak orang menikmati pemandangan, lalu hujan turun!
  - Ya.
