# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
2d_year: {0: 'honderd[ {rest:cardinal}]', 1: 'nul {same:cardinal}', 10: '{same:cardinal}'}
year: {0: '{same:cardinal}', 1100: '{count/100} {rest/100:2d_year}', 10000: '{same:cardinal}'}
cardinal: {0: '{same:compound}'}
compound: {0: nul, 1: een, 2: twee, 3: drie, 4: vier, 5: vyf, 6: ses, 7: sewe, 8: agt, 9: nege, 10: tien, 11: elf, 12: twaalf,
  13: dertien, 14: veertien, 15: vyftien, 16: sestien, 17: sewentien, 18: agttien, 19: negentien, 20: '[{rest}-en-]twintig',
  30: '[{rest}-en-]dertig', 40: '[{rest}-en-]veertig', 50: '[{rest}-en-]vyftig', 60: '[{rest}-en-]sestig', 70: '[{rest}-en-]sewentig',
  80: '[{rest}-en-]tagtig', 90: '[{rest}-en-]negentig', 100: 'honderd[ {rest}]', 200: '{count}honderd[ {rest}]', 1000: 'duisend[
    {rest}]', 2000: '{count}duisend[ {rest}]', 21000: '{count/1000} duisend[ {rest/1000}]', 1000000: '{count} miljoen[ {rest}]',
  1000000000: '{count} miljard[ {rest}]', 1000000000000: '{count} biljoen[ {rest}]'}
ord_ste: {0: ste, 1: ' en {same:ordinal}', 2: ' {same:ordinal}'}
ordinal: {0: nulste, 1: eerste, 2: tweede, 3: derde, 4: '{same:cardinal}de', 20: '{same:cardinal}ste', 102: '{count:cardinal}
    honderd{rest:ord_ste}', 1000: '{count:cardinal} duisend{rest:ord_ste}', 1000000: '{count:cardinal} miljoen{rest:ord_ste}',
  1000000000: '{count:cardinal} miljard{rest:ord_ste}', 1000000000000: '{count:cardinal} biljoen{rest:ord_ste}'}
