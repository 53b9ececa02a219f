# Lists of words that phrasing and the post-lexical rules refer to.
function_words: die 'n ŉ ek jy u hy sy ons julle hulle my jou hom haar dit dis se te daar hierdie daardie wat mens
  is was wees het word sal sou kan kon moet moes wil wou mag ek's jy's hy's sy's
prepositions: aan agter by deur in met na om onder op oor per sonder teen tot tussen uit van vanaf vir voor volgens
conjunctions: en of maar want
subordinators: dat as omdat terwyl nadat voordat sodat toe totdat hoewel alhoewel soos asof tensy
question_words: wie wat waar wanneer waarom hoekom hoe hoeveel watter waarheen waarvandaan waarmee waarvan waaroor waarvoor waarop
question_lead_ins: en maar so nou
alternative_words: of
open_choice_words: iets iemand ooit so twee
tails: asseblief dankie
tags: nè né of_hoe nie_waar_nie
