name: English
tier: deep
blank_names: {" ": space, "\u00a0": no-break space, "\t": tab, "\n": new line}
letters: é
dictionary: cmudict
# eSpeak writes the r of an r-coloured vowel twice before a vowel.
espeak_corrections: [["ɹ_ɹ", "_ɹ"], ["ɚ_ɹ", "ə_ɹ"], ["ɜː_ɹ", "ɝ"]]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - The ferry leaves at seven, so we should pack tonight.
  - A thin layer of frost covered the garden path.
  - Would you like another cup of coffee?
  - She measured the kitchen, the hall and both bedrooms.
  - Nobody noticed the boy who was watching from the bridge.
  - When the music stopped, everyone turned towards the door.
  - Put those yellow jars on the highest shelf.
  - Why did the museum close so early in August?
  - Outside, a huge crowd enjoyed the unusual view; then it rained!
  - Oh.
locales:
  en-US: {espeak: en-us, default_voice: us1, bundled_voice: us-slt, default_style: en-US}
  # The dictionary is American: here it only says which words exist.
  en-GB:
    espeak: en-gb-x-rp
    default_voice: en1
    default_style: en-GB
    dictionary_is_foreign: true
    # eSpeak's RP is conservative: today "happy" ends in a tense vowel.
    # It gives "what" and "wasn't" a secondary stress and "ours" none, as in a sentence.
    espeak_corrections:
      [["_ɪ$", "_i"], ["_ɪ_z$(?<!s_ɪ_z)(?<![zʃʒ]_ɪ_z)", "_i_z"], ['^([^ˈˌ]*)ˌ([^ˈ]*)$', '\1ˈ\2'],
       ['^(?!.*ˈ)', ˈ]]
