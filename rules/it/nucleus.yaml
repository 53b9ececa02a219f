# docs/accents.md explains the patterns. Italian moves words, not accents, so the last word has the nucleus even if it is given.
rules:
  - name: last_word
    takes: ["[_]"]
    examples: ["Dallo a ME.", "Ho una macchina rossa e una bici ROSSA.", "Non lo SO."]
