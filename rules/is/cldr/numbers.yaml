# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}', 1100: '{count/100} hundrað[ og {rest/100}]', 10000: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
masculine: {0: núll, 1: einn, 2: tveir, 3: þrír, 4: fjórir, 5: fimm, 6: sex, 7: sjó, 8: átta, 9: níu, 10: tíu, 11: ellefu,
  12: tólf, 13: þrettán, 14: fjórtán, 15: fimmtán, 16: sextán, 17: sautján, 18: átján, 19: nítján, 20: 'tuttugu[ og {rest}]',
  30: 'þrjátíu[ og {rest}]', 40: 'fjörutíu[ og {rest}]', 50: 'fimmtíu[ og {rest}]', 60: 'sextíu[ og {rest}]', 70: 'sjötíu[
    og {rest}]', 80: 'áttatíu[ og {rest}]', 90: 'níutíu[ og {rest}]', 100: '{count:neuter}hundrað[ og {rest}]', 1000: '{count:neuter}
    þúsund[ og {rest}]', 1000000: 'ein millión[ og {rest}]', 2000000: '{count:feminine} milliónur[ og {rest}]', 1000000000: 'ein
    milliarð[ og {rest}]', 2000000000: '{count:feminine} milliarður[ og {rest}]', 1000000000000: 'ein billión[ og {rest}]',
  2000000000000: '{count:feminine} billiónur[ og {rest}]'}
neuter: {0: núll, 1: eitt, 2: tvö, 3: þrjú, 4: fjögur, 5: '{same:masculine}', 20: 'tuttugu[ og {rest}]', 30: 'þrjátíu[ og
    {rest}]', 40: 'fjörutíu[ og {rest}]', 50: 'fimmtíu[ og {rest}]', 60: 'sextíu[ og {rest}]', 70: 'sjötíu[ og {rest}]', 80: 'áttatíu[
    og {rest}]', 90: 'níutíu[ og {rest}]', 100: '{count:neuter}hundrað[ og {rest}]', 1000: '{count:neuter} þúsund[ og {rest}]',
  1000000: 'ein millión[ og {rest}]', 2000000: '{count:feminine} milliónur[ og {rest}]', 1000000000: 'ein milliarð[ og {rest}]',
  2000000000: '{count:feminine} milliarður[ og {rest}]', 1000000000000: 'ein billión[ og {rest}]', 2000000000000: '{count:feminine}
    billiónur[ og {rest}]'}
feminine: {0: núll, 1: ein, 2: tvær, 3: þrjár, 4: fjórar, 5: '{same:masculine}', 20: 'tuttugu[ og {rest}]', 30: 'þrjátíu[
    og {rest}]', 40: 'fjörutíu[ og {rest}]', 50: 'fimmtíu[ og {rest}]', 60: 'sextíu[ og {rest}]', 70: 'sjötíu[ og {rest}]',
  80: 'áttatíu[ og {rest}]', 90: 'níutíu[ og {rest}]', 100: '{count:neuter}hundrað[ og {rest}]', 1000: '{count:neuter} þúsund[
    og {rest}]', 1000000: 'ein millión[ og {rest}]', 2000000: '{count:feminine} milliónur[ og {rest}]', 1000000000: 'ein milliarð[
    og {rest}]', 2000000000: '{count:feminine} milliarður[ og {rest}]', 1000000000000: 'ein billión[ og {rest}]', 2000000000000: '{count:feminine}
    billiónur[ og {rest}]'}
compound: {0: '{same:masculine}'}
