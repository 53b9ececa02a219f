# dictionary.json lists whole words, and nothing is built from them: no analysis is as cheap as the highest cost.
highest_cost_per_letter: 0.0
costs: {stem: 1.0, bare_stem: 1.0, inflection: 1.0, derivation: 1.0, prefix: 1.0, short_part: 1.0, false_part: 1.0, vowel_onset: 1.0, other_spelling: 1.0, numeral: 1.0}
shortest_part: 9
inflections: {}
derivations: {}
removable_endings: {}
stressed_prefixes: {}
unstressed_prefixes: {}
infixes: {}
alternations: []
final_only: []
false_seams: "(?!)"
other_spellings: {}
numerals: ""
vowel_onset: ""
