title: Test d’écoute
consent_heading: Avant de commencer
consent: |
  Vous allez entendre de courts enregistrements de parole et répondre à une question sur chacun.

  Vos réponses et vos temps de réponse sont conservés à des fins de recherche. La participation est libre, et vous pouvez arrêter à tout moment en fermant cette page.
agree: J’ai lu ces informations et j’accepte de participer.
start: Commencer
next: Continuer
instructions_heading: Consignes
questions_heading: À propos de vous
optional: facultatif
volume_heading: Réglez le volume
volume: Installez-vous au calme et baissez le volume. Écoutez le bruit, choisissez un niveau confortable et n’y touchez plus.
headphones_heading: Test du casque
headphones: Mettez votre casque. Vous entendrez plusieurs séries de trois sons. Choisissez chaque fois le plus faible.
headphones_question: Quel son était le plus faible ?
attention_question: Combien de bips avez-vous entendus ?
practice_heading: Entraînement
practice: Les premières réponses servent d’entraînement et ne comptent pas.
practice_over_heading: Fin de l’entraînement
practice_over: À partir de maintenant, vos réponses comptent.
part_heading: Partie {n} sur {total}
exposure_instructions: Écoutez l’enregistrement en entier. Il est impossible de le passer.
exposure_question: Veuillez écouter
ab_instructions: Vous entendrez deux enregistrements, A puis B. Écoutez les deux, puis choisissez-en un.
ab_question: Lequel préférez-vous ?
ab_correct_question: Lequel vous semble le plus familier ?
abx_instructions: Vous entendrez trois enregistrements, A, B et X. X est identique à A ou à B.
abx_question: X est-il identique à A ou à B ?
identification_instructions: Vous entendrez un enregistrement à la fois. Choisissez la réponse qui convient le mieux.
identification_question: Qu’avez-vous entendu ?
rating_instructions: Vous entendrez un enregistrement à la fois. Notez chacun sur l’échelle.
rating_question: Comment jugez-vous la qualité de cet enregistrement ?
once: Vous ne pouvez écouter chacun qu’une fois.
time_limit: Vous avez ensuite {n} secondes pour répondre.
play: Écouter
play_again: Réécouter
loading: Chargement du son…
ready: Appuyez sur Écouter.
playing: Lecture…
answer_now: Choisissez votre réponse.
heard: Vous pouvez continuer.
too_slow: Le temps est écoulé ; la dernière question reste sans réponse.
keys: "Clavier : P lance l’écoute, et les chiffres servent à répondre."
progress: "{n} sur {total}"
progress_open: "Essai {n}"
progress_label: Progression
offline: Pas de connexion. Vos réponses ne sont pas perdues ; gardez cette page ouverte.
audio_failed: Le son n’a pas été lu. Vérifiez vos réglages, puis appuyez sur Écouter.
failed: Une erreur s’est produite. Rechargez la page pour reprendre où vous en étiez.
taken: Cet identifiant a déjà commencé dans un autre navigateur. Reprenez dans celui-là, ou demandez à l’équipe de recherche de le libérer.
done_heading: Merci
done: Toutes vos réponses sont enregistrées.
code: Votre code de fin
leave: Retourner à l’étude
new_listener: Commencer pour la personne suivante
mos_1: Mauvaise
mos_2: Médiocre
mos_3: Passable
mos_4: Bonne
mos_5: Excellente
escudero_0: Très mauvaise
escudero_1: Mauvaise
escudero_2: Acceptable
escudero_3: Bonne
escudero_4: Très bonne
escudero_5: Parfaite
abx_tokens_instructions: Vous entendrez trois enregistrements, A, B et X. X est un autre enregistrement de A ou de B, peut-être avec une autre voix.
axb_instructions: Vous entendrez trois enregistrements, A, X et B. Celui du milieu, X, est identique à A ou à B.
axb_tokens_instructions: Vous entendrez trois enregistrements, A, X et B. Celui du milieu, X, est un autre enregistrement de A ou de B, peut-être avec une autre voix.
axb_question: X est-il identique à A ou à B ?
same-different_instructions: Vous entendrez deux enregistrements. Indiquez s’ils sont identiques ou différents.
same-different_tokens_instructions: Vous entendrez deux enregistrements, peut-être avec des voix différentes. Indiquez si ce qui est dit est identique ou différent.
same-different_question: Sont-ils identiques ou différents ?
same: Identiques
different: Différents
typed_instructions: Vous entendrez un enregistrement à la fois. Tapez ce que vous entendez. En cas de doute, devinez.
typed_question: Qu’avez-vous entendu ?
slider_instructions: Vous entendrez un enregistrement à la fois. Évaluez chacun à l’aide du curseur.
slider_question: Comment jugez-vous la qualité de cet enregistrement ?
mushra_instructions: "Chaque page présente une référence et plusieurs versions de celle-ci. Écoutez chaque version jusqu’au bout et notez-la par rapport à la référence. L’une d’elles est la référence elle-même : donnez donc au moins un 100."
mushra_question: Que vaut chaque version par rapport à la référence ?
reference: Référence
mushra_status: Écoutez chaque version jusqu’au bout, puis réglez son curseur.
recall_instructions: Vous entendrez une suite de mots. Reproduisez-la en appuyant sur les boutons dans le même ordre.
recall_question: Dans quel ordre avez-vous entendu les mots ?
undo: Effacer le dernier
nothing_understood: Je n’ai rien compris
was_right: Votre dernière réponse était juste.
was_wrong: Votre dernière réponse était fausse.
picture: L’image de cette question
keys_play: "Clavier : {key} lance l’écoute."
keys_options: Pour répondre, tapez la touche indiquée sur le bouton.
keys_number: Pour répondre, tapez le nombre, puis Entrée.
keys_slider: Les flèches déplacent le curseur, et Entrée permet de continuer.
keys_recall: Les touches indiquées servent à répondre, Retour arrière efface, et Entrée permet de continuer.
keys_typed: "Clavier : Entrée lance l’écoute, puis valide la saisie."
type_now: Tapez votre réponse.
slide_now: Touchez la ligne ou cliquez dessus pour répondre.
space: Espace
resume_heading: Qui passe le test ?
resume: Quelqu’un a déjà commencé ce test dans ce navigateur.
resume_same: C’était moi
resume_new: Je suis une autre personne
save: Vos réponses ne se trouvent que dans ce navigateur. Enregistrez-les dans un fichier et envoyez-le à l’équipe de recherche.
save_button: Enregistrer mes réponses
