rules+:
  - name: weak_stops_before_voiceless
    description: Before a voiceless consonant of its word, b, d or g is no different from p, t or k.
    match: {phone: b d ɡ}
    followed_by: {phone: p t k s h f ʃ, same_word: true}
    becomes: {b: p, d: t, ɡ: k}
    examples:
      - {text: "kodust", phones: "k o d u s t"}
      - {text: "leidsin", phones: "l e i t s i n"}
  - name: h_dropping
    description: A word's first h is often not said.
    registers: [casual]
    match: {phone: h, word_initial: true}
    becomes: ""
    examples:
      - {text: "hobune", phones: "o b u n e"}
      - {text: "raha", phones: "r ɑ h ɑ"}
