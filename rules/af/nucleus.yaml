# docs/accents.md explains the patterns. Examples show each phrase's nucleus in capitals, and the tests run them.
rules:
  - name: closing_negation
    passes: ["_ [nie] $"]
    examples: ["Ek verstaan nie AFRIKAANS nie."]

  - name: particle
    takes: [":function|nie [aan|af|in|om|op|toe|uit] nie? $"]
    examples: ["Maak dit TOE."]
