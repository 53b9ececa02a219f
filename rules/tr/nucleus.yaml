rules:
  - name: question_particle
    takes: ["[_] @particle"]
    passes: ["[@particle]", "@particle _* [_]"]
    examples: ["Çay İSTER misin?", "YARIN mı geliyorsun?"]
  - name: question_word
    takes: ["[:wh&@asking]"]
    passes: ["@asking _* [:wh]"]
    examples: ["Dün NEREYE gittin?"]
  # Its ending shows that the last word is a verb.
  - name: before_the_verb
    passes: [":content [:statement&-yor|-rum|-ruz|-dı|-di|-du|-dü|-tı|-ti|-tu|-tü|-dım|-dim|-dum|-düm|-tım|-tim|-mış|-miş|-muş|-müş|-cak|-cek|var] $"]
    examples: ["Ali KİTAP okuyor."]
