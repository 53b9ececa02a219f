# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
# A liaison consonant is added to the first word; syllabification then carries it over to the second.
rules:
  - name: se_fier
    description: Fier is the verb only after its reflexive pronoun.
    match:
      word: fier
      previous_word: {spelling: "^(me|te|se|nous|vous|([mts]')?y)$", not: {previous_word: {spelling: "^(êtes|sommes)$"}}}
    forms: {fier: fje}
    examples:
      - {text: "se fier", phones: "s ə f j e"}
      - {text: "très fier", phones: "t ʁ ɛ f j ɛ ʁ"}

  - name: verb_in_tions
    description: After nous, a word in -tions is a verb and has a t, whatever it was tagged as.
    match: {phone: s, spelling: "[^s]tions$", previous_word: {word: nous}}
    followed_by: [{phone: j}, {word_final: true}]
    becomes: t
    examples:
      - {text: "nous portions", phones: "n u p ɔ ʁ t j ɔ̃"}
      - {text: "des portions", phones: "d e p ɔ ʁ s j ɔ̃"}

  - name: plus_meaning_more
    description: Plus sounds its s where it means "more" and qualifies no word after it.
    match:
      word: plus
      phone: y
      not: {earlier: {spelling: "^(ne|non)$|^n'"}}
      any:
        - {phrase_final: true}
        - {next_word: {spelling: "^qu[e']"}}
        - {previous_word: {pos: NUM}}
        - {previous_word: {word: en de}, next_word: {pos: ADP DET PRON}, not: {next_word: {word: en}}}
    becomes: $ s
    examples:
      - {text: "il en veut plus", phones: "i l ɑ̃ v ø p l y s"}
      - {text: "il n'en veut plus", phones: "i l n ɑ̃ v ø p l y"}
      - {text: "plus grand", phones: "p l y ɡ ʁ ɑ̃"}

  - name: pronoun_tous
    description: Tous sounds its s unless it starts a noun phrase.
    match: {word: tous, phone: u}
    not_followed_by: {any: [{pos: NOUN}, {word: les ces mes tes ses nos vos leurs ceux deux trois}]}
    becomes: $ s
    examples:
      - {text: "ils sont tous là", phones: "i l s ɔ̃ t u s l a"}
      - {text: "tous les jours", phones: "t u l e ʒ u ʁ"}

  - name: numeral_before_its_noun
    description: Six, dix and huit lose their consonant before the consonant of what they count.
    match: {word: six dix huit, phone: s t, word_final: true}
    followed_by:
      any: [{pos: NOUN ADJ, not: {word: neuf neuvième}}, {word: cent cents mille millions milliards sept pour}]
      not: &open_to_liaison
        manner: [vowel, glide]
        spelling: "^[aàâæeéèêiîïoôœuùyh]"
        not: {prefix_list: no_liaison_before}
    becomes: ""
    examples:
      - {text: "six chats", phones: "s i ʃ a"}
      - {text: "il en a six", phones: "i l ɑ̃ a s i s"}

  - name: numeral_voicing
    description: Six and dix link with z.
    match: {word: six dix, phone: s, word_final: true}
    followed_by: {any: [{<<: *open_to_liaison, pos: NOUN ADJ}, {word: huit huitième neuf neuvième, previous_word: {hyphen: true}}]}
    becomes: z
    examples:
      - {text: "dix ans", phones: "d i z ɑ̃"}
      - {text: "dix ou douze", phones: "d i s u d u z"}

  - name: neuf_voicing
    description: Neuf links with v, but only to "ans" and "heures".
    match: {word: neuf, phone: f}
    followed_by: {word: ans heures}
    becomes: v
    examples:
      - {text: "neuf heures", phones: "n œ v œ ʁ"}
      - {text: "neuf amis", phones: "n œ f a m i"}

  - name: twenties
    description: Vingt sounds its t from 21 to 29, but not in the eighties and nineties.
    match: {word: vingt, word_final: true, vowel: true, not: {previous_word: {word: quatre}}}
    followed_by: {word: et deux trois quatre cinq six sept huit neuf deuxième troisième quatrième cinquième sixième septième huitième neuvième}
    becomes: $ t
    examples:
      - {text: "vingt-deux", phones: "v ɛ̃ t d ø"}
      - {text: "quatre-vingt-deux", phones: "k a t ʁ v ɛ̃ d ø"}

  - name: oral_vowel_in_liaison
    description: Most adjectives in a nasal vowel link as their feminine does.
    match: {word_final: true, nasalised: true, word_list: denasalising_adjectives}
    followed_by: {<<: *open_to_liaison, pos: NOUN}
    becomes: {ɔ̃: ɔ n, ɛ̃: ɛ n}
    examples:
      - {text: "un bon ami", phones: "œ̃ b ɔ n a m i"}
      - {text: "un bon repas", phones: "œ̃ b ɔ̃ ʁ ə p a"}

  - name: liaison_in_z
    description: Determiners, clitics, short prepositions and adverbs, and adjectives before their noun must link.
    match:
      word_final: true
      spelling: "[sxz]$"
      not: {phone: s, word: plus tous six dix}
      any:
        - {word_list: always_link, not: &after_its_verb {previous_word: {hyphen: true, pos: VERB AUX}, hyphen: false}}
        - {word: nous vous, next_word: {any: [{pos: VERB AUX}, {word: y en autres}]}, not: *after_its_verb}
        - {word_list: link_to_noun, next_word: {pos: NOUN ADJ PROPN}}
        - {pos: ADJ DET, next_word: {pos: NOUN}, not: {any: [{word: six dix}, {previous_word: {pos: NOUN}}]}}
        - {word: plus moins, next_word: {any: [{pos: ADJ ADV}, {word: en}]}}
        - {hyphen: true, next_word: {word: en y}}
    followed_by: &linked {<<: *open_to_liaison, any: [{not: {word: et ou}}]}
    becomes: $ z
    examples:
      - {text: "les amis", phones: "l e z a m i"}
      - {text: "les héros", phones: "l e e ʁ o"}

  - name: liaison_in_t
    description: So must a verb before its inverted subject. A written d links as t.
    match:
      word_final: true
      spelling: "[td]$"
      any:
        - {word_list: always_link}
        - {word_list: link_to_noun, next_word: {pos: NOUN ADJ PROPN}, not: {phone: t}}
        - {hyphen: true, next_word: {word: il ils elle elles on}, not: {word: t}}
    followed_by: *linked
    becomes: $ t
    examples:
      - {text: "un grand arbre", phones: "œ̃ ɡ ʁ ɑ̃ t a ʁ b ʁ"}
      - {text: "un chat et un chien", phones: "œ̃ ʃ a e œ̃ ʃ j ɛ̃"}

  - name: liaison_in_n
    description: These words link with n and keep their nasal vowel.
    match:
      word_final: true
      nasalised: true
      any:
        - {word: on en, not: *after_its_verb}
        - {word: mon ton son, not: {any: [{pos: NOUN}, {previous_word: {word: le un du au ce}}]}}
        - {word: un aucun, next_word: {pos: NOUN ADJ PROPN X}}
        - {word: bien rien, next_word: {any: [{pos: ADJ VERB AUX}, {word: à}]}, not: {pos: NOUN}}
    followed_by: *linked
    becomes: $ n
    examples:
      - {text: "mon ami", phones: "m ɔ̃ n a m i"}
      - {text: "une maison immense", phones: "y n m ɛ z ɔ̃ i m ɑ̃ s"}

  - name: liaison_in_r
    description: Premier, dernier and léger link to their noun.
    match: {word: premier dernier léger, word_final: true, phone: e}
    followed_by: {<<: *open_to_liaison, pos: NOUN}
    becomes: ɛ ʁ
    examples:
      - {text: "le premier étage", phones: "l ə p ʁ ə m j ɛ ʁ e t a ʒ"}
      - {text: "le premier jour", phones: "l ə p ʁ ə m j e ʒ u ʁ"}

  - name: liaison_in_set_phrases
    description: Set phrases link where no other rule would.
    match:
      word_final: true
      any:
        - {word: états nations, next_word: {word: unis unies}}
        - {word: champs, next_word: {word: élysées}}
        - {word: jeux, next_word: {word: olympiques}}
        - {word: temps, previous_word: {word: de}, next_word: {word: en à}}
        - {word: plus, next_word: {word: ou}, vowel: true}
        - {word: vis, hyphen: true, vowel: true}
        - {word: mesdames, next_word: {word: et}}
    followed_by: *open_to_liaison
    becomes: $ z
    examples:
      - {text: "de temps en temps", phones: "d ə t ɑ̃ z ɑ̃ t ɑ̃"}
      - {text: "du temps en plus", phones: "d y t ɑ̃ ɑ̃ p l y"}

  - name: liaison_in_t_in_set_phrases
    description: So do these, with t.
    match:
      word_final: true
      vowel: true
      any:
        - {word: peut avant pot mot, hyphen: true}
        - {word: comment, next_word: {word: allez}}
        - {word: petit, next_word: {word: à}}
        - {word: accent, next_word: {word: aigu}}
    followed_by: *open_to_liaison
    becomes: $ t
    examples:
      - {text: "peut-être", phones: "p ø t ɛ t ʁ"}
      - {text: "comment aimer", phones: "k ɔ m ɑ̃ ɛ m e"}

  - name: usual_liaison
    description: A newsreader links the forms of "être", other auxiliaries, and short adverbs and prepositions.
    registers: [careful, normal]
    match:
      {word_final: true, word_list: usually_link, spelling: "[sxz]$", not: {any: [{phone: s z}, {pos: NOUN}, {previous_word: {word: un}}, *after_its_verb]}}
    followed_by: *linked
    becomes: $ z
    examples:
      - {text: "pas encore", phones: "p a z ɑ̃ k ɔ ʁ"}
      - {text: "pas honteux", phones: "p a ɔ̃ t ø"}

  - name: usual_liaison_in_t
    description: The same, with t.
    registers: [careful, normal]
    match:
      {word_final: true, word_list: usually_link, spelling: "t$", not: {any: [{phone: t}, {pos: NOUN}]}}
    followed_by: *linked
    becomes: $ t
    examples:
      - {text: "il est ici", phones: "i l ɛ t i s i"}
      - {text: "il est haut", phones: "i l ɛ o"}

  - name: liaison_of_trop
    description: Trop links with p.
    registers: [careful, normal]
    match: {word: trop, phone: o}
    followed_by: {<<: *open_to_liaison, pos: ADJ ADV VERB}
    becomes: $ p
    examples:
      - {text: "trop étroit", phones: "t ʁ o p e t ʁ w a"}
      - {text: "trop haut", phones: "t ʁ o o"}

  - name: formal_liaison
    description: A careful speaker also links a plural noun to its adjective, and any auxiliary or adverb to its word.
    registers: [careful]
    match:
      word_final: true
      boundary: 0
      spelling: "[sxz]$"
      not: {any: [{phone: s z}, {word: alors toujours ailleurs volontiers}]}
      any:
        - {pos: NOUN, next_word: {pos: ADJ, spelling: "[sx]$"}}
        - {pos: AUX}
        - {pos: ADV, next_word: {pos: ADJ VERB}}
    followed_by: *linked
    becomes: $ z
    examples:
      - {text: "des soldats anglais", phones: "d e s ɔ l d a z ɑ̃ ɡ l ɛ"}
      - {text: "un soldat anglais", phones: "œ̃ s ɔ l d a ɑ̃ ɡ l ɛ"}

  - name: formal_liaison_in_t
    description: The same with t, and a verb links to an infinitive or participle.
    registers: [careful]
    match:
      word_final: true
      boundary: 0
      spelling: "t$"
      not: {any: [{phone: t}, {word: comment}]}
      any: [{pos: AUX}, {pos: ADV VERB, next_word: {pos: ADJ VERB AUX}}]
    followed_by: *linked
    becomes: $ t
    examples:
      - {text: "il veut entrer", phones: "i l v ø t ɑ̃ t ʁ e"}
      - {text: "il veut un thé", phones: "i l v ø œ̃ t e"}

  - name: schwa_after_cluster
    description: A final e is heard between a cluster that ends in l or r and a consonant.
    registers: [careful, normal]
    match: {phone: l ʁ, spelling: &mute_e "e(s|nt)?$"}
    preceded_by: &obstruent {manner: [stop, fricative], same_word: true, not: {phone: ʁ}}
    followed_by:
      any: [&consonant {vowel: false, word_initial: true, not: *open_to_liaison}, {phone: z t, word_final: true}]
    becomes: $ ə
    examples:
      - {text: "quatre chats", phones: "k a t ʁ ə ʃ a"}
      - {text: "d'autres amis", after: [liaison_in_z], phones: "d o t ʁ ə z a m i"}
      - {text: "quatre amis", phones: "k a t ʁ a m i"}

  - name: liquid_deletion
    description: Quick speech drops the l or r instead.
    registers: [casual]
    match: {phone: l ʁ, word_final: true, spelling: *mute_e}
    preceded_by: *obstruent
    followed_by: *consonant
    becomes: ""
    examples:
      - {text: "quatre chats", phones: "k a t ʃ a"}
      - {text: "quatre amis", phones: "k a t ʁ a m i"}

  - name: schwa_between_three_consonants
    description: A final e is also heard after any two obstruents, before a third consonant.
    registers: [careful, normal]
    match: {manner: [stop, fricative, nasal], word_final: true, spelling: "e$"}
    preceded_by: *obstruent
    followed_by: *consonant
    becomes: $ ə
    examples:
      - {text: "ce texte court", phones: "s ə t ɛ k s t ə k u ʁ"}
      - {text: "ce test court", phones: "s ə t ɛ s t k u ʁ"}

  - name: careful_schwa
    description: A careful speaker keeps a final e after r or l and a consonant too.
    registers: [careful]
    match: {vowel: false, word_final: true, spelling: "e$"}
    preceded_by: {phone: ʁ l, same_word: true}
    followed_by: *consonant
    becomes: $ ə
    examples:
      - {text: "la porte verte", phones: "l a p ɔ ʁ t ə v ɛ ʁ t"}
      - {text: "la porte ouverte", phones: "l a p ɔ ʁ t u v ɛ ʁ t"}

  - name: schwa_before_h_aspire
    description: The e of a determiner is heard before h aspiré.
    match: {word: une cette quelle aucune chaque notre votre, vowel: false, word_final: true}
    followed_by: {vowel: true, prefix_list: no_liaison_before}
    becomes: $ ə
    examples:
      - {text: "une hache", phones: "y n ə a ʃ"}
      - {text: "une heure", phones: "y n œ ʁ"}

  - name: schwa_of_inverted_pronoun
    description: Ce and je lose their vowel after their verb.
    match: {word: ce je, phone: ə, previous_word: {hyphen: true}}
    becomes: ""
    examples:
      - {text: "est-ce vrai", phones: "ɛ s v ʁ ɛ"}
      - {text: "ce soir", phones: "s ə s w a ʁ"}

  - name: schwa_elision
    description: A longer word's last schwa is lost before a vowel, even where it is written.
    match: {phone: ə, word_final: true, word: presque quelque lorsque puisque quoique jusque}
    followed_by: *open_to_liaison
    becomes: ""
    examples:
      - {text: "presque un", phones: "p ʁ ɛ s k œ̃"}
      - {text: "presque dix", phones: "p ʁ ɛ s k ə d i s"}

  - name: schwa_deletion
    description: Inside a word, a schwa between single consonants is lost, though not in the first syllable.
    registers: [normal, casual]
    match: {phone: ə}
    preceded_by: [{vowel: true, same_word: true}, {vowel: false, not: {phone: ɲ}}]
    followed_by: [{vowel: false, same_word: true}, {vowel: true, same_word: true}]
    becomes: ""
    examples:
      - {text: "médecin", phones: "m e d s ɛ̃"}
      - {text: "arsenal", phones: "a ʁ s ə n a l"}

  - name: casual_schwa_deletion
    description: Quick speech loses any unaccented schwa that only one consonant precedes.
    registers: [casual]
    match: {phone: ə, not: {accented: true, last_full_vowel: true}}
    preceded_by: [{vowel: true}, {vowel: false}]
    followed_by: {vowel: false, not: {prefix_list: no_liaison_before}}
    not_followed_by: [{phone: l ʁ}, {phone: j}]
    becomes: ""
    examples:
      - {text: "la semaine", phones: "l a s m ɛ n"}
      - {text: "une semaine", phones: "y n s ə m ɛ n"}

  - name: word_stress_is_lost
    description: Whatever a transcription marks, a French word has no stress of its own.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {vowel: true, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "cinéma", phones: "s i n e m a", stress: [0, 0, 0]}

  - name: group_final_accent
    description: The last full vowel of an accentual group is stressed.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {vowel: true, accented: true, last_full_vowel: true}
    stress: 1
    examples:
      - {text: "le petit chat", phones: "l ə p ə t i ʃ a", stress: [0, 0, 0, 1]}
