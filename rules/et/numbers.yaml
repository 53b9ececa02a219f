compound+: {100: "sada[ {rest}]", 200: "{count}sada[ {rest}]", 1000: "tuhat[ {rest}]", 2000: "{count} tuhat[ {rest}]",
            1000000000000: "{count} triljon[ {rest}]", 2000000000000: "{count} triljonit[ {rest}]"}
year: {0: "{same:cardinal}"}
times: {0: "{same:cardinal} korda", 1: üks kord, 2: "{same:cardinal} korda"}
genitive:
  {0: nulli, 1: ühe, 2: kahe, 3: kolme, 4: nelja, 5: viie, 6: kuue, 7: seitsme, 8: kaheksa, 9: üheksa, 10: kümne, 11: "{rest/10}teistkümne",
   20: "{count}kümne[ {rest}]", 100: "saja[ {rest}]", 200: "{count}saja[ {rest}]", 1000: "tuhande[ {rest}]", 2000: "{count} tuhande[ {rest}]",
   1000000: "{count} miljoni[ {rest}]", 1000000000: "{count} miljardi[ {rest}]"}
# Only an ordinal's last word takes the case; the others are in the genitive.
ordinal_genitive:
  like: genitive
  endings: {ühe: esimese, kahe: teise, kolme: kolmanda, "": nda}
ordinal: {like: ordinal_genitive, endings: {esimese: esimene, teise: teine, nda: s}}
ordinal_on: {like: ordinal_genitive, endings: {"": l}}
ordinal_in: {like: ordinal_genitive, endings: {"": s}}
ordinal_from: {like: ordinal_genitive, endings: {"": st}}
ordinal_by: {like: ordinal_genitive, endings: {"": ks}}
ordinal_onto: {like: ordinal_genitive, endings: {"": le}}
list_item: {0: "{same:ordinal_by}", 1: esiteks, 2: "{same:ordinal_by}"}
denominator: {like: ordinal_genitive, endings: {teise: kahendik, nda: ndik}}
denominators: {like: denominator, endings: {"": ku}}
