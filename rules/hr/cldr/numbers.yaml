# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
masculine: {0: nula, 1: jedan, 2: dva, 3: tri, 4: četiri, 5: pet, 6: šest, 7: sedam, 8: osam, 9: devet, 10: deset, 11: jedanaest,
  12: dvanaest, 13: trinaest, 14: četrnaest, 15: petnaest, 16: šesnaest, 17: sedamnaest, 18: osamnaest, 19: devetnaest, 20: 'dvadeset[
    i {rest}]', 30: 'trideset[ i {rest}]', 40: 'četrdeset[ i {rest}]', 50: 'pedeset[ i {rest}]', 60: 'šezdeset[ i {rest}]',
  70: 'sedamdeset[ i {rest}]', 80: 'osamdeset[ i {rest}]', 90: 'devedeset[ i {rest}]', 100: 'sto[ {rest}]', 200: 'dvjesto[
    {rest}]', 300: 'tristo[ {rest}]', 400: 'četiristo[ {rest}]', 500: 'petsto[ {rest}]', 600: 'šeststo[ {rest}]', 700: 'sedamsto[
    {rest}]', 800: 'osamsto[ {rest}]', 900: 'devetsto[ {rest}]', 1000: 'tisuću[ {rest}]', 2000: '{count:feminine} tisuće[
    {rest}]', 5000: '{count:feminine} tisuća[ {rest}]', 1000000: '{count:masculine} milijun[ {rest}]', 2000000: '{count:masculine}
    milijuna[ {rest}]', 5000000: '{count:masculine} milijuna[ {rest}]', 1000000000: '{count:feminine} milijarda[ {rest}]',
  2000000000: '{count:feminine} milijarde[ {rest}]', 5000000000: '{count:feminine} milijardi[ {rest}]', 1000000000000: '{count:masculine}
    bilijun[ {rest}]', 2000000000000: '{count:masculine} bilijuna[ {rest}]', 5000000000000: '{count:masculine} bilijuna[ {rest}]'}
neuter: {0: nula, 1: jedno, 2: dva, 3: '{same:masculine}', 20: 'dvadeset[ i {rest}]', 30: 'trideset[ i {rest}]', 40: 'četrdeset[
    i {rest}]', 50: 'pedeset[ i {rest}]', 60: 'šezdeset[ i {rest}]', 70: 'sedamdeset[ i {rest}]', 80: 'osamdeset[ i {rest}]',
  90: 'devedeset[ i {rest}]', 100: 'sto[ {rest}]', 200: 'dvjesto[ {rest}]', 300: 'tristo[ {rest}]', 400: 'četiristo[ {rest}]',
  500: 'petsto[ {rest}]', 600: 'šeststo[ {rest}]', 700: 'sedamsto[ {rest}]', 800: 'osamsto[ {rest}]', 900: 'devetsto[ {rest}]',
  1000: 'tisuću[ {rest}]', 2000: '{count:feminine} tisuće[ {rest}]', 5000: '{count:feminine} tisuća[ {rest}]', 1000000: '{count:masculine}
    milijun[ {rest}]', 2000000: '{count:masculine} milijuna[ {rest}]', 5000000: '{count:masculine} milijuna[ {rest}]', 1000000000: '{count:feminine}
    milijarda[ {rest}]', 2000000000: '{count:feminine} milijarde[ {rest}]', 5000000000: '{count:feminine} milijardi[ {rest}]',
  1000000000000: '{count:masculine} bilijun[ {rest}]', 2000000000000: '{count:masculine} bilijuna[ {rest}]', 5000000000000: '{count:masculine}
    bilijuna[ {rest}]'}
feminine: {0: nula, 1: jedna, 2: dvije, 3: '{same:masculine}', 20: 'dvadeset[ i {rest}]', 30: 'trideset[ i {rest}]', 40: 'četrdeset[
    i {rest}]', 50: 'pedeset[ i {rest}]', 60: 'šezdeset[ i {rest}]', 70: 'sedamdeset[ i {rest}]', 80: 'osamdeset[ i {rest}]',
  90: 'devedeset[ i {rest}]', 100: 'sto[ {rest}]', 200: 'dvjesto[ {rest}]', 300: 'tristo[ {rest}]', 400: 'četiristo[ {rest}]',
  500: 'petsto[ {rest}]', 600: 'šeststo[ {rest}]', 700: 'sedamsto[ {rest}]', 800: 'osamsto[ {rest}]', 900: 'devetsto[ {rest}]',
  1000: 'tisuću[ {rest}]', 2000: '{count:feminine} tisuće[ {rest}]', 5000: '{count:feminine} tisuća[ {rest}]', 1000000: '{count:masculine}
    milijun[ {rest}]', 2000000: '{count:masculine} milijuna[ {rest}]', 5000000: '{count:masculine} milijuna[ {rest}]', 1000000000: '{count:feminine}
    milijarda[ {rest}]', 2000000000: '{count:feminine} milijarde[ {rest}]', 5000000000: '{count:feminine} milijardi[ {rest}]',
  1000000000000: '{count:masculine} bilijun[ {rest}]', 2000000000000: '{count:masculine} bilijuna[ {rest}]', 5000000000000: '{count:masculine}
    bilijuna[ {rest}]'}
ordinal_base: {0: nula, 1: prv, 2: drug, 3: treć, 4: četvrt, 5: pet, 6: šest, 7: sedm, 8: osm, 9: devet, 10: deset, 11: '{same:cardinal}',
  20: 'dvadeset[ {rest}]', 30: 'trideset[ {rest}]', 40: 'četrdeset[ {rest}]', 50: 'pedeset[ {rest}]', 60: 'šezdeset[ {rest}]',
  70: 'sedamdeset[ {rest}]', 80: 'osamdeset[ {rest}]', 90: 'devedeset[ {rest}]', 100: 'st[ {rest}]', 200: 'dvest[ {rest}]',
  300: 'trist[ {rest}]', 400: 'četrist[ {rest}]', 500: 'petst[ {rest}]', 600: 'šest[ {rest}]', 700: 'sedamst[ {rest}]', 800: 'osamst[
    {rest}]', 900: 'devetst[ {rest}]', 1000: 'tisuću[ {rest}]', 2000: '{count:feminine} tisuće[ {rest}]', 5000: '{count:feminine}
    tisuću[ {rest}]', 1000000: '{count:masculine} milijun[ {rest}]', 2000000: '{count:masculine} milijuny[ {rest}]', 5000000: '{count:masculine}
    milijun[ {rest}]', 1000000000: '{count:masculine} miliarda[ {rest}]', 2000000000: '{count:masculine} miliardy[ {rest}]',
  5000000000: '{count:masculine} miliarda[ {rest}]', 1000000000000: '{count:masculine} bilijun[ {rest}]', 2000000000000: '{count:masculine}
    bilijuny[ {rest}]', 5000000000000: '{count:masculine} bilijun[ {rest}]'}
ordinal: {0: '{same:ordinal_base}i'}
ordinal_neuter: {0: '{same:ordinal_base}o', 3: '{same:ordinal_base}e', 4: '{same:ordinal_base}o'}
ordinal_feminine: {0: '{same:ordinal_base}a'}
compound: {0: '{same:masculine}'}
