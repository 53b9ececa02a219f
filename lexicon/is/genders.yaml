# Nouns stand here in the forms that follow numbers. Any other noun is masculine.
compounds: true
endings:
  f: a ur ing ingar un anir stund stundir ð ðir
  m: i ar ir ingur maður dagur hlutur leikur ungur
  n: b d f g k m p s t ó ú æti erfi æki
words:
  f: >-
    milljón milljónir öld bók mynd myndir ferð ferðir leið leiðir grein greinar sekúnda nótt hæð deild umferð vél vélar íbúð íbúðir
    borg borgir þjóð þjóðir tegund tegundir sinfónía útgáfa
  m: maður menn dagur mánuður mánuðir mánuði daga tíma metra kílómetra bíll bíl dalur vetur bekkur bekk dag hundur köttur hestur fótur fætur
  n: ár barn börn sæti orð epli skipti stig mál lið ríki atriði herbergi kíló tonn jen júl stykki atkvæði glas sinn blað blöð
