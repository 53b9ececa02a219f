# Lists of words that phrasing and the post-lexical rules refer to.
prepositions: w we z ze do na o od ode po za u ku dla przy przez przeze nad nade pod pode przed przede bez beze spod sprzed znad zza
  ponad poza między pomiędzy wśród według wobec oprócz około obok koło podczas mimo wokół wzdłuż spośród poprzez
conjunctions: i a oraz ale lecz lub albo ani bądź czyli więc zaś
subordinators: że iż żeby aby ażeby bo ponieważ gdyż jeśli jeżeli gdy gdyby choć chociaż zanim dopóki skoro niż żebym żebyś żebyśmy gdybym gdybyś
function_words: się nie czy by bym byś niech no to ten ta te tę tą tego tej tym tych temu ja ty on ona ono my wy oni one mi mnie mną ci cię
  go mu ją jej je ich im nas nam was wam nim nią niej nich niego jego sobie mój moja moje twój twoja twoje swój swoje swoją
  jest są jestem jesteś był była było byli były będzie będą co jak jako który która które którzy którego której którym których którą
question_words: kto kogo komu kim co czego czemu czym gdzie kiedy jak dlaczego skąd dokąd którędy odkąd ile ilu iloma cóż któż jakże
  jaki jaka jakie jacy jakiego jakiej jakim jaką jakich jakimi który która które którzy którego której którym którą których
  czyj czyja czyje czyją czyim
# Words that may stand before the word that opens a question.
question_lead_ins: a i ale więc no to lecz zatem właściwie
alternative_words: czy
yes_no_openers: czy czyż czyżby
# With one of these, "czy" offers no closed choice.
open_choice_words: coś ktoś
# Tagged as function words, yet stressed like content words.
stressed_function_words: nic nikt nikogo nikomu niczego żaden żadna żadne żadnego żadnej żadnych wszystko wszyscy wszystkie wszystkich
  wszystkim wszystkiego każdy każda każde każdego każdej każdym sam sama sami same wiele wielu kilka kilku niektórzy niektóre
  ciebie tobie jemu tylko nawet także również naprawdę właśnie prawie zbyt może chyba dopiero
# Contrasts: "nie czerwony, lecz zielony".
negations: nie
corrections: lecz
# After a comma at a sentence's end, these have no accent. An underscore stands for a space.
addresses: proszę_pana proszę_pani proszę_państwa panie pani mamo tato babciu dziadku synu synku kochanie przyjacielu kolego szefie dzieci
  panie_doktorze panie_profesorze mój_drogi moja_droga
tails: proszę dziękuję dzięki myślę
greetings: cześć witaj witam dobry wieczór dobranoc dziękuję dzięki widzenia
titles: pan pani panie doktor doktorze profesor profesorze ciociu wujku
names_of_times: wielkanoc
reporting_verbs: powiedział powiedziała rzekł rzekła zapytał zapytała spytał spytała odparł odparła odpowiedział odpowiedziała zawołał
  zawołała szepnął szepnęła krzyknął krzyknęła mruknął mruknęła dodał dodała
tags: prawda nieprawdaż nie tak co dobrze czyż_nie no_nie zgoda

# "Nie" takes the stress of these, and a preposition that of the pronouns.
short_verbs: ma mam masz wiem wiesz wie chcę chcesz chce chcą chciał chcieć jest są był być bądź znam znasz zna znał znać dam dasz da daj dał dać
  miał mieć mógł móc mów rób idź chodź jedź patrz bój martw płacz krzycz śpię śpisz śpi śpią spał spać śpij jem jesz jadł jeść jedz
  pij pił pić gram grasz gra grał grać graj stój stał stać bierz brał brać weź wziął wziąć szedł szła szło szli iść żył żyć czuł czuć
  bał dbam dba trwa trwał tkwi brzmi śmiem śmie śmiej kłam pal trać wierz licz myśl sądź zjadł zjem zdał zdam wstał spadł zmarł rusz
short_pronouns: mnie mną nas nam was wam nią nim nich niej
prepositions_before_pronouns: do na u o po za od ode dla przy przez przeze nad nade pod pode przed przede bez beze ze we ku
voiced_prepositions: od nad pod przed bez przez spod sprzed znad ponad poprzez wśród spośród
