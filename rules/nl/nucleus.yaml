# Which word has a phrase's last accent. docs/accents.md explains the patterns, and the lexicon's nucleus.yaml has the lists.
# Examples show each phrase's nucleus in capitals, and the tests run them.
rules:
  - name: added_focus
    takes:
      - "[zelf|alleen] VERB|AUX|@particle* $"
      - "[ook] @pronoun|niet|zo|al|nog? VERB|AUX|@particle|@auxiliary* $"
      - "dan|als|zelfs|behalve|ook [@strong_pronoun] $"
      - "^ en|niet|of ADP? [@strong_pronoun] $"
      - "[allebei|beide|alles|niets|niks|niemand|iedereen] $"
    passes: ["zelf|ook @pronoun|niet|zo|al|nog? VERB|AUX* [VERB|AUX|@particle|niet] VERB|AUX* $"]
    examples: ["Ik kom OOK.", "Hij is groter dan IK."]

  - name: auxiliary
    takes: ["^ @question_word|dat|daar|hier [@auxiliary] @pronoun|@light* $"]
    passes:
      - "_ [@auxiliary] te? VERB|AUX|@auxiliary* $"
      - "_ [@governs_infinitive] te? VERB $"
    examples: ["Waar BEN je?", "Ik weet dat hij ZIEK is."]

  - name: verb_after_its_complement
    passes:
      - "NOUN|PROPN&!@time|:given|@pronoun @particle? AUX|@auxiliary|@governs_infinitive* te? [VERB|@particle] VERB|AUX|@auxiliary* $"
      - "NOUN|PROPN&!@time|:given|@pronoun [@particle] te VERB $"
      - "@direction|NUM AUX|@auxiliary* te? [VERB|@particle] VERB|AUX|@auxiliary* $"
      - "ADJ|ADV&!@light|@degree|niet|nooit te? [@takes_predicate] VERB|AUX|@auxiliary* $"
      - "ADJ|ADV&!@light|@degree [uit] $"
      - "@particle&!om|door AUX|@auxiliary* te [VERB] $"
      - "^ DET? NOUN|PROPN&!:given AUX|VERB? [@event] @auxiliary* $"
      - "welk|welke|hoeveel ADJ? NOUN _ @pronoun @light* [VERB|@particle] AUX* $"
      - "welk|welke|hoeveel ADJ? NOUN [@governs_infinitive] @pronoun @light* VERB $"
    examples: ["Ik heb een BOEK gelezen.", "Doe het LICHT uit.", "Hij is ZIEK geworden.", "Ik heb het VERGETEN.", "Ze wil een HUIS kopen."]

  - name: particle
    takes: ["[@particle] $", "[@particle&!om|door] te VERB $", "^ @question_word @auxiliary [dat|dit] $"]
    examples: ["Bel me morgen OP.", "Het is leuk om te SPELEN.", "Ga je MEE?"]

  - name: light_word
    passes: ["[@pronoun|@light|@pronominal]", "_ [niet] @light|VERB|AUX* $", "er|daar|waar|hier _* [ADP] VERB|AUX* $"]
    examples: ["KEN je hem?", "Dat BEGRIJP ik niet.", "Ik REKEN erop."]

  - name: given_word
    takes: ["NOUN|ADV voor|om|na|aan|en|tot [:repeated]"]
    passes: ["[:given&:content]", "[geen] :given"]
    examples: ["Zij heeft een rode AUTO, en hij heeft een BLAUWE auto."]

# If every word passes, the nucleus is the last word that fits the first of these to fit any.
failing_all: ["[:content&!@light|@pronoun|@pronominal|niet]", "[VERB|AUX|@auxiliary]", "[:content]"]
