# Number words, in the nominative. docs/normalisation.md describes the notation.
cardinal:
  {0: nihil, 1: ūnus, 2: duo, 3: trēs, 4: quattuor, 5: quīnque, 6: sex, 7: septem, 8: octō, 9: novem, 10: decem, 11: ūndecim,
   12: duodecim, 13: tredecim, 14: quattuordecim, 15: quīndecim, 16: sēdecim, 17: septendecim, 18: duodēvīgintī,
   19: ūndēvīgintī, 20: "{count:tens}[ {rest}]", 100: "centum[ {rest}]", 200: "{count:hundreds}ī[ {rest}]",
   1000: "mīlle[ {rest}]", 2000: "{count:neuter} mīlia[ {rest}]", 1000000: "ūnus mīliō[ {rest}]",
   2000000: "{count} mīliōnēs[ {rest}]", 1000000000: "ūnum mīliardum[ {rest}]", 2000000000: "{count:neuter} mīliarda[ {rest}]"}
tens: {2: vīgintī, 3: trīgintā, 4: quadrāgintā, 5: quīnquāgintā, 6: sexāgintā, 7: septuāgintā, 8: octōgintā, 9: nōnāgintā}
hundreds: {2: ducent, 3: trecent, 4: quadringent, 5: quīngent, 6: sescent, 7: septingent, 8: octingent, 9: nōngent}
small_feminine: {like: cardinal, endings: {ūnus: ūna, duo: duae}}
feminine: {0: "{same:small_feminine}", 200: "{count:hundreds}ae[ {rest}]", 1000: "mīlle[ {rest}]",
           2000: "{count:neuter} mīlia[ {rest}]", 1000000: "{same:cardinal}"}
small_neuter: {like: cardinal, endings: {ūnus: ūnum, trēs: tria}}
neuter: {0: "{same:small_neuter}", 200: "{count:hundreds}a[ {rest}]", 1000: "mīlle[ {rest}]",
         2000: "{count:neuter} mīlia[ {rest}]", 1000000: "{same:cardinal}"}

ordinal: {0: nihil, 1: "{same:rank}us", 13: "{rest/10:rank}us decimus", 18: "{same:rank}us", 20: "{count:tenth}us[ {rest}]",
          100: "centēsimus[ {rest}]", 200: "{count:hundreds}ēsimus[ {rest}]", 1000: "mīllēsimus[ {rest}]",
          2000: "bis mīllēsimus[ {rest}]", 3000: "{same:cardinal}"}
ordinal_feminine: {0: nihil, 1: "{same:rank}a", 13: "{rest/10:rank}a decima", 18: "{same:rank}a", 20: "{count:tenth}a[ {rest}]",
                   100: "centēsima[ {rest}]", 200: "{count:hundreds}ēsima[ {rest}]", 1000: "mīllēsima[ {rest}]",
                   2000: "{same:feminine}"}
ordinal_ablative: {0: nihil, 1: "{same:rank}ō", 13: "{rest/10:rank}ō decimō", 18: "{same:rank}ō", 20: "{count:tenth}ō[ {rest}]",
                   100: "centēsimō[ {rest}]", 200: "{count:hundreds}ēsimō[ {rest}]", 1000: "mīllēsimō[ {rest}]",
                   2000: "bis mīllēsimō[ {rest}]", 3000: "{same:cardinal}"}
rank: {1: prīm, 2: secund, 3: terti, 4: quārt, 5: quīnt, 6: sext, 7: septim, 8: octāv, 9: nōn, 10: decim, 11: ūndecim,
       12: duodecim, 18: duodēvīcēsim, 19: ūndēvīcēsim}
tenth: {2: vīcēsim, 3: trīcēsim, 4: quadrāgēsim, 5: quīnquāgēsim, 6: sexāgēsim, 7: septuāgēsim, 8: octōgēsim, 9: nōnāgēsim}

# Days, years and hours are counted with ordinals: "annō bis mīllēsimō", "hōra tertia".
day: {0: "{same:ordinal_ablative}"}
hour: {0: "{same:ordinal_feminine}"}
minute: {0: "et {same:neuter}"}
times: {0: "{same:cardinal}", 1: semel, 2: bis, 3: ter, 4: quater, 5: quīnquiēs, 6: sexiēs, 7: septiēs, 8: octiēs, 9: noviēs,
        10: deciēs, 11: "{same:feminine} vicēs"}
compound: {0: "{same:feminine}"}   # It counts the parts of a fraction.
denominator: {0: "{same:ordinal_feminine}", 2: dīmidia, 3: "{same:ordinal_feminine}"}
denominators: {like: denominator, endings: {a: ae}}
