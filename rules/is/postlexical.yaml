rules+:
  - name: short_function_words
    description: A vowel is long only under stress.
    match: {phone: iː ɪː ɛː aː ɔː uː ʏː œː eiː aiː ouː auː œyː, function_word: true, accented: false, word_syllables: 1, phrase_final: false}
    becomes: {iː: i, ɪː: ɪ, ɛː: ɛ, aː: a, ɔː: ɔ, uː: u, ʏː: ʏ, œː: œ, eiː: ei, aiː: ai, ouː: ou, auː: au, œyː: œy}
    examples:
      - {text: "með mat", phones: "m ɛ ð m aː t"}
      - {text: "mat", phones: "m aː t"}
  - name: voiced_before_voice
    description: A word's last fricative or l is voiced between a vowel and a voiced sound or an unaspirated stop.
    match: {phone: f x l̥, word_final: true}
    preceded_by: {vowel: true}
    followed_by: {any: [{voiced: true}, {phone: p t c k}]}
    becomes: {f: v, x: ɣ, l̥: l}
    examples:
      - {text: "lag mitt", phones: "l aː ɣ m ɪ h t"}
      - {text: "lag þitt", phones: "l aː x θ ɪ h t"}
  - name: final_devoicing
    description: A word's last r or ð is voiceless at the end of a phrase, and r also before s and aspirated stops.
    match: {phone: r ð, word_final: true, any: [{phrase_final: true}, {phone: r, next_word: {phone: s pʰ tʰ cʰ kʰ}}]}
    not_preceded_by: {same_phone: true}
    becomes: {r: r̥, ð: θ}
    examples:
      - {text: "dagur", phones: "t aː ɣ ʏ r̥"}
      - {text: "dagur minn", phones: "t aː ɣ ʏ r m ɪ n"}
  - name: weak_pronouns
    description: Inside a phrase, an unaccented pronoun loses its h.
    registers: [casual]
    match: {phone: h, word_initial: true, phrase_initial: false, accented: false, word: hann hún hana hans honum henni hennar}
    becomes: ""
    examples:
      - {text: "kom hann heim", phones: "kʰ ɔː m a n h eiː m"}
      - {text: "hann kom", phones: "h a n kʰ ɔː m"}
