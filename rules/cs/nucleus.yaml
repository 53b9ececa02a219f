# docs/accents.md explains the patterns.
rules:
  - name: preposition
    anywhere: true
    passes: ["@stressed_preposition [_]"]
    takes: ["[@stressed_preposition] _"]
    examples: ["Jedeme DO Prahy."]
