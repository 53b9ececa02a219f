prepositions: k s v z ku na do za po od ke ve ze o u pro při nad pod před bez přes mezi podle kolem proti kvůli mimo vedle během
conjunctions: a i ale nebo ani či anebo
subordinators: že aby když protože pokud jestli jestliže než kdyby zda až ačkoli abych kdybych
function_words: se si jsem jsi je jsme jste jsou by bych bys bychom byste byl byla bylo byli bude mi ti mu ho ji jí mě tě nám vám nás vás jim
  to ten ta tu ty té tom toho já on ona my vy oni můj moje tvůj svůj své svou jeho její jako který která které kteří kterou
question_words: kdo koho komu kým kom co čeho čemu čím čem kde kam kdy odkud kudy proč jak kolik kolika čí jaký jaká jaké jakou jakého jakém
  který která které kterou kterého kterém
question_lead_ins: a ale tak no
alternative_words: nebo či anebo
tags: že ne že_ano že_jo viď viďte
tails: prosím děkuji
