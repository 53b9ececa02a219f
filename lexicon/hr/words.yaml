prepositions: s sa k ka u na o od do iz za po pri pred nad pod uz niz kod bez kroz zbog prema među oko nakon između protiv preko
conjunctions: i a ali ili ni niti pa te nego
subordinators: da jer ako dok kad iako čim
function_words: se sam si je smo ste su ću ćeš će ćemo ćete bih bi bismo biste li me mi ti ga mu ju joj ih im nas vas nam vam ne
  to taj ta ja on ona oni vi moj moja tvoj svoj svoje svoju kao koji koja koje koju
question_words: tko ko koga kome komu kim što šta čega čemu čime gdje kamo kuda odakle kada kad kako zašto koliko koji koja koje koju kojem kojoj
  kakav kakva kakvo čiji čija čije
question_lead_ins: a i ali pa
alternative_words: ili
tags: zar_ne je_li jelda
tails: molim molim_te molim_vas hvala
yes_no_openers: zar
