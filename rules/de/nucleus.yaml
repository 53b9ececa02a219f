# Which word has a phrase's last accent. docs/accents.md explains the patterns, and the lexicon's nucleus.yaml has the lists.
# Examples show each phrase's nucleus in capitals, and the tests run them.
rules:
  - name: added_focus
    takes:
      - "[selbst|selber|allein|alleine] VERB|AUX|@particle* $"
      - "[auch] @pronoun|nicht|so|schon|noch|DET? VERB|AUX|@particle|@auxiliary* $"
      - "als|wie|nur|sogar|außer|auch [@pronoun&!es|sich] VERB|AUX* $"
      - "^ und|nicht|oder ADP? [@pronoun] $"
      - "[beide|beides|alles|alle|nichts|niemand|niemanden] $"
    passes: ["selbst|selber|allein|alleine|auch @pronoun|nicht|so|schon|noch? VERB|AUX* [VERB|AUX|@particle|nicht] VERB|AUX* $"]
    examples: ["Ich komme AUCH.", "Das habe ich SELBST gemacht.", "Er ist größer als ICH."]

  - name: subject_in_focus
    takes: ["^ nur|sogar|selbst [@pronoun] AUX|VERB"]
    passes: ["^ nur|sogar|selbst DET? NOUN|PROPN|@pronoun [AUX|VERB]", "^ nur|sogar|selbst DET? NOUN|PROPN|@pronoun AUX|VERB _* [_]"]
    examples: ["Nur RUTH kannte den Weg."]

  - name: auxiliary
    takes: ["^ @question_word|das|da|hier [@auxiliary] @pronoun|@light* $"]
    passes: ["_ [@auxiliary] VERB|AUX|@auxiliary* $", "VERB [lassen|gehen|bleiben|lernen|gegangen|geblieben] @auxiliary* $"]
    examples: ["Ich habe nicht KOMMEN können.", "Wo BIST du?"]

  - name: verb_after_its_complement
    passes:
      - "NOUN|PROPN&!@time|:given|@pronoun zu? [VERB|@particle] VERB|AUX|@auxiliary* $"
      - "@direction zu? [VERB|@particle] VERB|AUX|@auxiliary* $"
      - "ADJ|ADV&!@light|@degree|nicht|nie zu? [@takes_predicate] VERB|AUX|@auxiliary* $"
      - "ADJ|ADV&!@light|@degree [aus] $"
      - "^ DET? NOUN|PROPN&!:given AUX|VERB? [@event] @auxiliary* $"
      - "NUM zu? [VERB|@particle] VERB|AUX|@auxiliary* $"
      - "welche|welcher|welches|welchen|welchem|viele|viel ADJ? NOUN _ @pronoun @light* [VERB|@particle] AUX* $"
    examples: ["Ich habe ein BUCH gelesen.", "Mach bitte das LICHT aus.", "Er ist KRANK geworden.", "Ich habe es VERGESSEN."]

  - name: particle
    takes: ["[@particle] $", "@auxiliary @pronoun|@light|DET|NOUN|PROPN|nicht* [da|hier|dort] $", "^ @question_word @auxiliary [das] $"]
    examples: ["Ruf mich bitte AN.", "Er ist schon DA."]

  - name: light_word
    passes: ["[@pronoun|@light|@pronominal]", "_ [nicht] @light|VERB|AUX* $"]
    examples: ["KENNST du ihn?", "Das VERSTEHE ich nicht.", "Ich FREUE mich darauf."]

  - name: given_word
    takes: ["NOUN|ADV für|um|zu|an|und|nach [:repeated]"]
    passes: ["[:given&:content]", "[kein|keine|keinen] :given"]
    examples: ["Sie hat ein rotes Auto und er hat ein BLAUES Auto."]

  - name: given_noun
    anywhere: true
    passes: ["ADJ|NUM&!:given [NOUN&:given]"]
    examples: ["Autos ziehen blaue Autos nach ITALIEN."]

# If every word passes, the nucleus is the last word that fits the first of these to fit any.
failing_all: ["[:content&!@light|@pronoun|@pronominal|nicht]", "[VERB|AUX|@auxiliary]", "[:content]"]
