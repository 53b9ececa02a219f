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
