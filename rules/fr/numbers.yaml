# Number words. docs/normalisation.md describes the notation.
cardinal:
  {0: zéro, 1: un, 2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit, 9: neuf, 10: dix, 11: onze,
   12: douze, 13: treize, 14: quatorze, 15: quinze, 16: seize, 17: dix-sept, 18: dix-huit, 19: dix-neuf,
   20: "vingt[{rest:after_tens}]", 30: "trente[{rest:after_tens}]", 40: "quarante[{rest:after_tens}]",
   50: "cinquante[{rest:after_tens}]", 60: "soixante[{rest:after_tens}]", 80: "quatre-vingt[-{rest}|s]",
   100: "cent[ {rest}]",
   200: "{count} cent[ {rest}|s]",
   1000: "mille[ {rest}]",
   2000: "{count:compound} mille[ {rest}]",
   1000000: "un million[ {rest}]",
   2000000: "{count} millions[ {rest}]",
   1000000000: "un milliard[ {rest}]",
   2000000000: "{count} milliards[ {rest}]",
   1000000000000: "un billion[ {rest}]",
   2000000000000: "{count} billions[ {rest}]",
   1000000000000000: "un billiard[ {rest}]",
   2000000000000000: "{count} billiards[ {rest}]",
   1000000000000000000: "un trillion[ {rest}]",
   2000000000000000000: "{count} trillions[ {rest}]"}
after_tens: {1: " et un", 2: "-{same:cardinal}", 11: " et onze", 12: "-{same:cardinal}"}
compound: {like: cardinal, endings: {cents: cent, vingts: vingt}}
feminine: {like: cardinal, endings: {un: une}}

ordinal: {0: "{same:nth}", 1: premier, 2: "{same:nth}"}
nth:
  like: compound
  endings: {e: ième, cinq: cinquième, neuf: neuvième, un million: millionième, millions: millionième,
            un milliard: milliardième, milliards: milliardième, "": ième}
ordinal_feminine: {like: ordinal, endings: {premier: première}}
ordinals: {like: ordinal, endings: {"": s}}
ordinals_feminine: {like: ordinal_feminine, endings: {"": s}}
second: {like: ordinal, endings: {deuxième: second}}
seconde: {like: ordinal, endings: {deuxième: seconde}}
times: {0: "{same:feminine} fois"}
year: {0: "{same:compound}"}
two_digits: {0: "zéro {same:cardinal}", 10: "{same:cardinal}"}
day: {0: "{same:cardinal}", 1: premier, 2: "{same:cardinal}"}
regnal_feminine: {like: day, endings: {premier: première}}
list_item: {0: "{same:cardinal}"}
denominator: {0: "{same:nth}", 2: demi, 3: tiers, 4: quart, 5: "{same:nth}"}
denominators: {like: denominator, endings: {s: s, "": s}}
hour: {0: "{same:feminine} heure", 2: "{same:feminine} heures"}
full_hour: {0: minuit, 1: "{same:hour}"}
minute: {0: "{same:feminine}"}
