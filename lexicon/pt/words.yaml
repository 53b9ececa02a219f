# Lists of words that phrasing and the post-lexical rules refer to.
question_words: que quê quem qual quais como onde aonde donde quando quanto quanta quantos quantas porque porquê cadê
# These also ask from later in the sentence: "Ele fez o quê?"
question_words_anywhere: quê porquê
# Words that may stand before the word that opens a question.
question_lead_ins: e mas então afinal bom bem agora o por para pra de em com a até desde há
alternative_words: ou
# With one of these, a question with "ou" offers no closed choice.
open_choice_words: algo alguém algum alguma alguns algumas assim menos dois duas

# These four stand in for the tagger.
function_words: o a os as um uma uns umas me te se lhe lhes vos lo la los las eu tu ele ela eles elas nós você vocês
  meu minha meus minhas teu tua teus tuas seu sua seus suas nosso nossa nossos nossas cujo cuja cujos cujas
  é são era eram foi foram ser sou está estão estou estava tem têm tinha ter vai vão vou
prepositions: de do da dos das em no na nos nas num numa nuns numas dum duma ao aos à às por pelo pela pelos pelas para pra
  pro com sem sob sobre entre até desde contra após ante perante durante
conjunctions: e ou mas nem
subordinators: que porque como quando onde enquanto embora pois conforme
# Tagged as function words, yet stressed like content words.
stressed_function_words: não nada ninguém nenhum nenhuma algo alguém algum alguma alguns algumas tudo todo toda todos todas
  cada outro outra outros outras ambos ambas muito muita muitos muitas pouco pouca poucos poucas tanto tanta tantos tantas
  vários várias qualquer quaisquer mesmo mesma mesmos mesmas próprio própria mim ti si comigo contigo consigo conosco connosco
  isto isso aquilo disto disso daquilo nisto nisso naquilo dele dela deles delas nele nela neles nelas
  aquele aquela aqueles aquelas quê quem qual quais quanto quanta quantos quantas
# Words without a stress of their own, besides those that pronunciations.yaml gives none.
unstressed_words: um uns num nuns dum para pelo pela pelos pelas sem sob ou nem porque
# As nouns these have a closed e or o, and as verbs an open one.
nouns_or_verbs: acerto acordo almoço apelo aperto choro começo conserto controlo desprezo emprego encosto erro esforço forro
  gelo gosto governo gozo jogo molho namoro olho peso piloto reforço retorno rolo seco sopro tempero toco topo torno troco tropeço
# Contrasts: "não é vermelho, mas verde".
negations: não
corrections: mas senão
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
tails: por_favor se_faz_favor faz_favor obrigado obrigada
addresses: senhor senhora senhores doutor doutora amigo amiga meu_amigo minha_amiga filho filha meu_filho minha_filha
  mãe pai mamãe papai mamã papá querido querida meu_amor amor cara gente pessoal pá rapaz
greetings: olá oi adeus tchau obrigado obrigada dia tarde noite vem olha ouve
titles: senhor senhora dona dom doutor doutora professor professora tio tia
names_of_times: segunda terça quarta quinta sexta sábado domingo natal páscoa
reporting_verbs: disse perguntou respondeu gritou exclamou murmurou sussurrou afirmou explicou acrescentou
tags: não né não_é não_foi pois_não não_é_verdade não_é_mesmo certo sim tá está_bem hein sabe sabes viu
# A word that differs from an earlier one only by these endings is not new.
inflections: s
