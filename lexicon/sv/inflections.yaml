# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: s}
  - {written: '(?<=[aeo])n', said: n, pos: [NOUN]}
  - {written: '(?<![aeo])en', said: ɛn, pos: [NOUN]}
  - {written: '(?<![aeo])et', said: ɛt, pos: [NOUN]}
  - {written: '(?<![aeo])er', said: ɛr, pos: [NOUN]}
  - {written: '(?<![aeo])ar', said: ar, pos: [NOUN]}
