# Clitics, postpositions, and the endings that follow a spelled word, as in "ABD'nin".
function_words: bir bu şu o de da ki ise ile için gibi kadar göre diye bile ya idi
  mı mi mu mü mısın misin musun müsün mısınız misiniz musunuz müsünüz mıyım miyim muyum müyüm mıyız miyiz muyuz müyüz
  mıydı miydi muydu müydü mıydın miydin muydun müydün mıydınız miydiniz muydunuz müydünüz mıdır midir mudur mıymış miymiş
  den dan ye yi yı yu nin nın nun deki daki li lı yle yla
subordinators: çünkü eğer
conjunctions: ve veya ama fakat ancak yoksa veyahut
question_words_anywhere: ne neyi neye neyle neden nedir neler niye niçin nasıl nasılsın nasılsınız nerede nereye nereden neresi nereli neredesin
  kim kimi kime kimin kimden kimde kimle kiminle kimdir kimler hangi hangisi hangisini kaç kaça kaçta kaçıncı
alternative_words: yoksa
tags: değil_mi öyle_mi tamam_mı
