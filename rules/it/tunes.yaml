# The patterns are named as in Gili Fivela et al. (2015). Questions vary much by region; these are among the commonest.
tunes+:
  # L+H* H-, in turn with a level H* !H-.
  continuation:
    nuclear_semitones: {before: -1.5, accent: 1, after: 2.5, end: 3}
    alternates_with: &level {before: 0, accent: 2.2, after: 0.8, end: 0.8}
    if_learned: {alternates_with: *level}
    hold_ms: 50
    after_focus: {end: 0}
  unpunctuated: {nuclear_semitones: {before: -1.2, accent: 1, after: 2, end: 2.2}, after_focus: {end: 0}}
  list: {nuclear_semitones: {before: -1, accent: 1, after: 2.5, end: 2.8}, after_focus: {end: 1}, hold_ms: 50}
  # H+L* LH%. Only the tune marks a question, so it also starts high.
  yes_no:
    register_semitones: 1.2
    nuclear_semitones: {before: 2.5, accent: -1.5, after: 0, last: 1.5, end: 7.5}
    hold_ms: 50
    keeps_nucleus_under_focus: true
  # A peak on the question word, then H+L* L%.
  wh: {register_semitones: 1.5, final_register: 0, nuclear_semitones: {before: 1.5, accent: -1, after: -3, last: -3.5, end: -4}, hold_ms: 50}
  alternative: {nuclear_semitones: {before: 1.5, accent: -1, after: -3.5, last: -4, end: -4.5}, hold_ms: 50}
  # L+H* L%
  exclamation: {register_semitones: 1.5, range: 1.2, nuclear_semitones: {before: 1, accent: 5.5, after: -1.5, last: -3, end: -4}, hold_ms: 50}
  early_statement: {nuclear_semitones: {before: 1.5, accent: -0.5, after: -2.5, last: -3, end: -3.5}, hold_ms: 50}
