# Number words. docs/normalisation.md describes the notation.
cardinal:
  {0: cero, 1: uno, 2: dos, 3: tres, 4: cuatro, 5: cinco, 6: seis, 7: siete, 8: ocho, 9: nueve, 10: diez, 11: once,
   12: doce, 13: trece, 14: catorce, 15: quince, 16: dieciséis, 17: diecisiete, 18: dieciocho, 19: diecinueve,
   20: "[veinti{rest}|veinte]", 22: veintidós, 23: veintitrés, 24: veinticuatro, 25: veinticinco, 26: veintiséis,
   27: veintisiete, 28: veintiocho, 29: veintinueve, 30: "treinta[ y {rest}]", 40: "cuarenta[ y {rest}]",
   50: "cincuenta[ y {rest}]", 60: "sesenta[ y {rest}]", 70: "setenta[ y {rest}]", 80: "ochenta[ y {rest}]",
   90: "noventa[ y {rest}]", 100: "[ciento {rest}|cien]", 200: "{count:hundreds}os[ {rest}]",
   1000: "mil[ {rest}]",
   2000: "{count:masculine} mil[ {rest}]",
   1000000: "un millón[ {rest}]",
   2000000: "{count:masculine} millones[ {rest}]",
   1000000000000: "un billón[ {rest}]",
   2000000000000: "{count:masculine} billones[ {rest}]",
   1000000000000000000: "un trillón[ {rest}]",
   2000000000000000000: "{count:masculine} trillones[ {rest}]"}
hundreds: {2: "{same:cardinal}cient", 5: quinient, 6: seiscient, 7: setecient, 8: ochocient, 9: novecient}
masculine: {like: cardinal, endings: {uno: un, veintiuno: veintiún}}
compound: {0: "{same:masculine}"}
feminine:
  0: "{same:feminine_below_200}"
  200: "{count:hundreds}as[ {rest}]"
  1000: "mil[ {rest}]"
  2000: "{count:feminine_thousands} mil[ {rest}]"
  1000000: "un millón[ {rest}]"
  2000000: "{count:masculine} millones[ {rest}]"
  1000000000000: "{same:cardinal}"
feminine_below_200: {like: cardinal, endings: {uno: una}}
# The Academy prefers "veintiún mil personas", since the one counts thousands.
feminine_thousands: {like: feminine, endings: {una: un, veintiuna: veintiún}}

ordinal:
  {0: cero, 1: primero, 2: segundo, 3: tercero, 4: cuarto, 5: quinto, 6: sexto, 7: séptimo, 8: octavo,
   9: noveno, 10: décimo, 11: undécimo, 12: duodécimo, 13: decimotercero, 14: decimocuarto, 15: decimoquinto,
   16: decimosexto, 17: decimoséptimo, 18: decimoctavo, 19: decimonoveno, 20: "vigésimo[ {rest}]",
   30: "trigésimo[ {rest}]", 40: "cuadragésimo[ {rest}]", 50: "quincuagésimo[ {rest}]",
   60: "sexagésimo[ {rest}]", 70: "septuagésimo[ {rest}]", 80: "octogésimo[ {rest}]", 90: "nonagésimo[ {rest}]",
   100: "centésimo[ {rest}]", 200: "ducentésimo[ {rest}]", 300: "tricentésimo[ {rest}]",
   400: "cuadringentésimo[ {rest}]", 500: "quingentésimo[ {rest}]", 600: "sexcentésimo[ {rest}]",
   700: "septingentésimo[ {rest}]", 800: "octingentésimo[ {rest}]", 900: "noningentésimo[ {rest}]",
   1000: milésimo, 1001: "{same:cardinal}"}
ordinal_feminine:
  {0: cero, 1: primera, 2: segunda, 3: tercera, 4: cuarta, 5: quinta, 6: sexta, 7: séptima, 8: octava,
   9: novena, 10: décima, 11: undécima, 12: duodécima, 13: decimotercera, 14: decimocuarta, 15: decimoquinta,
   16: decimosexta, 17: decimoséptima, 18: decimoctava, 19: decimonovena, 20: "vigésima[ {rest}]",
   30: "trigésima[ {rest}]", 40: "cuadragésima[ {rest}]", 50: "quincuagésima[ {rest}]",
   60: "sexagésima[ {rest}]", 70: "septuagésima[ {rest}]", 80: "octogésima[ {rest}]", 90: "nonagésima[ {rest}]",
   100: "centésima[ {rest}]", 200: "ducentésima[ {rest}]", 300: "tricentésima[ {rest}]",
   400: "cuadringentésima[ {rest}]", 500: "quingentésima[ {rest}]", 600: "sexcentésima[ {rest}]",
   700: "septingentésima[ {rest}]", 800: "octingentésima[ {rest}]", 900: "noningentésima[ {rest}]",
   1000: milésima, 1001: "{same:cardinal}"}
ordinals: {like: ordinal, every_word: true, endings: {o: os}}
ordinals_feminine: {like: ordinal_feminine, every_word: true, endings: {a: as}}
ordinal_short: {like: ordinal, endings: {primero: primer, tercero: tercer}}
times: {0: "{same:feminine} veces", 1: una vez, 2: "{same:feminine} veces"}
year: {0: "{same:cardinal}"}
decade: {0: "{same:cardinal}"}
two_digits: {0: "cero {same:cardinal}", 10: "{same:cardinal}"}
day: {0: "{same:cardinal}"}
list_item: {0: "{same:cardinal}"}
regnal: {0: "{same:ordinal}", 11: "{same:cardinal}"}
regnal_feminine: {0: "{same:ordinal_feminine}", 11: "{same:cardinal}"}
denominator: {0: "{same:ordinal}", 1: entero, 2: medio, 3: tercio, 4: "{same:ordinal}", 11: "{same:avo}",
              100: centésimo, 101: "{same:avo}", 1000: milésimo, 1001: "{same:avo}"}
avo: {like: cardinal, endings: {a: avo, éis: eisavo, ós: osavo, és: esavo, "": avo}}
denominators: {like: denominator, endings: {"": s}}
hour: {0: "{same:feminine}"}
full_hour: {0: "{same:feminine}"}
minute: {0: "y {same:cardinal}"}
minute_before_word: {0: "{same:two_digits}"}
