# Lists of words that phrasing and the post-lexical rules refer to.
function_words: il lo la i gli le un uno una mi ti ci vi si ne li me te ce ve se glielo gliela glieli gliele gliene non
  mio mia miei mie tuo tua tuoi tue suo sua suoi sue nostro nostra nostri nostre vostro vostra vostri vostre cui quel quei quegli
  sono sei è siamo siete ero eri era erano sia fu ho hai ha abbiamo avete hanno avevo aveva avevano abbia
  c'è c'era c'erano l'ho l'hai l'ha l'hanno s'è n'è
prepositions: di a ad da in con su per tra fra del dello della dei degli delle al allo alla ai agli alle
  dal dallo dalla dai dagli dalle nel nello nella nei negli nelle sul sullo sulla sui sugli sulle col coi
conjunctions: e ed o od ma né oppure bensì
subordinators: che perché poiché quando mentre come dove sebbene benché affinché finché siccome

question_words: chi che cosa come dove quando perché quale quali qual quanto quanta quanti quante
  cos'è cos'era cos'hai cos'ha cos'hanno cos'altro com'è com'era dov'è dov'era dov'eri dov'erano quand'è quant'è qual'è perchè
# Words that may stand before the word that opens a question.
question_lead_ins: e ma allora dunque quindi però ora scusa scusi
alternative_words: o oppure
# With one of these, a question with "or" offers no closed choice.
open_choice_words: qualcosa qualcuno qualche alcuni alcune simile simili due
# Tagged as function words, yet stressed like content words.
stressed_function_words: niente nulla nessuno nessuna nessun qualcosa qualcuno qualcuna alcuni alcune ognuno ciascuno ciascuna
  tutto tutta tutti tutte altro altra altri altre entrambi entrambe molto molta molti molte poco poca pochi poche
  tanto tanta tanti tante troppo troppa troppi troppe qualsiasi qualunque chiunque stesso stessa stessi stesse
  io tu lui lei noi voi sé esso essa essi esse ciò questo questa questi queste quello quella quelli quelle
  dopo prima durante contro senza dentro fuori sotto sopra però
# Words without a stress of their own, unless they are accented.
unstressed_words: il lo la i gli le un uno una mi ti ci vi si ne li me te ce ve se glielo gliela glieli gliele gliene non
  di a ad da in con su per tra fra del dello della dei degli delle al allo alla ai agli alle
  dal dallo dalla dai dagli dalle nel nello nella nei negli nelle sul sullo sulla sui sugli sulle col coi
  e ed o od ma che ho ha
# Words without a written accent that lengthen the next word's first consonant.
doubling_words: a e o ma se che chi da su tra fra ho ha do fa fu va sa so sta sto tu qui qua tre re blu no qualche
# Their last i is silent before a vowel.
palatal_words: ci gli degli agli dagli negli sugli quegli ogni
# Contrasts: "non è rosso ma verde".
negations: non
corrections: ma bensì
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
tails: per_favore per_piacere per_cortesia grazie prego
addresses: signore signora signorina signori dottore dottoressa professore amico amico_mio ragazzi caro cara tesoro mamma papà
greetings: ciao salve buongiorno buonasera buonanotte arrivederci grazie scusa scusi senti vieni guarda
titles: signor signore signora signorina dottor dottore dottoressa professor professore professoressa don
tags: no vero giusto non_è_vero eh d'accordo va_bene
