title: Listening test
consent_heading: Before you start
consent: |
  You will hear short recordings of speech and answer a question about each.

  Your answers and how long you take are stored for research. Taking part is voluntary, and you can stop at any time by closing this page.
agree: I have read this and agree to take part.
start: Start
next: Continue
instructions_heading: Instructions
questions_heading: About you
optional: optional
volume_heading: Set the volume
volume: Find a quiet place and turn your volume down. Play the noise, then set a comfortable level and leave it there.
headphones_heading: Headphone check
headphones: Put on your headphones. You will hear three tones, a few times over. Each time, choose the quietest.
headphones_question: Which tone was the quietest?
attention_question: How many beeps did you hear?
practice_heading: Practice
practice: The first few answers are for practice and do not count.
practice_over_heading: End of the practice
practice_over: From here on, your answers count.
part_heading: Part {n} of {total}
exposure_instructions: Listen to the whole recording. It cannot be skipped.
exposure_question: Please listen
ab_instructions: You will hear two recordings, A and then B. Listen to both, then choose one.
ab_question: Which do you prefer?
ab_correct_question: Which sounds more familiar?
abx_instructions: You will hear three recordings, A, B and X. X is the same as either A or B.
abx_question: Is X the same as A or as B?
identification_instructions: You will hear one recording at a time. Choose the answer that fits it best.
identification_question: What did you hear?
rating_instructions: You will hear one recording at a time. Rate each on the scale.
rating_question: How would you rate the quality of this speech?
once: You can play each only once.
time_limit: You then have {n} seconds to answer.
play: Play
play_again: Play again
loading: Loading the audio…
ready: Press Play to listen.
playing: Playing…
answer_now: Choose your answer.
heard: You can continue.
too_slow: Time ran out, so the last question stays unanswered.
keys: "Keyboard: P plays, and the number keys answer."
progress: "{n} of {total}"
progress_open: "Trial {n}"
progress_label: Progress
offline: No connection. Your answers are safe; keep this page open while it tries again.
audio_failed: The audio did not play. Check your sound, then press Play.
failed: Something went wrong. Reload the page to go on where you were.
taken: This participant ID has already started in another browser. Go on there, or ask the researcher to release it.
done_heading: Thank you
done: All your answers are saved.
code: Your completion code
leave: Return to the study
new_listener: Start for the next listener
mos_1: Bad
mos_2: Poor
mos_3: Fair
mos_4: Good
mos_5: Excellent
escudero_0: Very bad
escudero_1: Bad
escudero_2: Acceptable
escudero_3: Good
escudero_4: Very good
escudero_5: Perfect
abx_tokens_instructions: You will hear three recordings, A, B and X. X is another recording of either A or B, perhaps in another voice.
axb_instructions: You will hear three recordings, A, X and B. The middle one, X, is the same as either A or B.
axb_tokens_instructions: You will hear three recordings, A, X and B. The middle one, X, is another recording of either A or B, perhaps in another voice.
axb_question: Is X the same as A or as B?
same-different_instructions: You will hear two recordings. Say whether they are the same or different.
same-different_tokens_instructions: You will hear two recordings, perhaps in different voices. Say whether what is said is the same or different.
same-different_question: Are the two the same or different?
same: Same
different: Different
typed_instructions: You will hear one recording at a time. Type what you hear. If you are not sure, guess.
typed_question: What did you hear?
slider_instructions: You will hear one recording at a time. Rate each with the slider.
slider_question: How would you rate the quality of this speech?
mushra_instructions: Each page has a reference and several versions of it. Listen to each version to its end, and rate it against the reference. One of them is the reference itself, so give at least one 100.
mushra_question: How good is each version, compared with the reference?
reference: Reference
mushra_status: Listen to each version to its end, then set its slider.
recall_instructions: You will hear a sequence of words. Repeat it by pressing the buttons in the same order.
recall_question: In which order did you hear the words?
undo: Delete last
nothing_understood: I understood nothing
was_right: Your last answer was right.
was_wrong: Your last answer was wrong.
picture: The picture for this question
keys_play: "Keyboard: {key} plays."
keys_options: To answer, press the key shown on the button.
keys_number: To answer, type the number and press Enter.
keys_slider: The arrow keys move a slider, and Enter goes on.
keys_recall: The keys on the buttons answer, Backspace deletes, and Enter goes on.
keys_typed: "Keyboard: Enter plays the sound, and then sends what you have typed."
type_now: Type your answer.
slide_now: Tap or click on the line to answer.
space: Space
resume_heading: Who is taking the test?
resume: Somebody has already started this test in this browser.
resume_same: That was me
resume_new: I am a new listener
save: Your answers are only in this browser. Save them as a file, and send it to the researcher.
save_button: Save my answers
