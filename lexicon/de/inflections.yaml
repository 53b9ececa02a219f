# The regular inflections that an entry of a user's lexicon covers. docs/languages.md explains the keys.
endings:
  - {written: '(?<![sßxz])s', said: s}
  - {written: '(?<=e)n|(?<=e[lr])n', said: n}
  - {written: '(?<!e)e', said: ə}
  - {written: '(?<!e)en', said: ən}
  - {written: '(?<!e)es', said: əs}
  - {written: '(?<=in)nen', said: ən}
  - {written: '(?<!e)em', said: əm, pos: [ADJ]}
  - {written: '(?<!e)er', said: ɐ, pos: [ADJ]}
  - {written: '(?<![dt])t', entry: en, drops: ə n, said: t, pos: [VERB]}
  - {written: '(?<![dt])st', entry: en, drops: ə n, said: st, pos: [VERB]}
  - {written: '(?<![dt])te', entry: en, drops: ə n, said: tə, pos: [VERB]}
  - {written: '(?<![dt])ten', entry: en, drops: ə n, said: tən, pos: [VERB]}
  - {written: e, entry: en, drops: n, said: "", pos: [VERB]}
  - {written: '(?<=e[lr])t', entry: n, drops: n, said: t, pos: [VERB]}
  - {written: '(?<=e[lr])te', entry: n, drops: n, said: tə, pos: [VERB]}

before_vowel: [[ig, ç, ɡ], [g, k, ɡ], [b, p, b], [d, t, d], [v, f, v], ['(?<=[aeiouäöülnr])s', s, z], ['[^aei]er', ɐ, ə ʁ], [r, ɐ, ʁ]]
