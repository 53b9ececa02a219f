# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
masculine: {0: zero, 1: jeden, 2: dwa, 3: trzy, 4: cztery, 5: pięć, 6: sześć, 7: siedem, 8: osiem, 9: dziewięć, 10: dziesięć,
  11: jedenaście, 12: dwanaście, 13: trzynaście, 14: czternaście, 15: piętnaście, 16: szesnaście, 17: siedemnaście, 18: osiemnaście,
  19: dziewiętnaście, 20: '{count:tens}[ {rest}]', 100: 'sto[ {rest}]', 200: 'dwieście[ {rest}]', 300: '{count:feminine}sta[
    {rest}]', 500: '{count:feminine}set[ {rest}]', 1000: 'tysiąc[ {rest}]', 2000: '{count} <tysięcy|tysiące|tysięcy|tysięcy>[
    {rest}]', 1000000: 'milion[ {rest}]', 2000000: '{count} <milionów|miliony|milionów|milionów>[ {rest}]', 1000000000: 'miliard[
    {rest}]', 2000000000: '{count} <miliardów|miliardy|miliardów|miliardów>[ {rest}]', 1000000000000: 'bilion[ {rest}]', 2000000000000: '{count}
    <bilionów|biliony|bilionów|bilionów>[ {rest}]'}
masculine_personal: {0: zero, 1: jeden, 2: dwaj, 3: trzej, 4: czterej, 5: '{same:masculine_genitive}', 1000: 'tysiąc[ {rest:masculine_genitive_ones}]',
  2000: '{count:masculine} <tysięcy|tysiące|tysięcy|tysięcy>[ {rest:masculine_genitive_ones}]', 1000000: 'milion[ {rest}]',
  2000000: '{count:masculine} <milionów|miliony|milionów|milionów>[ {rest}]', 1000000000: 'miliard[ {rest:masculine_genitive_ones}]',
  2000000000: '{count:masculine} <miliardów|miliardy|miliardów|miliardów>[ {rest}]', 1000000000000: 'bilion[ {rest:masculine_genitive_ones}]',
  2000000000000: '{count:masculine} <bilionów|biliony|bilionów|bilionów>[ {rest}]'}
feminine: {0: zero, 1: jedna, 2: dwie, 3: trzy, 4: cztery, 5: pięć, 6: sześć, 7: siedem, 8: osiem, 9: dziewięć, 10: dziesięć,
  11: jedenaście, 12: dwanaście, 13: trzynaście, 14: czternaście, 15: piętnaście, 16: szesnaście, 17: siedemnaście, 18: osiemnaście,
  19: dziewiętnaście, 20: '{count:tens}[ {rest:feminine_ones}]', 100: 'sto[ {rest:feminine_ones}]', 200: 'dwieście[ {rest:feminine_ones}]',
  300: '{count:feminine}sta[ {rest:feminine_ones}]', 500: '{count:feminine}set[ {rest:feminine_ones}]', 1000: 'tysiąc[ {rest:feminine_ones}]',
  2000: '{count:masculine} <tysięcy|tysiące|tysięcy|tysięcy>[ {rest:feminine_ones}]', 1000000: 'milion[ {rest:feminine_ones}]',
  2000000: '{count:masculine} <milionów|miliony|milionów|milionów>[ {rest:feminine_ones}]', 1000000000: 'miliard[ {rest}]',
  2000000000: '{count:masculine} <miliardów|miliardy|miliardów|miliardów>[ {rest:feminine_ones}]', 1000000000000: 'bilion[
    {rest}]', 2000000000000: '{count:masculine} <bilionów|biliony|bilionów|bilionów>[ {rest:feminine_ones}]'}
neuter: {0: zero, 1: jedno, 2: '{same:masculine}'}
masculine_genitive: {0: zera, 1: jednego, 2: dwóch, 3: trzech, 4: czterech, 5: pięciu, 6: sześciu, 7: siedmiu, 8: ośmiu, 9: dziewięciu,
  10: dziesięciu, 11: jedenastu, 12: dwunastu, 13: trzynastu, 14: czternastu, 15: piętnastu, 16: szesnastu, 17: siedemnastu,
  18: osiemnastu, 19: dziewiętnastu, 20: '{count:genitive_tens}[ {rest:masculine_genitive_ones}]', 100: 'stu[ {rest:masculine_genitive_ones}]',
  200: 'dwustu[ {rest:masculine_genitive_ones}]', 300: '{count:feminine}stu[ {rest:masculine_genitive_ones}]', 500: '{count:feminine_genitive}set[
    {rest:masculine_genitive_ones}]', 1000: 'tysiąca[ {rest:masculine_genitive_ones}]', 2000: '{count} tysięcy[ {rest:masculine_genitive_ones}]',
  1000000: 'miliona[ {rest:masculine_genitive_ones}]', 2000000: '{count} milionów[ {rest:masculine_genitive_ones}]', 1000000000: 'miliarda[
    {rest:masculine_genitive_ones}]', 2000000000: '{count} miliardów[ {rest:masculine_genitive_ones}]', 1000000000000: 'biliona[
    {rest:masculine_genitive_ones}]', 2000000000000: '{count} bilionów[ {rest:masculine_genitive_ones}]'}
feminine_genitive: {0: zera, 1: jednej, 2: '{same:masculine_genitive}'}
neuter_genitive: {0: '{same:masculine_genitive}'}
masculine_dative: {0: zeru, 1: jednemu, 2: dwóm, 3: trzem, 4: czterem, 5: pięciu, 6: sześciu, 7: siedmiu, 8: ośmiu, 9: dziewięciu,
  10: dziesięciu, 11: jedenastu, 12: dwunastu, 13: trzynastu, 14: czternastu, 15: piętnastu, 16: szesnastu, 17: siedemnastu,
  18: osiemnastu, 19: dziewiętnastu, 20: '{count:genitive_tens}[ {rest:masculine_dative_ones}]', 100: 'stu[ {rest:masculine_dative_ones}]',
  200: 'dwustu[ {rest:masculine_dative_ones}]', 300: '{count:feminine}stu[ {rest:masculine_dative_ones}]', 500: '{count:feminine_genitive}set[
    {rest:masculine_dative_ones}]', 1000: 'tysiącowi[ {rest:masculine_dative_ones}]', 2000: '{count} tysiącom[ {rest:masculine_dative_ones}]',
  1000000: 'milionowi[ {rest:masculine_dative_ones}]', 2000000: '{count} milionom[ {rest:masculine_dative_ones}]', 1000000000: 'miliardowi[
    {rest:masculine_dative_ones}]', 2000000000: '{count} miliardom[ {rest:masculine_dative_ones}]', 1000000000000: 'bilionowi[
    {rest:masculine_dative_ones}]', 2000000000000: '{count} bilionom[ {rest:masculine_dative_ones}]'}
feminine_dative: {0: zeru, 1: jednej, 2: '{same:masculine_dative}'}
neuter_dative: {0: '{same:masculine_dative}'}
masculine_accusative: {0: '{same:masculine}'}
masculine_accusative_animate: {0: zero, 1: jednego, 2: '{same:masculine}'}
masculine_accusative_personal: {0: '{same:masculine_genitive}', 1000: 'tysiąc[ {rest:masculine_genitive_ones}]', 2000: '{count:masculine}
    <tysięcy|tysiące|tysięcy|tysięcy>[ {rest:masculine_genitive_ones}]', 1000000: 'milion[ {rest}]', 2000000: '{count:masculine}
    <milionów|miliony|milionów|milionów>[ {rest}]', 1000000000: 'miliard[ {rest}]', 2000000000: '{count:masculine} <miliardów|miliardy|miliardów|miliardów>[
    {rest}]', 1000000000000: 'bilion[ {rest}]', 2000000000000: '{count:masculine} <bilionów|biliony|bilionów|bilionów>[ {rest}]'}
feminine_accusative: {0: zero, 1: jedną, 2: '{same:feminine}'}
neuter_accusative: {0: '{same:neuter}'}
masculine_instrumental: {0: zerem, 1: jednym, 2: dwoma, 3: trzema, 4: czterema, 5: pięcioma, 6: sześcioma, 7: siedmioma, 8: ośmioma,
  9: dziewięcioma, 10: dziesięcioma, 11: jedenastoma, 12: dwunastoma, 13: trzynastoma, 14: czternastoma, 15: piętnastoma,
  16: szesnastoma, 17: siedemnastoma, 18: osiemnastoma, 19: dziewiętnastoma, 20: 'dwudziestoma[ {rest:masculine_instrumental_ones}]',
  30: 'trzydziestoma[ {rest:masculine_instrumental_ones}]', 40: 'czterdziestoma[ {rest:masculine_instrumental_ones}]', 50: 'pięćdziesięcioma[
    {rest:masculine_instrumental_ones}]', 60: 'sześćdziesięcioma[ {rest:masculine_instrumental_ones}]', 70: 'siedemdziesięcioma[
    {rest:masculine_instrumental_ones}]', 80: 'osiemdziesięcioma[ {rest:masculine_instrumental_ones}]', 90: 'dziewięćdziesięcioma[
    {rest:masculine_instrumental_ones}]', 100: 'stu[ {rest:masculine_instrumental_ones}]', 200: 'dwustu[ {rest:masculine_instrumental_ones}]',
  300: '{count:feminine}stu[ {rest:masculine_instrumental_ones}]', 500: '{count:feminine_genitive}set[ {rest:masculine_instrumental_ones}]',
  1000: 'tysiącem[ {rest:masculine_instrumental_ones}]', 2000: '{count} tysiącami[ {rest:masculine_instrumental_ones}]', 1000000: 'milionem[
    {rest:masculine_instrumental_ones}]', 2000000: '{count} milionami[ {rest:masculine_instrumental_ones}]', 1000000000: 'miliardem[
    {rest:masculine_instrumental_ones}]', 2000000000: '{count} miliardami[ {rest:masculine_instrumental_ones}]', 1000000000000: 'bilionem[
    {rest:masculine_instrumental_ones}]', 2000000000000: '{count} bilionami[ {rest:masculine_instrumental_ones}]'}
feminine_instrumental: {0: zerem, 1: jedną, 2: dwiema, 3: '{same:masculine_instrumental}'}
neuter_instrumental: {0: '{same:masculine_instrumental}'}
masculine_locative: {0: zerze, 1: jednym, 2: dwóch, 3: trzech, 4: czterech, 5: pięciu, 6: sześciu, 7: siedmiu, 8: ośmiu, 9: dziewięciu,
  10: dziesięciu, 11: jedenastu, 12: dwunastu, 13: trzynastu, 14: czternastu, 15: piętnastu, 16: szesnastu, 17: siedemnastu,
  18: osiemnastu, 19: dziewiętnastu, 20: '{count:genitive_tens}[ {rest:masculine_locative_ones}]', 100: 'stu[ {rest:masculine_locative_ones}]',
  200: 'dwustu[ {rest:masculine_locative_ones}]', 300: '{count:feminine}stu[ {rest:masculine_locative_ones}]', 500: '{count:feminine_genitive}set[
    {rest:masculine_locative_ones}]', 1000: 'tysiącu[ {rest:masculine_locative_ones}]', 2000: '{count} tysiącach[ {rest:masculine_locative_ones}]',
  1000000: 'milionie[ {rest:masculine_locative_ones}]', 2000000: '{count} milionach[ {rest:masculine_locative_ones}]', 1000000000: 'miliardzie[
    {rest:masculine_locative_ones}]', 2000000000: '{count} miliardach[ {rest:masculine_locative_ones}]', 1000000000000: 'bilionie[
    {rest:masculine_locative_ones}]', 2000000000000: '{count} bilionach[ {rest:masculine_locative_ones}]'}
feminine_locative: {0: zerze, 1: jednej, 2: '{same:masculine_locative}'}
masculine_genitive_ones: {1: jeden, 2: '{same:masculine_genitive}'}
masculine_dative_ones: {1: jeden, 2: '{same:masculine_dative}'}
masculine_instrumental_ones: {1: jeden, 2: '{same:masculine_instrumental}'}
masculine_locative_ones: {1: jeden, 2: '{same:masculine_locative}'}
feminine_ones: {1: jeden, 2: '{same:feminine}'}
neuter_locative: {0: '{same:masculine_locative}'}
tens: {1: dziesięć, 2: dwadzieścia, 3: trzydzieści, 4: czterdzieści, 5: pięćdziesiąt, 6: sześćdziesiąt, 7: siedemdziesiąt,
  8: osiemdziesiąt, 9: dziewięćdziesiąt}
genitive_tens: {1: dziesięciu, 2: dwudziestu, 3: trzydziestu, 4: czterdziestu, 5: pięćdziesięciu, 6: sześćdziesięciu, 7: siedemdziesięciu,
  8: osiemdziesięciu, 9: dziewięćdziesięciu}
compound: {0: '{same:masculine}'}
