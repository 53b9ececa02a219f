# docs/normalisation.md explains the keys.
before_name: {p.: ponas, šv.: šventas, Šv.: šventas, gerb.: gerbiamas}
after_name: {g.: gatvė, pr.: prospektas, r.: rajonas, raj.: rajonas}
before_number: {Nr: numeris, nr: numeris, psl: puslapis, tel.: telefonas, str.: straipsnis}
after_number: {a.: amžius, mėn: mėnesiai, vnt: vienetai}
leading: {pvz: pavyzdžiui, t. y: tai yra, žr: žiūrėk, dr.: daktaras, Dr.: daktaras, prof.: profesorius, doc.: docentas, el.: elektroninis}
anywhere: {t. t: taip toliau, ir kt: ir kita, ir pan: ir panašiai, pr. Kr: prieš Kristų}
spelled: ES UAB AB
short_words: tu ji ne jo to ko ar ta du ten dar dvi
