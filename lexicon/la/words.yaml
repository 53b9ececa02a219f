# Lists of words that phrasing and the post-lexical rules refer to. A word is listed with its macrons and without.
function_words: est sunt sum es sumus estis erat erant sit mē me tē te sē se mihi tibi sibi is id eum eam eī ei
prepositions: a ā ab ad ante apud circum cum de dē e ē ex in inter ob per post pro prō propter sine sub super trans trāns
conjunctions: et ac atque aut vel sed at nec neque an nam
subordinators: ut ne nē si sī nisi quod quia dum quam quamquam postquam qui quī quae
question_words: quis quid qui quī quae quod quem quam cuius cui quo quō qua quā quos quōs quas quās quibus quocum quōcum cur cūr quare quārē
  ubi unde quando quandō quomodo quōmodo quot quotiens quotiēns quota quamdiu quamdiū quantum quantus quanta quanti quantī
  qualis quālis quale quāle uter utra quisnam quidnam ubinam
question_lead_ins: et sed at ergo ergō
alternative_words: an annōn annon
negations: non nōn
corrections: sed
tails: quaeso quaesō
addresses: domine domina amice amīce magister pater mater māter
greetings: salve salvē salvete salvēte ave avē vale valē
