# Corrections to CLDR's numbers, whose thousands do not agree and whose higher ordinals are wrong.
masculine:
  {0: nula, 1: jedan, 2: dva, 3: tri, 4: četiri, 5: pet, 6: šest, 7: sedam, 8: osam, 9: devet, 10: deset, 11: jedanaest, 12: dvanaest,
   13: trinaest, 14: četrnaest, 15: petnaest, 16: šesnaest, 17: sedamnaest, 18: osamnaest, 19: devetnaest, 20: "{count:tens}[ {rest}]",
   100: "{count:hundreds}o[ {rest}]", 1000: "tisuću[ {rest}]", 2000: "{count:feminine} <tisuća|tisuće|tisuća>[ {rest}]",
   1000000: "milijun[ {rest}]", 2000000: "{count} <milijun|milijuna|milijuna>[ {rest}]",
   1000000000: "{count:feminine} <milijarda|milijarde|milijardi>[ {rest}]", 1000000000000: "{count} <bilijun|bilijuna|bilijuna>[ {rest}]"}
tens: {0: "", 2: dvadeset, 3: trideset, 4: četrdeset, 5: pedeset, 6: šezdeset, 7: sedamdeset, 8: osamdeset, 9: devedeset}
hundreds: {0: "", 1: st, 2: dvjest, 3: "{same:masculine}st"}
feminine: {like: masculine, endings: {jedan: jedna, dva: dvije}}
feminine_accusative: {like: masculine, endings: {jedan: jednu, dva: dvije}}
neuter: {like: masculine, endings: {jedan: jedno}}
# A noun in -a is feminine after one, and not feminine after two.
before_a: {like: masculine, endings: {jedan: jedna}}
full_hour: {0: nula sati, 1: "{count/1:masculine} <sat|sata|sati>"}
minute: {0: "i {same:cardinal}"}
times: {0: "{same:cardinal} puta", 1: jedanput, 2: "{same:cardinal} puta"}

ordinal:
  like: masculine
  endings: {nula: nulti, jedan: prvi, dva: drugi, tri: treći, četiri: četvrti, sedam: sedmi, osam: osmi, sto: stoti, tisuću: tisućiti,
            tisuće: tisućiti, tisuća: tisućiti, milijun: milijunti, "": i}
ordinal_feminine: {like: ordinal, endings: {i: a}}
ordinal_neuter: {like: ordinal, endings: {i: o, ći: će}}
ordinal_genitive: {like: ordinal, endings: {i: og, ći: ćeg}}
ordinal_locative: {like: ordinal, endings: {i: om, ći: ćem}}
ordinal_feminine_genitive: {like: ordinal, endings: {i: e}}
ordinal_feminine_locative: {like: ordinal, endings: {i: oj}}
ordinal_feminine_accusative: {like: ordinal, endings: {i: u}}
# A year is an ordinal that agrees with "godine".
year: {0: "{same:cardinal}", 1501: "{same:ordinal_feminine_genitive}", 2100: "{same:cardinal}"}
denominator: {like: ordinal, endings: {drugi: polovina, i: ina}}
denominators: {like: denominator, endings: {a: e}}
# The numerator of a fraction
compound: {0: "{same:feminine}"}
