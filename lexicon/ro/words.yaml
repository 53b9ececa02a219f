# Lists of words that phrasing and the post-lexical rules refer to.
function_words: un o unui unei unor niște al a ai ale cel cea cei cele lui se își îmi îți îi îl le ne vă mă te mi ți i li
  am are ați au ar aș va vom veți vor vei e este sunt fi fost mai să
  s'a s'au s'ar m'am m'a te'ai te'a te'am l'a l'am l'ai l'au i'a i'am i'ai i'au mi'a mi'am mi'ai mi'ar mi'e ți'a ți'am ți'ai
  ne'a ne'am le'a le'am v'a v'am v'ați și'a și'au să'l să'i să'mi să'ți să'și
prepositions: de la în pe cu din prin pentru spre sub peste după fără până despre între lângă către dintre printre
  într'un într'o dintr'un dintr'o printr'un printr'o de'a
conjunctions: și sau ori dar iar ci însă nici
subordinators: că dacă deși fiindcă deoarece când care ca încât decât
question_words: ce cine cui care cărui cărei căror unde când cum cât câtă câți câte încotro ce'i ce'ai ce'a ce'ați cine'i unde'i care'i
# Words that may stand before the word that opens a question.
question_lead_ins: și dar deci atunci oare
alternative_words: sau ori
open_choice_words: ceva cineva vreun vreo
negations: nu
corrections: ci
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
tails: te_rog vă_rog mulțumesc
addresses: domnule doamnă domnișoară dragă mamă tată
greetings: salut bună ziua seara dimineața mulțumesc
titles: domnul doamna domnule doamnă doctor
tags: nu nu'i_așa așa'i corect da
