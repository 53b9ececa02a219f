# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
feminine_accusative: {0: ERROR, 2: dvi, 3: tris, 4: keturias, 5: penkias, 6: šešias, 7: septynias, 8: aštuonias, 9: devynias,
  10: ERROR}
thousands: {0: tūkstančių, 1: '{same:masculine} tūkstantis', 2: '{same:masculine} tūkstančiai', 10: '{same:masculine} tūkstančių',
  21: '{same:masculine} tūkstantis', 22: '{same:masculine} tūkstančiai', 30: '{same:masculine} tūkstančių', 31: '{same:masculine}
    tūkstantis', 32: '{same:masculine} tūkstančiai', 40: '{same:masculine} tūkstančių', 41: '{same:masculine} tūkstantis',
  42: '{same:masculine} tūkstančiai', 50: '{same:masculine} tūkstančių', 51: '{same:masculine} tūkstantis', 52: '{same:masculine}
    tūkstančiai', 60: '{same:masculine} tūkstančių', 61: '{same:masculine} tūkstantis', 62: '{same:masculine} tūkstančiai',
  70: '{same:masculine} tūkstančių', 71: '{same:masculine} tūkstantis', 72: '{same:masculine} tūkstančiai', 80: '{same:masculine}
    tūkstančių', 81: '{same:masculine} tūkstantis', 82: '{same:masculine} tūkstančiai', 90: '{same:masculine} tūkstančių',
  91: '{same:masculine} tūkstantis', 92: '{same:masculine} tūkstančiai', 100: 'šimtas {rest}', 200: '{count:masculine} šimtai
    {rest}'}
masculine: {0: nulis, 1: vienas, 2: du, 3: trys, 4: keturi, 5: penki, 6: šeši, 7: septyni, 8: aštuoni, 9: devyni, 10: dešimt,
  11: vienuolika, 12: dvylika, 13: trylika, 14: '{rest/10}olika', 20: '{count:feminine_accusative}dešimt[ {rest}]', 100: 'šimtas[
    {rest}]', 200: '{count:masculine} šimtai[ {rest}]', 1000: 'tūkstantis[ {rest}]', 2000: '{count:thousands}[ {rest}]', 1000000: 'vienas
    milijonas[ {rest}]', 2000000: '{count:masculine} milijonų[ {rest}]', 1000000000: 'vienas milijardas[ {rest}]', 2000000000: '{count:masculine}
    milijardų[ {rest}]', 1000000000000: 'vienas trilijonas[ {rest}]', 2000000000000: '{count:masculine}trilijonų[ {rest}]'}
feminine: {0: nulis, 1: viena, 2: dvi, 3: trys, 4: '{same:masculine}os', 10: '{same:masculine}', 20: '{count:feminine_accusative}dešimt[
    {rest}]', 100: 'šimtas[ {rest}]', 200: '{count:masculine} šimtai[ {rest}]', 1000: 'tūkstantis[ {rest}]', 2000: '{count:thousands}[
    {rest}]', 1000000: 'vienas milijonas[ {rest}]', 2000000: '{count:masculine} milijonų[ {rest}]', 1000000000: 'vienas milijardas[
    {rest}]', 2000000000: '{count:masculine} milijardų[ {rest}]', 1000000000000: 'vienas trilijonas[ {rest}]', 2000000000000: '{count:masculine}
    trilijonų[ {rest}]'}
compound: {0: '{same:masculine}'}
