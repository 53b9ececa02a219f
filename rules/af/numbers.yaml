# Number words, over those of cldr/. docs/normalisation.md describes the notation.
# "En" stands before a last part below twenty, or a round ten.
last_part: {1: "en {same:compound}", 21: "{same:tens}", 100: "{same:compound}"}
tens:
  {20: "[{rest:compound}-en-|en ]twintig", 30: "[{rest:compound}-en-|en ]dertig", 40: "[{rest:compound}-en-|en ]veertig",
   50: "[{rest:compound}-en-|en ]vyftig", 60: "[{rest:compound}-en-|en ]sestig", 70: "[{rest:compound}-en-|en ]sewentig",
   80: "[{rest:compound}-en-|en ]tagtig", 90: "[{rest:compound}-en-|en ]negentig"}
compound+:
  {100: "honderd[ {rest:last_part}]", 200: "{count} honderd[ {rest:last_part}]", 1000: "duisend[ {rest:last_part}]",
   2000: "{count} duisend[ {rest:last_part}]", 21000: "{count/1000} duisend[ {rest/1000:last_part}]"}
year: {0: "{same:cardinal}", 1100: "{count/100:cardinal} {rest/100:2d_year}", 2000: "{same:cardinal}", 2010: "{count/100:cardinal} {rest/100:2d_year}",
       2100: "{same:cardinal}"}
ordinal:
  like: compound
  endings: {een: eerste, drie: derde, sewe: sewende, agt: agtste, nege: negende, ig: igste, honderd: honderdste,
            duisend: duisendste, joen: joenste, jard: jardste, "": de}
times: {0: "{same:cardinal} keer"}
denominator: {0: "{same:ordinal}", 2: half, 3: "{same:ordinal}", 4: kwart, 5: "{same:ordinal}"}
denominators: {0: "{same:ordinal}s", 2: halwes, 3: "{same:ordinal}s", 4: kwart, 5: "{same:ordinal}s"}
hour: {0: "{same:cardinal} uur"}
minute: {0: "{same:cardinal}"}
