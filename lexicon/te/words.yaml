function_words: >-
  నేను మేము మనం నువ్వు మీరు అతను ఆమె వారు అది ఇది అవి ఇవి నా మా మన నీ మీ ఈ ఆ ఒక కూడా అని
  లో తో కి కు ని ను గా పై నుండి నుంచి కోసం వల్ల ద్వారా గురించి వరకు యొక్క కంటే
# Postpositions are not listed as prepositions, since a phrase does not break before them.
conjunctions: మరియు కానీ కాని లేదా లేక అయితే కాబట్టి
subordinators: ఎందుకంటే ఒకవేళ
question_words_anywhere: >-
  ఏమి ఏం ఏమిటి ఏంటి ఏది ఏవి ఏ ఎవరు ఎవరి ఎవరికి ఎవరిని ఎక్కడ ఎక్కడికి ఎప్పుడు ఎందుకు ఎలా ఎలాంటి ఎంత ఎన్ని ఎంతమంది ఎంతసేపు ఏవిధంగా
alternative_words: లేదా లేక
tags: కదా కదూ అవునా
