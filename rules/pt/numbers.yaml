# Number words, over those of cldr/. docs/normalisation.md describes the notation.
# "E" comes before the last group only, and only if that is below a hundred or is whole hundreds.
masculine_with_e+: {1000: "{rest/1000:optional_e}{same:masculine}", 1000000: "{rest/1000000:optional_e}{same:masculine}"}
feminine_with_e+: {1000: "{rest/1000:optional_e}{same:feminine}", 1000000: "{rest/1000000:optional_e}{same:feminine}"}
ordinal+: {300: "trecentésimo[ {rest}]"}
ordinal_feminine+: {300: "trecentésima[ {rest}]"}
ordinals: {like: ordinal, every_word: true, endings: {"": s}}
ordinals_feminine: {like: ordinal_feminine, every_word: true, endings: {"": s}}
times: {0: "{same:feminine} vezes", 1: uma vez, 2: "{same:feminine} vezes"}
day: {0: zero, 1: primeiro, 2: "{same:cardinal}"}
regnal: {0: "{same:ordinal}", 11: "{same:cardinal}"}
regnal_feminine: {0: "{same:ordinal_feminine}", 11: "{same:cardinal}"}
denominator:
  {0: zero, 1: inteiro, 2: meio, 3: terço, 4: "{same:ordinal}", 11: "{same:cardinal} avos", 100: centésimo,
   101: "{same:cardinal} avos", 1000: milésimo, 1001: "{same:cardinal} avos"}
denominators: {like: denominator, endings: {o: os}}
hour: {0: "{same:feminine}"}
full_hour: {0: zero hora, 1: uma hora, 2: "{same:feminine} horas"}
minute: {0: "e {same:cardinal}"}
and_minutes: {0: "", 1: "{same:minute}"}
locales:
  pt-PT:
    masculine: {1000000000: "{count/1000000} milhões[{rest/1000000:masculine_with_e}]"}
    feminine: {1000000000: "{count/1000000:masculine} milhões[{rest/1000000:feminine_with_e}]"}
    day: {1: um}
    full_hour: {0: zero horas}
