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
