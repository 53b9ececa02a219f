# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: z, after: &sibilant {s z ʃ ʒ tʃ dʒ: ɪz, p t k f θ: s}}
  - {written: '(?:(?<=[sxzoSXZ])|(?<=[cs]h))es', said: z, after: *sibilant}
  - {written: '(?<=[^aeiou])ies', entry: y, said: z}
  - {written: '(?<=[^aeiou])ied', entry: y, said: d}
  - {written: ed, entry: e, said: d, after: &past {t d: ɪd, p k f θ s ʃ tʃ: t}}
  # A short stem doubles its consonant, so "cared" is not from "car".
  - {written: '([bdgklmnprtvz])\1ed', entry: '\1', said: d, after: *past}
  - {written: '^(?![^aeiou]*[aeiou][^aeiouwxy]ed$)(.+)ed', entry: '\1', said: d, after: *past}
  - {written: '(?<=[^aeiou])ing|(?<=u)ing', entry: e, said: ɪŋ}
  - {written: '([bdgklmnprtvz])\1ing', entry: '\1', said: ɪŋ}
  - {written: '^(?![^aeiou]*[aeiou][^aeiouwxy]ing$)(.+)ing', entry: '\1', said: ɪŋ}
  - {written: er, said: ɚ, pos: [ADJ]}
  - {written: er, entry: e, said: ɚ, pos: [ADJ]}
  - {written: est, said: ɪst, pos: [ADJ]}
  - {written: est, entry: e, said: ɪst, pos: [ADJ]}

# A British r is heard again.
before_vowel: [['re?', ə, ə ɹ], ['re?', ɑː, ɑː ɹ], ['re?', ɔː, ɔː ɹ], ['re?', ɜː, ɜː ɹ], ['re?', ɪə, ɪə ɹ], ['re?', ɛə, ɛə ɹ]]
