particle: mı mi mu mü mısın misin musun müsün mısınız misiniz musunuz müsünüz mıyım miyim muyum müyüm mıyız miyiz muyuz müyüz
  mıydı miydi muydu müydü mıydın miydin muydun müydün mıydınız miydiniz muydunuz müydünüz mıdır midir mudur mıymış miymiş
asking: ne neyi neye neyle neden nedir neler niye niçin nasıl nasılsın nasılsınız nerede nereye nereden neresi nereli neredesin
  kim kimi kime kimin kimden kimde kimle kiminle kimdir kimler hangi hangisi hangisini kaç kaça kaçta kaçıncı
