# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: '{same:masculine}'}
optional_e: {0: ' e ', 1: ' '}
masculine_with_e: {0: ' e {same:masculine}', 100: '{rest/100:optional_e}{same:masculine}'}
masculine: {0: zero, 1: um, 2: dois, 3: três, 4: quatro, 5: cinco, 6: seis, 7: sete, 8: oito, 9: nove, 10: dez, 11: onze,
  12: doze, 13: treze, 14: catorze, 15: quinze, 16: dezesseis, 17: dezessete, 18: dezoito, 19: dezenove, 20: 'vinte[ e {rest}]',
  30: 'trinta[ e {rest}]', 40: 'quarenta[ e {rest}]', 50: 'cinquenta[ e {rest}]', 60: 'sessenta[ e {rest}]', 70: 'setenta[
    e {rest}]', 80: 'oitenta[ e {rest}]', 90: 'noventa[ e {rest}]', 100: cem, 101: 'cento e {rest/100}', 200: 'duzentos[ e
    {rest}]', 300: 'trezentos[ e {rest}]', 400: 'quatrocentos[ e {rest}]', 500: 'quinhentos[ e {rest}]', 600: 'seiscentos[
    e {rest}]', 700: 'setecentos[ e {rest}]', 800: 'oitocentos[ e {rest}]', 900: 'novecentos[ e {rest}]', 1000: 'mil[{rest:masculine_with_e}]',
  2000: '{count} mil[{rest:masculine_with_e}]', 1000000: '{count} <milhão|milhões>[{rest:masculine_with_e}]', 1000000000: '{count}
    <bilhão|bilhões>[{rest:masculine_with_e}]', 1000000000000: '{count} <trilhão|trilhões>[{rest:masculine_with_e}]'}
feminine_with_e: {0: ' e {same:feminine}', 100: '{rest/100:optional_e}{same:feminine}'}
feminine: {0: zero, 1: uma, 2: duas, 3: '{same:masculine}', 20: 'vinte[ e {rest}]', 30: 'trinta[ e {rest}]', 40: 'quarenta[
    e {rest}]', 50: 'cinquenta[ e {rest}]', 60: 'sessenta[ e {rest}]', 70: 'setenta[ e {rest}]', 80: 'oitenta[ e {rest}]',
  90: 'noventa[ e {rest}]', 100: cem, 101: 'cento e {rest/100}', 200: 'duzentas[ e {rest}]', 300: 'trezentas[ e {rest}]',
  400: 'quatrocentas[ e {rest}]', 500: 'quinhentas[ e {rest}]', 600: 'seiscentas[ e {rest}]', 700: 'setecentas[ e {rest}]',
  800: 'oitocentas[ e {rest}]', 900: 'novecentas[ e {rest}]', 1000: 'mil[{rest:feminine_with_e}]', 2000: '{count} mil[{rest:feminine_with_e}]',
  1000000: '{count:masculine} <milhão|milhões>[{rest:feminine_with_e}]', 1000000000: '{count:masculine} <bilhão|bilhões>[{rest:feminine_with_e}]',
  1000000000000: '{count:masculine} <trilhão|trilhões>[{rest:feminine_with_e}]'}
ordinal: {0: zero, 1: primeiro, 2: segundo, 3: terceiro, 4: quarto, 5: quinto, 6: sexto, 7: sétimo, 8: oitavo, 9: nono, 10: 'décimo[
    {rest}]', 20: 'vigésimo[ {rest}]', 30: 'trigésimo[ {rest}]', 40: 'quadragésimo[ {rest}]', 50: 'quinquagésimo[ {rest}]',
  60: 'sexagésimo[ {rest}]', 70: 'septuagésimo[ {rest}]', 80: 'octogésimo[ {rest}]', 90: 'nonagésimo[ {rest}]', 100: 'centésimo[
    {rest}]', 200: 'ducentésimo[ {rest}]', 300: 'tricentésimo[ {rest}]', 400: 'quadringentésimo[ {rest}]', 500: 'quingentésimo[
    {rest}]', 600: 'sexcentésimo[ {rest}]', 700: 'septingentésimo[ {rest}]', 800: 'octingentésimo[ {rest}]', 900: 'noningentésimo[
    {rest}]', 1000: 'milésimo[ {rest}]', 2000: '{count:masculine} milésimo[ {rest}]', 1000000: '{count:masculine} milionésimo[
    {rest}]', 1000000000: '{count:masculine} bilionésimo[ {rest}]', 1000000000000: '{count:masculine} trilionésimo[ {rest}]'}
ordinal_feminine: {0: zero, 1: primeira, 2: segunda, 3: terceira, 4: quarta, 5: quinta, 6: sexta, 7: sétima, 8: oitava, 9: nona,
  10: 'décima[ {rest}]', 20: 'vigésima[ {rest}]', 30: 'trigésima[ {rest}]', 40: 'quadragésima[ {rest}]', 50: 'quinquagésima[
    {rest}]', 60: 'sexagésima[ {rest}]', 70: 'septuagésima[ {rest}]', 80: 'octogésima[ {rest}]', 90: 'nonagésima[ {rest}]',
  100: 'centésima[ {rest}]', 200: 'ducentésima[ {rest}]', 300: 'tricentésima[ {rest}]', 400: 'quadringentésima[ {rest}]',
  500: 'quingentésima[ {rest}]', 600: 'sexcentésima[ {rest}]', 700: 'septingentésima[ {rest}]', 800: 'octingentésima[ {rest}]',
  900: 'noningentésima[ {rest}]', 1000: 'milésima[ {rest}]', 2000: '{count:feminine} milésima[ {rest}]', 1000000: '{count:feminine}
    milionésima[ {rest}]', 1000000000: '{count:feminine} bilionésima[ {rest}]', 1000000000000: '{count:feminine} trilionésima[
    {rest}]'}
compound: {0: '{same:masculine}'}
locales:
  pt-PT:
    masculine: {16: dezasseis, 17: dezassete, 19: dezanove, 1000000000: '{count} mil milhões[{rest:masculine_with_e}]', 1000000000000: '{count}
        <bilião|biliões>[{rest:masculine_with_e}]'}
    feminine: {1000000000: '{count:masculine} mil milhões[{rest:feminine_with_e}]', 1000000000000: '{count:masculine} <bilião|biliões>[{rest:feminine_with_e}]'}
    ordinal: {1000000000: '{count:masculine} mil milionésimo[ {rest}]', 1000000000000: '{count:masculine} bilionésimo[ {rest}]'}
    ordinal_feminine: {1000000000: '{count:feminine} mil milionésima[ {rest}]', 1000000000000: '{count:feminine} bilionésima[
        {rest}]'}
