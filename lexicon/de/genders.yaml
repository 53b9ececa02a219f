# The gender of German nouns: listed words, which also count as the last part of a compound; then the longest
# ending. Any other noun is masculine.
compounds: true
endings:
  f: e ung heit keit schaft ion tät ik ur ei enz anz ie erin istin entin antin ogin ärztin sicht schrift fahrt kunft
  n: chen lein ment um tum ma nis ett il at o gramm byte bit ad ial
  m: er ling ismus or ist ent ant eur ich ig aum rat tag weg zug bau ort satz stein wein
words:
  f: >-
    uhr zeit nacht stadt welt hand wand bank kraft frau mutter tochter schwester person zahl wahl art tür arbeit
    antwort nachricht mail sms app tat form norm bahn burg luft milch wurst nuss frucht kartoffel zwiebel gabel
    schüssel tafel kugel regel insel nadel formel nummer feder mauer steuer leiter kammer dauer feier liga firma
    kamera pizza villa oper mark million saison etage maus kuh gans haut brust schicht pflicht last lust macht not
    fabrik figur datei einheit freundin königin chefin kundin kollegin jagd gefahr schuld region wg cd dvd banane
    ampel kapsel semmel brezel scheibe party show tour front flut armee bar schlacht geburt kalorie
  n: >-
    jahr kind haus mal auto buch bild land wort spiel tor ei glas stück kilo pfund prozent grad watt volt ampere
    hertz ohm bar lux lumen kelvin pascal joule dezibel promille pixel zimmer fenster wasser messer feuer opfer
    theater semester kapitel viertel drittel mittel rätsel segel kabel ende auge gebäude gemüse interesse finale
    rennen treffen essen leben zeichen kissen brot bier blatt bund dach dorf feld fest geld gerät gesetz gespräch
    geschäft geschenk gericht gedicht gesicht gewicht gebiet geschoss heft hemd herz holz hotel huhn jahrhundert
    jahrtausend jahrzehnt kleid konzert licht lied loch paar paket pferd problem programm projekt produkt quartal
    rad recht reich schiff schloss schwein system team ticket tier tuch turnier unternehmen volk werk ziel zelt baby
    handy hobby modell amt bad bett boot fach foto tal mitglied konzil korps bataillon duell derby update level
    dutzend netz signal angebot ergebnis album og jh rezept eigelb eiweiß restaurant studio gleis bein
  m: >-
    euro cent dollar franken meter liter monat name junge kunde kollege experte gedanke buchstabe käse see kaffee
    tee kuchen knochen moment salat staat senat kandidat soldat automat apparat april mai juni juli august irrtum
    reichtum zoo pfad zeuge löwe hase affe bote sklave teil anteil sprung schwung stock platz preis löffel
    becher knoten bereich verbund teller fc
