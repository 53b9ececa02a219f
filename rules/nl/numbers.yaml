# Number words, over those of cldr/. docs/normalisation.md describes the notation.
# The accents tell the number from the article.
compound+: {1: één, 100: "honderd[-{rest}]"}
cardinal: {0: "{same:compound}", 1100: "{same:by_hundreds}", 2000: "{same:compound}"}
by_hundreds: {100: "{count/100:compound}honderd[-{rest/100:compound}]"}
year: {0: "{same:cardinal}"}
ordinal:
  like: compound
  endings:
    {één: eerste, drie: derde, acht: achtste, ig: igste, honderd: honderdste, duizend: duizendste, joen: joenste,
     jard: jardste, "": de}
times: {0: "{same:cardinal} keer"}
list_item: {0: "{same:cardinal}"}
denominator: {0: "{same:ordinal}", 2: half, 3: "{same:ordinal}", 4: kwart, 5: "{same:ordinal}"}
numerator: {0: nul, 1: een, 2: "{same:cardinal}"}
hour: {0: "{same:cardinal} uur"}
minute: {0: "{same:cardinal}"}
any_minutes: {0: "", 1: "{same:cardinal}"}
