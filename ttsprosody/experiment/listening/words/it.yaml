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
progress_open: "Prova {n}"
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
abx_tokens_instructions: Sentirà tre registrazioni, A, B e X. X è un'altra registrazione di A oppure di B, forse con un'altra voce.
axb_instructions: Sentirà tre registrazioni, A, X e B. Quella centrale, X, è uguale ad A oppure a B.
axb_tokens_instructions: Sentirà tre registrazioni, A, X e B. Quella centrale, X, è un'altra registrazione di A oppure di B, forse con un'altra voce.
axb_question: X è uguale ad A o a B?
same-different_instructions: Sentirà due registrazioni. Indichi se sono uguali o diverse.
same-different_tokens_instructions: Sentirà due registrazioni, forse con voci diverse. Indichi se ciò che viene detto è uguale o diverso.
same-different_question: Sono uguali o diverse?
same: Uguali
different: Diverse
typed_instructions: Sentirà una registrazione alla volta. Scriva ciò che sente. Nel dubbio, provi a indovinare.
typed_question: Che cosa ha sentito?
slider_instructions: Sentirà una registrazione alla volta. Valuti ciascuna con il cursore.
slider_question: Come valuta la qualità di questa registrazione?
mushra_instructions: Ogni pagina contiene un riferimento e alcune sue versioni. Ascolti ogni versione fino alla fine e la valuti rispetto al riferimento. Una di esse è il riferimento stesso, quindi assegni almeno un 100.
mushra_question: Com'è ogni versione rispetto al riferimento?
reference: Riferimento
mushra_status: Ascolti ogni versione fino alla fine, poi regoli il suo cursore.
recall_instructions: Sentirà una sequenza di parole. La ripeta premendo i pulsanti nello stesso ordine.
recall_question: In che ordine ha sentito le parole?
undo: Cancella l'ultima
nothing_understood: Non ho capito nulla
was_right: La sua ultima risposta era corretta.
was_wrong: La sua ultima risposta era sbagliata.
picture: L'immagine di questa domanda
keys_play: "Tastiera: {key} per ascoltare."
keys_options: Per rispondere, prema il tasto indicato sul pulsante.
keys_number: Per rispondere, digiti il numero e prema Invio.
keys_slider: Le frecce spostano il cursore, Invio prosegue.
keys_recall: I tasti indicati servono a rispondere, Backspace cancella, Invio prosegue.
keys_typed: "Tastiera: Invio per ascoltare e, dopo aver scritto, per proseguire."
type_now: Scriva la sua risposta.
slide_now: Tocchi la linea o ci clicchi sopra per rispondere.
space: Spazio
resume_heading: Chi sta facendo il test?
resume: Qualcuno ha già iniziato questo test in questo browser.
resume_same: Ero io
resume_new: Sono un'altra persona
save: Le sue risposte si trovano solo in questo browser. Le salvi in un file e lo invii a chi conduce lo studio.
save_button: Salva le mie risposte
