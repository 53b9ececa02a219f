# A hyphen parts the pieces of a number, so that each is pronounced and stressed as the word that it is.
cardinal+:
  {20: "tjugo[-{rest}]", 30: "trettio[-{rest}]", 40: "fyrtio[-{rest}]", 50: "femtio[-{rest}]", 60: "sextio[-{rest}]",
   70: "sjuttio[-{rest}]", 80: "åttio[-{rest}]", 90: "nittio[-{rest}]", 100: "{count}-hundra[-{rest}]", 1000: "{count}-tusen[ {rest}]"}
reale: {like: cardinal, endings: {ett: en}}
year: {0: "{same:cardinal}", 1100: "{count/100:cardinal}-hundra[-{rest/100:cardinal}]", 2000: "två-tusen[-{rest:cardinal}]",
       2010: "tjugo-hundra-{rest/100:cardinal}", 2100: "{same:cardinal}"}
ordinal:
  like: cardinal
  endings: {noll: nollte, ett: första, två: andra, tre: tredje, fyra: fjärde, fem: femte, sex: sjätte, sju: sjunde, åtta: åttonde,
            elva: elfte, tolv: tolfte, o: onde, miljon: miljonte, miljoner: miljonte, "": de}
day: {0: "{same:ordinal}"}
times: {0: "{same:reale} gånger", 1: en gång, 2: "{same:reale} gånger"}
denominator: {like: ordinal, endings: {andra: halv, åttonde: åttondel, onde: ondel, tonde: tondel, hundrade: hundradel, tusende: tusendel, "": del}}
denominators: {like: denominator, endings: {halv: halva, "": ar}}
