# "Og" stands only before the last word or two of a number: hundrað og tuttugu, but hundrað tuttugu og einn.
masculine+:
  {7: sjö, 100: "hundrað[ {rest:tail}]", 200: "{count:neuter} hundruð[ {rest:tail}]", 1000: "{count:neuter} þúsund[ {rest:long_tail}]",
   1000000: "{count:feminine} <milljón|milljónir>[ {rest:long_tail}]", 2000000: "{count:feminine} <milljón|milljónir>[ {rest:long_tail}]",
   1000000000: "{count} <milljarður|milljarðar>[ {rest:long_tail}]", 2000000000: "{count} <milljarður|milljarðar>[ {rest:long_tail}]",
   1000000000000: "{count:feminine} <billjón|billjónir>[ {rest:long_tail}]", 2000000000000: "{count:feminine} <billjón|billjónir>[ {rest:long_tail}]"}
tail: {1: "og {same:masculine}", 20: "[|og ]{count/10:tens}[ og {rest/10:masculine}]"}
tens: {2: tuttugu, 3: þrjátíu, 4: fjörutíu, 5: fimmtíu, 6: sextíu, 7: sjötíu, 8: áttatíu, 9: níutíu}
long_tail: {1: "{same:tail}", 100: "[|og ]{count:neuter} <hundrað|hundruð>[ {rest:tail}]", 1000: "{same:masculine}"}
feminine: {like: masculine, endings: {einn: ein, tveir: tvær, þrír: þrjár, fjórir: fjórar}}
neuter: {like: masculine, endings: {einn: eitt, tveir: tvö, þrír: þrjú, fjórir: fjögur}}
dative: {like: masculine, endings: {einn: einum, tveir: tveimur, þrír: þremur, fjórir: fjórum}}
genitive: {like: masculine, endings: {einn: eins, tveir: tveggja, þrír: þriggja, fjórir: fjögurra}}
year: {0: "{same:neuter}", 1100: "{same:by_hundreds}", 2000: "{same:neuter}"}
centuries: {100: "{count:neuter} hundruð[ {rest:tail}]"}
by_hundreds: {like: centuries, endings: {einn: eitt, tveir: tvö, þrír: þrjú, fjórir: fjögur}}
hour: {0: "{same:neuter}"}
two_digits: {0: "núll {same:neuter}", 10: "{same:neuter}"}
times: {0: "{same:dative} sinnum", 1: einu sinni, 2: tvisvar, 3: þrisvar, 4: "{same:dative} sinnum"}

# Ordinals are weak adjectives. Both the tens and the units decline.
ordinal:
  {0: núllti, 1: fyrsti, 2: annar, 3: þriðji, 4: fjórði, 5: fimmti, 6: sjötti, 7: sjöundi, 8: áttundi, 9: níundi, 10: tíundi, 11: ellefti,
   12: tólfti, 13: "{same:cardinal}di", 20: "{count:tenth}i[ og {rest}]", 100: "hundraðasti[ og {rest}]",
   200: "{count:neuter} hundraðasti[ og {rest}]", 1000: "þúsundasti[ og {rest}]", 2000: "{count/1000:neuter} þúsundasti[ og {rest/1000}]"}
tenth: {2: tuttugast, 3: þrítugast, 4: fertugast, 5: fimmtugast, 6: sextugast, 7: sjötugast, 8: áttugast, 9: nítugast}
ordinal_a: {0: "{same:last_a}", 20: "{count:tenth}a[ og {rest}]", 100: "{same:last_a}"}
last_a: {like: ordinal, endings: {i: a, annar: annan}}
ordinal_f: {like: ordinal_a, endings: {annan: önnur}}
ordinal_n: {like: ordinal_a, endings: {annan: annað}}
ordinal_dative: {like: ordinal_a, endings: {annan: öðrum}}
ordinal_n_dative: {like: ordinal_a, endings: {annan: öðru}}
ordinal_u: {0: "{same:last_u}", 20: "{count:tenth_u}u[ og {rest}]", 100: "{same:last_u}"}
tenth_u: {like: tenth, endings: {ast: ust}}
last_u: {like: ordinal, endings: {i: u, asti: ustu, annar: annarri}}
denominator: {0: "{same:ordinal}"}
denominators: {like: last_u, endings: {annarri: aðrir}}
