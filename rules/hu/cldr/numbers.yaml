# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
compound: {0: nulla, 1: egy, 2: kettő, 3: három, 4: négy, 5: öt, 6: hat, 7: hét, 8: nyolc, 9: kilenc, 10: tíz, 11: 'tizen{rest/10}',
  20: húsz, 21: 'huszon{rest/10}', 30: 'harminc[{rest}]', 40: 'negyven[{rest}]', 50: 'ötven[{rest}]', 60: 'hatvan[{rest}]',
  70: 'hetven[{rest}]', 80: 'nyolcvan[{rest}]', 90: 'kilencven[{rest}]', 100: 'száz[{rest}]', 200: '{count:initial}száz[{rest}]',
  1000: 'ezer[-{rest}]', 2000: '{count:initial}ezer[-{rest}]', 1000000: '{count:initial}millió[-{rest}]', 1000000000: '{count:initial}milliárd[-{rest}]',
  1000000000000: '{count:initial}billió[-{rest}]'}
initial: {1: egy, 2: két, 3: '{same:compound}'}
ordinal: {0: nulla, 1: első, 2: második, 3: '{same:ordinal_larger}'}
ordinal_adik: {0: adik, 1: '{same:ordinal_larger}'}
ordinal_odik: {0: odik, 1: '{same:ordinal_larger}'}
ordinal_larger: {0: edik, 1: egyedik, 2: kettedik, 3: harmadik, 4: negyedik, 5: ötödik, 6: hatodik, 7: hetedik, 8: nyolcadik,
  9: kilencedik, 10: tizedik, 11: 'tizen{rest/10}', 20: huszadik, 21: 'huszon{rest/10}', 30: 'harminc{rest:ordinal_adik}',
  40: 'negyven{rest}', 50: 'ötven{rest}', 60: 'hatvan{rest:ordinal_adik}', 70: 'hetven{rest}', 80: 'nyolcvan{rest:ordinal_adik}',
  90: 'kilencven{rest}', 100: 'száz{rest:ordinal_adik}', 200: '{count:initial}száz{rest:ordinal_adik}', 1000: 'ezr{rest}',
  1001: 'ezer-{rest/1000}', 2000: '{count:initial}ezr{rest}', 2001: '[{count:initial}ezer-{rest}|{count:initial}ezr{rest}]',
  1000000: '{count:initial}milliom-{rest:ordinal_odik}', 1000000000: '{same:cardinal}'}
