# Corrections to CLDR's numbers, and the ordinals that it lacks. In a compound, "jedna" and "dva" do not agree.
cardinal:
  {0: nula, 1: jedna, 2: dva, 3: tři, 4: čtyři, 5: pět, 6: šest, 7: sedm, 8: osm, 9: devět, 10: deset, 11: jedenáct, 12: dvanáct,
   13: třináct, 14: čtrnáct, 15: patnáct, 16: šestnáct, 17: sedmnáct, 18: osmnáct, 19: devatenáct, 20: "{count}cet[ {rest}]",
   50: "padesát[ {rest}]", 60: "šedesát[ {rest}]", 70: "{count}desát[ {rest}]", 90: "devadesát[ {rest}]", 100: "{count:hundreds}[ {rest}]",
   1000: "tisíc[ {rest}]", 2000: "{count} <tisíc|tisíce|tisíc|tisíc>[ {rest}]",
   1000000: "{count:masculine} <milion|miliony|milionu|milionů>[ {rest}]",
   1000000000: "{count:feminine} <miliarda|miliardy|miliardy|miliard>[ {rest}]",
   1000000000000: "{count:masculine} <bilion|biliony|bilionu|bilionů>[ {rest}]"}
hundreds: {0: "", 1: sto, 2: dvě stě, 3: "{same:cardinal} sta", 5: "{same:cardinal} set"}
masculine: {0: nula, 1: jeden, 2: "{same:cardinal}"}
feminine: {0: nula, 1: jedna, 2: dvě, 3: "{same:cardinal}"}
feminine_accusative: {0: nula, 1: jednu, 2: "{same:feminine}"}
neuter: {0: nula, 1: jedno, 2: "{same:feminine}"}
year: {0: "{same:cardinal}", 1100: "{count/100:cardinal} set[ {rest/100:cardinal}]", 2000: "{same:cardinal}"}
hour: {0: "{same:feminine}"}
full_hour: {0: nula hodin, 1: jedna hodina, 2: "{same:feminine} hodiny", 5: "{same:feminine} hodin"}
times: {0: "{same:masculine}krát", 1: jednou, 2: "{same:cardinal}krát"}

ordinal_stem:
  {0: nult, 4: čtvrt, 5: pát, 6: šest, 7: sedm, 8: osm, 9: devát, 10: desát, 11: "{same:cardinal}"}
tens_stem: {0: "", 2: dvacát, 3: třicát, 4: čtyřicát, 5: padesát, 6: šedesát, 7: sedmdesát, 8: osmdesát, 9: devadesát}
hundreds_stem: {0: "", 1: st, 2: dvoust, 3: tříst, 4: čtyřst, 5: pětist, 6: šestist, 7: sedmist, 8: osmist, 9: devítist}
ordinal:
  {0: "{same:ordinal_stem}ý", 1: první, 2: druhý, 3: třetí, 4: "{same:ordinal_stem}ý", 20: "{count:tens_stem}ý[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}ý]", 1000: "[tisíc {rest}|tisící]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisící]", 1000000: "{same:cardinal}"}
ordinal_feminine:
  {0: "{same:ordinal_stem}á", 1: první, 2: druhá, 3: třetí, 4: "{same:ordinal_stem}á", 20: "{count:tens_stem}á[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}á]", 1000: "[tisíc {rest}|tisící]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisící]", 1000000: "{same:cardinal}"}
ordinal_neuter:
  {0: "{same:ordinal_stem}é", 1: první, 2: druhé, 3: třetí, 4: "{same:ordinal_stem}é", 20: "{count:tens_stem}é[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}é]", 1000: "[tisíc {rest}|tisící]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisící]", 1000000: "{same:cardinal}"}
ordinal_genitive:
  {0: "{same:ordinal_stem}ého", 1: prvního, 2: druhého, 3: třetího, 4: "{same:ordinal_stem}ého", 20: "{count:tens_stem}ého[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}ého]", 1000: "[tisíc {rest}|tisícího]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisícího]", 1000000: "{same:cardinal}"}
ordinal_locative:
  {0: "{same:ordinal_stem}ém", 1: prvním, 2: druhém, 3: třetím, 4: "{same:ordinal_stem}ém", 20: "{count:tens_stem}ém[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}ém]", 1000: "[tisíc {rest}|tisícím]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisícím]", 1000000: "{same:cardinal}"}
ordinal_accusative:
  {0: "{same:ordinal_stem}ou", 1: první, 2: druhou, 3: třetí, 4: "{same:ordinal_stem}ou", 20: "{count:tens_stem}ou[ {rest}]",
   100: "[{count:hundreds} {rest}|{count:hundreds_stem}ou]", 1000: "[tisíc {rest}|tisící]",
   2000: "{count:masculine} [<tisíc|tisíce|tisíc|tisíc> {rest}|tisící]", 1000000: "{same:cardinal}"}
denominator: {0: "{same:ordinal_stem}ina", 2: polovina, 3: třetina, 4: čtvrtina, 5: pětina, 6: "{same:cardinal}ina", 9: devítina, 10: desetina,
              11: "{same:cardinal}ina", 100: setina, 101: "{same:cardinal}ina"}
denominators: {like: denominator, endings: {a: y}}
# The numerator of a fraction
compound: {0: "{same:feminine}"}
