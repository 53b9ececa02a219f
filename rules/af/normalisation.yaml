# How Afrikaans is read aloud. docs/normalisation.md explains the keys.
words+: {minus: minus, range: tot, ratio: tot, score: ",", over: oor, out_of: uit, times: maal, hundred: honderd, thousand: duisend,
         version: weergawe, version_point: punt, hashtag: hutsmerk, placeholder: iets}
rewrites:
  - ['\bR ?(?=\d)', "ZAR "]
  - ['(?<=\d)[hu](?=[0-5]\d\b)', ":"]
one_letter_words: u o ŉ
clipped_words: "'n 't 'k"
vowel_letters: aeiouyáéèêëíîïóôöúûüý
range_after: {tussen: en}
list_words: en of tot
ordinal_suffixes: {ste: ordinal, de: ordinal, e: ordinal}
fractions:
  - {mixed: true, half: true, say: "{whole} en 'n half {noun}"}
  - {mixed: true, say: "{whole} en {part} {nouns}"}
  - {half: true, noun: true, say: "'n halwe {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: maal, "×": maal, "*": maal, /: skuinsstreep}
in_sums: {/: gedeel deur}
exponents: {"2": kwadraat, other: "tot die mag {}"}
signs: {"#": nommer, "~": ongeveer, "<": kleiner as, ">": groter as}
labels: bladsy nommer hoofstuk kamer graad vers artikel

date_cues: op
year_cues: in sedert van vanaf tot voor na teen tussen
sure_year_cues: jaar
time_cues: om

currencies+:
  {ZAR: [rand, sent], EUR: [euro, sent], USD: [dollar, sent], GBP: [pond, pennie|pennies], JPY: [jen], RUB: [roebel], INR: [roepee],
   PLN: [zloty], BRL: [Brasiliaanse real], HUF: [forint], UAH: [hriwna]}
currency_aliases+: {$: USD}
money: "{major} en {minor}"
units+: {t: ton}
powers: {2: "vierkante {0}", 3: "kubieke {0}"}

address_symbols: {".": punt, "-": koppelteken, "@": by, /: skuinsstreep, _: onderstreep}
symbols:
  {"!": uitroepteken, '"': aanhalingsteken, "#": hutsteken, $: dollar, "%": persent, "&": en, "'": afkappingsteken, (: hakie oop,
   ): hakie toe, "*": sterretjie, +: plus, ",": komma, "-": koppelteken, ".": punt, /: skuinsstreep, ":": dubbelpunt, ;: kommapunt,
   <: kleiner as, "=": is gelyk aan, ">": groter as, "?": vraagteken, "@": by, _: onderstreep, €: euro, £: pond, §: paragraaf,
   °: grade, ±: plus minus, ×: maal, ÷: gedeel deur, ≈: ongeveer}
