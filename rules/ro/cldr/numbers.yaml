# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
masculine: {0: zero, 1: unu, 2: doi, 3: trei, 4: patru, 5: cinci, 6: şase, 7: şapte, 8: opt, 9: nouă, 10: zece, 11: unsprezece,
  12: '{rest/10}sprezece', 20: '{count:feminine}zeci[ şi {rest}]', 100: 'o sută[ {rest}]', 200: '{count:feminine} sute[ {rest}]',
  1000: 'o mie[ {rest}]', 2000: '{count:feminine} mii[ {rest}]', 1000000: 'un milion[ {rest}]', 2000000: '{count:neuter} milioane[
    {rest}]', 1000000000: 'un miliard[ {rest}]', 2000000000: '{count:neuter} miliarde[ {rest}]', 1000000000000: 'un bilion[
    {rest}]', 2000000000000: '{count:neuter} bilioane[ {rest}]'}
feminine: {0: zero, 1: una, 2: două, 3: '{same:masculine}', 12: '{rest/10}sprezece', 20: '{count:feminine}zeci[ şi {rest}]',
  100: 'o sută[ {rest}]', 200: '{count:feminine} sute[ {rest}]', 1000: 'o mie[ {rest}]', 2000: '{count:feminine} mii[ {rest}]',
  1000000: 'un milion[ {rest}]', 2000000: '{count:neuter} milioane[ {rest}]', 1000000000: 'un miliard[ {rest}]', 2000000000: '{count:neuter}
    miliarde[ {rest}]', 1000000000000: 'un bilion[ {rest}]', 2000000000000: '{count:neuter} bilioane[ {rest}]'}
neuter: {0: zero, 1: unu, 2: '{same:feminine}', 20: '{count:feminine}zeci[ şi {rest}]', 100: 'o sută[ {rest}]', 200: '{count:feminine}
    sute[ {rest}]', 1000: 'o mie[ {rest}]', 2000: '{count:feminine} mii[ {rest}]', 1000000: 'un milion[ {rest}]', 2000000: '{count:neuter}
    milioane[ {rest}]', 1000000000: 'un miliard[ {rest}]', 2000000000: '{count:neuter} miliarde[ {rest}]', 1000000000000: 'un
    bilion[ {rest}]', 2000000000000: '{count:neuter} bilioane[ {rest}]'}
compound: {0: '{same:masculine}'}
