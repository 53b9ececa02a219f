# How Polish is read aloud. docs/normalisation.md explains the keys.
# In what is said, a lone capital is the name of a letter.

words+:
  {range: do, ratio: do, score: "", draw: "", over: przez, out_of: na, times: razy, hundred: sto, thousand: tysiąc,
   version: wersja, version_point: kropka, hashtag: hasztag, sharp: szarp, placeholder: coś}
range_after: {między: a, pomiędzy: a}
list_words: i a lub albo czy oraz do
rewrites:
  - ['\b([Oo])k(?:\.? ?(?=-?\d)|\. (?=[a-ząćęłńóśźż]))', '\1koło ']
  - ['(?<![\d,.:/])(\d\d?) [-–] (\d\d?)(?![,.:/]?\d| ?[=h])', '\1-\2']
  - ['(?<=\b[Ww] )godz\b\.?', godzinach]
  - ['(?i:\b((?:o|godz\.?|godzin\w*) [0-2]?\d)\.([0-5]\d)(?![.,]?\d| ?(?:%|zł)))', '\1:\2']
  - ['(?i:\b((?:od|do|po|przed|około|na|między|a) [0-2]?\d)\.([0234]0|[1-5]5|50)(?![.,]?\d| ?(?:%|zł)))', '\1:\2']
  - ['\b([ZG])US-(?=[a-z])', '\1us']
  - ['\bPiS(?:-(?=(?:u|ie|em|owi)\b)|\b)', Pis]
  - ['\bVAT-(?=[a-z])', Wat]
  # After its verb, the full stop of "r." ends the sentence too.
  - ['(\b\w{2,}(?:ł[aoy]?|li|[ae]no|ono)(?: \w+){0,8} \d+ ?r)\.(?= [A-ZŁŚŻ][a-ząćęłńóśźż])', '\1 .']
  - ['(?<=\d )m\.(?= ?\d)', mieszkania]
  - ['(?<=\d tys)\.(?= [A-ZŁŚŻ][a-ząćęłńóśźż]+\b(?<!ów|ek|an))', " ."]
  - ['(?<=\d) ?st\. ?C\b', °C]
  - ['(?<=\d) ?m ?kw\b(?:\.(?= [a-ząćęłńóśźż]|,))?', " mkw"]
  - ['\b([Śś])w\.(?= (?:Ann|Barbar|Katarzyn|Jadwig|Teres|Elżbiet|Faustyn|Trójc|Mari|King)[yi]\b)', '\1więtej']
  - ['\b([Śś])w\.(?= (?:Ann|Barbar|Katarzyn|Jadwig|Teres|Elżbiet|Faustyn|Trójc|Mari|King)a\b)', '\1więta']
  - ['\b[Dd]r\b\.?(?= (?:Ann|Mari|Katarzyn|Małgorzat|Agnieszk|Barbar|Ew|Elżbiet|Zofi|Joann|Magdalen|Monik|Aleksandr|Beat|Dorot|Mart)[ayiąę]\b)', doktor]
  - ['\b[Pp]rof\.(?= (?:Ann|Mari|Katarzyn|Małgorzat|Agnieszk|Barbar|Ew|Elżbiet|Zofi|Joann|Magdalen|Monik|Aleksandr|Beat|Dorot|Mart)[ayiąę]\b)', profesor]

# The case of an amount or an abbreviation: by the noun's ending, and else by the words before.
case_names: [nominative, genitive, locative, accusative, instrumental, dative]
case_neutral: >-
  około ponad blisko prawie niemal aż tylko zaledwie jedynie nawet jeszcze już minus plus przynajmniej maksymalnie
  minimum maksimum średnio łącznie dokładnie równo raptem kolejne kolejnych ostatnie ostatnich pierwsze pierwszych
  najbliższe najbliższych następne następnych niecałe niecałych niespełna wszystkich tych całe
case_rules:
  # "Rok" and "wiek" follow the ordinal before them.
  - {written: &year_or_century '[rw]\b', follows: '.*ego', say: genitive}
  - {written: *year_or_century, follows: '(?:przed|(?:po)?między(?: \w+){1,6} a)(?: \w+){0,3} \w+[yi]m', say: instrumental}
  - {written: *year_or_century, follows: '.*[yi]m', say: locative}
  - {written: *year_or_century, say: nominative}
  # A title follows its name.
  - {written: '(?i:dr|prof|św|ks|gen|płk|inż|mgr)\.? [A-ZŁŚŻ]\w+(?:ego|(?<![sc]k)a)\b', say: genitive}
  - {written: '(?i:dr|prof|św|ks|gen|płk|inż|mgr)\.? [A-ZŁŚŻ]\w+(?:em|(?<=[sc]k)im)\b', say: instrumental}
  - {written: '(?i:dr|prof|św|ks|gen|płk|inż|mgr)\.? [A-ZŁŚŻ]\w+(?:owi|emu)\b', say: dative}
  - {written: '(?i:dr|prof|św|ks|gen|płk|inż|mgr)\.? [A-ZŁŚŻ]\w+[sc]ka\b', say: nominative}
  - {written: '\d+ (?:\w+[yi]mi|laty)\b', say: instrumental}
  - {noun_is: '\w{2,}(?<![ie])mi|\w+[yi]mi', say: instrumental}
  - {noun_is: '\w{2,}ach|\w+ech', after: w we na o po przy, say: locative}
  - {noun_is: '\w{3,}(?<!pozi)om', say: dative}
  - {written: '\d+ \w+[yi]ch\b(?<!złotych)', after: w we o po przy, say: locative}
  - {written: '1 \w+(?:u|ie|ce|rze|le|dze)\b', after: w we na o po przy, say: locative}
  - {written: '1 \w{2,}em\b', say: instrumental}
  - {written: '1 \w{2,}u\b|[2-4] (?:tysięcy|milionów|miliardów|złotych)|1 (?:miliona|miliarda|tysiąca|złotego)', say: genitive}
  - {written: '\d*[2-4] ', noun_is: '\w{2,}(?:[ae]|[^cz]y)', say: accusative}
  - {follows: '(?:za)?dzwo\w+(?: \w+){0,2} pod', say: accusative}
  # Clock times, and abbreviations such as "ul.".
  - {written: '(?i:godz|nr|tel)|\d\d?:\d\d', after: na przez, say: accusative}
  - {written: '(?![IVX]+\b)[^\W\d]|\d\d?:\d\d', after: w we na o po, say: locative}
  - after: >-
      do od ode bez dla u około koło sprzed spod znad zza spośród wśród według oprócz prócz zamiast obok podczas wokół
      powyżej poniżej wobec względem
    say: genitive
  - {follows: '(?:wymiesza|zmiesza|połącz|wraz|razem|zmiksuj|utrzyj|ubij|porównaniu|zgodnie)\w*(?: \w+){0,2} ze?', say: instrumental}
  - {after: z ze, say: genitive}
  - {after: przy, say: locative}
  - {after: dzięki przeciw przeciwko ku wbrew, say: dative}
  - {after: przed nad pod między pomiędzy poza, noun_is: '\w+ów|lat|osób|złotych', say: accusative}
  - {after: przed nad pod między pomiędzy poza, say: instrumental}
  - {follows: '(?:po)?między(?: \w+){1,6} [ai](?: minus)?', say: instrumental}
  - {after: po, written: '[\d ,–-]+(?:min|h|godz|s|sek|km|m)\b', say: locative}
  - {after: w we, written: '[\d ,–-]+(?:%|proc\b|°|(?:[km]?g|m?l|tys)\b)', say: locative}
  - {after: na, written: '[\d ,–-]+(?:ha|mkw|m\^?2)\b', say: locative}
  - {after: w we na o po za przez co, say: accusative}
  - {follows: '(?:około|ostatnich|pierwszych|kolejnych|najbliższych|następnych|niecałych|wszystkich|tych)(?: minus)?', say: genitive}
  - {written: '\D(?<![IVX])', say: nominative}
  # Nouns of measure, verbs that take the genitive, and negated verbs.
  - follows: >-
      (?:\w{2,}(?:ości|ością|ość)|wieku|(?:do|od) lat|czas(?:ie|em)|przewag[aąę]|strat[ąę]|wynikiem|opóźnieniem|liczb[aąęy]|zakupie|ciągu|przeciągu|okres\w*|upływ\w+|poziom\w*|kwot[aęyą]|kwocie|sum[aęyą]|cenie|cenę|rzędu|granic\w+|wadze|wagę|masie|moc|moc[yą]|powierzchni\w?|temperatur(?:ze|ę|y)|dystans\w*|promieniu|średnic[yęą]|tempie|dawce|próg|progu|pułap\w*|limit\w*|kar[aęyą]|koszt(?:em|cie)|grup\w+|udziałem|życie|śmierć|śmierci|brak|brakuje|zabrakło|brakowało|potrzeb\w+|wymaga\w*|dotyczy\w*|szuka\w*|poszukuj\w+|sięg\w+|użyj|doży\w+|oczekuj\w+|żąda\w*|zażąda\w*|domaga\w* się|spodziewa\w* się|nie (?!jest|był[aoy]?\b|są|o\b|na\b|po\b|za\b|tylko|więcej|mniej)\w+)(?:
      (?:ponad|blisko|prawie|niemal|nawet|aż|tylko|zaledwie|minus|jeszcze|już|co najmniej|mi|ci|mu|jej|nam|im)){0,2}
    say: genitive
  # Amounts that are listed share their case.
  - {follows: '(?:do|od|dla|u|bez|z|około|ciągu|wieku)(?: (?:jednego|jednej|dwóch|trzech|czterech|\w*(?:ciu|miu|stu)))+(?: \w+)? (?:i|lub|albo|czy|oraz)', say: genitive}
  - {written: '\d+ ?(?:min|s\b|sek|tys)', follows: '(?:dwóch|trzech|czterech|\w*(?:ciu|miu|stu)) (?:godzin|minut|milionów)|miliona', say: genitive}
  - {follows: '(?:trwa|potrwa|zaj[mę]|zają|waż|kosztuj|czeka|poczeka|gotuj|piecz|smaż|doda|odczeka|wyni?os|stanowi)\w*(?: \w+)?|\w+ć', say: accusative}
  - {written: '[\d ]+\w+\.? temu', say: accusative}
  - {say: nominative}
unit_cases:
  genitive: {one: {like: other, endings: {procent: procenta}}, few: {like: many}}
  accusative: {one: {like: one, endings: {a: ę, sza: sza, ita: ita, ska: ską, cka: cką}}}
  locative:
    one:
      like: one
      endings:
        {r: rze, m: mie, t: cie, n: nie, d: dzie, na: nie, ta: cie, da: dzie, ka: ce, ia: ii, y: ym, i: im, ień: niu, sz: szu,
         c: cu, k: ku, l: lu}
    few: &plural_locative
      {like: few, endings: {y: ach, e: ach, i: ach, nt: ntach, złote: złotych, owe: owych, nne: nnych, kie: kich}}
    many: *plural_locative
  instrumental:
    one: {like: one, endings: {"": em, a: ą, y: ym, i: im, ień: niem, o: o, k: kiem, sza: sza, ita: ita}}
    few: &plural_instrumental
      {like: few, endings: {y: ami, e: ami, i: ami, nt: ntami, złote: złotymi, owe: owymi, nne: nnymi, kie: kimi}}
    many: *plural_instrumental
  dative:
    few: &plural_dative {like: few, endings: {y: om, e: om, i: om, nt: ntom, złote: złotym, owe: owym, nne: nnym, kie: kim}}
    many: *plural_dative

# Numbers
decimals_as_number: 3
adjective: >-
  (?!złot|rann|dorosł|chętn|podróżn|radn|zakażon|chor|zabit|bezrobotn|połow|stron|poszkodowan|zaginion|zmarł)\w+(?:[yi]ch|[yi]mi|ego|(?<!kol)(?<!ol)ej)|(?:now|duż|mał|dobr|star|młod|kolejn|różn|pełn|ostatni|główn|wielki?|średni|płaski?|czubat|śwież|dojrzał|woln|osobn)[aeyąi]
plural_noun: "."
partitive: ' (?:z|na|spośród) \d+ (\w+)'
not_nouns: >-
  temu wynosi wyniósł wyniosła kosztuje został została zostało zostały będzie mamy mają miał miała rano wieczorem
  razem potem czasem latem
cardinal_forms:
  - {noun_is: 'dzieci(?:om|ach)?|dziećmi|drzwi|rodzeństwa|wnucząt|kociąt|szczeniąt|piskląt|niemowląt', one: false, say: collective_forms}
  - {written: '1 \w{2,}[ęą]\b', say: feminine_accusative}
  - {written: '1 (?!złoty)\w{3,}[yi]\b', gender: f, say: feminine_genitive}
  - {written: '1 \w{3,}a\b', gender: m n p, noun_is: '(?!.*(?:[iy]sta|wca|czyzna|kolega)).*', say: masculine_genitive}
  - {written: '1 \w{3,}a\b', gender: f, say: feminine}
  - {written: '[2-4] \w+(?:nci|[iy]ści|owie|icy|acy|owcy|yźni|orzy|rze|cze|ele|racia|edzy|opcy)\b', gender: p, say: masculine_personal_subject}
  - {written: '[2-4] (?:\w+(?:ów|[yi]ch)|lat|osób|kobiet|godzin|minut|sekund|tygodni|miesięcy)\b', case: nominative accusative, say: masculine_genitive}
  - {written: '[2-4] (?!godz\b|kcal)\w{3,}[bdgklłmnprstwcz]\b', gender: f, case: nominative accusative, say: masculine_genitive}
  - {one: false, written: '\d+(?:,\d+)? (?:\w+e )?\w{2,}[au]\b', say: masculine_forms}
  - {written: '\d+,\d+ \w{3,}[yi]\b', say: feminine_forms}
  - {gender: f, say: feminine_forms}
  - {gender: p, case: nominative accusative, say: masculine_personal}
  - {gender: n, case: nominative accusative, say: neuter}
  - {say: masculine_forms}
masculine_forms:
  - {case: genitive, say: masculine_genitive}
  - {case: locative, say: masculine_locative}
  - {case: instrumental, say: masculine_instrumental}
  - {case: dative, say: masculine_dative}
  - {say: masculine}
feminine_forms: &feminine
  - {case: genitive, say: feminine_genitive}
  - {case: locative, say: feminine_locative}
  - {case: accusative, say: feminine_accusative}
  - {case: instrumental, say: feminine_instrumental}
  - {case: dative, say: feminine_dative}
  - {say: feminine}
collective_forms:
  - {case: genitive, say: collective_genitive}
  - {case: locative dative, say: collective_locative}
  - {case: instrumental, say: collective_instrumental}
  - {say: collective}
decimals:
  - {half: true, noun: true, whole: "0", noun_is: "(?!procent).*", say: pół}
  - {half: true, whole: "1", written: '1,5 \w{3,}[yi]\b', say: półtorej}
  - {half: true, whole: "1", written: '1,5 \w{3,}[au]\b', say: półtora}
  - {half: true, whole: "1", gender: f, say: półtorej}
  - {half: true, whole: "1", noun: true, say: półtora}
  - {whole: 0 1, say: "{whole} przecinek {decimals}"}
  - {half: true, noun: true, say: "{agreeing_whole} i pół"}
  - {say: "{agreeing_whole} przecinek {decimals}"}

ordinal_forms:
  - {written: '[\dIVX]+\.?(?:(?: \w{1,4} |[-–/])[\dIVX]+\.?)? ?(?:rok|wiek)\b', say: ordinal}
  - {written: '[\dIVX]+\.? ?[rw]\b', after: na za przez to, say: ordinal}
  - written: &of_year '[\dIVX]+\.?(?:(?: \w{1,4} |[-–/])[\dIVX]+\.?)? ?(?:r\b|w\.|roku|wieku|rokiem|wiekiem)'
    follows: &locative '(?:w|we|na|o|po|przy|przed|nad|pod|(?:po)?między|\w+[yi]m(?: roku)?(?:,| i| a| lub| czy| oraz| albo))(?: (?:swoim|jego|jej|roku|wieku|tomie|rozdziale|akcie))?'
    say: ordinal_ym
  - {written: *of_year, say: ordinal_ego}
  - {noun_is: 'urodziny|zawody|mistrzostwa|igrzyska|targi|dni|dożynki|obchody', say: ordinal_e}
  - {noun_is: '.*ach|urodzin|zawodów|mistrzostw|igrzysk|targów', say: ordinal_ych}
  - {noun_is: '.*ami', say: ordinal_ymi}
  - {noun_is: '.*[ęą]', say: ordinal_ą}
  - {noun_is: '.*em', say: ordinal_ym}
  - {noun_is: '.*owi', say: ordinal_emu}
  - {noun_is: '.*[yi]', say: ordinal_ej}
  - {noun_is: '.*um?', follows: *locative, say: ordinal_ym}
  - {noun_is: '.*u', say: ordinal_ego}
  - {noun_is: '.*um', case: genitive, say: ordinal_ego}
  - {noun_is: '.*a', gender: f, say: ordinal_a}
  - {noun_is: '.*a', say: ordinal_ego}
  - {noun_is: '.*e', gender: f, say: ordinal_ej}
  - {noun_is: '(?!miejsce|.*(?:anie|enie|lecie|rocze)$).*e', follows: *locative, say: ordinal_ym}
  - {noun_is: '.*(?:[eo]|um)', say: ordinal_e}
  - {gender: f, case: accusative, say: ordinal_ą}
  - {gender: f, say: ordinal_a}
  - {noun: false, case: genitive, say: ordinal_ego}
  - {noun: false, follows: *locative, say: ordinal_ym}
  - {noun: false, follows: '\w+ła(?: \w+)?', say: ordinal_a}
  - {say: ordinal}
ordinal_suffixes:
  {-szy: ordinal, -gi: ordinal, -ci: ordinal, -ty: ordinal, -my: ordinal, -y: ordinal, -go: ordinal_ego, -ego: ordinal_ego,
   -tego: ordinal_ego, go: ordinal_ego, -sza: ordinal_a, -ga: ordinal_a, -cia: ordinal_a, -ta: ordinal_a, -ma: ordinal_a,
   -ej: ordinal_ej, -tej: ordinal_ej, -szej: ordinal_ej, -mej: ordinal_ej, -tą: ordinal_ą, -te: ordinal_e, -sze: ordinal_e,
   -tym: ordinal_ym, -szym: ordinal_ym, -ym: ordinal_ym, -tych: ordinal_ych, -ych: ordinal_ych, tych: ordinal_ych,
   -ciu: masculine_genitive, -miu: masculine_genitive, -tu: masculine_genitive, -stu: masculine_genitive,
   -u: masculine_genitive, -ch: masculine_genitive}
number_phrases:
  - {written: '(3[01]|[0-2]?\d) (?i:sty)\.?(?= \d{4}\b)', say: "{1:day_forms} stycznia"}
  - {written: '(3[01]|[0-2]?\d) (?i:lut)\.?(?= \d{4}\b)', say: "{1:day_forms} lutego"}
  - {written: '(3[01]|[0-2]?\d) (?i:mar)\.?(?= \d{4}\b)', say: "{1:day_forms} marca"}
  - {written: '(3[01]|[0-2]?\d) (?i:kwi)\.?(?= \d{4}\b)', say: "{1:day_forms} kwietnia"}
  - {written: '(3[01]|[0-2]?\d) (?i:maj)\.?(?= \d{4}\b)', say: "{1:day_forms} maja"}
  - {written: '(3[01]|[0-2]?\d) (?i:cze)\.?(?= \d{4}\b)', say: "{1:day_forms} czerwca"}
  - {written: '(3[01]|[0-2]?\d) (?i:lip)\.?(?= \d{4}\b)', say: "{1:day_forms} lipca"}
  - {written: '(3[01]|[0-2]?\d) (?i:sie)\.?(?= \d{4}\b)', say: "{1:day_forms} sierpnia"}
  - {written: '(3[01]|[0-2]?\d) (?i:wrz)\.?(?= \d{4}\b)', say: "{1:day_forms} września"}
  - {written: '(3[01]|[0-2]?\d) (?i:paź)\.?(?= \d{4}\b)', say: "{1:day_forms} października"}
  - {written: '(3[01]|[0-2]?\d) (?i:lis)\.?(?= \d{4}\b)', say: "{1:day_forms} listopada"}
  - {written: '(3[01]|[0-2]?\d) (?i:gru)\.?(?= \d{4}\b)', say: "{1:day_forms} grudnia"}
  # Decades.
  - {written: &decade '([1-9]0)(?:\.(?= (?:[a-ząćęłńóśźż(–-]|[IVX]+ )|[,)])|(?=\.(?!\d)| [IVX]+ ))', follows: 'lata(?: \w+te (?:i|a|oraz))?', say: "{1:ordinal_e}"}
  - {written: *decade, follows: '(?:latach|lat)(?: \w+tych(?:,| i| a| oraz| do))?', say: "{1:ordinal_ych}"}
  # Dates.
  - written: '(\d\d?)(?=(?:, \d\d?)* (?:na|i|a|oraz|lub) \d\d? (?:stycz|lut|mar|kwie|maj|czerw|lip|sierp|wrze|paźdz|listop|grud)\w*(?:a|ego)\b)'
    say: "{1:day_forms}"
  - {written: '(\d\d?)[ .](X?I{1,3}|I?[VX]|VI{1,3})(?:[ .](?=\d{4}))', say: "{1:day_forms} {2:month}"}
  - written: '(\d\d?) ?[-–] ?(\d\d?)(?= (?:stycz|lut|mar|kwie|maj|czerw|lip|sierp|wrze|paźdz|listop|grud)\w*(?:a|ego)\b)'
    follows: "|.*(?<!\\bod)"
    say: "od {1:day} do {2:day}"
  - {written: '(3[01]|[0-2]?\d)\.(0[1-9]|1[0-2])\b(?![.,]\d| ?(?:%|zł))(?:\.(?= [a-z]))?', follows: '|.*(?<!wersj[aię])(?<!python)(?<!ubuntu)', say: "{1:day_forms} {2:month}"}
  - {written: '(1\d{3}|20[0-4]\d) ?[-–/] ?(1\d{3}|20[0-4]\d|\d\d)\b(?<!000)(?<!500)(?![-–/.,]\d| ?(?:zł|[km]?m\b|k?g\b|kcal|osób))', say: "{1}, {2}"}
  # Hours.
  - written: '([01]?\d|2[0-4])[:.]([0-5]\d) ?[-–] ?([01]?\d|2[0-4])[:.]([0-5]\d)\b'
    follows: "|.*(?<!\\bod)"
    say: "od {1:hour_ej} {2:any_minutes} do {3:hour_ej} {4:any_minutes}"
  - {written: '([01]?\d|2[0-4]) ?[-–] ?([01]?\d|2[0-4])\b(?![.,:]\d)', follows: 'godzinach|czynn\w+|piątku', say: "od {1:hour_ej} do {2:hour_ej}"}
  - {written: &hour '([01]?\d|2[0-4])(?![\d%°/–-]|[.,:]\d| \d{3}| ?(?:%|°|[€$]|(?:zł|gr|proc|tys|mln|mld|[kcm]?m|[km]?g|m?l|t|h|s|min|godz|pkt|r)\b))', follows: '(?:o|po|przed|od|do|na|około|między|z|jest|\w+ej do) godzin[aęąy]|godzinie|godzina', say: "{1:hour_forms}"}
  - {written: '([01]?\d|2[0-4])(?= (?:rano|wieczorem|w nocy|nad ranem|po południu))', say: "{1:clock_forms}"}
  - {written: *hour, noun: false, follows: '^(?!.*(?:wzros|spad|zwiększ|zmniejsz|więcej|mniej)).*\bo', say: "{1:hour_ej}"}
  - written: *hour
    noun: false
    follows: '(?:(?:czynn|otwar|zamkn|prac|dyżur|codziennie|dziś|dzisiaj|jutro|wczoraj|godzin|piąt|sobot|niedziel|będę|wróc|wrac|przyj|zadzwo|spotka|śniadani|zajęcia|lekcje|cisza)\w*(?:,? \w+){0,3}? (?:od|do|po|przed|około|koło|między|na)|\w+ej do|\w+ą a)'
    say: "{1:clock_forms}"
  - {written: '(1[3-9]|2[0-3])(?=[.,!?](?!\d| [a-z])|$)', after: przed po, say: "{1:clock_forms}"}
  # Ordinals, with a full stop or before a singular.
  - {written: '([1-9]\d{0,2})\.(?= [a-ząćęłńóśźż]|,| ?[-–] ?\d+\.)', say: "{1:ordinal_forms}"}
  - {written: '([2-9]|[1-9]\d{1,2}|[IVX]+)(?= ?r\b| rok(?:u|iem)?\b)|1(?= roku (?:życia|studiów))', say: "{0:ordinal_forms}"}
  - {written: '([IVX]+)(?=(?:(?: \w{1,4} |/)[IVX]+)? (?:w\.|wiek))', say: "{1:ordinal_forms}"}
  - {written: '([IVX]+)[-–]([IVX]+)(?= (?:w\.|wiek))', say: "{1:ordinal_forms}, {2:ordinal_forms}"}
  - {written: '([IVX]+)-(wieczn\w+)', say: "{1:prefix}{2}"}
  - {written: '1(?= (?:miejsc[eu]\b|piętr|klas|lig|połow|kwarta|edycj|kolej[kc]|rund|tur[azyę]))', say: "{0:ordinal_forms}"}
  - written: '([2-9]|[1-9]\d{1,2})(?= (?:miejsc[eu]|piętr(?:o|ze|em)|klas(?:a|ie|ę)|minu(?:ta|cie)|li(?:ga|dze)|połow(?:a|ie)|kwarta(?:ł|le|łu)|edycj[aę]|kolej(?:ka|ce)|rund(?:a|zie)|tur(?:a|ze)|rocznic[aęy]|urodzin\w*|dni[au]|dzień|tydzień|tygodni[ua]|miesiąc[ua]?|sezon(?:ie|u)?|odcin(?:ek|ku)|etap(?:ie|u)?|pozycj[ęai]|stopnia|wieku?|rzędzie|peron(?:ie|u)?|stronie)\b)'
    say: "{1:ordinal_forms}"
  - written: '(?:([1-9]\d{0,2})\.|([IVX]+))(?= )'
    noun_is: >-
      (?:wojn|wiek|liceum|lo$|rzeczy?pospolit|rzesz|dywizj|brygad|pułk|armi|korpus|festiwal|finał|kongres|zjazd|konkurs|konferencj|międzynarodow|ogólnopolsk|edycj|lig|lidze|klas|piętr|kwarta|półrocz|połow|tur[azyę]|etap|stop(?:ień|ni)|kadencj|wydział|symfoni|igrzysk|mistrzostw|miejsc|nagrod|kategori|tom|część|części|rund|semestr|rp$|grup)\w*
    say: "{1:ordinal_forms}{2:ordinal_forms}"
  - {written: '([1-9]\d?)\b(?![.,:/]\d)', after: peronu toru, say: "{1:ordinal_ego}"}
  - {written: '([1-9]\d?)\b(?![.,:/]\d)', after: peronie torze, say: "{1:ordinal_ym}"}
  - {written: '([1-9]\d{0,2})\. ?min\b(?:\.(?= [a-z]))?', after: w, say: "{1:ordinal_ej} minucie"}
  # Compounds.
  - {written: '([2-9]),5-(\w{4,})', say: "{1:prefix}ipół{2}"}
  - {written: &percent '([1-9]\d{0,2})(?:-proc\b\.?|-?%(?= \w+(?:em|[ąę])\b)|-%)', noun_is: '.*(?:em|ie)', say: "{1:prefix}procentowym"}
  - {written: *percent, noun_is: '.*[ąę]', say: "{1:prefix}procentową"}
  - {written: *percent, noun_is: '.*a', say: "{1:prefix}procentowa"}
  - {written: *percent, noun_is: '.*[yi]', say: "{1:prefix}procentowej"}
  - {written: *percent, noun_is: '.*u', say: "{1:prefix}procentowego"}
  - {written: *percent, say: "{1:prefix}procentowy"}
  - {written: '([1-9]\d{0,3})(?:-(?:cio|mio|sto|to|ro|o)[- ]?(?=le|la|kr|os|pi|mi|go|dn|me)|-|(?=le[tc]|lat[ek]))((?!tych|tego|szej|szym)[a-ząćęłńóśźż]{4,})', say: "{1:prefix}{2}"}
  - {written: '1,5-(\w{4,})', say: "półtora{1}"}
  - {written: '1,(\d\d) ?m\b(?![/^])', case: nominative accusative, say: "metr {1}"}
  # Scores, postcodes, flats and sizes.
  - {written: '(\d{1,3}):(\d)\b(?![.,:]\d)', say: "{1} do {2:masculine_genitive}"}
  - {written: '(\d{1,3}):([1-9]\d{1,2})\b(?![.,:]\d)', follows: '(?:wygra|przegra|pokona|zwycię|remis|zremis|wynik|prowadz|uleg|set)\w*(?:,? \w+){0,9}(?<!\bo),?', say: "{1} do {2:masculine_genitive}"}
  - {written: '(\d\d)-(\d{3})(?= [A-ZŁŚŻ][a-ząćęłńóśźż])', say: "{1}, {2}"}
  - {written: '(\d{1,3}) ?/ ?(\d{1,3})\b', follows: '(?:ulic|ale[ji]|plac|osiedl)\w*(?: \w+){1,3}', say: "{1} przez {2}"}
  - {written: '(\d+) ?[x×](?= ?\d+(?:,\d+)? ?(?:[cm]?m\b|[x×]|pi?x)|\d{3,4}\b(?! ?[m=]))', say: "{1} na"}
  - {written: '(\d)-(\d)-(\d)(?:-(\d))?\b(?!-)', say: "{1} {2} {3} {4}"}
fractions:
  - {mixed: true, half: true, whole: "1", gender: f, say: "półtorej {nouns}"}
  - {mixed: true, half: true, whole: "1", say: "półtora {nouns}"}
  - {mixed: true, half: true, say: "{agreeing_whole} i pół {nouns}"}
  - {mixed: true, say: "{agreeing_whole} i {part} {nouns}"}
  - {half: true, noun: true, say: "pół {nouns}"}
  - {half: true, after: i, say: pół}
  - {say: "{part} {nouns}"}
numerator_forms: *feminine
denominator_forms: &feminine_ordinal
  - {case: genitive locative dative, say: ordinal_ej}
  - {case: accusative instrumental, say: ordinal_ą}
  - {say: ordinal_a}
denominators_forms:
  - {written: '(?:\d+ )?[2-4][/⁄]', case: nominative accusative, say: ordinal_e}
  - {case: instrumental, say: ordinal_ymi}
  - {say: ordinal_ych}
rating_cues: ocena oceniam ocenę gwiazdek punktów strona krok
score_cues: wygrał wygrała wygrali przegrał przegrała przegrali pokonał pokonała pokonali remis remisem wynik wynikiem zwycięstwo skali
labels: >-
  numer numeru numerze numerem strona stronie pokój pokoju sala sali linia linii linią peron tor autobus tramwaj artykuł
  artykułu punkt ustęp paragraf rozdział formuła formuły
counted_nouns: osób osoby ludzi lat złotych euro dolarów metrów kilometrów mieszkańców sztuk
count_cues: około ponad blisko prawie niemal numer
between_numbers: {x: razy, "×": razy, "*": razy, /: przez, ":": podzielić przez}
in_sums: {/: podzielić przez}
exponents: {"2": do kwadratu, "3": do sześcianu, other: "do potęgi {}"}
signs:
  {"#": numer, "~": około, "<": poniżej, ">": powyżej, "<=": mniejsze lub równe, ">=": większe lub równe,
   "+/-": plus minus, "+-": plus minus}

# Dates and times
months+: >-
  styczniu lutym marcu kwietniu maju czerwcu lipcu sierpniu wrześniu październiku listopadzie grudniu styczniem marcem
  kwietniem majem czerwcem lipcem sierpniem wrześniem październikiem listopadem grudniem
weekdays+: niedzielę środę sobotę
day_forms:
  - {follows: 'po|przed|(?:po)?między(?:(?: \w+){1,3} a)?', say: ordinal_ym}
  - {follows: '(?:dziś|dzisiaj|jutro|wczoraj) (?:jest|mamy|był|będzie)', say: ordinal}
  - {say: day}
year_forms:
  - after: >-
      stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia styczniu lutym
      marcu kwietniu maju czerwcu lipcu sierpniu wrześniu październiku listopadzie grudniu styczeń luty marzec kwiecień
      maj czerwiec lipiec sierpień wrzesień październik listopad grudzień
    say: ordinal_ego
  - {written: '\d+ ?rok\b', say: ordinal}
  - {written: *of_year, say: ordinal_forms}
  - {after: rok rocznik, say: ordinal}
  - {follows: '(?:w|po|o) roku|rokiem', say: ordinal_ym}
  - {after: roku, say: ordinal_ego}
  - {written: '(?!2000)\d\d00|\d+ (?:do|a|i|lub) [\d ]+(?:zł|euro|dol|km|m\b)', say: cardinal_forms}
  - {noun_is: '\w+(?:ów|ach|ami|ych)|osób|lat|sztuk|ludzi', say: cardinal_forms}
  - {follows: 'w|po|przed|(?:po)?między|\w+[yi]m (?:a|i|lub)', say: ordinal_ym}
  - {follows: 'od|do|z|sprzed|końca|koniec|początku|połowie|połowy|wiosną|latem|jesienią|zimą', say: ordinal_ego}
  - {say: cardinal_forms}
hour_forms: &hours
  - {after: godzinie godziny, say: hour_ej}
  - {after: godzinę godziną, say: hour_ą}
  - {case: genitive locative, say: hour_ej}
  - {case: accusative instrumental, say: hour_ą}
  - {say: hour}
full_hour_forms: *hours
clock_forms: [{after: o po, say: hour_ej}, {say: hour_forms}]
date_cues: dnia dniu data termin
eras: r rok roku rokiem
year_cues: w od do z po przed sprzed między
sure_year_cues: rok roku rokiem rocznik
time_cues: o od do po przed na około godzina godziny godzinie godzinę godziną godzinach między
duration_cues: czas czasem czasie wynikiem
duration_words: {min: min, h: h}

# Telephone numbers and other codes
telephone: '[4-8]\d\d[ -]\d{3}[ -]\d\d[1-9]|[4-8]\d\d-\d{3}-\d{3}|\d\d \d{3}[ -]\d\d[ -]\d\d'
telephone_pairs: true
telephone_cues: telefon telefonu telefonem zadzwoń dzwoń dzwonić zadzwonić infolinia infolinię faks numer numerem kontakt
code_cues: kod pin pesel nip regon isbn iban hasło blik
copulas: to
version_cues: wersja wersji wersję python ios android windows ubuntu rozdział rozdziale punkt punkcie tabela rysunek silnik silnikiem

# Roman numerals. A king's number follows the ending of his name.
regnal_numbers: [ordinal, ordinal_ego, ordinal_ym, ordinal_emu, ordinal_a, ordinal_ej, ordinal_ą]
regnal_forms:
  - {follows: '(?:elżbiet|katarzyn|mari|izabel|małgorzat|kleopatr)a', say: "{4}"}
  - {follows: '(?:elżbiet|elżbiec|katarzyn|mari|izabel|małgorzat|kleopatr)(?:[yi]|ie)', say: "{5}"}
  - {follows: '\w+[ąę]', say: "{6}"}
  - {follows: '\w+a', say: "{1}"}
  - {follows: '\w+owi', say: "{3}"}
  - {follows: '\w+(?:em|e|u)', say: "{2}"}
  - {say: "{0}"}
royal_names: >-
  (?:jan|pawe?ł|pawl|zygmun[tc]|augu[sś][tc]|władysław|bolesław|kazimierz|mieszk|henryk|karol|ludwik|fryderyk|wilhelm|otton|piotr|aleksande?r|mikołaj|iwan|pius|leon|benedyk[tc]|grzegorz|klemens|innocent|urban|filip|ryszard|edward|jerz|napoleon|ramzes|wacław|przemysł|józef|franciszk|elżbie[tc]|katarzyn|mari|izabel|małgorzat|kleopatr)(?:[aeouyiąę]|i?em|owi|z?i?e|ego)?
roman_forms: [{noun: true, say: ordinal_forms}, {say: cardinal}]
roman_labels: >-
  wiek wieku tom tomu tomie rozdział rozdziału rozdziale część części klasa klasy klasie klasę akt akcie księga księgi
  etap grupa grupy grupie kategoria kategorii typ typu
not_roman: XXX

# Units and money: the forms after 1, after 2 to 4, after 5, and after a fraction.
currencies+:
  PLN: [złoty|złote|złotych|złotego, grosz|grosze|groszy|grosza]
  EUR: [euro, cent|centy|centów|centa]
  USD: [dolar|dolary|dolarów|dolara, cent|centy|centów|centa]
  GBP: [funt|funty|funtów|funta, pens|pensy|pensów|pensa]
  JPY: [jen|jeny|jenów|jena]
  CHF: [frank|franki|franków|franka]
  RUB: [rubel|ruble|rubli|rubla]
  UAH: [hrywna|hrywny|hrywien|hrywny]
currency_aliases+: {euro: EUR, zl: PLN, pln: PLN}
scales+: {tys: &thousand tysiąc|tysiące|tysięcy|tysiąca, tysiące: *thousand, tysięcy: *thousand, tysiąca: *thousand, k: *thousand,
          bln: bilion|biliony|bilionów|biliona}
money_scales: {K: *thousand}
not_amounts: 4K 8K 2G 3G 4G 5G
units+:
  {proc: procent, gr: grosz|grosze|groszy|grosza, dag: &dag dekagram|dekagramy|dekagramów|dekagrama, dkg: *dag,
   szt: sztuka|sztuki|sztuk|sztuki, pkt: punkt|punkty|punktów|punktu, os: osoba|osoby|osób|osoby,
   mkw: metr kwadratowy|metry kwadratowe|metrów kwadratowych|metra kwadratowego, '"': cal|cale|cali|cala,
   KM: koń mechaniczny|konie mechaniczne|koni mechanicznych|konia mechanicznego, db: decybel|decybele|decybeli|decybela,
   mies: miesiąc|miesiące|miesięcy|miesiąca, tyg: tydzień|tygodnie|tygodni|tygodnia, st: stopień|stopnie|stopni|stopnia,
   MWh: megawatogodzina|megawatogodziny|megawatogodzin|megawatogodziny, px: piksel|piksele|pikseli|piksela,
   mAh: miliamperogodzina|miliamperogodziny|miliamperogodzin|miliamperogodziny, Mb: megabit|megabity|megabitów|megabita,
   pp: &points punkt procentowy|punkty procentowe|punktów procentowych|punktu procentowego, pktproc: *points}
spaced_units: 'pkt\.? proc\b|p\. ?p\b'
inner_stop: '(?<=proc)\.(?= (?:\w+(?:ów|ek|an)\b|[A-Z]{2}))|(?<=proc|godz|.szt|.min)\.(?= [\d(–-])'
lengths: m km cm mm
lone_units: zł PLN EUR USD km kg kWh ml cm
singular_cues: za na
powers:
  2: "{0} kwadratowy|{0} kwadratowe|{0} kwadratowych|{0} kwadratowego"
  3: "{0} sześcienny|{0} sześcienne|{0} sześciennych|{0} sześciennego"
rates:
  {godzina: na godzinę, minuta: na minutę, sekunda: na sekundę, doba: za dobę, dobę: za dobę, osoba: za osobę,
   sztuka: za sztukę, kilogram: za kilogram, litr: za litr, metr kwadratowy: za metr kwadratowy, noc: za noc,
   tona: za tonę, kilowatogodzina: za kilowatogodzinę, megawatogodzina: za megawatogodzinę}

# Capitals
vowel_letters: aeiouyąęó
onsets: b c d f g h j k l m n p r s t w z ł ż bl br brn brz brzm ch chc chl chm chr chrz chw cz czc czw db dl dm dn dr drg drz
  drzw dw dz dzw fl gd gdz gl gm gn gr grz gw kl kp kr krw krz ks kt kw lw mg mgl mk ml mn mr msz pch pl pn pr prz ps pstr pszcz
  pt rw rz sch sf sk skl skr skrz sm sn sp spr sprz ssz st str strz sw sz szcz szk szl szm szp szt tch tk tn tr trw trz tw wb wch
  wcz wd wg wj wk wl wm wn wp wpr wr ws wsch wsk wsp wst wsz wt wz wzgl wzn wzr zb zbr zd zdj zdr zg zgr zj zl zm zn zr zw
codas: b c d f g j k l m n p r s t w x z ł ń ż br ch cht cz dm dz jn js jsc jsk kl ks kst kt lk lm ln lsk lt mn mp nc nd ng nk ns
  nt pt rb rc rcz rd rg rk rm rn rs rsz rt rw rz sk sm st str stw sz szcz szt tm tr zd zm zn
short_acronym: "[^aeiouy][aeiou][^aeiouy]"
one_letter_words: a i o u w z
letter_conjunctions: a i o
extra_letters: ą ć ę ł ń ó ś ź ż
letter_labels: plan witamina witaminy witaminę typ typu klasa klasy grupa grupy kategoria kategorii litera blok
function_words: >-
  w we z ze na o po do od u za przez przy przed nad pod między dla bez około ku według i a oraz lub albo czy ale lecz więc
  bo że żeby aby gdy kiedy jeśli jak niż co kto który która które gdzie dlaczego to ten ta te tego tej tym ja ty on ona
  ono my wy oni one się go mu ją jej jego ich im mnie mi nas nam nie tak jest są był była było były byli ma już jeszcze
  też także również tylko nawet teraz dziś dzisiaj wczoraj jutro tu tam wtedy potem później jednak bardzo więcej mniej

# Symbols. All have a name, for spelling; the silent ones are not said in running text.
address_symbols: {".": kropka, "-": myślnik, "@": małpa, /: ukośnik, _: podkreślnik}
symbols:
  {"!": wykrzyknik, '"': cudzysłów, "#": krzyżyk, $: dolar, "%": procent, "&": i, "'": apostrof, (: nawias otwierający,
   ): nawias zamykający, "*": gwiazdka, +: plus, ",": przecinek, "-": myślnik, ".": kropka, /: ukośnik, ":": dwukropek,
   ;: średnik, <: mniejsze niż, "=": równa się, ">": większe niż, "?": znak zapytania, "@": małpa,
   "[": lewy nawias kwadratowy, \: ukośnik wsteczny, "]": prawy nawias kwadratowy, ^: daszek, _: podkreślnik, "`": grawis,
   "{": lewa klamra, "|": kreska pionowa, "}": prawa klamra, "~": tylda, €: euro, £: funt, ¥: jen, ¢: cent, §: paragraf,
   ¶: akapit, ©: copyright, °: stopień, ±: plus minus, ×: razy, ÷: podzielić przez, ≈: w przybliżeniu, ≠: nie równa się,
   ≤: mniejsze lub równe, ≥: większe lub równe, ∞: nieskończoność, √: pierwiastek z, ‰: promil, →: do, ←: strzałka w lewo,
   ↑: strzałka w górę, ↓: strzałka w dół, ·: kropka środkowa, •: punktor, †: krzyż, …: wielokropek, –: półpauza, —: pauza,
   „: cudzysłów otwierający, ”: cudzysłów zamykający, ♯: krzyżyk, ♭: bemol, µ: mikro, "\u2126": omega, α: alfa, β: beta,
   γ: gamma, δ: delta, ε: epsilon, θ: teta, λ: lambda, π: pi, σ: sigma, ω: omega}
