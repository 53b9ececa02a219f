# The gender of Italian nouns in the singular: listed words, then the longest ending. Any other noun is masculine.
endings:
  f: a à zione sione gione nione tione xione udine igine aggine trice si ie tù
  m: o ema gramma ista
words:
  f: >-
    mano foto moto auto radio notte classe parte gente chiave nave fonte frase fase base carne morte mente torre sede
    serie rete parete legge luce voce croce pace radice noce immagine origine indagine pelle valle arte madre moglie
    canzone lezione estate fame sete neve nube volpe tigre ape botte corte sorte dose lente patente corrente cornice
    vernice superficie capitale finale semifinale cattedrale filiale pausa lista pista rivista vista intervista conquista
    crema mail email app chat bici star suite fine elementare media
  m: >-
    chilowattora kilowattora wattora
    clima pianeta poeta pilota papa papà cinema pigiama panorama dramma diploma aroma fantasma trauma prisma enigma
    gorilla collega atleta sofà caffè brindisi comma comune mese generale mondiale particolare
