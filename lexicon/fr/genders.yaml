# The gender of French nouns: listed words, then the longest ending. Any other noun is masculine.
plurals: {s: "", x: ""}
endings:
  f: e trice tion sion xion nion gion aison té tié
  m: >-
    gène ithme ythme age isme ège ème ôme ome mètre litre gramme phone scope iste aire oire cle acle ice aste logue graphe ste
    ble ple ange
words:
  f: >-
    page image plage cage nage rage fois nuit main mer fin faim soif dent part mort forêt clé clef loi foi voix croix
    noix paix peau eau tour cour fleur couleur douleur valeur erreur odeur peur chaleur hauteur largeur longueur
    sœur soeur maison chanson leçon façon boisson prison rançon photo moto radio vidéo auto météo pizza villa
    caméra souris brebis tribu vertu jument maman crème histoire victoire mémoire armoire baignoire poire foire
    affaire paire aire boucle police épice notice actrice directrice liste piste veste table cible fable
    orange grange manœuvre interview erreur rumeur lueur saveur liqueur vigueur livre-sterling
  m: >-
    trimestre semestre
    homme livre kilomètre verre arbre nombre membre titre chapitre centre ordre cadre ministre maître théâtre
    exemple groupe monde mode code type texte site poste reste geste peuple rôle pôle contrôle modèle style
    domicile véhicule module musée lycée trophée père frère caractère ministère critère mystère hectare ampère
    pouce centime dimanche silence génie incendie risque disque casque masque cirque chèque timbre meuble immeuble
    légume crime régime volume costume programme drame terme uniforme signe domaine capitaine prince espace
    commerce compte conte acte pacte stade grade épisode guide élève rêve fleuve être coffre chiffre sucre
    beurre gramme milliard été côté comité traité pâté comté député invité degré lustre adulte athlète pilote
    vote doute parapluie magazine kilowattheure wattheure mégawattheure kilojoule concombre pamplemousse mile cube
