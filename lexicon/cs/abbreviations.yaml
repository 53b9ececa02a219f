# docs/normalisation.md explains the keys.
before_name: {p.: pan, sv.: svatý, ul.: ulice, nám.: náměstí}
before_number: {č.: číslo, str.: strana, s.: strana, r.: roku, tel.: telefon, odst.: odstavec}
leading: {např: například, tzv: takzvaný, tj: to jest, tzn: to znamená, resp: respektive, popř: popřípadě, mj: mimo jiné, cca: cirka,
          Ing.: inženýr, Mgr: magistr, Bc: bakalář, MUDr: doktor, JUDr: doktor, dr.: doktor, Dr.: doktor, prof.: profesor, doc.: docent}
anywhere: {atd: a tak dále, apod: a podobně, aj.: a jiné, stol.: století, př. n. l: před naším letopočtem, n. l: našeho letopočtu, ks: kusů}
often_final: atd apod aj.
spelled: EU USA OSN ODS
short_words: co by tu mi ti ji ho mu my vy ty ta ne on jsi jsme jste chce chci jde jdu jdi kdo kde kdy dva dne dny zde sto pro zda
