readings:
  1 zł, 2 zł, 5 zł, 22 zł: jeden złoty dwa złote pięć złotych dwadzieścia dwa złote
  12,50 zł: dwanaście złotych pięćdziesiąt groszy
  do 5 km: do pięciu kilometrów
  do 1 km: do jednego kilometra
  z 3 osobami: z trzema osobami
  około 20 zł: około dwudziestu złotych
  przez około 20 min: przez około dwadzieścia minut
  o 5%: o pięć procent
  w 2 miastach: w dwóch miastach
  w 2 tygodnie: w dwa tygodnie
  po 10 min: po dziesięciu minutach
  między 5 a 10 km: między pięcioma a dziesięcioma kilometrami
  przed 5 tys. widzów: przed pięcioma tysiącami widzów
  z prędkością 120 km/h: z prędkością stu dwudziestu kilometrów na godzinę
  nie mam 100 zł: nie mam stu złotych
  2 mężczyzn i 2 kobiety: dwóch mężczyzn i dwie kobiety
  2 policjanci, 5 studentów, 5 silników: dwaj policjanci pięciu studentów pięć silników
  2 z 3 osób: dwie z trzech osób
  3 dzieci, 2 lata: troje dzieci dwa lata
  dodaj 1 jajko i 1 łyżkę: dodaj jedno jajko i jedną łyżkę
  1/2 szklanki, 1,5 godziny, 2,5 mld zł: pół szklanki półtorej godziny dwa i pół miliarda złotych
  do 1/8 finału: do jednej ósmej finału
  20-25 minut: dwadzieścia do dwudziestu pięciu minut
  do -5°C: do minus pięciu stopni celsjusza
  w 2020 r.: w dwa tysiące dwudziestym roku
  przed 2000 r.: przed dwutysięcznym rokiem
  3 maja 1791 r.: trzeciego maja tysiąc siedemset dziewięćdziesiątego pierwszego roku
  "15.06.2024": piętnastego czerwca dwa tysiące dwudziestego czwartego
  z 1500 uczestników: z tysiąca pięciuset uczestników
  w latach 90. XX w.: w latach dziewięćdziesiątych dwudziestego wieku
  o 14:30: o czternastej trzydzieści
  czynne od 8 do 16: czynne od ósmej do szesnastej
  w skali od 1 do 10: w skali od jednego do dziesięciu
  wzrosła o 3: wzrosła o trzy
  około godz. 22: około godziny dwudziestej drugiej
  przed godz. 17.15: przed godziną siedemnastą piętnaście
  w 89. minucie, na 3 piętrze: w osiemdziesiątej dziewiątej minucie na trzecim piętrze
  po II wojnie: po drugiej wojnie
  Jana Pawła II: jana pawła drugiego
  25-letni: dwudziestopięcioletni
  wygrali 2:1: wygrali dwa do jednego
  przy ul. Długiej 5/7: przy ulicy długiej pięć przez siedem
  z dr. Nowakiem, m.in. o tym: z doktorem nowakiem między innymi o tym
