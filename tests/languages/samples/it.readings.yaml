readings:
  è 1° in classifica: è primo in classifica
  tel. 06.1234567: telefono zero sei uno due tre quattro cinque sei sette
  "LA CITTA' C'E', PERCHE' ANDO' VIA": la città c'è perché andò via
  "il caffe' e l' amico, ne' un po' di 'vino' ne' te'": il caffè e l'amico né un po di vino né tè
  1 gatto, 1 zaino, 1 casa, 1 amica, 1 h: un gatto uno zaino una casa un'amica un'ora
  21 anni, 23, 21.000: ventuno anni ventitré ventunomila
  l'8 marzo, dall'11 al 15 giugno: l'otto marzo dall'undici al quindici giugno
  il 1° maggio, il 1 aprile: il primo maggio il primo aprile
  12/03/2021: dodici marzo duemila ventuno
  la 3ª, al 23° posto, a 180°: la terza al ventitreesimo posto a centottanta gradi
  2 mln €, 10mila persone: due milioni di euro diecimila persone
  € 12,50: dodici euro e cinquanta
  2,99 €/kg: due euro e novantanove al chilo
  l'1,5%: l'uno virgola cinque per cento
  nel 2020 l'80%: nel duemila venti l'ottanta per cento
  ore 14.32, all'1, all'1.30: ore quattordici e trentadue all'una all'una e trenta
  "9:00-13:00": dalle nove alle tredici
  1/2 litro, 1/2 cipolla, 1/2 ora: mezzo litro mezza cipolla mezz'ora
  tra 10-15 minuti: tra dieci e quindici minuti
  "-3°C": meno tre gradi
  ha vinto 2-1: ha vinto due a uno
  nell'VIII secolo a.C.: nell'ottavo secolo avanti cristo
  Luigi XIV ed Elisabetta II: luigi quattordicesimo ed elisabetta seconda
  un 25enne: un venticinquenne
  la dott.ssa Rossi: la dottoressa rossi
  E' vero, perche' no: è vero perché no
