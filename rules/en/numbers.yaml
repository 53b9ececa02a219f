# Number words. docs/normalisation.md describes the notation.
cardinal:
  {0: zero, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten,
   11: eleven, 12: twelve, 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen, 17: seventeen,
   18: eighteen, 19: nineteen, 20: "twenty[-{rest}]", 30: "thirty[-{rest}]", 40: "forty[-{rest}]",
   50: "fifty[-{rest}]", 60: "sixty[-{rest}]", 70: "seventy[-{rest}]", 80: "eighty[-{rest}]",
   90: "ninety[-{rest}]",
   100: "{count} hundred[ {rest:tail}]",
   1000: "{count} thousand[ {rest:tail}]",
   1000000: "{count} million[ {rest:tail}]",
   1000000000: "{count} billion[ {rest:tail}]",
   1000000000000: "{count} trillion[ {rest:tail}]",
   1000000000000000: "{count} quadrillion[ {rest:tail}]",
   1000000000000000000: "{count} quintillion[ {rest:tail}]"}
tail: {0: "{same:cardinal}"}
ordinal:
  like: cardinal
  endings: {one: first, two: second, three: third, five: fifth, eight: eighth, nine: ninth, twelve: twelfth,
            y: ieth, "": th}
year:
  0: "{same:cardinal}"
  1010: "{same:by_hundreds}"
  2000: "{same:cardinal}"
  2010: "{same:by_hundreds}"
  3000: "{same:cardinal}"
by_hundreds: {100: "{count:cardinal} [{rest:two_digits}|hundred]"}
two_digits: {0: "oh {same:cardinal}", 10: "{same:cardinal}"}
decade: {like: year, endings: {one thousand: thousands, y: ies, x: xes, "": s}}
day: {0: "{same:ordinal}"}
times: {0: "{same:cardinal} times"}
pairs: {0: "{same:cardinal}", 100: "{same:by_hundreds}"}
compound: {0: "{same:cardinal}"}
list_item: {0: "{same:cardinal}"}
hour: {0: "{same:cardinal}"}
full_hour: {0: midnight, 1: "{same:cardinal} o'clock", 13: "{same:cardinal} hundred"}
minute: {0: "{same:two_digits}"}
minute_before_word: {0: "{same:two_digits}"}
denominator: {0: "{same:ordinal}", 2: half, 3: third, 4: quarter, 5: "{same:ordinal}", 100: hundredth,
              101: "{same:ordinal}", 1000: thousandth, 1001: "{same:ordinal}"}
denominators: {like: denominator, endings: {half: halves, "": s}}

locales:
  en-GB:
    tail: {0: "and {same:cardinal}", 100: "{same:cardinal}"}
