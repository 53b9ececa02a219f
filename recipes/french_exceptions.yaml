# For recipes/french_exceptions.py.

# Patterns of the words that Lexique has wrong, or that are mostly another word in running text. Model-labelled.
slips: exempt.* indompt.* prompt.* enneig.* ennobl.* oscill.* quadrup.* postillon.* millets? blanchiments?
  about ace adp area baby barber butter care carrousels? cary chelems? chi chum commands? computers? designers? devon discounts? dna
  dom driver dry durham fashion flood french fun gail games? gons? hart hermès hiv homeland house hurricanes? jean
  jackpots? jacuzzis? juan klaxons? ladies lady landing let lines? live los loves? lover lynch mails? marc maryland mile min munster
  muffins? none oliver open packages? palmer pancakes? papeteries? pier plus portland punch quick quinquennats? rough rounds? running
  rutherford réutilisations? samples? sas scotch.* soccer squatter stats? sub summum svp talismans? training trans truck tunes?
  updates? wallace walter water williams épidémiologiques? challenger boxer porter placer pointer ranger corner
  singles? briqueteries? sir steamboats? mixer chopper ester spoiler performer supporters reporters bingos? hooligans? chip cutters? bunkers? overdoses?

# Besides those of `loan_verbs` in lexicon/fr/pronunciations.yaml.
verb_endings: {as: a, âmes: am, âtes: at, èrent: ɛʁ, ât: a, asse: as, asses: as, assent: as, assions: asjɔ̃, assiez: asje,
               erions: əʁjɔ̃, eriez: əʁje}
