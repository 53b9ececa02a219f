# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
2d_year: {0: honderd, 1: '{same:cardinal}'}
year: {0: '{same:cardinal}', 1100: '{count/100}{rest/100:2d_year}', 2000: '{same:cardinal}', 2100: '{count/100}{rest/100:2d_year}',
  3000: '{same:cardinal}', 3100: '{count/100}{rest/100:2d_year}', 4000: '{same:cardinal}', 4100: '{count/100}{rest/100:2d_year}',
  5000: '{same:cardinal}', 5100: '{count/100}{rest/100:2d_year}', 6000: '{same:cardinal}', 6100: '{count/100}{rest/100:2d_year}',
  7000: '{same:cardinal}', 7100: '{count/100}{rest/100:2d_year}', 8000: '{same:cardinal}', 8100: '{count/100}{rest/100:2d_year}',
  9000: '{same:cardinal}', 9100: '{count/100}{rest/100:2d_year}', 10000: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
number_en: {1: eenen, 2: tweeën, 3: drieën, 4: '{same:compound}en'}
compound: {0: nul, 1: een, 2: twee, 3: drie, 4: vier, 5: vijf, 6: zes, 7: zeven, 8: acht, 9: negen, 10: tien, 11: elf, 12: twaalf,
  13: dertien, 14: veertien, 15: vijftien, 16: zestien, 17: zeventien, 18: achttien, 19: negentien, 20: '[{rest:number_en}]twintig',
  30: '[{rest:number_en}]dertig', 40: '[{rest:number_en}]veertig', 50: '[{rest:number_en}]vijftig', 60: '[{rest:number_en}]zestig',
  70: '[{rest:number_en}]zeventig', 80: '[{rest:number_en}]tachtig', 90: '[{rest:number_en}]negentig', 100: 'honderd[{rest}]',
  200: '{count}honderd[-{rest}]', 1000: 'duizend[-{rest}]', 2000: '{count}duizend[-{rest}]', 100000: '{count/1000}duizend[-{rest/1000}]',
  1000000: '{count} miljoen[ {rest}]', 1000000000: '{count} miljard[ {rest}]', 1000000000000: '{count} biljoen[ {rest}]'}
ord_ste: {0: ste, 1: '{same:ordinal}'}
ordinal: {0: nulste, 1: eerste, 2: tweede, 3: derde, 4: '{same:compound}de', 8: '{same:compound}ste', 9: '{same:compound}de',
  20: '{same:compound}ste', 100: 'honderd{rest:ord_ste}', 200: '{count:compound}honderd{rest:ord_ste}', 1000: 'duizend{rest:ord_ste}',
  2000: '{count:compound}duizend{rest:ord_ste}', 1000000: '{count:compound}miljoen{rest:ord_ste}', 1000000000: '{count:compound}miljard{rest:ord_ste}',
  1000000000000: '{count:compound}biljoen{rest:ord_ste}'}
