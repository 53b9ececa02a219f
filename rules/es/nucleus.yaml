# docs/accents.md explains the patterns.
rules:
  - {name: last_word, takes: ["[_]"], examples: ["Dámelo a MÍ."]}
