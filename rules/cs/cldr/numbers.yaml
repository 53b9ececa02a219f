# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
masculine: {0: nula, 1: jeden, 2: dva, 3: tři, 4: čtyři, 5: pět, 6: šest, 7: sedm, 8: osm, 9: devět, 10: deset, 11: jedenáct,
  12: dvanáct, 13: třináct, 14: čtrnáct, 15: patnáct, 16: šestnáct, 17: sedmnáct, 18: osmnáct, 19: devatenáct, 20: '{count:masculine}cet[
    {rest}]', 50: 'padesát[ {rest}]', 60: 'šedesát[ {rest}]', 70: 'sedmdesát[ {rest}]', 80: 'osmdesát[ {rest}]', 90: 'devadesát[
    {rest}]', 100: 'sto[ {rest}]', 200: '{count:feminine} stě[ {rest}]', 300: '{count:feminine} sta[ {rest}]', 500: '{count:feminine}
    set[ {rest}]', 1000: 'tisíc[ {rest}]', 2000: '{count:masculine} <tisíc|tisíce|tisíc|tisíc>[ {rest}]', 1000000: '{count:masculine}
    milión[ {rest}]', 2000000: '{count:masculine} milióny[ {rest}]', 5000000: '{count:masculine} miliónů[ {rest}]', 1000000000: '{count:masculine}
    miliarda[ {rest}]', 2000000000: '{count:masculine} miliardy[ {rest}]', 5000000000: '{count:masculine} miliardů[ {rest}]',
  1000000000000: '{count:masculine} bilión[ {rest}]', 2000000000000: '{count:masculine} bilióny[ {rest}]', 5000000000000: '{count:masculine}
    biliónů[ {rest}]'}
neuter: {0: nula, 1: jedno, 2: dvě, 3: '{same:masculine}', 20: '{count:masculine}cet[ {rest}]', 50: 'padesát[ {rest}]', 60: 'šedesát[
    {rest}]', 70: 'sedmdesát[ {rest}]', 80: 'osmdesát[ {rest}]', 90: 'devadesát[ {rest}]', 100: 'sto[ {rest}]', 200: '{count:feminine}
    stě[ {rest}]', 300: '{count:feminine} sta[ {rest}]', 500: '{count:feminine} set[ {rest}]', 1000: 'tisíc[ {rest}]', 2000: '{count:masculine}
    <tisíc|tisíce|tisíc|tisíc>[ {rest}]', 1000000: '{count:masculine} milión[ {rest}]', 2000000: '{count:masculine} milióny[
    {rest}]', 5000000: '{count:masculine} miliónů[ {rest}]', 1000000000: '{count:masculine} miliarda[ {rest}]', 2000000000: '{count:masculine}
    miliardy[ {rest}]', 5000000000: '{count:masculine} miliardů[ {rest}]', 1000000000000: '{count:masculine} bilión[ {rest}]',
  2000000000000: '{count:masculine} bilióny[ {rest}]', 5000000000000: '{count:masculine} biliónů[ {rest}]'}
feminine: {0: nula, 1: jedna, 2: dvě, 3: '{same:masculine}', 20: '{count:masculine}cet[ {rest}]', 50: 'padesát[ {rest}]',
  60: 'šedesát[ {rest}]', 70: 'sedmdesát[ {rest}]', 80: 'osmdesát[ {rest}]', 90: 'devadesát[ {rest}]', 100: 'sto[ {rest}]',
  200: '{count:feminine} stě[ {rest}]', 300: '{count:feminine} sta[ {rest}]', 500: '{count:feminine} set[ {rest}]', 1000: 'tisíc[
    {rest}]', 2000: '{count:masculine} <tisíc|tisíce|tisíc|tisíc>[ {rest}]', 1000000: '{count:masculine} milión[ {rest}]',
  2000000: '{count:masculine} milióny[ {rest}]', 5000000: '{count:masculine} miliónů[ {rest}]', 1000000000: '{count:masculine}
    miliarda[ {rest}]', 2000000000: '{count:masculine} miliardy[ {rest}]', 5000000000: '{count:masculine} miliardů[ {rest}]',
  1000000000000: '{count:masculine} bilión[ {rest}]', 2000000000000: '{count:masculine} bilióny[ {rest}]', 5000000000000: '{count:masculine}
    biliónů[ {rest}]'}
compound: {0: '{same:masculine}'}
