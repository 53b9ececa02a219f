# Number words. docs/normalisation.md describes the notation.
# A hyphen parts hundreds and thousands, so that each part is pronounced as the known word that it is.
cardinal:
  {0: "null", 1: eins, 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht, 9: neun, 10: zehn,
   11: elf, 12: zwölf, 13: dreizehn, 14: vierzehn, 15: fünfzehn, 16: sechzehn, 17: siebzehn, 18: achtzehn,
   19: neunzehn, 20: "[{rest:compound}und]zwanzig", 30: "[{rest:compound}und]dreißig",
   40: "[{rest:compound}und]vierzig", 50: "[{rest:compound}und]fünfzig", 60: "[{rest:compound}und]sechzig",
   70: "[{rest:compound}und]siebzig", 80: "[{rest:compound}und]achtzig", 90: "[{rest:compound}und]neunzig",
   100: "{count:compound}hundert[-{rest}]",
   1000: "{count:compound}tausend[-{rest}]",
   1000000: "eine Million[ {rest}]",
   2000000: "{count:eine} Millionen[ {rest}]",
   1000000000: "eine Milliarde[ {rest}]",
   2000000000: "{count:eine} Milliarden[ {rest}]",
   1000000000000: "eine Billion[ {rest}]",
   2000000000000: "{count:eine} Billionen[ {rest}]",
   1000000000000000: "eine Billiarde[ {rest}]",
   2000000000000000: "{count:eine} Billiarden[ {rest}]",
   1000000000000000000: "eine Trillion[ {rest}]",
   2000000000000000000: "{count:eine} Trillionen[ {rest}]"}
compound: {like: cardinal, endings: {eins: ein}}
times: {0: "{same:compound}-mal"}
eine: {like: cardinal, endings: {eins: eine}}
einen: {like: cardinal, endings: {eins: einen}}
einem: {like: cardinal, endings: {eins: einem}}
einer: {like: cardinal, endings: {eins: einer}}
eines: {like: cardinal, endings: {eins: eines}}

rank: {0: "{same:cardinal}", 100: hundert, 101: "{same:cardinal}", 1000: tausend, 1001: "{same:cardinal}"}
stem:
  like: rank
  endings: {eins: erst, drei: dritt, sieben: siebt, acht: acht, ig: igst, hundert: hundertst, tausend: tausendst,
            eine Million: millionst, " Millionen": millionst, eine Milliarde: milliardst,
            " Milliarden": milliardst, eine Billion: billionst, " Billionen": billionst, "": t}
ordinal_e: {like: stem, endings: {"": e}}
ordinal_en: {like: stem, endings: {"": en}}
ordinal_er: {like: stem, endings: {"": er}}
ordinal_es: {like: stem, endings: {"": es}}
ordinal_em: {like: stem, endings: {"": em}}
list_item: {like: stem, endings: {"": ens}}
denominator: {0: "{same:denominators}"}
denominators: {like: stem, endings: {zweit: halbe, erst: eintel, "": el}}

year: {0: "{same:cardinal}", 1100: "{same:by_hundreds}", 2000: "{same:cardinal}"}
by_hundreds: {100: "{count:cardinal}hundert[-{rest:cardinal}]"}
two_digits: {0: "null {same:cardinal}", 10: "{same:cardinal}"}
decade: {like: year, endings: {"": er}}
decades: {like: year, endings: {"": ern}}
hour: {0: "{same:compound} Uhr"}
full_hour: {0: "{same:hour}"}
minute: {0: "{same:cardinal}"}
