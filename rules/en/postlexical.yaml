# Rules run in this order. docs/languages.md describes the format; the tests run each rule's examples.
rules:
  - name: weak_forms
    description: An unaccented function word is reduced, unless it is stranded at the end of its phrase.
    match: {accented: false, function_word: true}
    followed_by: {}
    forms: {an: ən, and: ənd, as: əz, at: ət, can: kən, of: əv, than: ðən, to: tə, was: wəz, from: fɹəm,
            into: ˈɪntə}
    examples:
      - {text: "cup of tea", phones: "k ʌ p ə v t i"}
      - {text: "made of", phones: "m eɪ d ʌ v"}

  - name: weak_forms_in_running_speech
    description: Reductions that a careful speaker leaves out.
    registers: [normal, casual]
    match: {accented: false, function_word: true}
    followed_by: {}
    forms: {am: əm, but: bət, them: ðəm}
    examples:
      - {text: "slow but sure", phones: "s l oʊ b ə t ʃ ʊ ɹ"}
      - {text: "ask them", phones: "æ s k ð ɛ m"}

  - name: weak_forms_with_r
    description: These keep only their r.
    locales: [en-US]
    registers: [normal, casual]
    match: {accented: false, function_word: true}
    followed_by: {}
    forms: &with_r {are: ɚ, were: wɚ, for: fɚ, your: jɚ}
    examples:
      - {text: "time for tea", phones: "t aɪ m f ɚ t i"}
      - {text: "what for", phones: "w ʌ t f ɔ ɹ"}

  - name: weak_forms_without_r
    description: With no r to keep, so little is left of them that only casual speech reduces them.
    locales: [en-GB]
    registers: [casual]
    match: {accented: false, function_word: true}
    followed_by: {}
    forms: *with_r
    examples:
      - {text: "time for tea", phones: "t aɪ m f ə t iː"}
      - {text: "what for", phones: "w ɒ t f ɔː"}

  - name: weak_that
    description: The conjunction and the relative pronoun are reduced, and the demonstrative never is.
    registers: [normal, casual]
    match: {any: [{pos: SCONJ}, {pos: PRON, previous_word: {pos: NOUN}, next_word: {pos: VERB AUX}}]}
    followed_by: {}
    forms: {that: ðət}
    examples:
      - {text: "I know that she came", phones: "aɪ n oʊ ð ə t ʃ i k eɪ m"}
      - {text: "the men that came", phones: "ð ə m ɛ n ð ə t k eɪ m"}
      - {text: "I know that man", phones: "aɪ n oʊ ð æ t m æ n"}

  - name: devoicing_in_have_to
    description: The fricative of "have to" and "has to" is voiceless.
    registers: [normal, casual]
    match: {word: have has, phone: v z}
    followed_by: {word: to}
    becomes: {v: f, z: s}
    examples:
      - {text: "we have to go", phones: "w i h æ f t u ɡ oʊ"}
      - {text: "we have two", phones: "w i h æ v t u"}

  - name: casual_weak_forms
    description: Inside a phrase, pronouns and auxiliaries lose their h and their vowel, and "and" its d.
    registers: [casual]
    match: {accented: false, function_word: true, phrase_initial: false}
    followed_by: {}
    forms: {and: ən, or: ɚ, you: jə, he: i, him: ɪm, his: ɪz, her: ɚ, has: əz, have: əv, had: əd, some: səm,
            us: əs, does: dəz, could: kəd, should: ʃəd, would: wəd}
    examples:
      - {text: "give him more", phones: "ɡ ɪ v ɪ m m ɔ ɹ"}
      - {text: "he left", phones: "h i l ɛ f t"}

  - name: full_vowel_before_vowel
    description: The schwa of "the" and "to" cannot stand before a vowel.
    followed_by: {vowel: true}
    forms: {the: ði, to: tu, into: ˈɪntu}
    examples:
      - {text: "the end", phones: "ð i ɛ n d"}
      - {text: "the man", phones: "ð ə m æ n"}

  - name: unaccented_function_words_lose_stress
    description: A one-syllable function word has no stress of its own in a phrase.
    match: {vowel: true, function_word: true, accented: false, word_syllables: 1, stress: [1, 2]}
    stress: 0
    examples:
      - {text: "it is cold", phones: "ɪ t ɪ z k oʊ l d", stress: [0, 0, 1]}

  - name: linking_r
    description: A written r comes back before a vowel.
    locales: [en-GB]
    automatic: true
    match: {phone: ə ɜː ɑː ɔː ɪə ɛə ʊə, word_final: true, spelling: "re?$"}
    followed_by: {vowel: true}
    becomes: $ ɹ
    examples:
      - {text: "far off", phones: "f ɑː ɹ ɒ f"}
      - {text: "far gone", phones: "f ɑː ɡ ɒ n"}

  - name: intrusive_r
    description: The same r links vowels where none is written.
    locales: [en-GB]
    registers: [casual]
    match: {phone: ə ɑː ɔː ɪə, word_final: true, function_word: false}
    followed_by: {vowel: true}
    becomes: $ ɹ
    examples:
      - {text: "saw it", phones: "s ɔː ɹ ɪ t"}
      - {text: "see it", phones: "s iː ɪ t"}

  - name: r_colouring_starts_next_syllable
    description: Before a stressed vowel, the r of ɚ is that syllable's onset.
    locales: [en-US]
    match: {phone: ɚ}
    followed_by: {vowel: true, same_word: true, stress: [1, 2]}
    becomes: ə ɹ
    examples:
      - {text: "around", phones: "ə ɹ aʊ n d"}
      - {text: "bakery", phones: "b eɪ k ɚ i"}

  - name: alveolar_stop_elision
    description: A word's last t or d is lost between consonants.
    registers: [casual]
    match: {phone: t d, word_final: true}
    preceded_by: {phone: s f k p z v n, same_word: true}
    followed_by: {manner: [stop, nasal, fricative, affricate], not: {phone: h}}
    becomes: ""
    examples:
      - {text: "last night", phones: "l æ s n aɪ t"}
      - {text: "last egg", phones: "l æ s t ɛ ɡ"}

  - name: nasal_assimilation_to_lips
    description: A word's last n becomes m before a bilabial.
    registers: [casual]
    match: {phone: n, word_final: true, boundary: 0}
    followed_by: {place: bilabial}
    becomes: m
    examples:
      - {text: "ten pens", phones: "t ɛ m p ɛ n z"}
      - {text: "ten tens", phones: "t ɛ n t ɛ n z"}

  - name: nasal_assimilation_to_velum
    description: A word's last n becomes ŋ before a velar stop.
    registers: [casual]
    match: {phone: n, word_final: true, boundary: 0}
    followed_by: {phone: k ɡ}
    becomes: ŋ
    examples:
      - {text: "ten cats", phones: "t ɛ ŋ k æ t s"}
      - {text: "ten hats", phones: "t ɛ n h æ t s"}

  - name: sibilant_assimilation
    description: A word's last s or z takes the place of a following ʃ.
    registers: [normal, casual]
    match: {phone: s z, word_final: true, boundary: 0, function_word: true}
    followed_by: {phone: ʃ}
    becomes: {s: ʃ, z: ʒ}
    examples:
      - {text: "this shop", phones: "ð ɪ ʃ ʃ ɑ p"}
      - {text: "this top", phones: "ð ɪ s t ɑ p"}

  - name: yod_coalescence
    description: A word's last t or d becomes an affricate before "you" and "your".
    registers: [casual]
    match: {phone: t d, word_final: true}
    followed_by: {word: you your you're yourself}
    becomes: {t: tʃ, d: dʒ}
    examples:
      - {text: "did you", phones: "d ɪ dʒ j u"}
      - {text: "bad year", phones: "b æ d j ɪ ɹ"}

  - name: flapping
    description: Inside a word, t between a vowel or r and an unstressed vowel is a flap, except before ən.
    locales: [en-US]
    registers: [normal, casual]
    match: {phone: t}
    preceded_by: {same_word: true, any: [{vowel: true}, {phone: ɹ}]}
    followed_by: {vowel: true, same_word: true, stress: 0}
    not_followed_by: [{phone: ə}, {phone: n, same_word: true}]
    becomes: ɾ
    examples:
      - {text: "city", phones: "s ɪ ɾ i"}
      - {text: "attack", phones: "ə t æ k"}
      - {text: "button", phones: "b ʌ t ə n"}

  - name: flapping_across_words
    description: A word's last t or d is a flap between vowels.
    locales: [en-US]
    registers: [casual]
    match: {phone: t d, word_final: true, boundary: 0}
    preceded_by: {vowel: true}
    followed_by: {vowel: true}
    becomes: ɾ
    examples:
      - {text: "get it", phones: "ɡ ɛ ɾ ɪ t"}
      - {text: "get some", phones: "ɡ ɛ t s ʌ m"}

  - name: aspiration
    description: A voiceless stop is aspirated at the start of a word or of a stressed syllable.
    automatic: true
    registers: [lexical, careful, normal, casual]
    match: {phone: p t k, syllable_initial: true, any: [{word_initial: true}, {stress: [1, 2]}]}
    followed_by: {same_syllable: true, manner: [vowel, glide, approximant, lateral]}
    becomes: {p: pʰ, t: tʰ, k: kʰ}
    examples:
      - {text: "pin", phones: "pʰ ɪ n"}
      - {text: "spin", phones: "s p ɪ n"}

  - name: dark_l
    description: An l in the coda is velarised, unless a vowel follows at once.
    automatic: true
    locales: [en-GB]
    registers: [lexical, careful, normal, casual]
    match: {phone: l, syllable_part: coda}
    not_followed_by: {vowel: true}
    becomes: ɫ
    examples:
      - {text: "milk", phones: "m ɪ ɫ k"}
      - {text: "lick", phones: "l ɪ k"}
