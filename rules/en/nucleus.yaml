# Which word has a phrase's last accent. docs/accents.md explains the patterns, and the lexicon's nucleus.yaml has the lists.
# Examples show each phrase's nucleus in capitals, and the tests run them.
endings: {s: "", es: "", ies: "y"}   # A list also holds its words' plurals.
rules:
  - name: tag
    takes: ["^ [@auxiliary&:yes_no] @subject not? $"]
    passes: ["^ @auxiliary&:yes_no [@subject] not? $", "^ @auxiliary&:yes_no @subject [not] $"]
    examples: ["It's COLD, ISN'T it?", "Sit DOWN, WILL you?"]

  - name: added_focus
    passes: ["@reflexive_verb [@reflexive]", "ADJ|VERB of|with|at|after [@reflexive]"]
    takes: ["[too|either] $", "as [well] $", "[@reflexive] $"]
    examples: ["I like it TOO.", "He made it HIMSELF.", "Don't HURT yourself."]

  - name: subject_in_focus
    yields: true
    takes: ["^ only|even [@subject] AUX|VERB"]
    passes: ["^ only|even DET? NOUN|PROPN|@subject [AUX|VERB]", "^ only|even DET? NOUN|PROPN|@subject AUX|VERB _* [_]"]
    examples: ["Only RUTH knew the way."]

  - name: pronoun_in_focus
    takes:
      - "than|except|even|only|besides|including|unlike [@pronoun|@subject|that|this] @auxiliary? $"
      - "as _ as [@pronoun|@subject] @auxiliary? $"
      - "@pronoun|PROPN and|or [@pronoun|@subject] $"
      - "so|neither|nor @auxiliary [@subject] $"
      - "how|what about [@pronoun|this|that] $"
      - "^ and|not|after|just [@pronoun] $"
      - "up to [@pronoun] $"
      - "it's|that's not? [me|him|her|us|them|you] $"
      - "it|that is|was|isn't|wasn't [me|him|her|us|them|you] $"
      - "is|was it|that [me|him|her|us|them|you] $"
      - "but|and [@subject|PROPN&!:repeated] @auxiliary $"
      - "or @preposition [@pronoun] $"
      - "this|it|that|it's|that's @be? for [@pronoun&!it] $"
      - "belongs to [@pronoun&!it] $"
    passes: ["than @subject|PROPN [@auxiliary] $", "but|and @subject|PROPN&!:repeated [@auxiliary] $"]
    examples: ["She's taller than ME.", "So do I.", "It's up to YOU.", "I like it but HE doesn't."]

  - name: question_of_function_words
    takes:
      - "what|what's @be? @subject|this|that|these|those [for] $"
      - "where|where's _* @be|@subject|that|this [from] $"
      - "what|what's|who|who's _* @be|@subject|that|this [like|about|with] $"
      - "@question_word|@question_verb @be? [this|that|these|those] $"
      - "@question_word [@be] @subject @adverb* $"
      - "@question_word _* @subject [@be] @adverb* $"
      - "^ here|there @subject [@be] $"
    examples: ["What's it FOR?", "Where are you FROM?", "Who IS it?", "What's THAT?", "I know where it IS."]

  - name: set_phrase
    yields: true
    takes: ["[@accented_phrase] $"]
    passes: ["[@light_phrase] @light_phrase|@adverb|@time* $"]
    examples: ["She's BUSY at the moment.", "Come HERE for a minute."]

  - name: time
    takes:
      - "@be|it's|that's|until|till|by|for|from|before|after|than|since|not|of @when? [@day|now|then] $"
      - "@be|it's|that's|until|till|by|for|from|before|after|than|since|not|of @when [@time] $"
      - "@pronoun|VERB&!rain|snow [tomorrow|tonight] $"
      - "right|just [now] $"
    passes: ["_ [today|tonight|yesterday|tomorrow|now|then] @adverb|@time* $", "_ @when|yesterday [@time] $", "_ [@when] @time $"]
    examples: ["I saw a FOX yesterday.", "We had a STORM last night.", "The party is TOMORROW."]

  - name: place
    yields: true
    passes: ["ADJ|NOUN in|out|up|down|over [here|there]", "ADJ|NOUN [in|out|up|down|over] here|there"]
    takes:
      - "@be|come|came|over|right|from|in|up|down|out|@subject_verb not? [here|there] @light_phrase* $"
      - "@be @subject|PROPN|anyone|anybody|everyone [here|there] $"
      - "put|sign|sit|wait|stay|stand|stop|click|look it|them? [here|there] $"
    examples: ["Come HERE.", "I used to WORK there."]

  - name: again
    takes: ["try|and|never|once|over|ever [again] $", "try|say|do|play|read|check|start|happen|ask it|that|this? [again] $"]
    examples: ["Try AGAIN.", "I've lost my KEYS again."]

  - name: light_word
    yields: true
    takes: ["^ not [yet|really]", "@be|it's|that's|been|no|not|only|just|at|or|and|is|number|chapter|page|room|gate|platform|NUM|PROPN [one] $",
            "press|dial|point|version|to|plus|minus [one] $",
            ]
    passes: ["_ [@adverb]", "[@indefinite]", "VERB @preposition|some|any|these|those? [@light_noun]", "that|this [guy|place|man|woman|stuff]", "[here|there]", "_ [one|ones]", "VERB [so|some|any] $"]
    examples: ["I think I HEARD something.", "I'll take the BLUE one.", "I HOPE so.", "Have you FINISHED yet?"]

  - name: demonstrative
    yields: true
    takes: ["[this|that|these|those|which|other] one|ones|way|time|side $", "at|like [this|that] $"]
    passes: ["this|that|which|other [way|time|side] $"]
    examples: ["I want THAT one.", "Come THIS way."]

  - name: letter
    takes: ["[a&:content] $"]
    examples: ["We need plan A."]

  - name: particle
    passes:
      - "NOUN|PROPN&!@light_noun|@time|:given|miles|way [@particle|@preposition] @adverb|@time|@when* $"
      - "@takes_preposition [on|in|over|by|about|through|across|after] @pronoun|this|that|@indefinite? @adverb* $"
    takes:
      - "[@adverb_particle] @preposition? @pronoun|this|that? @adverb|@time|@when|@light_phrase* $"
      - "VERB|@pronoun|@be|@subject_verb|this|that|@indefinite|@light_noun|:given [@particle] @adverb|@time|@when|@light_phrase* $"
      - "VERB|@pronoun [@particle] @preposition @pronoun|this|that? @adverb* $"
    examples: ["Please turn it OFF.", "Take your SHOES off.", "Come IN.", "What are you LOOKING at?"]

  - name: function_word
    passes: ["[@preposition|@pronoun|@subject&!VERB|NOUN]", "[this|that|these|those] $", "[DET|CCONJ|SCONJ|PART&:function]"]
    examples: ["GIVE it to me."]

  - name: verb_after_its_noun
    yields: true
    passes:
      - "NOUN&!@light_noun|@time|:given to [@transitive] @preposition|@particle? $"
      - "NOUN&!@light_noun|:given to VERB [@particle] $"
      - "what|which|whose|many|much ADJ? NOUN @auxiliary @subject to|going|want|like* [VERB|@be|have|do] @preposition? $"
      - "@determiner ADJ? NOUN&!@light_noun|@time|:given|way that? @subject|@subject_verb [VERB] @pronoun|@preposition* $"
      - "^ DET|PRON? ADJ|NOUN? NOUN|PROPN|-'s&!:given @auxiliary|just&!-n't* [@event] @particle? @adverb|@time|@when* $"
      - "^ DET|PRON? ADJ|NOUN? NOUN|PROPN|-'s&!:given @auxiliary|just&!-n't* @event [@particle] @adverb|@time|@when* $"
      - "@question_word _* NOUN&!:given [@be] $"
      - "keep|leave|left|kept|get|got|have|had DET|PRON NOUN [open|shut|closed|cut|fixed|done|repaired|cleaned|ready] $"
    examples: ["I have some WORK to do.", "Which BOOK did you read?", "The PHONE is ringing.", "Where's the BOOK I lent you?"]

  - name: verb_before_gap
    passes: ["@auxiliary [have] $"]
    takes: ["@subject ADV? [@auxiliary] $", "[be|been|do|did|done|doing] @subject|@pronoun|that|this|so? @adverb* $"]
    examples: ["Of course I CAN.", "Where have you BEEN?"]

  - name: given_word
    yields: true
    takes: ["NOUN|ADV by|to|and|after|in|on|for|upon [:repeated]"]
    passes: ["[:given&!:strong]", "!the|a|an|ADP [:repeated&NOUN] $"]
    examples: ["She has a red car and he has a BLUE car."]

  - name: given_noun
    yields: true
    anywhere: true
    passes: ["ADJ|NUM&!:given [NOUN&:repeated]"]
    examples: ["Red cars sell like blue cars in TOWN."]

  - name: verb_taken_for_a_noun
    takes: ["^ when|if|unless|while|because !VERB|AUX|@subject_verb* [-s] $"]
    examples: ["When the usual ferry LEAVES, we GO."]

  - name: listed_compound
    anywhere: true
    takes: ["@end_stressed [@end_stressed]"]
    passes: ["@compound [@compound]", ":capital [street]", "white&:capital [house]", "@classifier [@classified]"]
    examples: ["She teaches at a HIGH school.", "We met at the town HALL."]

  - name: two_nouns_as_a_phrase
    anywhere: true
    takes:
      - "@material [NOUN&!@works_on]"
      - "@food [@dish]"
      - "@place [@part]"
      - "@season [NOUN&!@occasion_thing]"
      - "@group [@role]"
      - "@modifier [NOUN]"
      - "-'s&!@subject_verb|@question_verb|let's [NOUN]"
      - "-s&!-ss|-us|-ics|@plural_modifier [NOUN]"
      - ":capital [:capital]"
      - "PROPN&!@season|@plural_modifier [NOUN&!@compound_head]"
      - "@participle [NOUN]"
      - "_ [@time&!time]"
    examples: ["She wore a silk SCARF.", "We had tomato SOUP.", "It's on the kitchen TABLE.", "Go down Madison AVENUE."]

  - name: compound
    yields: true
    anywhere: true
    passes:
      - "NOUN|PROPN [NOUN]"
      - "-ing&!@light_noun|@indefinite|ADJ [@compound_head&NOUN]"
      - "ADJ|NUM|@determiner @purpose [NOUN]"
      - "ADP|of @purpose [NOUN]"
      - "@determiner ADJ? :content&!ADJ|NUM|ADV [@compound_head]"
      - "VERB|@be|@subject_verb _* @determiner ADJ? NOUN [VERB&!-ed] $"
    examples: ["We waited at the BUS stop.", "I bought a WASHING machine."]

# If every word passes, the nucleus is the last word that fits the first of these to fit any.
failing_all: ["[:content&!@adverb|@light_noun|@indefinite|one]", "[@be|@auxiliary] @subject", "[:content]", "[this|that|these|those]",
              "[@particle|@preposition]", "[@be|@auxiliary]"]
