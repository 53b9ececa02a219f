name: German
tier: deep
blank_names: {" ": Leerzeichen, "\u00a0": geschütztes Leerzeichen, "\t": Tabulator, "\n": neue Zeile}
letters: äöüßé
# German SAMPA marks a syllabic consonant before it.
sampa_to_x_sampa: [['=([nmlN])(?![aeiouyEIOUY269@])', '\1=']]
espeak: de
default_voice: de7
default_style: de
dictionary: stems
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones and before a vowel that starts a morpheme.
espeak_corrections:
  # eSpeak 1.51 has no IPA for the vowel of "durch", and writes the short ü as a tense one.
  - ['\?\?|ʊɐ', ʊ_ɾ]
  - ['y(?!ː)', ʏ]
  - ['ɪ__(?=[ˈˌ]?[aɑeɛoɔuʊøœ])', iː_]
  # Its secondary stresses before the primary one, and on Latin endings, follow the rhythm and not the morphemes.
  - ['ˌ(?=.*ˈ)|ˌ(?=(?:[iouɑ]ː?|a|ʊ_[ms]|ɪ_[nskçʃ]|ʊ_ŋ)(?:_ə(?:_n)?)?$)', '']
  - ['(?<=_)[aɑ]$', aː]
  # A glottal stop starts a morpheme inside a word, as in "Beamter".
  - ['(?<=\w)__(?=[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœ])', _.ʔ_]
  # An r is a vowel unless a vowel follows it. The ending -er is a syllable even after a vowel.
  - ['(?<=[ːɪʊø])_ɜ(?!ː)', _.ɜ]
  - ['ə_[rɾ](?!_[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœəɜ])', ɐ]
  - ['(?<=[ːaɑeɛiɪoɔuʊʏøœ]_)[rɾ](?!_[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœəɜ])', ɐ]
  # A silent h, final devoicing, and the nasal of "Bank".
  - ['(?<=ː)_h(?=_[ptkfsʃbdɡlmn]|$)', '']
  - ['(?<=_)b(?=_(?:[ptkfsʃmv]|\.)|$)', p]
  - ['(?<=_)d(?=_(?:[ptkfsʃmvbɡ]|\.)|$)', t]
  - ['(?<=_)ɡ(?=_(?:[ptkfsʃmbd]|\.)|$)', k]
  - ['(?<=_)z(?=_(?:[ptkfsʃmbdɡ]|\.)|$)', s]
  - ['(?<=_)v(?=_(?:[ptkfsʃmbdɡ]|\.)|$)', f]
  - ['(?<=.{5})n(?=_k)', ŋ]
  # Each affricate is one phone.
  - ['(?<=_)t_s(?!_[pt]|_ˈ)', ts]
  - ['(?<=[mʊɔaɪɛœʏ]_)p_f', pf]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - Die Fähre legt um sieben ab, also packen wir schon heute Abend.
  - Eine dünne Schicht Reif bedeckte den Weg durch den Garten.
  - Möchtest du noch eine Tasse Kaffee?
  - Sie hat die Küche, den Flur und beide Schlafzimmer ausgemessen.
  - Niemand bemerkte den Jungen, der von der Brücke zuschaute.
  - Als die Musik aufhörte, drehten sich alle zur Tür.
  - Stell die gelben Töpfe mit den Pflaumen in die Garage.
  - Warum schließt das Museum im August so früh?
  - Draußen genossen viele Leute die schöne Aussicht; dann regnete es!
  - Ja.
