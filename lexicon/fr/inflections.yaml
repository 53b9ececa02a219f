# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: ""}
  - {written: '(?<=[ae]u)x', said: ""}
  - {written: '(?<=[éiul])es?', said: "", pos: [ADJ, VERB]}
  - {written: aux, entry: al, drops: a l, said: o}
  - {written: 'ée?s?|ez', entry: er, said: "", pos: [ADJ, VERB]}
