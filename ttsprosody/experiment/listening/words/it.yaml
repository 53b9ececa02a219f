title: Test di ascolto
consent_heading: Prima di iniziare
consent: |
  Ascolterà brevi registrazioni di parlato e risponderà a una domanda su ciascuna.

  Le sue risposte e i tempi di risposta vengono conservati a scopo di ricerca. La partecipazione è volontaria e può interromperla in qualsiasi momento chiudendo questa pagina.
agree: Ho letto queste informazioni e accetto di partecipare.
start: Inizia
next: Continua
instructions_heading: Istruzioni
questions_heading: Qualche domanda su di lei
optional: facoltativo
volume_heading: Regoli il volume
volume: Scelga un luogo tranquillo e abbassi il volume. Riproduca il rumore, scelga un livello confortevole e poi non lo cambi più.
headphones_heading: Prova delle cuffie
headphones: Indossi le cuffie. Sentirà alcune serie di tre suoni. Scelga ogni volta il più debole.
headphones_question: Quale suono era il più debole?
attention_question: Quanti segnali acustici ha sentito?
practice_heading: Prova
practice: Le prime risposte sono di prova e non contano.
practice_over_heading: Fine della prova
practice_over: D'ora in poi le sue risposte contano.
part_heading: Parte {n} di {total}
exposure_instructions: Ascolti tutta la registrazione. Non è possibile saltarla.
exposure_question: Ascolti, per favore
ab_instructions: Sentirà due registrazioni, prima A e poi B. Le ascolti entrambe e ne scelga una.
ab_question: Quale preferisce?
ab_correct_question: Quale le sembra più familiare?
abx_instructions: Sentirà tre registrazioni, A, B e X. X è uguale ad A oppure a B.
abx_question: X è uguale ad A o a B?
identification_instructions: Sentirà una registrazione alla volta. Scelga la risposta più adatta.
identification_question: Che cosa ha sentito?
rating_instructions: Sentirà una registrazione alla volta. Valuti ciascuna sulla scala.
rating_question: Come valuta la qualità di questa registrazione?
once: Può ascoltare ogni registrazione una sola volta.
time_limit: Poi ha {n} secondi per rispondere.
play: Ascolta
play_again: Riascolta
loading: Caricamento dell'audio…
ready: Prema Ascolta per sentire la registrazione.
playing: Riproduzione in corso…
answer_now: Scelga la sua risposta.
heard: Può continuare.
too_slow: Tempo scaduto; l'ultima domanda resta senza risposta.
keys: "Tastiera: P per ascoltare, i tasti numerici per rispondere."
progress: "{n} di {total}"
progress_label: Avanzamento
offline: Nessuna connessione. Le sue risposte non andranno perse; tenga aperta questa pagina.
audio_failed: L'audio non è stato riprodotto. Controlli il suono e prema Ascolta.
failed: Si è verificato un errore. Ricarichi la pagina per riprendere dallo stesso punto.
taken: Questo identificativo è già in uso in un altro browser. Continui lì o chieda al gruppo di ricerca di sbloccarlo.
done_heading: Grazie
done: Tutte le sue risposte sono state salvate.
code: Il suo codice di completamento
leave: Torna allo studio
new_listener: Inizia con la persona successiva
mos_1: Pessima
mos_2: Scarsa
mos_3: Discreta
mos_4: Buona
mos_5: Eccellente
escudero_0: Pessima
escudero_1: Scarsa
escudero_2: Accettabile
escudero_3: Buona
escudero_4: Molto buona
escudero_5: Perfetta
