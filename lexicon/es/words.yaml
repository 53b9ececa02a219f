# Lists of words that phrasing and the post-lexical rules refer to.
question_words: qué quién quiénes cuál cuáles cómo dónde adónde cuándo cuánto cuánta cuántos cuántas cuán
# Words that may stand before the word that opens a question.
question_lead_ins: entonces pues bueno ahora y pero
alternative_words: o u
# With one of these, a question with "or" offers no closed choice.
open_choice_words: algo alguien algún alguna alguno algunos algunas así menos dos
# Tagged as function words, yet stressed like content words.
stressed_function_words: no nada nadie ninguno ninguna ningún algo alguien alguno alguna algunos algunas algún
  todo toda todos todas cada otro otra otros otras ambos ambas mucho mucha muchos muchas poco poca pocos pocas
  varios varias cualquier cualquiera mismo misma mismos mismas
  yo tú él ella ello ellos ellas usted ustedes nosotros nosotras vosotros vosotras mí ti sí conmigo contigo consigo
  este esta esto estos estas ese esa eso esos esas aquel aquella aquello aquellos aquellas
  mío mía míos mías tuyo tuya tuyos tuyas suyo suya suyos suyas según hay
  qué quién quiénes cuál cuáles cuánto cuánta cuántos cuántas
# Words without a stress of their own. The indefinite article and the auxiliaries are not among them.
unstressed_words: el la lo los las al del me te se nos os le les mi mis tu tus su sus
  nuestro nuestra nuestros nuestras vuestro vuestra vuestros vuestras
  a ante bajo con contra de desde durante en entre hacia hasta mediante para por sin sobre tras
  y e ni o u pero sino mas aunque porque pues si que como cuando donde mientras quien quienes cuyo cuya cuyos cuyas
  cuanto cuanta cuantos cuantas tan aun
# Contrasts: "no es rojo sino verde".
negations: "no"
corrections: sino
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
tails: por_favor gracias
addresses: señor señora señorita doctor amigo amigo_mío hijo mamá papá
greetings: hola adiós gracias días tardes noches ven oye mira
titles: señor señora señorita don doña doctor amigo
tags: no verdad cierto vale no_es_cierto no_es_verdad eh
# A word that differs from an earlier one only by these endings is not new.
inflections: "'s s"
