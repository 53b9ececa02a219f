# How words that dictionary.json lacks are built from those it has. After a change, run recipes/german_dictionary.py.

# Endings that may be taken off a listed word to find its stem, in the order in which they are tried.
removable_endings: {en: ən, e: ə, t: t, te: tə, ten: tən, es: əs, er: ɐ, n: n, ung: ʊŋ}

# A dot starts a syllable, so that the stem ends as it would alone. An ending with the primary stress takes the stem's.
inflections: {e: ə, en: ən, er: ɐ, es: əs, em: əm, et: ət, est: əst, end: ənt, n: n, s: s, t: t, st: st}
derivations: {ung: ʊŋ, ig: ɪç, isch: ɪʃ, in: ɪn, innen: ɪnən, lich: .lɪç, keit: .kˌaɪt, heit: .hˌaɪt, schaft: .ʃˌaft,
              bar: .bˌaːɐ, los: .lˌoːs, sam: .zˌaːm, haft: .hˌaft, nis: .nɪs, nisse: .nɪsə, tum: .tˌuːm, ling: .lɪŋ,
              chen: .çən, lein: .lˌaɪn, stel: .stəl, erei: əʁˌaɪ, ine: ˈiːnə, ist: ˈɪst, istisch: ˈɪstɪʃ, ismus: ˈɪsmʊs}
# Inflections that never stand inside a compound.
final_only: [t, em]

# Spellings of stem+ending that are no such thing: "Rose" takes n and "Bah" does not.
false_seams: '(?<![elr])\+n$|[aiou]\+[eit]|e\+(?!n$|s$|r$)[a-z]|[sßzxt]\+s$|[td]\+t$|ie\+[nr]|^[^aeiouäöüy]*\+|^che\+|(?:[aeiou]|(?<![äöü])(?<!äu)s|^[^äöüei]*|[eo]r)\+chen|(?<!ig)(?<!ert)(?<!end)\+stel|.{3}(?:ung|eit|aft|ion|tät|en|el|er)s\+[ei]|en\+nis'

# Spellings of head+tail that are a compound even if only the tail is a known word, or only the head.
unknown_heads: '^(?!.*(?:\+[^aeiouäöü]?(?:ig|ung|lich|ant|ent[ei]|esi|ane)|ver\+|zer\+|s\+[tp]|[bdfgkpt]\+[lr]|([^aeiou])\+\1(?<![lnrs])|\+ste[mnrs]$|\+.?ier)).*[aeiouäöüy].*(?:(?<![sc])\+[^aeiouäöüyh].{3,}$(?<!tion)(?<!isch)(?<!ismus)|(?:en|er|[^aeiou]s)\+.{4})'
unknown_tails: '^(?!.*(?:\+[^aeiouäöü]?(?:ig|ung|lich|ant|ent[ei]|i[nt]|ion)|ver\+|zer\+|\+ste[mnrs]$|\+.?ier|s\+[tp]|[bdfgkpt]\+[lr]|([^aeiou])\+\1))(?:.*.{4}(?<![aiouc])\+(?:sch[lmnrw]?|s[pt]r?|[bfgkp][lr]?|[dt]r?|kn|pf|zw?|[hjlmnrsvw])[aeiouäöü]+[^aeiouäöü]+(?:e[lnrs]?[ns]?|ung|ungen|ig)?$|.*(?:[zß]ig|zehn|ungs|eits|ions|täts|schafts)\+.{5})'
# Loans that are trusted as parts. The "stall" of "Saustall" is none.
lent_parts: '.{7}|oo|ee|sh|ea|oa|y|ow|ew|^c|up'

# [the end of a stem's spelling, its last phones before a consonant or alone, and before a vowel]
alternations:
  - [ig, ɪç, ɪɡ]
  - ['(?<!n)g', k, ɡ]
  - [b, p, b]
  - [d, t, d]
  - [v, f, v]
  - ['(?<![shkpt])s', s, z]
  - ['(?<![aei])er|(?<=[aeä][ui])er', ɐ, əʁ]
  - [r, ɐ, ʁ]

unstressed_prefixes: {be: bə, ge: ɡə, ver: fɛɐ, er: ɛɐ, ent: ɛnt, zer: tsɛɐ, und: ʊnt}
# Only after a stressed prefix: "anzufangen".
infixes: {zu: tsuː}
stressed_prefixes: {ab: ˈap, an: ˈan, auf: ˈaʊf, aus: ˈaʊs, bei: bˈaɪ, dar: dˈaːɐ, durch: dˈʊɐç, ein: ˈaɪn, einweg: ˈaɪnvˌeːk, her: hˈeːɐ,
                    hin: hˈɪn, mit: mˈɪt, nach: nˈaːx, rück: ʁˈʏk, um: ˈʊm, un: ˈʊn, ur: ˈuːɐ, vor: fˈoːɐ, weg: vˈɛk,
                    zu: tsˈuː, miss: mˈɪs, über: ˈyːbɐ, unter: ˈʊntɐ, heran: hɛʁˈan, heraus: hɛʁˈaʊs,
                    herein: hɛʁˈaɪn, herum: hɛʁˈʊm, hinaus: hɪnˈaʊs, hinein: hɪnˈaɪn, zurück: tsuːʁˈʏk,
                    zusammen: tsuːzˈamən, weiter: vˈaɪtɐ, wieder: vˈiːdɐ}

# The old spelling has "Prozeß", and the Swiss one "gross".
other_spellings: {ß: ss, ss: ß}

# Numbers are written as one word. These parts are never doubted: "zweitausend" does not start with "zweit".
numerals: ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn
  achtzehn neunzehn zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend

# What stands before a part that starts with a vowel.
vowel_onset: ʔ
shortest_part: 3

# Each piece makes an analysis less likely. The cheapest is taken, unless it costs more than this much a letter.
costs: {stem: 1.0, bare_stem: 1.3, inflection: 0.25, derivation: 0.45, prefix: 0.5, short_part: 0.5, false_part: 1.3,
        vowel_onset: 0.2, other_spelling: 0.1, numeral: 0.6}
highest_cost_per_letter: 0.36
