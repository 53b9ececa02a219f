# Which word has a phrase's last accent. docs/accents.md explains the patterns, and the lexicon's nucleus.yaml has the lists.
# Word order puts what is new last, so the nucleus is the last word that can be stressed.
rules:
  - name: negated_short_verb
    anywhere: true
    passes: ["nie [@short_verb]"]
    takes: ["[nie] @short_verb"]
    examples: ["Tego NIE wiem.", "Tego nie ROZUMIEM."]

  - name: pronoun_in_focus
    takes:
      - "tylko|nawet|niż|jak|też|także|również [@pronoun|@short_pronoun] $"
      - "^ a|i|to|nie [@pronoun] $"
      - "[też|także|również|sam|sama|sami|same|nic|nikt|nikogo|wszystko|wszyscy|nie] $"
    examples: ["Ja TEŻ.", "Jest starszy niż JA."]

  - name: preposition_with_the_pronouns_accent
    takes: ["^ [@preposition&!z|w] @short_pronoun $", "@copula|tylko|nawet|to [@preposition&!z|w] @short_pronoun $", "@copula|tylko|nawet|to z|w [@short_pronoun] $"]
    examples: ["To jest DLA nas."]

  - name: pronoun_after_preposition
    passes: ["@preposition [@short_pronoun]", "[@preposition] @short_pronoun"]
    examples: ["ZADZWOŃ do mnie."]

  - name: clitic
    passes: ["_ [@clitic]"]
    examples: ["Bardzo CIESZĘ się.", "KOCHAM cię.", "ZNASZ go?"]

  - name: light_word
    takes: ["@copula [tu|tutaj|tam|teraz|dzisiaj|dziś|jutro] $", "^ @question_word @clitic|@light* [@copula] @clitic* $"]
    passes: ["_ [@light]"]
    examples: ["ZRÓB to.", "POWIEDZ coś.", "Klucze są TUTAJ.", "Gdzie JESTEŚ?"]

  - name: given_word
    takes: ["NOUN|ADV|X po|za|w|do|na [:repeated]"]
    passes: ["[:repeated&:content]"]
    examples: ["Zamienił czerwony rower na ZIELONY rower."]

  - name: last_word
    takes: ["[!z|w] @clitic|@light* $"]
    examples: ["Kto to BYŁ?"]

failing_all: ["[:content&!@light|@clitic]", "[VERB|AUX|@copula]", "[:content]"]
