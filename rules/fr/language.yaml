name: French
letters: àâæçéèêëîïôœùûüÿ
espeak: fr-fr
default_voice: fr4
# ttsprosody/text/g2p.py describes both lists.
espeak_respellings: []
espeak_corrections:
  # French words have no stress: a post-lexical rule accents the end of each group.
  - ["[ˈˌ-]|^_+|_+$", ""]
  - ["_+", "_"]
  # English words get back their r, and lose their h.
  - ["ɑː(?!_ɹ)", "a_ʁ", "ar"]
  - ["[ɔo]ː(?!_ɹ)", "ɔ_ʁ", "o[au]?r"]
  - ["(?<=_)ə(_z)?$", "œ_ʁ", "[eo]rs?$"]
  - ["(?<=.)h|h(?=.)", ""]
  - ["(?<![ɜ])ː", ""]
  - ["n_j", "ɲ", "gn"]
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
