# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
compound: {0: kosong, 1: satu, 2: dua, 3: tiga, 4: empat, 5: lima, 6: enam, 7: tujuh, 8: lapan, 9: sembilan, 10: sepuluh,
  11: sebelas, 12: '{rest/10} belas', 20: '{count} puluh[ {rest}]', 100: 'seratus[ {rest}]', 200: '{count} ratus[ {rest}]',
  1000: 'seribu[ {rest}]', 2000: '{count} ribu[ {rest}]', 1000000: 'sejuta[ {rest}]', 2000000: '{count} juta[ {rest}]', 1000000000: '{count}
    bilion[ {rest}]', 1000000000000: '{count} trilion[ {rest}]'}
ordinal: {0: kekosong, 1: pertama, 2: 'ke{same:compound}'}
