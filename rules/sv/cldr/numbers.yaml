# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}', 1100: '{count/100}hundra[-{rest/100}]', 10000: '{same:cardinal}'}
cardinal: {0: noll, 1: ett, 2: två, 3: tre, 4: fyra, 5: fem, 6: sex, 7: sju, 8: åtta, 9: nio, 10: tio, 11: elva, 12: tolv,
  13: tretton, 14: fjorton, 15: femton, 16: sexton, 17: sjutton, 18: arton, 19: nitton, 20: 'tjugo[{rest}]', 30: 'trettio[{rest}]',
  40: 'fyrtio[{rest}]', 50: 'femtio[{rest}]', 60: 'sextio[{rest}]', 70: 'sjuttio[{rest}]', 80: 'åttio[{rest}]', 90: 'nittio[{rest}]',
  100: '{count:cardinal}hundra[-{rest}]', 1000: '{count:numbering_t}tusen[ {rest}]', 1000000: 'en miljon[ {rest}]', 2000000: '{count:reale}
    miljoner[ {rest}]', 1000000000: 'en miljard[ {rest}]', 2000000000: '{count:reale} miljarder[ {rest}]', 1000000000000: 'en
    biljon[ {rest}]', 2000000000000: '{count:reale} biljoner[ {rest}]'}
numbering_t: {1: et, 2: två, 3: tre, 4: fyra, 5: fem, 6: sex, 7: sju, 8: åtta, 9: nio, 10: tio, 11: elva, 12: tolv, 13: tretton,
  14: fjorton, 15: femton, 16: sexton, 17: sjutton, 18: arton, 19: nitton, 20: 'tjugo[{rest}]', 30: 'trettio[{rest}]', 40: 'fyrtio[{rest}]',
  50: 'femtio[{rest}]', 60: 'sextio[{rest}]', 70: 'sjuttio[{rest}]', 80: 'åttio[{rest}]', 90: 'nittio[{rest}]', 100: '{count:cardinal}hundra[-{rest}]',
  1000: ERROR}
neuter: {0: '{same:cardinal}'}
masculine: {0: '{same:reale}'}
feminine: {0: '{same:reale}'}
reale: {0: noll, 1: en, 2: '{same:cardinal}', 20: 'tjugo[{rest}]', 30: 'trettio[{rest}]', 40: 'fyrtio[{rest}]', 50: 'femtio[{rest}]',
  60: 'sextio[{rest}]', 70: 'sjuttio[{rest}]', 80: 'åttio[{rest}]', 90: 'nittio[{rest}]', 100: '{count:neuter}hundra[-{rest}]',
  1000: 'ettusen[ {rest}]', 2000: '{count:reale}tusen[ {rest}]', 1000000: 'en miljon[ {rest}]', 2000000: '{count:reale} miljoner[
    {rest}]', 1000000000: 'en miljard[ {rest}]', 2000000000: '{count:reale} miljarder[ {rest}]', 1000000000000: 'en biljon[
    {rest}]', 2000000000000: '{count:reale} biljoner[ {rest}]'}
ordinal_neuter: {0: nollte, 1: första, 2: andra, 3: '{same:ordinal}', 20: 'tjugo{rest:ord_fem_nde}', 30: 'trettio{rest:ord_fem_nde}',
  40: 'fyrtio{rest:ord_fem_nde}', 50: 'femtio{rest:ord_fem_nde}', 60: 'sextio{rest:ord_fem_nde}', 70: 'sjuttio{rest:ord_fem_nde}',
  80: 'åttio{rest:ord_fem_nde}', 90: 'nittio{rest:ord_fem_nde}', 100: '{count:cardinal}hundra{rest:ord_fem_de}', 1000: '{count:numbering_t}tusen{rest:ord_fem_de}',
  1000000: 'en miljon{rest:ord_fem_te}', 2000000: '{count:reale} miljon{rest:ord_fem_teer}', 1000000000: 'en miljard{rest:ord_fem_te}',
  2000000000: '{count:reale} miljard{rest:ord_fem_teer}', 1000000000000: 'en biljon{rest:ord_fem_te}', 2000000000000: '{count:reale}
    biljon{rest:ord_fem_teer}'}
ord_fem_nde: {0: nde, 1: '{same:ordinal_feminine}'}
ord_fem_de: {0: de, 1: ' {same:ordinal_feminine}'}
ord_fem_te: {0: te, 1: ' {same:ordinal_feminine}'}
ord_fem_teer: {0: te, 1: 'er {same:ordinal_feminine}'}
ordinal: {0: nollte, 1: förste, 2: andre, 3: tredje, 4: fjärde, 5: femte, 6: sjätte, 7: sjunde, 8: åttonde, 9: nionde, 10: tionde,
  11: elfte, 12: tolfte, 13: '{same:neuter}de', 20: 'tjugo{rest:ord_masc_nde}', 30: 'trettio{rest:ord_masc_nde}', 40: 'fyrtio{rest:ord_masc_nde}',
  50: 'femtio{rest:ord_masc_nde}', 60: 'sextio{rest:ord_masc_nde}', 70: 'sjuttio{rest:ord_masc_nde}', 80: 'åttio{rest:ord_masc_nde}',
  90: 'nittio{rest:ord_masc_nde}', 100: '{count:cardinal}hundra{rest:ord_masc_de}', 1000: '{count:numbering_t}tusen{rest:ord_masc_de}',
  1000000: 'en miljon{rest:ord_masc_te}', 2000000: '{count:reale} miljon{rest:ord_masc_teer}', 1000000000: 'en miljard{rest:ord_masc_te}',
  2000000000: '{count:reale} miljard{rest:ord_masc_teer}', 1000000000000: 'en biljon{rest:ord_masc_te}', 2000000000000: '{count:reale}
    biljon{rest:ord_masc_teer}'}
ord_masc_nde: {0: nde, 1: '{same:ordinal}'}
ord_masc_de: {0: de, 1: ' {same:ordinal}'}
ord_masc_te: {0: te, 1: ' {same:ordinal}'}
ord_masc_teer: {0: te, 1: 'er {same:ordinal}'}
ordinal_feminine: {0: '{same:ordinal_neuter}'}
ordinal_reale: {0: '{same:ordinal_neuter}'}
compound: {0: '{same:masculine}'}
