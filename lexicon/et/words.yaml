function_words: >-
  ma sa ta me te nad mina sina tema meie teie nemad mu su minu sinu mul sul tal meil teil neil mulle sulle talle mind sind teda
  meid teid neid see seda selle need nende oma on olen oled oleme olete oli olin olid oleks olla ole ei ka ju siis nii
prepositions: enne ilma
conjunctions: ja ning või ega aga kuid vaid ehk
subordinators: et kui sest kuna nagu kuigi kuni
question_words: >-
  kes mis kelle mille keda mida kus kuhu kust millal miks kuidas milline millised millist missugune mitu kumb kellele kellel
  kellega millega millest milleks palju kaua kui
question_lead_ins: ja aga no noh
alternative_words: või
negations: ei mitte pole
corrections: vaid
tails: palun aitäh
greetings: tere aitäh hommikust õhtust
tags: eks eks_ole eks_ju või jah
yes_no_openers: kas
