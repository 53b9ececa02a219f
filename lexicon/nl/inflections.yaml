# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
# A single vowel letter is long before one consonant and an ending, so "bomen" is not from "bom".
endings:
  - {written: (?<!s)s, said: s}
  - {written: '([bdfgklmnprst])\1en', entry: '\1', said: ən}
  - {written: '(?:(?<=[^aeiou]{2})|(?<=[aeiou]{2}[^aeiou]))en', said: ən}
  - {written: '(?<=[^aeiou])([aeou])([dgklmnprt])en', entry: '\1\1\2', said: ən}
  - {written: '(?:(?<=[^aeiou]{2})|(?<=[aeiou]{2}[^aeiou]))e', said: ə, pos: [ADJ]}

before_vowel: [[b, p, b], [d, t, d]]
