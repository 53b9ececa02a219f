title: Luistertest
consent_heading: Voordat u begint
consent: |
  U hoort korte spraakopnamen en beantwoordt over elke opname een vraag.

  Uw antwoorden en uw antwoordtijden worden voor onderzoek opgeslagen. Deelname is vrijwillig. U kunt op elk moment stoppen door deze pagina te sluiten.
agree: Ik heb dit gelezen en wil deelnemen.
start: Beginnen
next: Verder
instructions_heading: Instructies
questions_heading: Over uzelf
optional: niet verplicht
volume_heading: Stel het volume in
volume: Zoek een rustige plek en zet het geluid zacht. Speel de ruis af, kies een prettig volume en verander het daarna niet meer.
headphones_heading: Koptelefoontest
headphones: Zet uw koptelefoon op. U hoort een aantal keren drie tonen. Kies telkens de zachtste.
headphones_question: Welke toon was het zachtst?
attention_question: Hoeveel piepjes hebt u gehoord?
practice_heading: Oefening
practice: De eerste antwoorden zijn om te oefenen en tellen niet mee.
practice_over_heading: Einde van de oefening
practice_over: Vanaf nu tellen uw antwoorden mee.
part_heading: Deel {n} van {total}
exposure_instructions: Beluister de opname tot het einde. U kunt deze niet overslaan.
exposure_question: Luister alstublieft
ab_instructions: U hoort twee opnamen, eerst A en dan B. Beluister ze allebei en kies er dan een.
ab_question: Welke heeft uw voorkeur?
ab_correct_question: Welke klinkt bekender?
abx_instructions: U hoort drie opnamen, A, B en X. X is gelijk aan A of aan B.
abx_question: Is X gelijk aan A of aan B?
identification_instructions: U hoort telkens één opname. Kies het antwoord dat het best past.
identification_question: Wat hebt u gehoord?
rating_instructions: U hoort telkens één opname. Beoordeel elke opname op de schaal.
rating_question: Hoe beoordeelt u de kwaliteit van deze opname?
once: U kunt elke opname maar één keer afspelen.
time_limit: Daarna hebt u {n} seconden om te antwoorden.
play: Afspelen
play_again: Nog een keer
loading: De opname wordt geladen …
ready: Druk op Afspelen.
playing: Bezig met afspelen …
answer_now: Kies uw antwoord.
heard: U kunt verdergaan.
too_slow: De tijd is om; de vorige vraag blijft onbeantwoord.
keys: "Toetsenbord: P speelt af, met de cijfertoetsen antwoordt u."
progress: "{n} van {total}"
progress_open: "Opgave {n}"
progress_label: Voortgang
offline: Geen verbinding. Uw antwoorden gaan niet verloren; laat deze pagina open.
audio_failed: De opname is niet afgespeeld. Controleer het geluid en druk op Afspelen.
failed: Er is iets misgegaan. Laad de pagina opnieuw om verder te gaan waar u gebleven was.
taken: Met deze deelnemerscode is al in een andere browser begonnen. Ga daar verder of vraag de onderzoeker de code vrij te geven.
done_heading: Hartelijk dank
done: Al uw antwoorden zijn opgeslagen.
code: Uw voltooiingscode
leave: Terug naar het onderzoek
new_listener: Beginnen voor de volgende deelnemer
mos_1: Slecht
mos_2: Matig
mos_3: Redelijk
mos_4: Goed
mos_5: Uitstekend
escudero_0: Zeer slecht
escudero_1: Slecht
escudero_2: Aanvaardbaar
escudero_3: Goed
escudero_4: Zeer goed
escudero_5: Perfect
abx_tokens_instructions: U hoort drie opnamen, A, B en X. X is een andere opname van A of van B, misschien met een andere stem.
axb_instructions: U hoort drie opnamen, A, X en B. De middelste, X, is gelijk aan A of aan B.
axb_tokens_instructions: U hoort drie opnamen, A, X en B. De middelste, X, is een andere opname van A of van B, misschien met een andere stem.
axb_question: Is X gelijk aan A of aan B?
same-different_instructions: U hoort twee opnamen. Geef aan of ze hetzelfde of verschillend zijn.
same-different_tokens_instructions: U hoort twee opnamen, misschien met verschillende stemmen. Geef aan of wat er gezegd wordt hetzelfde of verschillend is.
same-different_question: Zijn ze hetzelfde of verschillend?
same: Hetzelfde
different: Verschillend
typed_instructions: U hoort steeds één opname. Typ wat u hoort. Als u twijfelt, mag u raden.
typed_question: Wat hebt u gehoord?
slider_instructions: U hoort steeds één opname. Beoordeel elke opname met de schuifregelaar.
slider_question: Hoe beoordeelt u de kwaliteit van deze opname?
mushra_instructions: Op elke pagina staan een referentie en enkele versies daarvan. Beluister elke versie tot het einde en beoordeel haar ten opzichte van de referentie. Een ervan is de referentie zelf; geef dus minstens één keer 100.
mushra_question: Hoe goed is elke versie vergeleken met de referentie?
reference: Referentie
mushra_status: Beluister elke versie tot het einde en stel dan de schuifregelaar in.
recall_instructions: U hoort een reeks woorden. Herhaal die door in dezelfde volgorde op de knoppen te drukken.
recall_question: In welke volgorde hoorde u de woorden?
undo: Laatste wissen
nothing_understood: Niets verstaan
was_right: Uw vorige antwoord was goed.
was_wrong: Uw vorige antwoord was fout.
picture: De afbeelding bij deze vraag
keys_play: "Toetsenbord: {key} speelt af."
keys_options: Antwoord met de toets die op de knop staat.
keys_number: Typ het getal en druk op Enter om te antwoorden.
keys_slider: De pijltjestoetsen verschuiven de regelaar, met Enter gaat u verder.
keys_recall: Antwoord met de toetsen op de knoppen; Backspace wist, met Enter gaat u verder.
keys_typed: "Toetsenbord: Enter speelt af, en na het typen gaat u ermee verder."
type_now: Typ uw antwoord.
slide_now: Tik of klik op de lijn om te antwoorden.
space: Spatie
resume_heading: Wie doet de test?
resume: Iemand is in deze browser al aan deze test begonnen.
resume_same: Dat was ik
resume_new: Ik ben een nieuwe deelnemer
save: Uw antwoorden staan alleen in deze browser. Sla ze op als bestand en stuur dat naar de onderzoeker.
save_button: Mijn antwoorden opslaan
