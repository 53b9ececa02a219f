name: Italian
tier: deep
blank_names: {" ": spazio, "\u00a0": spazio unificatore, "\t": tabulazione, "\n": a capo}
letters: àèéìíòóùú
stress: penultimate
espeak: it
default_voice: it4
default_style: it
exceptions: festival.txt
# In Italian SAMPA a long affricate doubles its first letter.
sampa_to_x_sampa: [["tt([sS])", 't\1t\1'], ["dd([zZ])", 'd\1d\1']]
# ttsprosody/text/pronunciation/g2p.py describes both lists. dictionary.json holds the words that they leave wrong, so
# run recipes/italian_dictionary.py after a change.
espeak_respellings:
  - ["í", "ì"]
  - ["ú", "ù"]
  - ["(?<=[a-z]{2}ch)è$", "é"]
  - ["(?<=[a-z]{4})tre$", "tré", NUM]
espeak_corrections:
  # Notation: one phone between underscores, and no vowel length.
  - ["[ _]+", "_"]
  - ["ˌ|\u032a|^_|_$", ""]
  - ["_h(?=_|$)|^h_", ""]
  - ["(?<=[aeiouɛɔɪʊəɜɑ])ː", ""]
  - ["(?<=[aeɛoɔui])(?=[ɪʊə])|(?<=ə)(?=l)", "_"]
  - ["ə_ʊ", "o"]
  - ["ɪ", "i"]
  - ["ʊ", "u"]
  - ["[ɾɹ]", "r"]
  - ["ŋ", "n"]
  - ["ss", "s_s"]
  - ["([^_]+)ː", '\1_\1']
  # A word has one stress, and in a compound it is the last.
  - ["ˈ(?=.*ˈ)", ""]
  # Glides. The i of the prefix ri- stays a vowel, as do i and u after a cluster.
  - ["(?<!ˈ)u_ˈ[oɔ](?!_[sz]_[aeio]$)", "w_ˈɔ"]
  - ["(?<!ˈ)u_(?=o_)", "w_"]
  - ["(?<!ˈ)u_(?=[aeo]$)", "w_"]
  - ["(?<!ˈ)(?<!^r_)(?<![pbtdkɡf]_[rl]_)i_(?=ˈ?[aeɛoɔu])", "j_"]
  - ["(?<=_[rl]_)i_(?=[aeo]$|ˈa_m_o$)", "j_"]
  - ["^r_j_", "r_i_", "^ri"]
  - ["^b_j_(?=ˈ?[oɔ])", "b_i_", "^bio(?!n[dt])"]
  - ["(?<=[aeɛoɔu]_)i(?!_ˈ?[aeɛioɔu])", "j"]
  - ["(?<=[aeɛoɔ]_)u", "w"]
  - ["(?<=[ʃʒʎɲ])_j(?=_)", ""]
  - ["_j_i$", "_i", "[^aeou]ii$"]
  # Only a stressed e or o can be open.
  - ["(?<!ˈ)ɛ", "e"]
  - ["(?<!ˈ)ɔ", "o"]
  # Five consonants are always long between vowels.
  - ["(?<=[aeɛioɔu]_)(ts|dz|ʃ|ɲ|ʎ)_(?=ˈ?[aeɛioɔujw])", '\1_\1_']
  - ["s(?=_(?:[bdɡvmnlr]|dʒ))", "z"]
  # Endings whose vowel is known.
  - ["ˈɛ(?=_n_t_[eio]$)", "ˈe", "..ment[eio]$"]
  - ["ˈe(?=_n_(?:ts|t|d)_[aeio]$)", "ˈɛ", "...(enz[ae]|[^m]ent[ei]|endo)$"]
  - ["ˈe(?=_n_d_o_)", "ˈɛ", "..endo(l[aeio]|[mtcsv]i|ne|gli|(glie|[mtcsv]e)(l[aeio]|ne))$"]
  - ["ˈe(?=_z_i_m_[aeio]$)", "ˈɛ", "(nt|tt|ic|ill|du|tre|qu|se|ov|ion|un|tr)esim[aeio]$"]
  - ["ˈɛ", "ˈe", "..(ev[aio]|evano|emmo|rest[ei]|esse|essero|essimo|remo|rete|er(l[aeio]|[mtcsv]i|ne|gli|(glie|[mtcsv]e)(l[aeio]|ne)))$"]
  - ["ˈe", "ˈɛ", "..(ebbe|ebbero|ettero)$"]
  - ["ˈɔ(?=_[sz]_[aeio]$|_n_[ei]$)", "ˈo", "...(os[aeo]|iosi|on[ei])$"]
  - ["ˈe(?=[^aeiou]+i_(?:k|tʃ)_[aeio]$)", "ˈɛ"]
  - ["ˈo(?=[^aeiou]+i_(?:k|tʃ)_[aeio]$|_(?:l_o_(?:ɡ|dʒ)|ɡ_r_a_f|f_a_(?:ɡ|dʒ)|m_e_t_r)_[aeio]$)", "ˈɔ"]
  # The s of the pronoun si is voiceless.
  - ["z(?=_i$)", "s", "..ndosi$"]
  # A number is written as one word, whose parts keep their sounds and a weaker stress.
  - - "(?<=[aeio]_)z(?=_ˈ?[eɛ]_(?:j|t_t|s_s|d_i))"
    - "s"
    - &number "^(?:un[oa]?|due?|tr[eé]|quattro?|cinque?|sei|sette?|otto?|nove?|dieci|(?:un|do|tre|quattor|quin|se)dici?|dicia?[sn]?|(?:vent|trent|quarant|cinquant|sessant|settant|ottant|novant)[ia]?|cento?|mill?[ea]?)+(?:esim[aeio])?$"
  - ["ˈa_w_n_", "a_ˈu_n_", *number]
  - ["(?<=v_ˈ)ɛ(?=_n_t_i$)|(?<=t_r_ˈ)ɛ(?=_n_t_a$|_d_i|$)|(?<=s_ˈ)ɛ(?=_d_i)", "e", *number]
  - ["(?<=s_ˈ)e(?=_t_t_e$|_j$)|(?<=tʃ_ˈ)e(?=_n_t_o$)|(?<=ˈ)e(?=_z_i_m)", "ɛ", *number]
  - ["(?<=ˈ)ɔ(?=_(?:r_)?d_i_tʃ)", "o", *number]
  - ["(?<=tʃ_)e(?=_n_t_o_.{6})", "ˌɛ", *number]
  - ["(?<=m_)i(?=_l_(?:a|l_e)_.{6})", "ˌi", *number]
  - ["(?:(?<=t_r_)|(?<=^v_)|(?<=_v_))e(?=_n_t_[ai]_.{6})", "ˌe", *number]
  - ["a(?=_n_t_a_.{6})", "ˌa", *number]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - La nave parte alle sette, quindi faremo le valigie stasera.
  - Un sottile strato di ghiaccio copriva il sentiero del giardino.
  - Vuoi un'altra tazza di caffè?
  - Ha misurato la cucina, il bagno e le due camere da letto.
  - Nessuno vide il bambino che guardava dal ponte.
  - Quando la musica finì, tutti si voltarono verso l'uscita.
  - Metti quei barattoli gialli sullo scaffale più alto.
  - Perché il museo ha chiuso così presto a luglio?
  - Fuori, mezza città si godeva la vista; poi cominciò a piovere!
  - Sì.
