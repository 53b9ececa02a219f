# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies LFG treebank of this language (GPL-3.0).
words:
  f: >-
    altanie ambasady atmosferze bramy broni broń brwi budy cholery chwile chwili ciężarówek ciężarówkami
    częściami danych dumy dyskusjach dziewczynami dziewkach dłoń dżungli firanek gałęzie giełdzie granicy
    głowie izbie jaskiniach jednostek jednostkami kasety kategoriami kawiarni kierownicy kieszeni kliniki
    kobyły kobzie kocicy kolei korporacjach kośćmi krat kóz kąpieli litery mamy mgle min miss mocami mocy
    mordy myśl myśli mównicy narzuty narzędziowni nauk nieruchomościami ochoty ochłody odpowiedź okolicy osad
    owiec pamięć pani parcelami pepsi perspektywie perspektywy pięcie placówkach podwładne podłogi
    politechniki pomoc pomocy postaci postać powiekami prawdy pretensjami przerw przestrzeń przyczyn północy
    racicami reguł rodzinami rozgrywkach rozpaczy rąk rękach ręki ręku sekretarek serwecie skrzynek spirale
    spraw stolicy strat straty szanty szczękami szuflady szykany służbie temperaturze trumny uwag walkach
    wanny wargami wiosek wsi wsiach wyobraźni wypowiedzi wyroczni władz zalety załogi łzami śmierci świecach
    żwirowni
  m: >-
    baranów barze beniaminka brzegi buduarze cienia dnia dnie drobiazgi ducha dworca fartucha gruzy gryzonie
    haracze hołubca kamienie koguta kokota kominy konie kontury korytarza kozła kościele kościoła kurhanów
    kąta lata leki lisa list literka młotka niedźwiedzia obozy odeonie ogródka orła osiołka papierosa pazury
    peema peugeota pieniądze pieniędzy płomienie raka rękawy salonie sejmie sklepie skutki smaków sutki
    szmerów szpitala szum telefonie terenie tiry tumanie tygodnia tygodnie ukosa walorów wieczora wróbla
    wycinki wzorce zająca zakamarki zęby łby świata
  n: >-
    akta auta badania bezpieczeństwa bieganiu bioder biura biurka biurku błonie ciał ciała czole dance dań dna
    dobra doświadczenia doświadczeniach drzewach drzewie drzwi drzwiczki dróg dzieci dzieckiem finansami
    finansów foyer funky getta gotowaniu hipeastra jabłka jaja jedzeniu jeziorze jury kalectwa kasyn
    krzesełkach krześle kółek kółka kłamstwem latem lodach lodowisku lustra malowidła malowidłami marudzeniem
    miasteczku mieście milczenia milczeniu ministerstwa mięsem mola mydła narzędzia następstwem nazwiska
    niebiosami nieszczęścia nieszczęściem nosze oczach oczami oczu oczy oczyszczeniu odwołania ograniczeń
    okamgnieniu określenia oku okulary opóźnieniem organy orląt osiągnięciach ostrzeżenia paliwa pastwiska
    patrzenia państwem personalia picie piekłem pisma pobliżu podwórzu podziemiach podłoża pogorzeliska
    pogotowia pogotowiu pojęcia pokolenia pomieszczenia porozumienia postępowania poszukiwań powietrza
    powodzenia południe południu prawa prawem proroctw przedstawienia przemówienia przeszukiwania
    przygotowania przyjmowaniu przyjęciem przyjęć pytań pół ramieniem ramiona ramię ratowaniem robieniem
    rozliczenia rozruchy rybołówstwa ryzyka skrzydłami skrzyżowaniu spotkania społeczeństwem stanowiska
    strzeleniu strzemionach studiów stuknięcia stwierdzeniem sumienia szczątki szczęścia szczęście szkłach
    słońce słońcu tchnieniem torowisku ucha uczucia uczuciach uderzeniu udzieleniu umorzeniu uniesieniem
    urodziny urwisk ust usta uznaniem wchłonięcia wczasy wejście wiadrem widzenia wina wnętrza wojska wyborach
    wybory wyborów wyciągania wydaniu wydarzenia wydawnictwie wyjaśnień wyjście wyjściu wzgórze wścibstwa
    zadaniom zainteresowań zaleceń zamieszkania zamknięciem zamówienia zaplecze zatrzymaniu zaufaniem
    załatwienia zdaniach zdjęcia zdjęć zdobyciu zdrowie zdziwienia zebrania ziarna zielem zjednoczenia
    zmierzenia zrobienia zwłoki złożeniu łoża łóżka łóżkiem łóżku śniadaniu środowisku świateł świetle
    świństwa żeberkach życia życiu
  p: >-
    absolwentem adwokat adwokata anestezjolodzy archeolodzy arcybiskup arcybiskupi bandyci bezdomnych biologom
    blondyn bohater boyfriendem brat burmistrza burmistrzem cesarza chorążemu chorąży chłopak chłopiec
    cieniasami człowiek człowieka człowiekiem człowieku dentysta dermatologa detektywów dozorca druhów
    dyplomata dyrektor dziadek dziennikarza dziennikarzom długodystansowcem ekspert eksporterom fiut
    funkcjonariuszy garderobianym gejem geniusza geniuszem gość gubernator górali harcerze inni inspektora
    internowanych jegomość kandydatem kapitanem karbowy kardynał kasjerzy katecheta każdy kielczanie kierownik
    klient komendant kompozytora kontraktowy konwojent korespondentem krakowianie krewni króla królewic ksiądz
    książę księdza księgowym kuchta kumpli lekarz lekarza lokaj ludziom macho magistra marszałku mieszczucha
    mieszkańcy miliarder minister ministrze mistrz motocyklista muzycy mąż męża mężowi mężu młodzieniec
    nadawca nastolatkami naukowca niepełnosprawnych nuncjuszami obywatel obywatele ojca ojciec ordynatora
    osobniku pacjent pan pana panie panu parafian pasterz patriotą piechurów pilota piłkarz podchorąży
    podinspektora podopieczni pojebami pomocnika porucznik poseł poszkodowanego pośle pracownikom premierem
    prezenter prezesami prezydent prezydenta prezydentem proroka przechodzień przewodniczącego przyjaciołom
    przywódcami pułkownik radykałami redaktora redaktorze rowerzysta rybakami rzecznika senator senatora
    siedmiolatka sierżancie sir skubaniec sprawcy starowina strażak stryja stylisty syna szlachcic sąsiedzi
    sędziego taksówkarz tato tatusiu tatuś terrorysta towarzyszu traper trener turysta uczeni umrzyk
    urzędnikiem von wcześniakowi wicemarszałkiem wiedźmin wieszczbiarz więźnia wojskowi wokalista
    wolontariusze wroga wrogiem wujku wyborcy wykonawcy wójta zabójcy zawodnika zboczeniec znajomi znawcy
    złodziei
