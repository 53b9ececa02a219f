# The lists that rules/de/nucleus.yaml names. They are model-labelled. An underscore stands for a space.
pronoun: ich du er sie es wir ihr mich dich sich uns euch mir dir ihm ihn ihnen man das einander
pronominal: daran darauf daraus dabei dafür dagegen damit danach darin darüber darum davon davor dazu dran drauf drum
question_word: wer wen wem was wann wo wohin woher warum wieso wie
auxiliary: bin bist ist sind seid war warst waren wart wäre wären sei sein gewesen habe hab hast hat haben habt hatte hattest hatten
  hätte hättest hätten gehabt werde wirst wird werden werdet wurde wurdest wurden würde würdest würden worden kann kannst können
  könnt konnte konntest konnten könnte könntest könnten muss musst müssen müsst musste mussten müsste will willst wollen wollt
  wollte wolltest wollten soll sollst sollen sollt sollte solltest sollten darf darfst dürfen dürft durfte durften möchte
  möchtest möchten
particle: ab an auf aus bei dar durch ein fest fort her hin los mit nach statt teil um vor weg weiter zu zurück zusammen vorbei
  herein heraus herunter hinein hinaus hinunter rein raus runter rauf hoch kennen frei
direction: hause heim links rechts oben unten draußen drinnen geradeaus hierher dorthin
# Verbs that leave the accent to an adjective or adverb before them.
takes_predicate: geworden gemacht machen macht bleiben geblieben bleibt gehen gegangen geht kommen gekommen kommt kommst lassen
  gelassen halten gehalten finden gefunden stellen gestellt streichen gestrichen aussehen aussieht fühlen gefühlt
# Verbs that only say that their subject appeared, went or failed: "Das TELEFON klingelt."
event: angerufen klingelt geklingelt brennt kocht tropft scheint kommt gekommen angekommen gestorben gestohlen verschwunden
  ausgefallen explodiert
degree: sehr ganz gar so zu ziemlich völlig total fast kaum wirklich
time: morgen abend nachmittag vormittag mittag nacht woche jahr monat tag zeit mal wochenende stunden jahren
# Words that mean too little to have the accent after another word.
light: ja doch denn mal halt eben wohl schon noch nur so da dann etwa nun also aber bitte wieder jetzt gerade hier dort heute
  gestern eigentlich überhaupt etwas was jemand jemanden jemandem irgendwas irgendetwas irgendwo mehr gar einmal bloß vielleicht
  leider übrigens erst irgendwie ein_bisschen
