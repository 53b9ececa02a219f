# From a statement to a question in seven equal steps of two semitones.
# The melody is the same up to the last word, which ends from 80 Hz to 160 Hz.
# It needs the classic voice en1: `ttsprosody voices install en1`.
version: 1
voice: en1
style: rules

items:
  rome: They are going to Rome.
  mail: It came in the mail.
  mine: The yellow one is mine.

continuum:
  end_hz: {from: 80, to: 160, steps: 7, spacing: semitones}

edits:
  - name: last_word
    word: -1
    contour:
      hz: {25%: 113, 100%: $end_hz}

listening:
  title: Asking or telling?
  type: identification
  question: Is the speaker telling you something, or asking?
  options: [statement, question]
  repeats: 2
  practice: 3
