# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies Alpino treebank of this language (CC BY-SA 4.0).
words:
  n: >-
    aanbod aantal aanzien afscheid akkoord alternatief amusementsconcern antwoord apparaat applaus avontuur
    basisniveau bedrijf bedrijfsleven bedrijfspand beeld begin belang beleid benefietdiner bereik beroep
    besluit bestuurslid betalingsverkeer bezoek bijzijn brons burgerregime buurland charisma circuit concept
    concern congres contact contract cricketteam decor doel dorp drama drankenconcern duel echec eind einde
    eindresultaat feit fusieconcern gat gedrag geheel geld geluk gemeenteraadslid geschrift gevaar geval
    gevoel gevolg geweld gezicht goud gras grastoernooi gravel hart heksenleger honk hoofd idee incident
    initiatief jachtparcours jeugdteam jeugdtoernooi kader kalf kind koren kraakbeen kruit land landbouwbeleid
    leed leger leven levensonderhoud licht lid losgeld lot mannenhockeyteam middenterrein ministerie
    minivoetbal misbruik moyenne netwerk noorden noordoosten nummer oefendrieluik offensief onderhoud
    onderzoek ongeluk onweer optreden opzicht paar paard pad papier parcours peloton pensioen percentage
    perspectief pinpasverkeer plan pleidooi poker priesterambt priesterschap privilege protest publiek recht
    regime relaas resultaat risico ritme schema slachtoffer sleutelbeen spel stadion statenlid tal talent team
    tekort tijdsbestek titeltoernooi toernooi toernooiverloop totaal trio type vakwerk verband verblijf
    verdriet verhaal verkeer verkeersongeval verleden verlies verschil vertrek vertrouwen verwijt verzet
    verzoek vierlandentoernooi voertuig voetbalfeest volk voorbeeld voorterrein vredesproces vrouwenmisbruik
    vrouwentennis vrouwentoernooi vuur wapen weekeinde weer wereldkampioenschap werk zicht ziekbed zilver
    zwemproject zwemteam
