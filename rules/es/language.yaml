name: Spanish
letters: áéíóúüñ
espeak: es
default_voice: es1
# ttsprosody/text/g2p.py describes both lists.
espeak_respellings:
  # English spellings, as Spanish speakers read them.
  - ["sh", "ch", PROPN X]
  - ["^sh|sh$", "ch"]
  - ["ck", "k"]
  - ["ph", "f"]
  - ["th", "t"]
  - ['([bdfgkmpstz])\1', '\1']
espeak_corrections:
  - ["ː", ""]
  # The consonant of "hielo" is that of "yeso".
  - ["^j", "ʝ", "^(hi|y)"]
  - ["ɲ", "n_ʝ", "^[^ñ]*ny[^ñ]*$"]
  - ["ˌ", ""]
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
