function_words: >-
  aku saya kamu kau engkau awak anda dia ia beliau kami kita kalian mereka si sang para sebuah seorang suatu adalah ialah
  akan telah sudah dah sedang masih boleh dapat harus nak pun lah kah nya adakah
prepositions: di ke dari pada kepada daripada dalam untuk bagi dengan oleh tentang terhadap sebagai sejak hingga antara seperti per
conjunctions: dan atau tetapi tapi namun serta lalu manakala melainkan
subordinators: yang bahawa kerana sebab jika kalau apabila ketika semasa agar supaya sehingga meskipun walaupun sebelum selepas sambil
question_words_anywhere: >-
  apa apakah siapa siapakah bila bilakah mengapa mengapakah kenapa kenapakah bagaimana bagaimanakah berapa berapakah mana
  manakah dimana kemana
alternative_words: atau ataupun
negations: bukan tidak
corrections: melainkan tetapi tapi
tags: bukan kan ya tak betul_tak boleh_tak
titles: encik puan cik tuan cikgu
greetings: helo hai pagi petang malam kasih
yes_no_openers: adakah
