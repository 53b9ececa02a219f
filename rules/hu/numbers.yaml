cardinal:
  {0: nulla, 1: egy, 2: kettő, 3: három, 4: négy, 5: öt, 6: hat, 7: hét, 8: nyolc, 9: kilenc, 10: "[tizen{rest}|tíz]",
   20: "[huszon{rest}|húsz]", 30: "harminc[{rest}]", 40: "negyven[{rest}]", 50: "ötven[{rest}]", 60: "hatvan[{rest}]",
   70: "hetven[{rest}]", 80: "nyolcvan[{rest}]", 90: "kilencven[{rest}]", 100: "száz[{rest}]",
   200: "{count:compound}száz[{rest}]", 1000: "ezer[{rest}]", 2000: "{count/1000:compound}ezer[-{rest/1000}]",
   1000000: "{count:compound}millió[-{rest}]", 1000000000: "{count:compound}milliárd[-{rest}]",
   1000000000000: "{count:compound}billió[-{rest}]"}
compound: {like: cardinal, endings: {kettő: két}}
# Before -at, -as and -an: hármat, hetes, ketten.
stem: {like: cardinal, endings: {kettő: kett, három: hárm, hét: het, ezer: ezr}}
denominator:
  like: cardinal
  endings: {nulla: nullad, egy: egyed, kettő: ketted, három: harmad, négy: negyed, öt: ötöd, hat: hatod, hét: heted, nyolc: nyolcad,
            kilenc: kilenced, tíz: tized, húsz: huszad, harminc: harmincad, ven: vened, van: vanad, száz: század, ezer: ezred,
            ió: iomod, árd: árdod}
ordinal: {0: nulladik, 1: első, 2: második, 3: "{same:denominator}ik"}
day: {like: ordinal, endings: {első: elseje, adik: adika, odik: odika, edik: edike, ödik: ödike}}
day_before_ending: {like: day, endings: {a: á, e: é}}
month: {0: nulla, 1: január, 2: február, 3: március, 4: április, 5: május, 6: június, 7: július, 8: augusztus, 9: szeptember,
        10: október, 11: november, 12: december, 13: "{same:cardinal}"}
times: {0: "{same:compound} alkalommal"}
hour: {0: "{same:compound} óra"}
minute: {0: "{same:cardinal}"}
