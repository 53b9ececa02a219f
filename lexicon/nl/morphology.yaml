# How words that dictionary.json lacks are built from those it has. After a change, run recipes/dutch_dictionary.py.

# A Dutch stem is a word itself.
removable_endings: {}

# A dot starts a syllable, so that the stem ends as it would alone.
inflections: {e: ə, en: ən, er: ər, end: ənt, n: "n", s: s, t: t, d: t, st: st, te: tə, de: də}
derivations: {ing: ɪŋ, ig: əx, lijk: .lək, heid: .ɦˌɛit, heden: .ɦˌeːdən, schap: .sxˌɑp, baar: .bˌaːr, bare: .bˌaːrə,
              loos: .lˌoːs, loze: .lˌoːzə, zaam: .zˌaːm, achtig: .ˌɑxtəx, ster: .stər, sel: .səl, je: jə, tje: tjə, pje: pjə}
# Inflections that never stand inside a compound.
final_only: [t, d, te, de]

# Spellings of stem+ending that are no such thing: "balen" is not "bal" with an ending, nor "boten" "bot".
false_seams: '(?:^|[^aeiou])(?:[aiou][^aeiouwjg]|[aou]g|e[^aeioulrnm])\+[ei]|^[^aeiou]*[ei][^aeiouj]\+[ei]|(?<![^aeiou]e)\+n$|[aeiou]\+[ei]|(?<![aeiou])[aeiou]\+(?:[td]e?|st)$|[aiou]\+s$|s\+s|[td]\+[td]$|[aeiou]\+je'

# [the end of a stem's spelling, its last phones before a consonant or alone, and before a vowel]
alternations:
  - ['(?<!n)g', x, ɣ]
  - [b, p, b]
  - [d, t, d]

unstressed_prefixes: {be: bə, ge: ɣə, ver: vər, ont: ɔnt, her: ɦɛr, er: ɛr}
infixes: {}
stressed_prefixes: {aan: ˈaːn, achter: ˈɑxtər, af: ˈɑf, bij: bˈɛi, door: dˈoːr, in: ˈɪn, mee: mˈeː, mis: mˈɪs, na: nˈaː, neer: nˈeːr,
                    om: ˈɔm, "on": ˈɔn, onder: ˈɔndər, op: ˈɔp, over: ˈoːvər, tegen: tˈeːɣən, terug: tərˈʏx, toe: tˈu, uit: ˈœyt,
                    voor: vˈoːr, weg: ʋˈɛx}
other_spellings: {}

# Numbers are written as one word. These parts are never doubted.
numerals: een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien zeventien achttien
  negentien twintig dertig veertig vijftig zestig zeventig tachtig negentig honderd duizend

# The glottal stop before a part's first vowel is a post-lexical rule.
vowel_onset: ""
shortest_part: 3

# Each piece makes an analysis less likely. The cheapest is taken, unless it costs more than this much a letter.
costs: {stem: 1.0, bare_stem: 1.3, inflection: 0.25, derivation: 0.45, prefix: 0.5, short_part: 0.4, false_part: 1.3,
        vowel_onset: 0.2, other_spelling: 0.1, numeral: 0.6}
highest_cost_per_letter: 0.38
