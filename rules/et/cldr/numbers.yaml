# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}', 1100: '{count/100} sada[ {rest/100}]', 10000: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
compound: {0: 'null', 1: üks, 2: kaks, 3: kolm, 4: neli, 5: viis, 6: kuus, 7: seitse, 8: kaheksa, 9: üheksa, 10: kümme, 11: '{rest/10}teist',
  20: '{count}kümmend[ {rest}]', 100: '{count}sada[ {rest}]', 1000: '{count} tuhat[ {rest}]', 1000000: '{count} miljon[ {rest}]',
  2000000: '{count} miljonit[ {rest}]', 1000000000: '{count} miljard[ {rest}]', 2000000000: '{count} miljardit[ {rest}]',
  1000000000000: '{count} biljon[ {rest}]', 2000000000000: '{count} biljonit[ {rest}]'}
