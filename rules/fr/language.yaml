name: French
tier: deep
blank_names: {" ": espace, "\u00a0": espace insécable, "\t": tabulation, "\n": nouvelle ligne}
letters: àâæçéèêëîïôœùûüÿ
espeak: fr-fr
default_voice: fr4
default_style: fr
# ttsprosody/text/pronunciation/g2p.py describes both lists.
espeak_respellings:
  # Only the part of speech tells "ils président" from "le président", and "nous portions" from "des portions".
  - ["(?<=...)(?<![aiè])(?<!ss)(?<!cons)(?<!dém)(?<!rep)(?<!em)ent$", "es", VERB AUX]
  - ["(?<=[^aovt]i)ent$", "es", VERB]
  - ["(?<=[^s])tions$", "tyons", VERB]
  - ["(?<=[aû]m)ent(s?)$", 'ant\1', NOUN ADJ ADV]
  - ["(?<=.[dvl])ent(s?)$", 'ant\1', NOUN ADJ]
  - ["(?<=.g)ent(s?)$", 'eant\1', NOUN ADJ]
  # eSpeak takes many a French word with th for English.
  - ["^th(?=..)(?!i[aeo])", "t"]
  - ["(?<=.)th(?=[^l])", "tt"]
  - ["(?<=hui|cen)tième", "ttième"]
  - ["(?<=..)([aeiou])(s?)sexu", '\1ssexu']
  - ["^(re|a|su|circon)spect(s?)$", '\1spè']
  - ["^solenn", "solan"]
  - ["^fasci(?=s)", "fachi"]
espeak_corrections:
  # French words have no stress: a post-lexical rule accents the end of each group.
  - ["[ˈˌ-]|^_+|_+$", ""]
  - ["_+", "_"]
  # English words get back their r, and lose their h.
  - ["ɑː(?!_ɹ)", "a_ʁ", "ar"]
  - ["[ɔo]ː(?!_ɹ)", "ɔ_ʁ", "o[au]?r"]
  - ["(?<=_)ə(_z)?$", "œ_ʁ", "[eo]rs?$"]
  - ["(?<=.)h|h(?=.)", ""]
  - ["(?<=[bdɡlmnŋvk])_[zs]$", "", "(ng|k|l|rn|m|n|d)s$"]
  - ["(?<!ɜ)ː", ""]
  - ['(?<![^_])([ptkbdɡfszlmn])_\1(?![^_])', '\1']
  # Mid vowels are close at the end of a word, and so is o before z.
  - ["ɔ(?=_z|$)", "o"]
  - ["(?<=[aɔ]_)b(?=_[st])", "p"]
  - ["p_t_n", "p_t_ə_n", "ten"]
  - ["n_j", "ɲ", "gn"]
  # i glides into a vowel, but after a cluster it stays and a glide follows.
  - ["(?<=[pbtdkɡfv]_[ʁl]_)i_(?=[aeɛøœoɔɑ])", "i_j_"]
  - ["(?<=ʁ_)i_(?=[aeɛøœoɔɑ])", "j_"]
  # y glides into a vowel, though after a cluster only into i.
  - ["y_i(?!_j_)", "ɥ_i"]
  - ["(?<![pbtdkɡfv]_[ʁl]_)y_(?=[aeɛøœoɔɑi])", "ɥ_"]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - Le bateau part à sept heures, alors nous ferons les valises ce soir.
  - Une fine couche de givre couvrait le chemin du jardin.
  - Voulez-vous une autre tasse de café ?
  - Elle a mesuré la cuisine, le couloir et les deux chambres.
  - Personne n'a vu le garçon qui regardait depuis le pont.
  - Quand la musique a cessé, chacun s'est tourné vers la porte.
  - Range ces pots jaunes sur la plus haute étagère.
  - Pourquoi le musée ferme-t-il si tôt en août ?
  - Dehors, un grand nombre de gens admiraient la montagne ; puis il a plu !
  - Oui.
