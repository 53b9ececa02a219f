rules:
  - name: question_word
    takes: ["[:wh&@asking]"]
    passes: ["@asking _* [:wh]"]
    examples: ["ΠΟΎ είναι το σπίτι;"]
