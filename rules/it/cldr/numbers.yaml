# From Unicode's CLDR 49 (Unicode License v3), by recipes/cldr.py. Correct it in ../numbers.yaml.
year: {0: '{same:cardinal}'}
cardinal: {0: zero, 1: uno, 2: due, 3: tre, 4: quattro, 5: cinque, 6: sei, 7: sette, 8: otto, 9: nove, 10: dieci, 11: undici,
  12: dodici, 13: tredici, 14: quattordici, 15: quindici, 16: sedici, 17: diciassette, 18: diciotto, 19: diciannove, 20: 'vent{rest:msco_with_i}',
  30: 'trent{rest:msco_with_a}', 40: 'quarant{rest:msco_with_a}', 50: 'cinquant{rest:msco_with_a}', 60: 'sessant{rest:msco_with_a}',
  70: 'settant{rest:msco_with_a}', 80: 'ottant{rest:msco_with_a}', 90: 'novant{rest:msco_with_a}', 100: 'cent{rest:msco_with_o}',
  200: '{count}cent{rest:msco_with_o}', 1000: 'mille[-{rest}]', 2000: '{count:msc_no_final}mila[-{rest}]', 1000000: 'un milione[
    {rest}]', 2000000: '{count:masculine} milioni[ {rest}]', 1000000000: 'un miliardo[ {rest}]', 2000000000: '{count:masculine}
    miliardi[ {rest}]', 1000000000000: 'un bilione[ {rest}]', 2000000000000: '{count:masculine} bilioni[ {rest}]'}
msco_with_i: {0: i, 1: uno, 2: idue, 3: itré, 4: 'i{same:cardinal}', 8: otto, 9: inove}
msco_with_a: {0: a, 1: uno, 2: adue, 3: atré, 4: 'a{same:cardinal}', 8: otto, 9: anove}
msco_with_o: {0: o, 1: ouno, 2: odue, 3: otré, 4: 'o{same:cardinal}', 8: otto, 9: 'o{same:cardinal}', 80: '{same:cardinal}',
  90: 'o{same:cardinal}'}
masculine: {0: zero, 1: un, 2: '{same:cardinal}', 20: 'vent{rest:msc_with_i}', 30: 'trent{rest:msc_with_a}', 40: 'quarant{rest:msc_with_a}',
  50: 'cinquant{rest:msc_with_a}', 60: 'sessant{rest:msc_with_a}', 70: 'settant{rest:msc_with_a}', 80: 'ottant{rest:msc_with_a}',
  90: 'novant{rest:msc_with_a}', 100: 'cent{rest:msc_with_o}', 200: '{count}cent{rest:msc_with_o}', 1000: 'mille[-{rest}]',
  2000: '{count:msc_no_final}mila[-{rest}]', 1000000: 'un milione[ {rest}]', 2000000: '{count:masculine} milioni[ {rest}]',
  1000000000: 'un miliardo[ {rest}]', 2000000000: '{count:masculine} miliardi[ {rest}]', 1000000000000: 'un bilione[ {rest}]',
  2000000000000: '{count:masculine} bilioni[ {rest}]'}
msc_with_i: {0: i, 1: un, 2: '{same:msco_with_i}'}
msc_with_a: {0: a, 1: un, 2: '{same:msco_with_a}'}
msc_with_o: {0: '{same:msco_with_o}'}
msc_no_final: {0: '{same:masculine}', 20: 'vent{rest:msc_with_i_nofinal}', 30: 'trent{rest:msc_with_a_nofinal}', 40: 'quarant{rest:msc_with_a_nofinal}',
  50: 'cinquant{rest:msc_with_a_nofinal}', 60: 'sessant{rest:msc_with_a_nofinal}', 70: 'settant{rest:msc_with_a_nofinal}',
  80: 'ottant{rest:msc_with_a_nofinal}', 90: 'novant{rest:msc_with_a_nofinal}', 100: 'cent{rest:msc_with_o_nofinal}', 200: '{count}cent{rest:msc_with_o_nofinal}'}
msc_with_i_nofinal: {0: '{same:msc_with_i}', 3: itre, 4: '{same:msc_with_i}'}
msc_with_a_nofinal: {0: '{same:msc_with_a}', 3: atre, 4: '{same:msc_with_a}'}
msc_with_o_nofinal: {0: '{same:msc_with_o}', 3: otre, 4: '{same:msc_with_o}'}
feminine: {0: zero, 1: una, 2: '{same:cardinal}', 20: 'vent{rest:fem_with_i}', 30: 'trent{rest:fem_with_a}', 40: 'quarant{rest:fem_with_a}',
  50: 'cinquant{rest:fem_with_a}', 60: 'sessant{rest:fem_with_a}', 70: 'settant{rest:fem_with_a}', 80: 'ottant{rest:fem_with_a}',
  90: 'novant{rest:fem_with_a}', 100: 'cent{rest:fem_with_o}', 200: '{count}cent{rest:fem_with_o}', 1000: 'mille[-{rest}]',
  2000: '{count:msc_no_final}mila[-{rest}]', 1000000: 'un milione[ {rest}]', 2000000: '{count:masculine} milioni[ {rest}]',
  1000000000: 'un miliardo[ {rest}]', 2000000000: '{count:masculine} miliardi[ {rest}]', 1000000000000: 'un bilione[ {rest}]',
  2000000000000: '{count:masculine} bilioni[ {rest}]'}
fem_with_i: {0: i, 1: una, 2: '{same:msco_with_i}'}
fem_with_a: {0: a, 1: una, 2: '{same:msco_with_a}'}
fem_with_o: {0: o, 1: ouna, 2: '{same:msco_with_o}'}
ordinal: {0: zeresimo, 1: primo, 2: secondo, 3: terzo, 4: quarto, 5: quinto, 6: sesto, 7: settimo, 8: ottavo, 9: nono, 10: decimo,
  11: undicesimo, 12: dodicesimo, 13: tredicesimo, 14: quattordicesimo, 15: quindicesimo, 16: sedicesimo, 17: diciassettesimo,
  18: diciottesimo, 19: diciannovesimo, 20: 'vent{rest:ordinal_esimo_with_i}', 30: 'trent{rest:ordinal_esimo_with_a}', 40: 'quarant{rest:ordinal_esimo_with_a}',
  50: 'cinquant{rest:ordinal_esimo_with_a}', 60: 'sessant{rest:ordinal_esimo_with_a}', 70: 'settant{rest:ordinal_esimo_with_a}',
  80: 'ottant{rest:ordinal_esimo_with_a}', 90: 'novant{rest:ordinal_esimo_with_a}', 100: 'cent{rest:ordinal_esimo_with_o}',
  200: '{count:masculine}cent{rest:ordinal_esimo_with_o}', 1000: 'mille-{rest:ordinal_esimo}', 2000: '{count:masculine}mille-{rest:ordinal_esimo}',
  2001: '[{count:masculine}mila-{rest:ordinal_esimo}|{count:masculine}mille-{rest:ordinal_esimo}]', 1000000: 'milione-{rest:ordinal_esimo}',
  2000000: '{count:masculine}milione-{rest:ordinal_esimo}', 1000000000: 'miliard-{rest:ordinal_esimo_with_o}', 2000000000: '{count:masculine}miliard-{rest:ordinal_esimo_with_o}',
  1000000000000: 'bilione-{rest:ordinal_esimo}', 2000000000000: '{count:masculine}bilion-{rest:ordinal_esimo}'}
ordinal_esimo: {0: simo, 1: unesimo, 2: duesimo, 3: treesimo, 4: quattresimo, 5: cinquesimo, 6: seiesimo, 7: settesimo, 8: ottesimo,
  9: novesimo, 10: '{same:ordinal}'}
ordinal_esimo_with_i: {0: esimo, 1: unesimo, 2: iduesimo, 3: itreesimo, 4: iquattresimo, 5: icinquesimo, 6: iseiesimo, 7: isettesimo,
  8: ottesimo, 9: inovesimo, 10: '{same:ordinal}'}
ordinal_esimo_with_a: {0: esimo, 1: unesimo, 2: aduesimo, 3: atreesimo, 4: aquattresimo, 5: acinquesimo, 6: aseiesimo, 7: asettesimo,
  8: ottesimo, 9: anovesimo, 10: '{same:ordinal}'}
ordinal_esimo_with_o: {0: esimo, 1: unesimo, 2: oduesimo, 3: otreesimo, 4: oquattresimo, 5: ocinquesimo, 6: oseiesimo, 7: osettesimo,
  8: ottesimo, 9: onovesimo, 10: 'o{same:ordinal}'}
ordinal_feminine: {0: zeresima, 1: prima, 2: seconda, 3: terza, 4: quarta, 5: quinta, 6: sesta, 7: settima, 8: ottava, 9: nona,
  10: decima, 11: undicesima, 12: dodicesima, 13: tredicesima, 14: quattordicesima, 15: quindicesima, 16: sedicesima, 17: diciassettesima,
  18: diciottesima, 19: diciannovesima, 20: 'vent{rest:ordinal_esima_with_i}', 30: 'trent{rest:ordinal_esima_with_a}', 40: 'quarant{rest:ordinal_esima_with_a}',
  50: 'cinquant{rest:ordinal_esima_with_a}', 60: 'sessant{rest:ordinal_esima_with_a}', 70: 'settant{rest:ordinal_esima_with_a}',
  80: 'ottant{rest:ordinal_esima_with_a}', 90: 'novant{rest:ordinal_esima_with_a}', 100: 'cent{rest:ordinal_esima_with_o}',
  200: '{count:feminine}cent{rest:ordinal_esima_with_o}', 1000: 'mille-{rest:ordinal_esima}', 2000: '{count:feminine}mille-{rest:ordinal_esima}',
  2001: '[{count:feminine}mila-{rest:ordinal_esima}|{count:feminine}mille-{rest:ordinal_esima}]', 1000000: 'milione-{rest:ordinal_esima}',
  2000000: '{count:feminine}milione-{rest:ordinal_esima}', 1000000000: 'miliard-{rest:ordinal_esima_with_o}', 2000000000: '{count:feminine}miliard-{rest:ordinal_esima_with_o}',
  1000000000000: 'bilione-{rest:ordinal_esima}', 2000000000000: '{count:feminine}bilion-{rest:ordinal_esima}'}
ordinal_esima: {0: sima, 1: unesima, 2: duesima, 3: treesima, 4: quattresima, 5: cinquesima, 6: seiesima, 7: settesima, 8: ottesima,
  9: novesima, 10: '{same:ordinal_feminine}'}
ordinal_esima_with_i: {0: esima, 1: unesima, 2: iduesima, 3: itreesima, 4: iquattresima, 5: icinquesima, 6: iseiesima, 7: isettesima,
  8: ottesima, 9: inovesima, 10: '{same:ordinal_feminine}'}
ordinal_esima_with_a: {0: esima, 1: unesima, 2: aduesima, 3: atreesima, 4: aquattresima, 5: acinquesima, 6: aseiesima, 7: asettesima,
  8: ottesima, 9: anovesima, 10: '{same:ordinal_feminine}'}
ordinal_esima_with_o: {0: esima, 1: unesima, 2: oduesima, 3: otreesima, 4: oquattresima, 5: ocinquesima, 6: oseiesima, 7: osettesima,
  8: ottesima, 9: onovesima, 10: 'o{same:ordinal_feminine}'}
ordinal_esimi: {0: simi, 1: unesimi, 2: duesimi, 3: treesimi, 4: quattresimi, 5: cinquesimi, 6: seiesimi, 7: settesimi, 8: ottesimi,
  9: novesimi, 10: '{same:ordinal}'}
ordinal_esimi_with_i: {0: esimi, 1: unesimi, 2: iduesimi, 3: itreesimi, 4: iquattresimi, 5: icinquesimi, 6: iseiesimi, 7: isettesimi,
  8: ottesimi, 9: inovesimi, 10: '{same:ordinal}'}
ordinal_esimi_with_a: {0: esimi, 1: unesimi, 2: aduesimi, 3: atreesimi, 4: aquattresimi, 5: acinquesimi, 6: aseiesimi, 7: asettesimi,
  8: ottesimi, 9: anovesimi, 10: '{same:ordinal}'}
ordinal_esimi_with_o: {0: esimi, 1: unesimi, 2: oduesimi, 3: otreesimi, 4: oquattresimi, 5: ocinquesimi, 6: oseiesimi, 7: osettesimi,
  8: ottesimi, 9: onovesimi, 10: 'o{same:ordinal}'}
ordinal_esime: {0: sime, 1: unesime, 2: duesime, 3: treesime, 4: quattresime, 5: cinquesime, 6: seiesime, 7: settesime, 8: ottesime,
  9: novesime, 10: '{same:ordinal_feminine}'}
ordinal_esime_with_i: {0: esime, 1: unesime, 2: iduesime, 3: itreesime, 4: iquattresime, 5: icinquesime, 6: iseiesime, 7: isettesime,
  8: ottesime, 9: inovesime, 10: '{same:ordinal_feminine}'}
ordinal_esime_with_a: {0: esime, 1: unesime, 2: aduesime, 3: atreesime, 4: aquattresime, 5: acinquesime, 6: aseiesime, 7: asettesime,
  8: ottesime, 9: anovesime, 10: '{same:ordinal_feminine}'}
ordinal_esime_with_o: {0: esime, 1: unesime, 2: oduesime, 3: otreesime, 4: oquattresime, 5: ocinquesime, 6: oseiesime, 7: osettesime,
  8: ottesime, 9: onovesime, 10: 'o{same:ordinal_feminine}'}
dord_mascabbrev: {0: º}
dord_femabbrev: {0: ª}
compound: {0: '{same:masculine}'}
