# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: (?<!s)s, said: s}
  - {written: '(?<![aeo])es', said: es}
  - {written: ces, entry: z, said: es}
  - {written: ones, entry: ón, said: es}
  - {written: anes, entry: án, said: es}
  - {written: ines, entry: ín, said: es}
  - {written: eses, entry: és, said: es}
  - {written: a, entry: o, drops: o, said: a, pos: [ADJ]}
  - {written: as, entry: o, drops: o, said: as, pos: [ADJ]}
