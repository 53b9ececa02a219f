# The gender of Polish nouns: listed words in any of their forms, then the longest ending as it is written.
# Any other noun is masculine. The gender p is that of men, with whom numbers have forms of their own.
written_endings: true
plurals:
  {y: "a|", i: "a||ia", e: "a|", ę: a, ą: a, a: "|o|e", u: "|o|e", em: "|o|e", ów: "|a", ie: "a||o", ami: "a||o", ach: "a||o",
   ce: ka, dze: ga, rze: "ra|r|ro", cie: "ta|t", dzie: "da|d", le: "ła|ł", ki: ek, ka: ek, ku: ek, ków: ek, ńców: niec,
   ców: ec, nia: ień, nie: ień, ci: ć, "": a, ek: ka, ół: oła, ób: oba, óg: oga, ód: oda}
endings:
  f: >-
    a ę ą ść ści ki cje sje zje cji sji zji rie gie fie mie pie ce dze nie ii ej iny yny wy by gi chy ry zy ule ele
  m: >-
    iki yki aki unki oki ęki iony ory ery try ary szy azy uchy ągi ogi ingi iegi tywy uby
  n: o um anie enie ęcie ycie
  p: >-
    istów ystów owców ców orów erów antów entów czyków anów arzy aczy cieli atków ogów ików yków aków ochów inów
    ierzy arze acze ierze ciele nci iści yści owie icy acy owcy orzy
words:
  f: >-
    osoba kobieta minuta sekunda doba noc rzecz część strona tona sztuka łyżka szklanka szczypta kropla puszka karta gazeta
    oferta rata wpłata opłata wizyta płyta lista nagroda metoda zasada runda szkoła siła klasa trasa szansa kasa firma forma
    gra para godzina zmiana ściana cena scena korona ofiara siostra tura kara grupa mapa lampa ekipa próba liga droga noga
    książka praca ulica wieża sala niedziela podróż wieś twarz mysz kolej marchew sieć rzesza połowa kadencja armia
    brygada kwarta asysta planeta kapusta papryka fabryka technika sypialnia kuchnia linia uczelnia butla tabela ryba lekcja
    kawa herbata pizza porcja kopia żona dama rola wyspa plaża tarcza msza kula cebula gałąź łódź powieść nuta moneta
    toaleta rakieta paleta waluta sobota środa gwiazda jazda wada rada opona rana cytryna bluza dusza rp
    woda wojna dzielnica ocena reklama baza platforma partia strefa reforma kwestia data różnica norma fala kwota hala
    tablica dekada autostrada kolumna faza ankieta kampania kamienica rama kostka torba szafa taśma zupa łapa działka
  m: >-
    złoty dzień tydzień stopień miesiąc rok raz wiek kawałek ząbek plasterek listek przypadek wypadek budynek odcinek
    przystanek kubek kieliszek woreczek statek domek środek wniosek związek posiłek pęczek worek zamek ośrodek wątek piątek
    banan pomidor ogórek ziemniak orzech kilogram gram litr metr kilometr milion miliard tysiąc procent hotel model fotel
    kolor tor wzór sektor motor telewizor monitor utwór otwór wybór numer rower komputer serwer papier plik silnik składnik
    czynnik wynik pomnik zbiornik czujnik wskaźnik przycisk dziennik podręcznik głośnik ręcznik słoik stolik język znak
    ptak szlak atak cent dokument element fragment segment prezent argument kontynent apartament instrument
    eksperyment wariant grant plan ekran organ stan dywan dolar kwiatek podatek wydatek dodatek płatek zabytek palec wiersz
    dworzec mecz klucz talerz egzemplarz komentarz cmentarz odtwarzacz magazyn termin egzamin karabin sezon kwartał etap
    set peron rząd finał festiwal akt tom kongres pułk klub kredyt stycznia lutego maja gol kot pies psa syn wóz obóz
    kościół naleśnik pączek filmik kosmetyk narkotyk antybiotyk śmigłowiec surowiec wieżowiec owoc kurczak plecak
    traktor reaktor skuter helikopter kontener parametr raport zestaw staw występ bieg pociąg
    sposób sposob obowiązek bank obrazek grzyb mur pierog blog katalog cukierek burak goździk batonik kotlet krok
  n: >-
    euro miejsce piętro dziecko jajko okno piwo miasto słowo pytanie zdanie zadanie mieszkanie opakowanie pole serce
    półrocze stulecie liceum lo kilo zwierzę imię
  p: >-
    mężczyzn mężczyzna mężczyźni ludzi gości braci bracia księży przyjaciół przyjaciele uczniów więźniów widzów posłów
    członków świadków kibiców sędziów synów panów ojców chłopcy koledzy kolegów sąsiadów facetów mistrzów królów
    kandydatów delegatów adwokatów ekspertów emerytów pilotów poetów bandytów architektów laureatów internautów
    astronautów ministrów biskupów generałów szefów prezesów żydów niemców francuzów włochów czechów szwedów węgrów greków
    turków rosjan amerykanów chrześcijan cywilów pacjentów dorosłych rannych chętnych podróżnych radnych zabitych chorych
    bezrobotnych zakażonych poszkodowanych zaginionych zmarłych obywateli rywali wnuków skoczków fotografów dyplomatów
