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
