# CLDR has no short teens, no ordinals and no "de" after twenty and more. docs/normalisation.md describes the notation.
masculine:
  {0: zero, 1: unu, 2: doi, 3: trei, 4: patru, 5: cinci, 6: șase, 7: șapte, 8: opt, 9: nouă, 10: zece, 11: unsprezece,
   12: doisprezece, 13: treisprezece, 14: paisprezece, 15: cincisprezece, 16: șaisprezece, 17: șaptesprezece,
   18: optsprezece, 19: nouăsprezece, 20: "{count:tens}zeci[ și {rest}]", 100: "o sută[ {rest}]",
   200: "{count:feminine} sute[ {rest}]", 1000: "o mie[ {rest}]", 2000: "{count:feminine} <mie|mii|de mii>[ {rest}]",
   1000000: "un milion[ {rest}]", 2000000: "{count:neuter} <milion|milioane|de milioane>[ {rest}]",
   1000000000: "un miliard[ {rest}]", 2000000000: "{count:neuter} <miliard|miliarde|de miliarde>[ {rest}]",
   1000000000000: "un bilion[ {rest}]", 2000000000000: "{count:neuter} <bilion|bilioane|de bilioane>[ {rest}]"}
tens: {2: "{same:feminine}", 6: șai, 7: "{same:masculine}"}
feminine: {like: masculine, endings: {unu: una, doi: două, doisprezece: douăsprezece}}
neuter: {like: masculine, endings: {doi: două, doisprezece: douăsprezece}}
compound: {0: "{same:compound_feminine}"}   # It counts the parts of a fraction.
compound_masculine: {0: zero, 1: un, 2: "{same:masculine}"}
compound_feminine: {0: zero, 1: o, 2: "{same:feminine}"}
compound_neuter: {0: zero, 1: un, 2: "{same:neuter}"}

ordinal: {0: zero, 1: primul, 2: "al {same:masculine_rank}"}
ordinal_feminine: {0: zero, 1: prima, 2: "a {same:feminine_rank}"}
masculine_rank: {like: masculine, endings: {opt: optulea, milion: milionulea, "": lea}}
feminine_rank: {like: feminine, endings: {una: una, ă: a, patru: patra, cinci: cincea, zeci: zecea, mie: mia, "": a}}
day: {0: zero, 1: întâi, 2: "{same:masculine}"}
hour: {0: zero, 1: unu, 2: "{same:feminine}", 21: douăzeci și unu, 22: "{same:feminine}"}
minute: {0: "și {same:neuter}"}
times: {0: "de {same:feminine} ori", 1: o dată, 2: "de {same:feminine} ori", 20: "de {same:feminine} de ori"}
denominator: {like: masculine, endings: {i: ime, u: ime, e: ime, ă: ime, doi: doime, trei: treime, patru: pătrime, șase: șesime,
                                         șapte: șeptime, o sută: sutime, o mie: miime, "": ime}}
denominators: {like: denominator, endings: {e: i}}
