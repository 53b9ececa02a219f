rules:
  - name: question_word
    takes: ["[:wh&@asking]", "[:wh] e"]
    passes: ["@asking _* [:wh]", "[:wh&e]", "e _* [:wh]"]
    examples: ["HOL van a kulcs?", "TUDOD-e a nevét?"]
  # The verb or the focus has it, and one of them mostly comes first.
  - name: yes_no_question
    passes: [":content _* [:yes_no]"]
    examples: ["ELJÖSSZ a moziba?"]
