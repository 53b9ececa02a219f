# Lists of words that phrasing and the post-lexical rules refer to.
question_words: wer wen wem wessen was wann wo wohin woher warum wieso weshalb weswegen wie wieviel wieviele inwiefern
  inwieweit welche welcher welches welchem welchen wobei wodurch wofür wogegen womit wonach woran worauf woraus worin
  worüber worum wovon wovor wozu
# Words that may stand before the word that opens a question.
question_lead_ins: und aber also na ja nun doch nur
alternative_words: oder
# With one of these, a question with "oder" offers no closed choice.
open_choice_words: etwas irgendetwas irgendwas irgendwer jemand irgendjemand jemals so zwei
# Tagged as function words, yet stressed like content words.
stressed_function_words: nicht nichts niemand niemanden niemandem nein kein keine keinen keinem keiner keines
  alle alles allen allem aller beide beiden beides jede jeder jedes jeden jedem viel viele vielen wenig wenige wenigen
  mehr mehrere mehreren einige einigen manche andere anderen selbst selber
