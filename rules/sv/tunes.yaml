# Central Swedish asks with a higher register and a wider last accent. A final rise is optional, and slight.
tunes+:
  yes_no:
    register_semitones: 1.5
    range: 1.15
    nuclear_semitones: {accent: 0, after: 3, last: 3.5, end: 5.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {accent: 2.5, after: -1, last: -3, end: -4}, hold_ms: 50}

# The Stockholm pattern: accent 1 is HL*, and accent 2 the same fall but later, H*L. The phrase's main word adds a peak,
# which in a compound waits for the last part.
word_accents:
  rules:
    - {accent: one, when: {syllables_to_word_end: 0}}
    - {accent: one, spelling: '^(mån|tis|ons|tors|fre|lör|sön)dag|^(eng|fin|tysk|ryss|is|ir|hol|est|lett)land|^(danmark|sverige|norge)s?$'}
    - {accent: compound, secondary_stress: true}
    - {accent: two, spelling: '(inn|ess)(a|an|or|orna)s?$'}
    # Unstressed prefixes, and loans
    - {accent: one, when: {syllable_in_word: {min: 1}}}
    # Two syllables in the stem, and plurals
    - {accent: two, spelling: '(ig|ar|ls)e[nt]s?$|^(efter|eller|heller|över|under|även|mycket|tusen|ledsen|vuxen|(lit|ing|vilk|öpp|eg|vak)e[nt])$'}
    - {accent: two, spelling: '^(syster|dotter|moder|fader|broder|nyckel|himmel|spegel|(pojk|kill|tank|timm|gubb|möt|ställ|äppl)e[nt])s?$'}
    - {accent: two, spelling: '^(sak|gång|bild|tid|vänn|plats|färg|film|kläd|grupp|gäst|röst|tjej|grej|månad)ers?$'}
    # One syllable with an article or the present's -er, short comparatives, and loans
    - {accent: one, spelling: 'e[rntl]n?s?$|isk[at]?$|(is|us|um|o|i)$|^(stör|bätt|mind|läng|äld|yng|hög|läg|säm|vär|hell|fär)re$|^(böcker|fötter|händer|länder|städer)na$'}
    - {accent: two}
  accents:
    one:
      targets: [[previous, 0.7, 1.5], [stressed, 0.1, -1.5], [stressed, 1, 0]]
      nuclear: [[previous, 0.7, 0.5], [stressed, 0, -2], [stressed, 0.8, 4]]
    two:
      targets: [[stressed, 0.1, 2.5], [stressed, 1, -2], [next, 0.6, -0.5]]
      nuclear: [[stressed, 0.05, 2.5], [stressed, 0.9, -2.5], [next, 0.3, 3.5]]
    compound:
      targets: [[stressed, 0.1, 2.5], [stressed, 1, -2], [secondary, 0, -2], [secondary, 0.9, 0.5]]
      nuclear: [[stressed, 0.05, 2.5], [stressed, 0.9, -2.5], [secondary, 0, -2.5], [secondary, 0.8, 3.5]]
