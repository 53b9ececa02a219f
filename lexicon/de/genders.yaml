# The gender of German nouns: listed words, which also count as the last part of a compound; then the longest
# ending. Any other noun is masculine.
compounds: true
endings:
  f: e ung heit keit schaft ion tät ik ur ei enz anz ie erin istin entin antin ogin ärztin sicht schrift fahrt kunft
  n: chen lein ment um tum ma nis ett il at o gramm byte bit ad ial
  m: er ling loge ismus or ist ent ant eur ich ig aum rat tag weg zug bau ort satz stein wein
words:
  f: >-
    uhr zeit nacht stadt welt hand wand bank kraft frau mutter tochter schwester person zahl wahl art tür arbeit
    antwort nachricht mail sms app tat form norm bahn burg luft milch wurst nuss frucht kartoffel zwiebel gabel
    schüssel tafel kugel regel insel nadel formel nummer feder mauer steuer kammer dauer feier liga firma
    kamera pizza villa oper mark million saison etage maus kuh gans haut brust schicht pflicht last lust macht not
    fabrik figur datei einheit freundin königin chefin kundin kollegin jagd gefahr schuld region wg cd dvd banane
    ampel kapsel semmel brezel scheibe apotheke angst butter gewalt jugend justiz praxis werkstatt
    wehr provinz schau gegend heimat haft kunst kost post rast sucht zucht tracht saat naht wut qual angel achsel
    amsel bibel eichel fackel klingel kurbel muschel nudel mandel orgel schachtel schaufel windel wurzel klausel
    vokabel ader ziffer faser kiefer schulter wimper metapher mauer spur schnur uni disco limo cola gala villa
    sekunde urkunde instanz distanz substanz legende wende spende blende giraffe trauer pasta
    medizin disziplin stirn bucht burg fahrt werft zunft vernunft absicht ankunft ausfahrt autobahn gebühr party show tour front flut armee bar schlacht geburt kalorie
  n: >-
    jahr kind haus mal auto buch bild land wort spiel tor ei glas stück kilo pfund prozent grad watt volt ampere
    hertz ohm bar lux lumen kelvin pascal joule dezibel promille pixel zimmer fenster wasser messer feuer opfer
    theater semester kapitel viertel drittel mittel rätsel segel kabel ende auge gebäude gemüse interesse finale
    rennen treffen essen leben zeichen kissen brot bier blatt dach dorf feld fest geld gerät gesetz gespräch
    geschäft geschenk gericht gedicht gesicht gewicht gebiet geschoss heft hemd herz holz hotel huhn jahrhundert
    jahrtausend jahrzehnt kleid konzert licht lied loch paar paket pferd problem programm projekt produkt quartal
    rad recht reich schiff schloss schwein system team ticket tier tuch turnier unternehmen volk werk ziel zelt baby
    handy hobby modell amt bad bett boot fach foto tal mitglied konzil korps bataillon duell derby update level
    dutzend netz signal angebot ergebnis album og jh rezept eigelb eiweiß restaurant studio gleis bein taxi telefon institut prinzip niveau organ
    urteil abteil gegenteil verfahren abkommen vermögen vorhaben gutachten verbrechen abendessen training meeting
    camp event festival finale comeback shirt sofa regal tablet notebook video kino radio büro konto foto menü
    gebirge gemälde gewerbe getränk gewitter gefühl gehalt gelände gewürz gebäck gepäck gebot verbot verhältnis
    gefängnis erlebnis ereignis zeugnis bündnis geheimnis hindernis blut fleisch obst salz mehl fett kraut korn
    gras meer ufer wetter wunder muster lager kloster orchester register pflaster pulver poster abenteuer alter
    ruder luder bündel exemplar formular seminar papier klavier quartier revier konzept objekt modul symbol
    protokoll metall ventil profil fahrzeug flugzeug werkzeug spielzeug schaf lamm kalb rind reh küken becken
    wappen kreuz maß grab haar ohr knie seil sieb schild nest fass zitat referat mandat format zertifikat porträt
    erbe motiv archiv diplom atom prozent interview gen volumen examen viertel wrack deck heim kaninchen
  m: >-
    euro cent dollar franken meter liter monat name junge kunde kollege experte gedanke buchstabe käse see kaffee
    tee kuchen knochen moment salat staat senat kandidat soldat automat apparat april mai juni juli august irrtum
    reichtum zoo pfad zeuge löwe hase affe bote sklave teil anteil sprung schwung stock platz preis löffel
    friseur kater lkw pkw stummel service wille friede glaube biologe psychologe franzose russe türke brite neffe
    riese rabe falke bursche gatte genosse insasse matrose pate schütze laie tanz schwanz kranz aufwand vorwand
    einwand verband bestand abstand zustand vorstand unterricht bericht verdacht beton ballon braten kater
    draht flur stil zimmermann rekord tipp espresso cappuccino block fonds
    verlust palast ballast kontrast käufer läufer verwalter halter bruder vorsitzende reisende anhalter
    deutsche becher knoten bereich verbund teller fc
