# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
compound: {0: sıfır, 1: bir, 2: iki, 3: üç, 4: dört, 5: beş, 6: altı, 7: yedi, 8: sekiz, 9: dokuz, 10: 'on[ {rest}]', 20: 'yirmi[
    {rest}]', 30: 'otuz[ {rest}]', 40: 'kırk[ {rest}]', 50: 'elli[ {rest}]', 60: 'altmış[ {rest}]', 70: 'yetmiş[ {rest}]',
  80: 'seksen[ {rest}]', 90: 'doksan[ {rest}]', 100: 'yüz[ {rest}]', 200: '{count} yüz[ {rest}]', 1000: 'bin[ {rest}]', 2000: '{count}
    bin[ {rest}]', 1000000: '{count} milyon[ {rest}]', 1000000000: '{count} milyar[ {rest}]', 1000000000000: '{count} trilyon[
    {rest}]'}
inci: {0: inci, 1: ' {same:ordinal}'}
nci: {0: nci, 1: ' {same:ordinal}'}
inci2: {0: ıncı, 1: ' {same:ordinal}'}
uncu2: {0: üncü, 1: ' {same:ordinal}'}
uncu: {0: uncu, 1: ' {same:ordinal}'}
ordinal: {0: sıfırıncı, 1: birinci, 2: ikinci, 3: üçüncü, 4: dördüncü, 5: beşinci, 6: altıncı, 7: yedinci, 8: sekizinci, 9: dokuzuncu,
  10: 'on{rest:uncu}', 20: 'yirmi{rest:nci}', 30: 'otuz{rest:uncu}', 40: 'kırk{rest:inci2}', 50: 'elli{rest:nci}', 60: 'altmış{rest:inci2}',
  70: 'yetmiş{rest:inci}', 80: 'seksen{rest:inci}', 90: 'doksan{rest:inci2}', 100: 'yüz{rest:uncu2}', 200: '{count:cardinal}
    yüz{rest:uncu2}', 1000: 'bin{rest:inci}', 2000: '{count:cardinal} bin{rest:inci}', 1000000: '{count:cardinal} milyon{rest:uncu}',
  1000000000: '{count:cardinal} milyar{rest:inci2}', 1000000000000: '{count:cardinal} trilyon{rest:uncu}'}
