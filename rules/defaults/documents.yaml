# What a document's structure sounds like. docs/documents.md explains the keys.
# These come on top of the pause after a paragraph.
pauses_ms: {heading: 350, scene: 900, chapter: 1700}
words: {ticked: +, crossed: "0"}
chapter_words: ""
# A sign that is not here takes its name from `symbols` in normalisation.yaml.
formula_signs: {}
formula_phrases: {index: "{a}"}
