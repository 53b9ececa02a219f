# Corrections to CLDR's numbers, whose thousands and millions do not agree, and the ordinals that it lacks.
masculine:
  {0: nulis, 1: vienas, 2: du, 3: trys, 4: keturi, 5: penki, 6: šeši, 7: septyni, 8: aštuoni, 9: devyni, 10: dešimt, 11: vienuolika,
   12: dvylika, 13: trylika, 14: "{rest/10}olika", 20: "{count:feminine_accusative}dešimt[ {rest}]", 100: "šimtas[ {rest}]",
   200: "{count} šimtai[ {rest}]", 1000: "tūkstantis[ {rest}]", 2000: "{count} <tūkstantis|tūkstančiai|tūkstančio|tūkstančių>[ {rest}]",
   1000000: "{count} <milijonas|milijonai|milijono|milijonų>[ {rest}]", 1000000000: "{count} <milijardas|milijardai|milijardo|milijardų>[ {rest}]",
   1000000000000: "{count} <trilijonas|trilijonai|trilijono|trilijonų>[ {rest}]"}
feminine: {like: masculine, endings: {vienas: viena, du: dvi, keturi: keturios, penki: penkios, šeši: šešios, ni: nios}}
feminine_accusative: {like: masculine, endings: {vienas: vieną, du: dvi, trys: tris, keturi: keturias, penki: penkias, šeši: šešias, ni: nias}}
masculine_accusative: {like: masculine, endings: {vienas: vieną, trys: tris, keturi: keturis, penki: penkis, šeši: šešis, ni: nis}}
full_hour: {0: nulis valandų, 1: "{same:ordinal_feminine} valanda"}
hour: {0: "{same:feminine}"}
minute: {0: "nulis {same:feminine}", 10: "{same:feminine}"}

ordinal:
  like: masculine
  endings: {nulis: nulinis, vienas: pirmas, du: antras, trys: trečias, keturi: ketvirtas, penki: penktas, šeši: šeštas, septyni: septintas,
            aštuoni: aštuntas, devyni: devintas, dešimt: dešimtas, lika: liktas, šimtai: šimtas, tūkstantis: tūkstantas, tūkstančiai: tūkstantas}
ordinal_feminine: {like: ordinal, endings: {as: a}}
ordinal_accusative: {like: ordinal, endings: {as: ą}}
ordinal_genitive: {like: ordinal, endings: {as: o}}
ordinal_locative: {like: ordinal, endings: {as: ame}}
ordinal_definite: {like: ordinal, endings: {as: asis}}
ordinal_definite_feminine: {like: ordinal, endings: {as: oji}}
ordinal_definite_genitive: {like: ordinal, endings: {as: ojo}}
ordinal_definite_feminine_genitive: {like: ordinal, endings: {as: osios}}
ordinal_definite_plural: {like: ordinal, endings: {as: ieji}}
ordinal_plural_genitive: {like: ordinal, endings: {as: ų}}
ordinal_plural_instrumental: {like: ordinal, endings: {as: ais}}
day: {0: "{same:ordinal_feminine}"}
denominator: {0: "{same:ordinal_definite_feminine}"}
denominators: {0: "{same:ordinal_definite_feminine_genitive}"}
# The numerator of a fraction
compound: {0: "{same:feminine}"}
