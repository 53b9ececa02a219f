function_words: >-
  aku saya kamu kau engkau anda dia ia beliau kami kita kalian mereka si sang para sebuah seorang suatu adalah ialah akan
  telah sudah sedang masih bisa dapat harus pun lah kah nya apakah
prepositions: di ke dari pada kepada daripada dalam untuk bagi dengan oleh tentang terhadap sebagai sejak hingga antara seperti per
conjunctions: dan atau tetapi tapi namun serta lalu sedangkan melainkan
subordinators: yang bahwa karena sebab jika kalau bila apabila ketika agar supaya sehingga meskipun walaupun sebelum setelah sambil
# "Apa" is no question word here, as it also opens questions of yes or no.
yes_no_openers: apakah
question_words_anywhere: >-
  siapa siapakah kapan kapankah mengapa kenapa bagaimana bagaimanakah gimana berapa berapakah mana manakah dimana kemana
  darimana
alternative_words: atau ataukah
negations: bukan tidak
corrections: melainkan tetapi tapi
tags: bukan kan ya
titles: pak bu bapak ibu tuan nyonya
greetings: halo hai pagi siang sore malam kasih
