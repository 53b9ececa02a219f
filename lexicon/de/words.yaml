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
# Contrasts: "nicht rot, sondern grün".
negations: nicht kein keine keinen keinem keiner
corrections: sondern
possessives: mein meine meinen meinem meiner meins dein deine deinen deinem deiner deins
  unser unsere unseren unserem unserer euer eure euren eurem eurer seine seinen seinem seiner seins
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
addresses: mein_herr meine_herren meine_damen meine_damen_und_herren
  mein_freund mein_kind mein_sohn mein_junge mein_schatz mein_lieber
  meine_liebe liebling schatz mama papa mutti vati oma opa kinder leute freunde jungs mädels chef
tails: bitte danke glaube_ich denke_ich finde_ich übrigens
greetings: hallo tschüss morgen abend nacht tag danke wiedersehen
titles: herr frau doktor professor onkel tante schwester lieber liebe kollege kollegin
# A name after one of these is who or what it is: "mein Bruder, Jan".
named_by_apposition: bruder schwester sohn tochter frau mann freund freundin kollege kollegen kollegin chef chefin hauptstadt
  grüße grüßen gruß
names_of_times: montag dienstag mittwoch donnerstag freitag samstag sonntag weihnachten ostern
reporting_verbs: sagte fragte rief antwortete flüsterte erwiderte meinte murmelte
tags: oder nicht nicht_wahr ne gell ja stimmt's richtig okay
# A word that differs from an earlier one only by these endings is not new.
inflections: "'s s"
