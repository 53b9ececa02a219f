# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: z, after: &sibilant {s z ʃ ʒ tʃ dʒ: ɪz, p t k f θ: s}}
  - {written: '(?:(?<=[sxzoSXZ])|(?<=[cs]h))es', said: z, after: *sibilant}
  - {written: '(?<=[^aeiou])ies', entry: y, said: z}
  - {written: '(?<=[^aeiou])ied', entry: y, said: d}
  # "Shed" is not from "she", nor "thing" from "the".
  - {written: '^(?![^aeiouy]*ed$|[^aeiouy]*eed$)(.+)ed', entry: '\1e', said: d, after: &past {t d: ɪd, p k f θ s ʃ tʃ: t}}
  # A short stem doubles its consonant, so "cared" is not from "car".
  - {written: '([bdgklmnprtvz])\1ed', entry: '\1', said: d, after: *past}
  - {written: '^(?![^aeiou]*(?:e|[aeiou][^aeiouwxy])ed$)(.+)ed', entry: '\1', said: d, after: *past}
  - {written: '^(?![^aeiouy]*ing$)(.+[^aeio])ing', entry: '\1e', said: ɪŋ}
  - {written: '([bdgklmnprtvz])\1ing', entry: '\1', said: ɪŋ}
  - {written: '^(?![^aeiou]*[aeiou][^aeiouwxy]ing$)(.+)ing', entry: '\1', said: ɪŋ}
  - {written: er, said: ɚ, pos: [ADJ]}
  - {written: er, entry: e, said: ɚ, pos: [ADJ]}
  - {written: est, said: ɪst, pos: [ADJ]}
  - {written: est, entry: e, said: ɪst, pos: [ADJ]}

# A British r is heard again.
before_vowel: [['re?', ə, ə ɹ], ['re?', ɑː, ɑː ɹ], ['re?', ɔː, ɔː ɹ], ['re?', ɜː, ɜː ɹ], ['re?', ɪə, ɪə ɹ], ['re?', ɛə, ɛə ɹ]]
