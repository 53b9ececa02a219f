# Number words, over those of cldr/. docs/normalisation.md describes the notation.
# Today's usage keeps "ventuno" whole before "mila" and "milioni".
msc_no_final: {like: cardinal, endings: {tré: tre}}
masculine: {0: zero, 1: un, 2: "{same:cardinal}"}
feminine: {0: zero, 1: una, 2: "{same:cardinal}"}
feminine_elided: {0: zero, 1: "un'", 2: "{same:cardinal}"}
stem: {like: cardinal, endings: {a: "", e: "", i: "", o: "", tré: tre, "-tre": "-tre", sei: sei, mila: mill, "un milione": milion}}
esimo: {like: stem, endings: {"": esimo}}
ordinal:
  {0: zero, 1: primo, 2: secondo, 3: terzo, 4: quarto, 5: quinto, 6: sesto, 7: settimo, 8: ottavo, 9: nono, 10: decimo,
   11: "{same:esimo}"}
ordinal_feminine: {like: ordinal, endings: {o: a, zero: zero}}
ordinal_plural: {like: ordinal, endings: {o: i}}
ordinal_feminine_plural: {like: ordinal, endings: {o: e}}
times: {0: "{same:feminine} volte", 1: una volta, 2: "{same:cardinal} volte"}
day: {0: zero, 1: primo, 2: "{same:cardinal}"}
denominator: {0: "{same:ordinal}", 1: intero, 2: mezzo, 3: "{same:ordinal}"}
denominators: {like: denominator, endings: {o: i}}
hour: {0: "{same:feminine}"}
full_hour: {0: mezzanotte, 1: "{same:hour}"}
minute: {0: "e {same:cardinal}"}
hours: {0: zero ore, 1: "un'ora", 2: "{same:cardinal} ore"}
minutes: {0: zero minuti, 1: un minuto, 2: "{same:cardinal} minuti"}
and_minutes: {0: "", 1: "{same:minute}"}
