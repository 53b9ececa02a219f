# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: s}
  - {written: '(?<=[rz])es', said: is}
  - {written: ns, entry: m, said: s}

before_vowel: [[z, s, z]]
