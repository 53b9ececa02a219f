# The gender of Latin nouns in the nominative: listed words, then the longest ending. Any other noun is masculine.
plurals: {}
endings:
  f: a ae tio tiō tas tās tiones tiōnēs tates tātēs
  n: um men mina ia mata metra
words:
  f: urbs urbes urbēs pars partes partēs nox noctes noctēs mulier mulieres navis naves nāvēs res rēs
  n: verba bella oppida templa saecula minūta minuta secunda gramma chīliogramma tempus tempora corpus corpora animal
  m: poeta poetae nauta nautae agricola agricolae
