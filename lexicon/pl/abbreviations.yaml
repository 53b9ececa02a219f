# Polish abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.
# Forms between bars are the nominative, genitive, locative, accusative, instrumental and dative.

before_name:
  {gen.: generał|generała|generale|generała|generałem|generałowi, im.: imienia, red.: redaktor,
   płk: pułkownik|pułkownika|pułkowniku|pułkownika|pułkownikiem|pułkownikowi,
   ks.: ksiądz|księdza|księdzu|księdza|księdzem|księdzu, os.: osiedle|osiedla|osiedlu|osiedle|osiedlem|osiedlu,
   pl.: plac|placu|placu|plac|placem|placowi, bp: biskup, abp: arcybiskup, kpt.: kapitan, mjr: major, dyr.: dyrektor,
   mec.: mecenas, lek.: lekarz, k.: koło}
before_number:
  {s.: &page strona|strony|stronie|stronę|stroną|stronie, str: *page,
   art: artykuł|artykułu|artykule|artykuł|artykułem|artykułowi, ust.: ustęp, pkt: punkt|punktu|punkcie|punkt|punktem|punktowi,
   rozdz.: rozdział|rozdziału|rozdziale|rozdział|rozdziałem|rozdziałowi, t.: tom, cz.: część, poz.: pozycja, rys.: rysunek,
   tab.: tabela, m.: mieszkania, lok.: lokal, kl.: klasa|klasy|klasie|klasę|klasą|klasie, dn.: dnia, min.: minimum,
   max: maksymalnie, maks: maksymalnie, wew.: wewnętrzny, ur.: urodzony, zm.: zmarł, pok.: pokój|pokoju|pokoju|pokój|pokojem|pokojowi,
   temp.: temperatura|temperatury|temperaturze|temperaturę|temperaturą|temperaturze, pow.: powierzchni, dł.: długości,
   wys.: wysokości, szer.: szerokości, g.: &hour godzina|godziny|godzinie|godzinę|godziną|godzinie}
after_number: {r: rok|roku|roku|rok|rokiem|rokowi, w.: wiek|wieku|wieku|wiek|wiekiem|wiekowi, r.ż: roku życia}
leading:
  {ul.: ulica|ulicy|ulicy|ulicę|ulicą|ulicy, al.: aleja|alei|alei|aleję|aleją|alei, godz: *hour,
   nr: numer|numeru|numerze|numer|numerem|numerowi, nr tel: numer telefonu|numeru telefonu|numerze telefonu|numer telefonu|numerem telefonu,
   tel.: telefon|telefonu|telefonie|telefon|telefonem|telefonowi, dr: doktor|doktora|doktorze|doktora|doktorem|doktorowi,
   prof.: profesor|profesora|profesorze|profesora|profesorem|profesorowi, dr hab: doktor habilitowany,
   św.: święty|świętego|świętym|świętego|świętym|świętemu, mgr: magister|magistra|magistrze|magistra|magistrem|magistrowi,
   inż.: inżynier|inżyniera|inżynierze|inżyniera|inżynierem|inżynierowi,
   woj.: województwo|województwa|województwie|województwo|województwem|województwu, gm.: gmina|gminy|gminie|gminę|gminą|gminie,
   np: na przykład, m.in: między innymi, tzn: to znaczy, tj: to jest, tzw: tak zwany, wg: według, ds: do spraw,
   ws.: w sprawie, nt.: na temat, pt.: pod tytułem, dot.: dotyczące, zob.: zobacz, ew.: ewentualnie, śp: świętej pamięci,
   p.o.: pełniący obowiązki, vs: kontra, Sz.P: szanowni państwo, Ctrl: kontrol,
   pon.-pt: od poniedziałku do piątku, pn.-pt: od poniedziałku do piątku, pon-pt: od poniedziałku do piątku,
   pn-pt: od poniedziałku do piątku}
anywhere:
  {itd: i tak dalej, itp: i tym podobne, etc: et cetera, br.: bieżącego roku, ub.r: ubiegłego roku, bm.: bieżącego miesiąca,
   p.n.e: przed naszą erą, n.e: naszej ery, n.p.m: nad poziomem morza, tys.: tysięcy, mln: milionów, mld: miliardów,
   proc.: procent, sp. z o.o: spółka z O O, r/r: rok do roku, rdr: rok do roku, cdn: ciąg dalszy nastąpi, jw.: jak wyżej,
   i/lub: i lub, OK: okej, ok: okej, pozdr: pozdrawiam, pH: P H, 24/7: dwadzieścia cztery na siedem}
often_final: itd itp etc br. ub.r p.n.e n.e n.p.m
without_stop: i/lub OK ok pH mln mld 24/7

spelled: UE USA ONZ PKO PZU NBP AGH UJ UW IPN PKP RPO ABW CBA AK USB DNA FBI NBA WHO OC AC AI IT SOS LO PO EKG USG
said: NATO NASA UNESCO UNICEF FIFA UEFA ZUS GUS VAT PIT NIP PESEL REGON PAN PAP NIK LOT PIS PIN BLIK COVID AIDS RODO WOŚP
spelled_in_lower_case: usb url
said_in_addresses: com org net gov edu
vowelless_words: mm hm hmm pst brr
short_words: idź daj weź rok dom pan raz dwa po by je ja ty my wy on ona ono oni one tu ma wie nie kto gdy gry gra dni dla zna zda
  trzy sto oko ile ale oto
after_open_hyphen: i lub oraz
