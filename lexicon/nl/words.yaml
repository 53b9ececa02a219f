# Lists of words that phrasing and the post-lexical rules refer to.
function_words: de het een 't 'n 's 'k 'm 'r d'r m'n z'n zo'n der des den ik jij je u hij ie zij ze wij we jullie gij ge mij me jou hem haar
  ons hen hun zich men mijn jouw uw zijn onze die dat deze dit er te wie wat iets
  ben bent is was waren heb hebt heeft hebben had hadden word wordt worden werd werden kan kun kunt kunnen kon konden
  moet moeten moest moesten wil wilt willen wilde wilden zal zul zult zullen zou zouden mag mogen mocht mochten
prepositions: aan achter bij door in met na naar naast om onder op over per sinds ten ter tegen tijdens tot tussen uit van vanaf
  vanuit via volgens voor zonder
conjunctions: en of maar want dus noch
subordinators: als dan omdat hoewel terwijl nadat voordat zodat doordat toen totdat zodra alsof zoals indien tenzij
question_words: wie wiens wat waar wanneer waarom hoe hoeveel hoelang hoezo hoever welk welke waarheen waarvandaan waaraan waarbij
  waardoor waarin waarmee waarnaar waarop waarover waartoe waaruit waarvan waarvoor
# Words that may stand before the word that opens a question.
question_lead_ins: en maar dus nou ja zeg
alternative_words: of
# With one of these, a question with "of" offers no closed choice.
open_choice_words: iets iemand ergens ooit zo twee
# Tagged as function words, yet stressed like content words.
stressed_function_words: niet niets niks niemand nee geen alle alles allen allemaal beide beiden allebei elk elke ieder iedere
  iedereen veel vele weinig meer meerdere enkele sommige andere anderen zelf mezelf jezelf zichzelf één
# Contrasts: "niet rood, maar groen".
negations: niet geen
corrections: maar
possessives: mijn jouw uw onze mijne jouwe zijne hare
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
addresses: meneer mevrouw mijnheer juffrouw dames_en_heren mijn_vriend mijn_kind jongen jongens meisje schat schatje lieverd
  mama papa mam pap oma opa kinderen mensen vrienden dokter joh man
tails: alsjeblieft alstublieft dank_je dank_u bedankt denk_ik vind_ik geloof_ik trouwens hoor zeg
greetings: hallo hoi dag doei goedemorgen goedemiddag goedenavond welterusten bedankt ziens
titles: meneer mevrouw heer dokter professor oom tante zuster lieve beste collega
# A name after one of these is who or what it is: "mijn broer, Jan".
named_by_apposition: broer zus zoon dochter vrouw man vriend vriendin collega baas hoofdstad groet groeten
names_of_times: maandag dinsdag woensdag donderdag vrijdag zaterdag zondag kerstmis pasen
reporting_verbs: zei zegt vroeg vraagt riep antwoordde fluisterde mompelde aldus
tags: hè toch niet nietwaar of_niet ja oké
# A word that differs from an earlier one only by these endings is not new.
inflections: "'s s"
