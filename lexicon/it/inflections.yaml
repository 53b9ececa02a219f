# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: '(?<![cgi])i', entry: o, drops: o, said: i, pos: [NOUN, ADJ]}
  - {written: '(?<=[cg])hi', entry: o, drops: o, said: i}
  - {written: i, entry: e, drops: e, said: i, pos: [NOUN, ADJ]}
  - {written: '(?<![cg])e', entry: a, drops: a, said: e, pos: [NOUN, ADJ]}
  - {written: '(?<=[cg])he', entry: a, drops: a, said: e}
  - {written: a, entry: o, drops: o, said: a, pos: [ADJ]}
