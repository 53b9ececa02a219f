title: Hörtest
consent_heading: Bevor Sie beginnen
consent: |
  Sie hören kurze Sprachaufnahmen und beantworten zu jeder eine Frage.

  Ihre Antworten und Antwortzeiten werden für die Forschung gespeichert. Die Teilnahme ist freiwillig. Sie können jederzeit aufhören, indem Sie diese Seite schließen.
agree: Ich habe dies gelesen und möchte teilnehmen.
start: Beginnen
next: Weiter
instructions_heading: Anleitung
questions_heading: Angaben zu Ihrer Person
optional: freiwillig
volume_heading: Lautstärke einstellen
volume: Suchen Sie einen ruhigen Ort und stellen Sie den Ton leise. Spielen Sie das Rauschen ab, wählen Sie eine angenehme Lautstärke und ändern Sie sie danach nicht mehr.
headphones_heading: Kopfhörertest
headphones: Setzen Sie Ihre Kopfhörer auf. Sie hören mehrmals drei Töne. Wählen Sie jedes Mal den leisesten.
headphones_question: Welcher Ton war am leisesten?
attention_question: Wie viele Pieptöne haben Sie gehört?
practice_heading: Übung
practice: Die ersten Antworten dienen der Übung und zählen nicht.
practice_over_heading: Ende der Übung
practice_over: Ab jetzt zählen Ihre Antworten.
part_heading: Teil {n} von {total}
exposure_instructions: Hören Sie die Aufnahme bis zum Ende an. Sie lässt sich nicht überspringen.
exposure_question: Bitte hören Sie zu
ab_instructions: Sie hören zwei Aufnahmen, erst A, dann B. Hören Sie beide an und wählen Sie dann eine.
ab_question: Welche gefällt Ihnen besser?
ab_correct_question: Welche klingt vertrauter?
abx_instructions: Sie hören drei Aufnahmen, A, B und X. X gleicht entweder A oder B.
abx_question: Ist X gleich A oder gleich B?
identification_instructions: Sie hören jeweils eine Aufnahme. Wählen Sie die Antwort, die am besten passt.
identification_question: Was haben Sie gehört?
rating_instructions: Sie hören jeweils eine Aufnahme. Bewerten Sie jede auf der Skala.
rating_question: Wie bewerten Sie die Qualität dieser Aufnahme?
once: Sie können jede nur einmal abspielen.
time_limit: Danach haben Sie {n} Sekunden Zeit für die Antwort.
play: Abspielen
play_again: Noch einmal
loading: Die Aufnahme wird geladen …
ready: Drücken Sie auf Abspielen.
playing: Wiedergabe …
answer_now: Wählen Sie Ihre Antwort.
heard: Sie können fortfahren.
too_slow: Die Zeit ist abgelaufen; die letzte Frage bleibt unbeantwortet.
keys: "Tastatur: P spielt ab, die Zifferntasten antworten."
progress: "{n} von {total}"
progress_open: "Durchgang {n}"
progress_label: Fortschritt
offline: Keine Verbindung. Ihre Antworten gehen nicht verloren; lassen Sie diese Seite geöffnet.
audio_failed: Die Aufnahme wurde nicht abgespielt. Prüfen Sie den Ton und drücken Sie auf Abspielen.
failed: Ein Fehler ist aufgetreten. Laden Sie die Seite neu, um an derselben Stelle fortzufahren.
taken: Mit dieser Teilnahme-ID wurde bereits in einem anderen Browser begonnen. Fahren Sie dort fort oder bitten Sie die Versuchsleitung, sie freizugeben.
done_heading: Vielen Dank
done: Alle Ihre Antworten sind gespeichert.
code: Ihr Abschlusscode
leave: Zurück zur Studie
new_listener: Für die nächste Person starten
mos_1: Schlecht
mos_2: Dürftig
mos_3: Ordentlich
mos_4: Gut
mos_5: Ausgezeichnet
escudero_0: Sehr schlecht
escudero_1: Schlecht
escudero_2: Akzeptabel
escudero_3: Gut
escudero_4: Sehr gut
escudero_5: Perfekt
abx_tokens_instructions: Sie hören drei Aufnahmen, A, B und X. X ist eine andere Aufnahme von A oder von B, vielleicht mit einer anderen Stimme.
axb_instructions: Sie hören drei Aufnahmen, A, X und B. Die mittlere, X, gleicht entweder A oder B.
axb_tokens_instructions: Sie hören drei Aufnahmen, A, X und B. Die mittlere, X, ist eine andere Aufnahme von A oder von B, vielleicht mit einer anderen Stimme.
axb_question: Ist X gleich A oder gleich B?
same-different_instructions: Sie hören zwei Aufnahmen. Geben Sie an, ob sie gleich oder verschieden sind.
same-different_tokens_instructions: Sie hören zwei Aufnahmen, vielleicht mit verschiedenen Stimmen. Geben Sie an, ob das Gesagte gleich oder verschieden ist.
same-different_question: Sind die beiden gleich oder verschieden?
same: Gleich
different: Verschieden
typed_instructions: Sie hören jeweils eine Aufnahme. Tippen Sie ein, was Sie hören. Wenn Sie unsicher sind, raten Sie.
typed_question: Was haben Sie gehört?
slider_instructions: Sie hören jeweils eine Aufnahme. Bewerten Sie jede mit dem Schieberegler.
slider_question: Wie bewerten Sie die Qualität dieser Aufnahme?
mushra_instructions: Jede Seite enthält eine Referenz und mehrere Versionen davon. Hören Sie jede Version bis zum Ende und bewerten Sie sie im Vergleich zur Referenz. Eine davon ist die Referenz selbst; vergeben Sie also mindestens einmal 100.
mushra_question: Wie gut ist jede Version im Vergleich zur Referenz?
reference: Referenz
mushra_status: Hören Sie jede Version bis zum Ende und stellen Sie dann ihren Regler ein.
recall_instructions: Sie hören eine Folge von Wörtern. Geben Sie sie mit den Tasten in derselben Reihenfolge wieder.
recall_question: In welcher Reihenfolge haben Sie die Wörter gehört?
undo: Letztes löschen
nothing_understood: Nichts verstanden
was_right: Ihre letzte Antwort war richtig.
was_wrong: Ihre letzte Antwort war falsch.
picture: Das Bild zu dieser Frage
keys_play: "Tastatur: {key} spielt ab."
keys_options: Zum Antworten drücken Sie die Taste, die auf der Schaltfläche steht.
keys_number: Zum Antworten tippen Sie die Zahl und drücken die Eingabetaste.
keys_slider: Die Pfeiltasten bewegen den Regler, die Eingabetaste führt weiter.
keys_recall: Die angezeigten Tasten antworten, die Rücktaste löscht, die Eingabetaste führt weiter.
keys_typed: "Tastatur: Die Eingabetaste spielt ab und führt nach dem Tippen weiter."
type_now: Tippen Sie Ihre Antwort ein.
slide_now: Tippen oder klicken Sie zum Antworten auf die Linie.
space: Leertaste
resume_heading: Wer macht den Test?
resume: In diesem Browser hat bereits jemand mit dem Test begonnen.
resume_same: Das war ich
resume_new: Ich bin neu hier
save: Ihre Antworten sind nur in diesem Browser gespeichert. Speichern Sie sie als Datei und senden Sie diese an die Versuchsleitung.
save_button: Antworten speichern
