name: Spanish
tier: deep
blank_names: {" ": espacio, "\u00a0": espacio duro, "\t": tabulador, "\n": nueva línea}
letters: áéíóúüñç
# In Spanish SAMPA a single r is the tap.
sampa_to_x_sampa: [['(?<!r)r(?![r\\])', "4"]]
espeak: es
default_voice: es1
default_style: es
# ttsprosody/text/pronunciation/g2p.py describes both lists.
espeak_respellings:
  # A letter repeated for effect, as in "holaaa".
  - ['([rl])\1{2,}(?=[aeiouáéíóú])', '\1\1']
  - ['(\w)\1{2,}', '\1']
  # English spellings, as Spanish speakers read them.
  - ["^sh|sh$", "ch"]
  - ["ç", "s"]
  - ["ck", "k"]
  - ["ph", "f"]
  - ["th", "t"]
  - ['([bdfgkmpstz])\1', '\1']
espeak_corrections:
  - ["ː", ""]
  # The consonant of "hielo" is that of "yeso".
  - ["^j", "ʝ", "^(hie|y)"]
  - ["s_j_", "s_ʝ_", "^deshie"]
  - ["ɲ", "n_ʝ", "^[^ñ]*ny[^ñ]*$"]
  - ["ˌ", ""]
  # An unstressed i or u is a glide before a vowel, whatever precedes it: "cliente", "llueve".
  - ["(?<=[^ˈ]_)i_+(?=ˈ?[aeo])", "j_"]
  - ["(?<=[^ˈ]_)u_+(?=ˈ?[aeio])", "w_"]
  - ["(?<=.)r$", "ɾ"]
  # An adverb in -mente has two stresses, and the second is the stronger.
  - ["ˈ(?=.*ˈ)", "ˌ", "mente$"]
  - ["(?<=b)_ɾ|(?<=β)_ɾ", "_._r", "^subr"]
# English names and loans. Each phone stands with its letters, as in " t/t ˈi/ea m/m ".
loans_from: en-US
adaptations:
  # An r-coloured vowel is a vowel and an r.
  - ['ɝ/([aeiouy]*)(\S*)', 'ɜ/\1 ɹ/\2']
  - ['ɚ/([aeiouy]*)(\S*)', 'ə/\1 ɹ/\2']
  - ['ˌ', '']
  # A weak or a short vowel is read as it is written.
  - ['ə/ (?=l/)', 'e/ ']
  - ['[əɪ]/([aeio])\S*', '\1/\1']
  - ['ə/u', 'u/u']
  - ['[ɑɔ]/o', 'o/o']
  - ['ɑ/(?=a[uw])', 'o/']
  - ['ɑ/', 'a/']
  - ['ɜ/', 'e/']
  - ['oʊ/(?=o |oa|oe)', 'o/']
  - ['( [n]/\S*) (?=ˈ?u/(?:ew|eu) )', '\1 j/ ']
  - ['ŋ/\S* (?:ɡ/\S* $)?', 'n/ ']
  - ['ð/', 'd/']
  - ['^ ɹ/', ' r/']
  - ['^ (?=s/\S* (?![wj]){C})', ' e/ ']
  - ['dʒ/(?=\S* (?!{V}))', 'tʃ/']
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - El barco sale a las siete, así que haremos la maleta esta noche.
  - Una fina capa de hielo cubría el camino del jardín.
  - ¿Quieres otra taza de café?
  - Ella midió la cocina, el pasillo y los dos dormitorios.
  - Nadie vio al niño que miraba desde el puente.
  - Cuando paró la música, todos se volvieron hacia la puerta.
  - Guarda esos tarros amarillos en el estante más alto.
  - ¿Por qué cerró el museo tan pronto en agosto?
  - Fuera, mucha gente gozaba de la vista; ¡luego empezó a llover!
  - Sí.
