function_words: >-
  en ett den det de dem dom jag du han hon vi ni man mig dig sig oss er honom henne min mitt mina din ditt dina sin sitt sina
  hans hennes vår vårt våra ert era deras dess är var vara varit har hade ha blir blev ska skall skulle kan kunde vill ville
  får måste bör så ju än nog någon något några
prepositions: i på av till med för från om vid under över efter mot ur åt hos genom mellan utan inom kring per
conjunctions: och eller men samt
subordinators: att som när eftersom medan innan fast därför ifall tills
question_words: vad vem vems vilken vilket vilka när hur varför vart varifrån var
question_lead_ins: och men så ja nej jaha
alternative_words: eller
negations: inte ej
corrections: utan
tails: tack
greetings: hej hejsan tack morgon
tags: va eller_hur eller inte_sant
inflections: s en et
