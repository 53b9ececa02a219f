# The patterns are named as in the ToBI for Portuguese.
tunes+:
  # L*+H H%
  continuation:
    nuclear_semitones: {before: -1.5, accent: 0.5, after: 2.5, end: 3}
    alternates_with: &level {before: 0, accent: 2, after: 1, end: 0.8}
    if_learned: {alternates_with: *level}
    hold_ms: 50
    after_focus: {end: 0}
  unpunctuated: {nuclear_semitones: {before: -1.5, accent: 0.5, after: 2.5, end: 3}, after_focus: {end: 0}}
  # Brazil's L*+H L%: a rise through the last stressed vowel, and a fall after it. The fall is kept small, since speakers
  # leave it out when that vowel is the last.
  yes_no:
    register_semitones: 1
    range: 0.8
    nuclear_semitones: {before: -2.5, accent: 2, after: 6, end: 2}
    hold_ms: 30
    keeps_nucleus_under_focus: true
  # High on the question word, and then H+L* L%.
  wh: {register_semitones: 2, final_register: 0, nuclear_semitones: {before: 1, accent: -2, after: -3.5, end: -4.5}, hold_ms: 50}
  alternative: {nuclear_semitones: {before: 1.5, accent: -2, after: -3.5, end: -4.5}, hold_ms: 50}
  early_statement: {nuclear_semitones: {before: 1.5, accent: -1, after: -2.5, end: -3.5}, hold_ms: 50}

locales:
  pt-PT:
    tunes+:
      # Lisbon's H+L* LH%: the fall of a statement, and a rise on the last syllable.
      yes_no:
        register_semitones: 1
        range: 0.8
        nuclear_semitones: {before: 2, accent: -2.5, after: -1, last: 0, end: 7}
        hold_ms: 50
        keeps_nucleus_under_focus: true
