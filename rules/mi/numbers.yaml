cardinal:
  {0: kore, 1: tahi, 2: rua, 3: toru, 4: whā, 5: rima, 6: ono, 7: whitu, 8: waru, 9: iwa, 10: "tekau[ {rest:tail}]",
   20: "{count} tekau[ {rest:tail}]", 100: "{count:compound} rau[ {rest:tail}]", 1000: "{count:compound} mano[ {rest:tail}]",
   1000000: "{count:compound} miriona[ {rest:tail}]", 1000000000: "{count:compound} piriona[ {rest:tail}]"}
# Units are joined on by mā.
tail: {0: "mā {same:cardinal}", 10: "{same:cardinal}"}
compound: {0: kore, 1: kotahi, 2: "{same:cardinal}"}
ordinal: {0: kore, 1: "tua{same:cardinal}", 10: "{same:cardinal}"}
denominator: {0: "hau{same:cardinal}", 11: "hau {same:cardinal}"}
