# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
# Voicing between words is that of Warsaw: a vowel or sonorant does not voice the end of the word before it.
rules:
  - name: unaccented_function_words_lose_stress
    description: A one-syllable function word has no stress of its own in a phrase.
    match: {vowel: true, function_word: true, accented: false, word_syllables: 1, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "kot i pies", phones: "k ɔ t i p j ɛ s", stress: [1, 0, 1]}

  - name: stressed_negation
    description: Before a verb of one syllable, "nie" is the last syllable but one of the pair, and has its stress.
    match: {vowel: true, word: nie, next_word: {word_list: short_verbs}}
    stress: 1
    examples:
      - {text: "nie ma mleka", after: [unaccented_function_words_lose_stress], phones: "ɲ ɛ m a m l ɛ k a"}

  - name: stressed_preposition
    description: So has a preposition before an unaccented pronoun of one syllable, as in "do mnie".
    match: {vowel: true, last_full_vowel: true, word_list: prepositions_before_pronouns, next_word: {word_list: short_pronouns, accented: false}}
    stress: 1
    examples:
      - {text: "do nas przyszli", after: [unaccented_function_words_lose_stress], phones: "d ɔ n a s p ʂ ɨ ʂ l i", stress: [1, 0, 1, 0]}

  - name: first_syllable_of_a_stressed_preposition
    description: In "ode mnie" and "przede mną" the stress has moved to the preposition's last syllable.
    match: {vowel: true, last_full_vowel: false, word_list: prepositions_before_pronouns, next_word: {word_list: short_pronouns, accented: false}}
    stress: 0
    examples:
      - {text: "ode mnie wyszli", after: [unaccented_function_words_lose_stress, stressed_preposition], phones: "ɔ d ɛ m ɲ ɛ v ɨ ʂ l i", stress: [0, 1, 0, 1, 0]}

  - name: unstressed_word_after_its_host
    description: The verb or pronoun then has no stress, unless it is accented.
    match:
      vowel: true
      accented: false
      any: [{word_list: short_verbs, previous_word: {word: nie}}, {word_list: short_pronouns, previous_word: {word_list: prepositions_before_pronouns}}]
    stress: 0
    examples:
      - {text: "nie wiem", after: [stressed_negation], phones: "ɲ ɛ v j ɛ m", stress: [1, 0]}

  - name: silent_final_l
    description: The ł of a past tense is not said after a consonant.
    registers: [normal, casual]
    match: {phone: w, word_final: true}
    preceded_by: {manner: stop fricative, same_word: true}
    becomes: ""
    examples:
      - {text: "poszedł", phones: "p ɔ ʂ ɛ t"}
      - {text: "miał", phones: "m j a w"}

  - name: voiced_preposition
    description: A preposition is one word with its noun, and so keeps its voiced end before a vowel or sonorant.
    match: {phone: t s, word_final: true, word_list: voiced_prepositions}
    followed_by: {voiced: true}
    becomes: {t: d, s: z}
    examples:
      - {text: "pod oknem", phones: "p ɔ d ɔ k n ɛ m"}
      - {text: "pod stołem", phones: "p ɔ t s t ɔ w ɛ m"}
      - {text: "sad ojca", phones: "s a t ɔ j ts a"}

  - name: voiceless_preposition
    description: The prepositions w and z are voiceless before a voiceless consonant.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {phone: v z, word: w z, letter: false}
    followed_by: {voiced: false}
    becomes: {v: f, z: s}
    examples:
      - {text: "w kinie", phones: "f k i ɲ ɛ"}
      - {text: "z mamą", phones: "z m a m ɔ\u0303"}

  - name: voicing_between_words
    description: A word's last obstruent is voiced before a voiced one.
    registers: [normal, casual]
    match: {voiced: false, word_final: true, boundary: 0}
    followed_by: &voiced_obstruent {voiced: true, manner: stop affricate fricative}
    becomes: &voiced {p: b, t: d, k: ɡ, ts: dz, tʂ: dʐ, tɕ: dʑ, f: v, s: z, ʂ: ʐ, ɕ: ʑ}
    examples:
      - {text: "jak dobrze", phones: "j a ɡ d ɔ b ʐ ɛ"}
      - {text: "jak miło", phones: "j a k m i w ɔ"}

  - name: voicing_of_a_final_cluster
    description: The obstruent before it follows suit.
    registers: [normal, casual]
    match: {voiced: false}
    followed_by: {<<: *voiced_obstruent, word_final: true, same_word: true}
    becomes: *voiced
    examples:
      - {text: "jest dobry", after: [voicing_between_words], phones: "j ɛ z d d ɔ b r ɨ"}
      - {text: "jest tani", after: [voicing_between_words], phones: "j ɛ s t t a ɲ i"}

  - name: soft_sibilant
    description: A word's last s or z is soft before a soft sibilant.
    registers: [normal, casual]
    match: {phone: s z, word_final: true, boundary: 0}
    followed_by: {phone: ɕ ʑ tɕ dʑ}
    becomes: {s: ɕ, z: ʑ}
    examples:
      - {text: "z dziećmi", phones: "ʑ dʑ ɛ tɕ m i"}
      - {text: "z domu", phones: "z d ɔ m u"}

  - name: hushing_sibilant
    description: And it is sz or ż before sz, ż, cz and dż.
    registers: [normal, casual]
    match: {phone: s z, word_final: true, boundary: 0}
    followed_by: {place: retroflex}
    becomes: {s: ʂ, z: ʐ}
    examples:
      - {text: "z żoną", phones: "ʐ ʐ ɔ n ɔ\u0303"}
      - {text: "z wodą", phones: "z v ɔ d ɔ\u0303"}

  - name: affricate_for_stop_and_fricative
    description: In casual speech trz is cz and drz is dż.
    registers: [casual]
    match: {phone: t d}
    followed_by: {phone: ʂ ʐ, same_word: true}
    becomes: {t: tʂ, d: dʐ}
    examples:
      - {text: "trzeba", phones: "tʂ ʂ ɛ b a"}
      - {text: "trawa", phones: "t r a v a"}

  - name: cluster_simplification
    description: A t is lost between s and another consonant, as in "wszystko".
    registers: [casual]
    match: {phone: t}
    preceded_by: {phone: s, same_word: true}
    followed_by: {phone: k n p}
    becomes: ""
    examples:
      - {text: "wszystko", phones: "f ʂ ɨ s k ɔ"}
      - {text: "miasto", phones: "m j a s t ɔ"}
