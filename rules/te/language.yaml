name: Telugu
tier: basic
espeak: te
default_voice: tl1
default_models: {duration: klatt}
script: Telugu
espeak_respellings:
  - ["[ఁఽ఼ౕౖ]", ""]
  # The circle is the nasal of a following stop, and otherwise m.
  - ["ం(?=[కఖగఘ])", "ఙ్"]
  - ["ం(?=[చఛజఝౘౙ])", "ఞ్"]
  - ["ం(?=[టఠడఢ])", "ణ్"]
  - ["ం(?=[తథదధన]|స్)", "న్"]
  - ["ం", "మ్"]
  - ["ళ్ల", "ళ్ళ"]
espeak_corrections:
  - ["ʲ_?|[ˈˌ]", ""]
  - ["c", "tʃ"]
  - ["ɟ", "dʒ"]
  - ["([bdɖɡʒ])ʰ", '\1ʱ']
  - ["^i_", "", "^[క-హ]్$"]
  # The first syllable is stressed, unless it is light and the second has a long vowel.
  - ["^([^aeiou]*[aeiou]_[^_aeiou]+_)(?=[aeiou][ːɪʊ])", '\1ˈ']
  - ["^([^aeiouˈ]*)(?=[aeiou][^ˈ]*$)", '\1ˈ']
sample_sentences:
  - రైలు ఏడు గంటలకు బయలుదేరుతుంది, కాబట్టి ఈ రాత్రే సర్దుకుందాం.
  - మా ఇంటి ముందు దారి ఇంకా తడిగా ఉంది.
  - మీకు ఇంకొంచెం కాఫీ కావాలా?
  - ఆమె బియ్యం, చక్కెర, రెండు పండ్లు కొన్నది.
  - పాట ఆగగానే, అందరూ తలుపు వైపు చూశారు.
  - దుకాణం ఇంత త్వరగా ఎందుకు మూశారు?
  - చాలా మంది బయట కూర్చున్నారు, అప్పుడే వాన మొదలైంది!
  - ఆ.
