# Number words, over those of cldr/. docs/normalisation.md describes the notation.
masculine_personal: {0: zero, 1: jeden, 2: "{same:masculine_accusative_personal}"}
masculine_personal_subject: {0: "{same:masculine_personal}", 2: dwaj, 3: trzej, 4: czterej, 5: "{same:masculine_personal}"}

# For children, and for nouns without a singular.
collective:
  {0: zero, 1: jedno, 2: dwoje, 3: troje, 4: czworo, 5: pięcioro, 6: sześcioro, 7: siedmioro, 8: ośmioro, 9: dziewięcioro,
   10: dziesięcioro, 11: "{same:collective_teens}", 20: "dwadzieścioro[ {rest}]", 21: dwadzieścia jeden,
   22: "dwadzieścioro {rest/10}", 30: "{same:masculine}"}
collective_teens: {like: masculine, endings: {ście: ścioro}}
collective_genitive: {0: "{same:collective_ga}", 21: "{same:masculine_genitive}"}
collective_ga: {like: collective, endings: {oje: ojga, oro: orga}}
collective_locative: {like: collective_genitive, endings: {ga: gu}}
collective_instrumental: {like: collective_genitive, endings: {ga: giem}}

# The first part of a compound: "pięcioletni".
prefix:
  {0: zero, 1: jedno, 2: dwu, 3: trzy, 4: cztero, 5: "{same:prefix_o}", 20: "{count:prefix_tens}[{rest}]",
   100: "stu[{rest}]", 200: "dwustu[{rest}]", 300: "{count:masculine}stu[{rest}]", 500: "{count:masculine}set[{rest}]",
   1000: "tysiąc[{rest}]", 2000: "{same:masculine}"}
prefix_o: {like: masculine_genitive, endings: {u: o}}
prefix_tens: {like: genitive_tens, endings: {u: o}}

ordinal:
  {0: zerowy, 1: pierwszy, 2: drugi, 3: trzeci, 4: czwarty, 5: piąty, 6: szósty, 7: siódmy, 8: ósmy, 9: dziewiąty,
   10: dziesiąty, 11: "{same:ordinal_teens}", 20: "dwudziesty[ {rest}]", 30: "trzydziesty[ {rest}]",
   40: "czterdziesty[ {rest}]", 50: "{count:tens}y[ {rest}]", 100: "[sto {rest}|setny]", 200: "[dwieście {rest}|dwusetny]",
   300: "[trzysta {rest}|trzechsetny]", 400: "[czterysta {rest}|czterechsetny]",
   500: "{count:masculine}set[ {rest}|ny]", 1000: "[tysiąc {rest}|tysięczny]",
   2000: "[{count:masculine} <tysięcy|tysiące|tysięcy> {rest}|{count:prefix}tysięczny]",
   1000000: milionowy, 1000001: "{same:masculine}"}
ordinal_teens: {like: masculine, endings: {ście: sty, dwanaście: dwunasty}}
# Each is named by its ending. The tens decline with the units, and the words before them do not.
ordinal_ego: {like: ordinal, every_word: true, endings: {<<: &cardinals {trzy: trzy, cztery: cztery, cy: cy, ony: ony}, y: ego, i: iego}}
ordinal_emu: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: emu, i: iemu}}
ordinal_ym: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: ym, i: im}}
ordinal_a: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: a, gi: ga, ci: cia}}
ordinal_ej: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: ej, i: iej}}
ordinal_ą: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: ą, gi: gą, ci: cią}}
ordinal_e: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: e, i: ie}}
ordinal_ych: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: ych, i: ich}}
ordinal_ymi: {like: ordinal, every_word: true, endings: {<<: *cardinals, y: ymi, i: imi}}

times: {0: "{same:masculine} razy", 1: raz, 2: "{same:masculine} razy"}
day: {0: "{same:ordinal_ego}"}
numerator: {0: "{same:feminine}"}
denominator: {0: "{same:ordinal_a}"}
denominators: {0: "{same:ordinal_e}"}
hour: {0: zero, 1: "{same:ordinal_a}"}
clock: {0: "{same:hour}"}
hour_ej: {0: zero, 1: "{same:ordinal_ej}"}
hour_ą: {0: zero, 1: "{same:ordinal_ą}"}
any_minutes: {0: "", 1: "{same:two_digits}"}
