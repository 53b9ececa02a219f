prepositions: į iš su be nuo iki prie per po ant už apie pas dėl tarp prieš pagal pro virš link
conjunctions: ir o bet arba bei nei tačiau
subordinators: kad jog nes jei jeigu kai nors kol negu
function_words: ar aš tu jis ji mes jūs jie jos man tau jam jai jį ją jo jų mano tavo savo tai tas ta to tą yra buvo bus esu esi ne gi kaip
  kuris kuri kurie kurios kurį
question_words: kas ką ko kam kuo kur kada kaip kodėl kiek kieno koks kokia kokį kokią kokie kokios kokio kuris kuri kurį kurią kelinta kelintą keli kelios
question_lead_ins: o ir bet tai na
alternative_words: ar arba
open_choice_words: o bet tai na
tags: ar_ne tiesa taip ar_ne_taip
tails: prašau ačiū
yes_no_openers: ar argi
