# Lists of words that phrasing and the post-lexical rules refer to.
question_words: qui que quoi où quand comment pourquoi combien quel quelle quels quelles lequel laquelle lesquels
  lesquelles auquel duquel d'où jusqu'où qu'est qu'a qu'as qu'avez qu'avons qu'ont qu'en qu'y qu'allez qu'allons
  qu'était qu'avait qu'aurait
# Words that may stand before the word that opens a question.
question_lead_ins: alors donc et mais
alternative_words: ou
# With one of these, a question with "or" offers no closed choice.
open_choice_words: quelque quelqu'un quelques moins deux
# Tagged as function words, yet able to end an accentual group.
stressed_function_words: moi toi soi eux ça cela ceci rien personne chacun chacune quelqu'un quoi
  celui celle ceux celles mien mienne tien tienne sien sienne nôtre vôtre

# Liaison is obligatory after these.
always_link: les des ces mes tes ses nos vos leurs aux ils elles dans sans sous chez très dès quand dont
  tout quant
# These link to a noun or an adjective.
link_to_noun: deux trois vingt vingts cent cents quelques plusieurs certains certaines quels quelles autres toutes
  petit grand second profond haut excellent parfait saint charmant prétendu
# Liaison is optional after these, and a newsreader makes it.
usually_link: est sont suis sommes êtes était étaient soit soient serait seraient seront fut ont avait avaient
  avons avez aurait auraient auront peut peuvent doit doivent faut pas plus moins mais puis jamais assez mieux après
  depuis avant devant pendant tant fort
denasalising_adjectives: bon certain plein ancien prochain moyen vain vilain lointain soudain

# H aspiré, and the other words that allow no liaison. These are beginnings; $ ends a whole word.
no_liaison_before: hach hack hagard haie haill hain haï hais$ hait$ hâl halage halal haler halet halèt hall$ halls$ halle halo$ halos$ halte
  hamac hamas hamb hameau hammam hampe hamster han hap haquen harang haras harc hard harem hareng hargn haricot
  harki harn haro harp harr hasard hasch hât hau havan hâv havr hayon heaume henn hér$ héraut hériss hernie héron
  héros hers hêtre heurt hezbollah hibou hic$ hideu hiérarch hiéroglyph high hip$ hippie hiss hit$ hits$ hobb hoch hockey
  hold holl homard home hongr hont hooligan hoquet horde hors hot$ hotte hou hublot huch hué huer huées huguenot
  huis$ huit hulul humer huma$ humant hune huns hupp hurl huron hussard hutte
  onze onzième oui$ ouistiti ouate ouf$ oh$ ah$ eh$ uhlan ulul
  ya ye$ yen yé yi yo yu
# Contrasts: "pas rouge mais vert".
negations: pas non
corrections: mais
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
tails: s'il_te_plaît s'il_vous_plaît merci
addresses: monsieur madame mademoiselle docteur mon_ami mon_cher ma_chère maman papa
greetings: bonjour bonsoir salut merci revoir adieu
titles: monsieur madame mademoiselle docteur
# Dialogue is often printed without a closing mark, so only the inverted verb shows that the speech is over.
reporting_verbs: dit dis demanda répondit reprit ajouta murmura cria s'écria répliqua continua fit
tags: non hein n'est_ce_pas d'accord
# A word that differs from an earlier one only by these endings is not new.
inflections: "'s s"
