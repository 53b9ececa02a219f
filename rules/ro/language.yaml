name: Romanian
tier: basic
note: Stress is not written, and is guessed for all but common words.
blank_names: {" ": spațiu, "\t": tabulator, "\n": rând nou}
letters: ăâîșțşţ
stress: penultimate
espeak: ro
default_voice: ro1
default_models: {duration: klatt}
# ttsprosody/text/pronunciation/g2p.py describes both lists.
espeak_respellings:
  - ["ş", "ș"]
  - ["ţ", "ț"]
  - ["'", "-"]
espeak_corrections:
  # Notation: one phone between underscores, and glides for the weak part of a falling diphthong.
  - ["[ _]+", "_"]
  - ["ˌ|ː|^_|_$", ""]
  - ["ˈ(?=.*ˈ)", ""]
  - ["ɾ", "r"]
  - ["ŋ", "n"]
  - ["y", "ɨ"]
  - ["ɔ", "o"]
  - ["(?<=[aeiouəɨ])ɪ", "_j"]
  - ["(?<=[aeiouəɨ])ʊ", "_w"]
  - ["eo", "e_o"]
  - ["ʲ(?:_?ʲ)+", "ʲ"]
  - ["_ʲ", "ʲ"]
  - ["ʲ(?=_ˈ?i)|(?<=tʃ)ʲ|(?<=dʒ)ʲ", ""]
  # Inside a word the i is whole, but for compounds such as "câțiva".
  - ["ʲ(?=_)", "_i", "^(?!ori|câți)"]
  - ["(?<![pbtdkɡsfvzʃʒhmnlr])ʲ", ""]
  - ["^(m|ts)_ˈ?i_(?=ˈ?[aeo])", '\1_j_', "^.i-"]
  - ["^(ʃ|tʃ)_ˈ?[ie]_(?=ˈ?[ao])", '\1_', "^(și|ce)-"]
  - ["(?<=[aeuəɨ]_)i$", "j", "-i$"]
  - ["(?<=[^ˈ]_)i_w$", "j_u", "..[^ch]iu$"]
  # A final ii is one vowel unless it is stressed.
  - ["(?<!ˈ)i_j(?:_i)?$", "i", "ii$"]
  - ["ʲ$", "_i", "ii$"]
  # After a consonant, i is a syllable before a vowel, but in the old words with a labial: "piatră", "fier".
  - ["(?<=[tdszʃʒnlr]_)j(?=_ˈ?(?:[aeəo]|u_))", "i", "^[^-]*$"]
  - ["(?<=[pbfvm]_)j(?=_[aeə]$|_ˈ?o)", "i", "^[^-]*$"]
  - ['([aeiouəɨ]_(?:[^aeiouəɨ_]+_)+)ˈi_w(?=_l(?:_u_j)?$)', 'ˈ\1i_u', "(en|il|ed|or|ar|ud|ic|ip|aț)iul(ui)?$"]
  - ["(?<=i_)w(?=_l)", "u"]
  - ["(?<=[tdsnlrzmbpʃ]_)w(?=_ˈ?[aeioj])", "u", "^(?!lu[aăâ])"]
  - ["(?<=[aeouə]_)i(?=_ˈ?[ae])", "j"]
  - ["(?<=ˈi_)u$", "w"]
  - ["(?<=o_)u(?=_[aə])", "w"]
  - ["t_s(?=_ˈ?e_tʃ)|ts(?=_ˈ?e_tʃ)", "t_z", "^optzec"]
  # The plural -uri and the articles -le and -lor leave the stress on the stem.
  - - "([aeiouəɨ]+_(?:[^aeiouəɨ_]+_)+)ˈ(?=u_r(?:ʲ|_i_l_e|_i_l_o_r)$)"
    - 'ˈ\1'
    - "(?<!ăt|it|ăd|ăs|ig|lt|ed|ns|nt)(?<!ruct|erat)uri(le|lor)?$"
  - - "([aeiouəɨ]+_(?:[^aeiouəɨ_]+_)+)ˈ(?=e_l_(?:e|o_r)$)"
    - 'ˈ\1'
    - "(?<!^ac|^in)(?<!mod|niv|ast|ert|ent)el(e|or)$|[^c]ntel(e|or)$"
  - ["^([^ˈ]*?)([aeiouəɨ]+_(?:[^aeiouəɨ_]+_)+)ˈ(?=i_k_[aə]$)", '\1ˈ\2', "(publ|muz|fiz|tehn|polit|log|econom|istor|pract)ic[aă]$"]
  # Numbers
  - ["^t_r_e_i_", "t_r_e_j_", "^trei"]
  - ["e_tʃ_ˈi_l_ea$", "ˈe_tʃ_i_l_ea", "zecilea$"]
  - ["ˈ", "", "sprezece(lea|a)?$"]
  - ["^([^aeiou]*)(?=[aeiou])", '\1ˈ', "sprezece(lea|a)?$"]
sample_sentences:
  - "Vaporul pleacă la șapte, așa că facem bagajele diseară."
  - "Un strat subțire de gheață acoperea aleea."
  - "Mai vrei o ceașcă de cafea?"
  - "De ce s-a închis muzeul așa devreme?"
  - "Nimeni nu a văzut copilul de pe pod."
  - "Da."
