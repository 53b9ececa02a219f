# docs/normalisation.md explains the keys.
before_name: {g.: gospodin, sv.: sveti, ul.: ulica}
before_number: {br.: broj, str.: stranica, čl.: članak, tel.: telefon}
leading: {npr: na primjer, tj: to jest, tzv: takozvani, odn: odnosno, cca: cirka, dr.: doktor, Dr.: doktor, prof.: profesor, mr.: magistar,
          ing.: inženjer, gđa: gospođa, gđica: gospođica, gosp.: gospodin}
anywhere: {itd: i tako dalje, i sl: i slično, i dr: i drugo, god.: godine, st.: stoljeće, pr. Kr: prije Krista, kom.: komada}
often_final: itd
spelled: EU UN
short_words: ne li mi bi ti si tu me te mu ja on vi ga ih ni sve svi sva dva dvije tri tko sto zna zlo prvi krv vrh crn
