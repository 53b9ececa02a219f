function_words: >-
  ég þú hann hún það við þið þeir þær þau mig mér mín þig þér þín hana honum henni hans hennar því þess okkur ykkur þá þeim þeirra
  sig sér sín minn mitt þinn þitt sinn sitt sína sínum er ert erum eruð eru var varst vorum voru sé væri vera verið hef hefur
  höfum hafa hafði höfðu mun munu skal get getur vil vill sá sú nú svo
prepositions: í á af til með um frá fyrir eftir úr hjá yfir undir án gegn milli
conjunctions: og en eða né
subordinators: að sem ef þegar þótt þó meðan nema hvort
question_words: hvað hver hverjir hverjar hvern hverja hverjum hverju hvers hvaða hvar hvert hvaðan hvenær hvernig hversu hví hve hvor
question_lead_ins: og en jæja nú af
alternative_words: eða
negations: ekki
corrections: heldur
tails: takk
greetings: halló hæ sæll sæl takk daginn
tags: er_það_ekki ekki_satt ha
