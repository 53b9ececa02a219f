rules+:
  - name: open_vowels_before_r
    description: Ä and ö are more open before r.
    match: {phone: ɛː ɛ øː ø}
    followed_by: {phone: r ʈ ɖ ʂ ɳ ɭ, same_word: true}
    becomes: {ɛː: æː, ɛ: æ, øː: œː, ø: œ}
    automatic: true
    examples:
      - {text: "dörr", phones: "d œ r"}
      - {text: "döv", phones: "d øː v"}
  - name: retroflexion
    description: A dental is retroflex after r or another retroflex in its word.
    match: {phone: t d s n l}
    preceded_by: {phone: r ʈ ɖ ʂ ɳ ɭ, same_word: true}
    becomes: &retroflex {t: ʈ, d: ɖ, s: ʂ, n: ɳ, l: ɭ}
    examples:
      - {text: "barn", phones: "b ɑː r ɳ"}
      - {text: "mark", phones: "m a r k"}
  - name: retroflexion_across_words
    description: So is the first dental of the next word.
    registers: [casual]
    match: {phone: t d s n l}
    preceded_by: {phone: r ʈ ɖ ʂ ɳ ɭ, boundary: 0}
    becomes: *retroflex
    examples:
      - {text: "har du", phones: "h ɑː r ɖ ʉː"}
      - {text: "har vi", phones: "h ɑː r v iː"}
  - name: r_merges_with_retroflex
    description: The r itself is then not said.
    match: {phone: r}
    followed_by: {place: retroflex}
    becomes: ""
    examples:
      - {text: "barn", phones: "b ɑː ɳ", after: [retroflexion]}
      - {text: "mark", phones: "m a r k", after: [retroflexion]}
  - name: weak_forms
    description: Common words lose their last consonant.
    registers: [casual]
    match: {accented: false}
    forms: {och: ɔ, jag: ja, är: ɛ, med: mɛ, vad: va, det: dɛ}
    examples:
      - {text: "och", phones: "ɔ k"}
      - {text: "salt och peppar", phones: "s a l t ɔ p ɛ p a r"}
