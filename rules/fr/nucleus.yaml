# docs/accents.md explains the patterns.
rules:
  - {name: mute_pronoun, passes: ["[je|ce|t]"], examples: ["Que DIS-je ?"]}
  - {name: last_word, takes: ["[_]"], examples: ["Donne-le-MOI."]}
