title: Test odsłuchowy
consent_heading: Zanim zaczniesz
consent: |
  Usłyszysz krótkie nagrania mowy i odpowiesz na pytanie o każde z nich.

  Twoje odpowiedzi i czas ich udzielania są zapisywane do celów badawczych. Udział jest dobrowolny. Możesz zrezygnować w każdej chwili, zamykając tę stronę.
agree: Znam powyższe informacje i zgadzam się na udział.
start: Rozpocznij
next: Dalej
instructions_heading: Instrukcja
questions_heading: Informacje o Tobie
optional: nieobowiązkowe
volume_heading: Ustaw głośność
volume: Znajdź ciche miejsce i ścisz dźwięk. Odtwórz szum, ustaw wygodną głośność i już jej nie zmieniaj.
headphones_heading: Test słuchawek
headphones: Załóż słuchawki. Kilka razy usłyszysz trzy tony. Za każdym razem wybierz najcichszy.
headphones_question: Który ton był najcichszy?
attention_question: Ile sygnałów było słychać?
practice_heading: Próba
practice: Kilka pierwszych odpowiedzi to próba. Nie liczą się one do wyniku.
practice_over_heading: Koniec próby
practice_over: Od tej chwili Twoje odpowiedzi się liczą.
part_heading: Część {n} z {total}
exposure_instructions: Wysłuchaj całego nagrania. Nie można go pominąć.
exposure_question: Słuchaj uważnie
ab_instructions: Usłyszysz dwa nagrania, najpierw A, potem B. Wysłuchaj obu i wybierz jedno.
ab_question: Które wolisz?
ab_correct_question: Które brzmi bardziej znajomo?
abx_instructions: "Usłyszysz trzy nagrania: A, B i X. Nagranie X jest takie samo jak A albo jak B."
abx_question: Czy X jest takie samo jak A, czy jak B?
identification_instructions: Usłyszysz po jednym nagraniu. Wybierz odpowiedź, która najlepiej do niego pasuje.
identification_question: Co było słychać?
rating_instructions: Usłyszysz po jednym nagraniu. Oceń każde na skali.
rating_question: Jak oceniasz jakość tej mowy?
once: Każde nagranie można odtworzyć tylko raz.
time_limit: Potem masz {n} s na odpowiedź.
play: Odtwórz
play_again: Odtwórz ponownie
loading: Wczytywanie nagrania…
ready: Naciśnij „Odtwórz”, aby posłuchać.
playing: Odtwarzanie…
answer_now: Wybierz odpowiedź.
heard: Możesz przejść dalej.
too_slow: Czas minął, więc ostatnie pytanie pozostaje bez odpowiedzi.
keys: "Klawiatura: P odtwarza nagranie, a klawisze z cyframi wybierają odpowiedź."
progress: "{n} z {total}"
progress_open: "Próba {n}"
progress_label: Postęp
offline: Brak połączenia. Twoje odpowiedzi nie przepadną; nie zamykaj tej strony, trwa ponowne łączenie.
audio_failed: Nie udało się odtworzyć nagrania. Sprawdź dźwięk i naciśnij „Odtwórz”.
failed: Wystąpił błąd. Odśwież stronę, aby kontynuować od tego samego miejsca.
taken: Z tym identyfikatorem rozpoczęto już badanie w innej przeglądarce. Kontynuuj tam albo poproś osobę prowadzącą badanie o jego zwolnienie.
done_heading: Dziękujemy
done: Wszystkie Twoje odpowiedzi zostały zapisane.
code: Twój kod ukończenia
leave: Wróć do badania
new_listener: Rozpocznij dla następnej osoby
mos_1: Zła
mos_2: Słaba
mos_3: Dostateczna
mos_4: Dobra
mos_5: Doskonała
escudero_0: Bardzo zła
escudero_1: Zła
escudero_2: Do przyjęcia
escudero_3: Dobra
escudero_4: Bardzo dobra
escudero_5: Idealna
abx_tokens_instructions: "Usłyszysz trzy nagrania: A, B i X. X to inne nagranie tego samego co w A albo w B, być może innym głosem."
axb_instructions: "Usłyszysz trzy nagrania: A, X i B. Środkowe, X, jest takie samo jak A albo jak B."
axb_tokens_instructions: "Usłyszysz trzy nagrania: A, X i B. Środkowe, X, to inne nagranie tego samego co w A albo w B, być może innym głosem."
axb_question: Czy X jest takie samo jak A, czy jak B?
same-different_instructions: Usłyszysz dwa nagrania. Wskaż, czy są takie same, czy różne.
same-different_tokens_instructions: Usłyszysz dwa nagrania, być może różnymi głosami. Wskaż, czy wypowiedzi są takie same, czy różne.
same-different_question: Czy są takie same, czy różne?
same: Takie same
different: Różne
typed_instructions: Usłyszysz po jednym nagraniu. Wpisz to, co słyszysz. W razie wątpliwości zgaduj.
typed_question: Co było słychać?
slider_instructions: Usłyszysz po jednym nagraniu. Oceń każde za pomocą suwaka.
slider_question: Jak oceniasz jakość tej mowy?
mushra_instructions: Na każdej stronie jest wzorzec i kilka jego wersji. Wysłuchaj każdej wersji do końca i oceń ją w porównaniu ze wzorcem. Jedna z nich to sam wzorzec, więc przyznaj co najmniej raz 100.
mushra_question: Jak dobra jest każda wersja w porównaniu ze wzorcem?
reference: Wzorzec
mushra_status: Wysłuchaj każdej wersji do końca, a potem ustaw jej suwak.
recall_instructions: Usłyszysz ciąg słów. Odtwórz go, naciskając przyciski w tej samej kolejności.
recall_question: W jakiej kolejności padły słowa?
undo: Usuń ostatnie
nothing_understood: Nic nie rozumiem
was_right: Ostatnia odpowiedź była poprawna.
was_wrong: Ostatnia odpowiedź była błędna.
picture: Obrazek do tego pytania
keys_play: "Klawiatura: {key} odtwarza nagranie."
keys_options: Aby odpowiedzieć, naciśnij klawisz podany na przycisku.
keys_number: Aby odpowiedzieć, wpisz liczbę i naciśnij Enter.
keys_slider: Strzałki przesuwają suwak, a Enter przechodzi dalej.
keys_recall: Klawisze z przycisków wybierają odpowiedź, Backspace usuwa, a Enter przechodzi dalej.
keys_typed: "Klawiatura: Enter odtwarza nagranie, a po wpisaniu odpowiedzi przechodzi dalej."
type_now: Wpisz odpowiedź.
slide_now: Aby odpowiedzieć, dotknij linii lub ją kliknij.
space: Spacja
resume_heading: Kto wykonuje test?
resume: Ktoś już rozpoczął ten test w tej przeglądarce.
resume_same: To ja
resume_new: Jestem nową osobą
save: Twoje odpowiedzi są tylko w tej przeglądarce. Zapisz je w pliku i wyślij go osobie prowadzącej badanie.
save_button: Zapisz moje odpowiedzi
