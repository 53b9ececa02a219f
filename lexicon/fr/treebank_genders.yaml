# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies GSD treebank of this language (CC BY-SA 4.0).
words:
  f: >-
    avanguardia bible camera cerámica chair douceur faveur georgiens gloire gmina gminy guérison guérisons
    humeur justice lady loops lsm légitimé mafia mandelamania merguez mâchoire nageoires nounous oasis ong
    paroi parois plaza plupart pop profondeur rcaf telenovela tumeur tva télé vapeur zep
  m: >-
    abime acide acides acrchidiacre aigles ancêtres apôtres arabes arbitre archevêque architecte architectes
    arrière arrêté astres astéroïde automates automne axe bivalves blues boches britannique britanniques
    bronze bulbe burlesque camarades carbone charme chlorure chêne cimetière cimetières cintre classiques
    cloître collègue collègues comte comtes concile congénères contexte convives cortex coté crabe culte
    cultes cyclone cônes dacorène dialecte diocèse dogme dogmes décembre décompte empire exode fidèles genre
    genres globe golfe gorille gîte homicide hotes hymne internautes interne interprète jeune jeunes juges
    juvenes jésuites kurde limicole live lobes luxe luxes malades mammifères manque martyre massacre matricule
    mensonge metres meurtre moine moines mâle mérite navire navires nitrate nomades novembre nègre octobre
    orchestre orgue pagne pape parasites patrimoines pedigree pedigrees peintre penalties pence philosophes
    phylactères pilastre pire plastique plathelminthes pneumatiques porches portefeuille potes poulpes poètes
    principe profane prototype prétexte prêtre prêtres pseudonyme pétrole rance rebelles refuge registre
    registres reproches rite rookie rouge royaume rre règne sagre satellite scientifiques score septembre
    serbe shintoïsme silex singe single singles slimes solde soufre spectres square squelette squelettes srce
    sublime symbole symboles sympathicomimétique synonyme sèche tonnerre trône tétrachlorure uves vestige
    viacire vide violoncelle âge ânes équilibre évêque évêques
