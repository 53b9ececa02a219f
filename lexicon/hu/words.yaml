# The last line has the case endings that follow a hyphen, as in "EU-ban".
function_words: a az egy is se e én te ő mi ti ők ez ezt azt már még csak meg el be le fel ki van volt vagyok majd hát
  ban ben ba be ból ből nak nek ra re ról ről tól től hoz hez höz val vel nál nél ig ért os es ös as t n
subordinators: hogy ha mert mint mintha mivel bár amikor amíg míg ahol ahogy aki akik akit ami amit amely amelyek amelyet
conjunctions: és s vagy de hanem pedig illetve valamint sőt tehát ám
# Ki and mi also mean "out" and "we", so they ask only at the start.
question_words: ki mi mivel
# A topic may stand before these. A question with -e falls as they do.
question_words_anywhere: kik kit kinek kivel kié kitől kiről kire kihez mit mik minek miért miből miben mire miről mitől mihez
  hol hova hová honnan merre mikor meddig mióta hogyan miként milyen melyik melyiket mennyi mennyit mennyibe mennyire
  mekkora hány hányan hányszor hánykor hányadik micsoda kicsoda e
question_lead_ins: hát akkor na no vajon
alternative_words: vagy
# Vagy also means "you are".
open_choice_words: valami valaki már még most te ma itt ott is
negations: nem
corrections: hanem
tags: ugye nem igaz nem_igaz jó
