readings:
  "1984": bin dokuz yüz seksen dört
  1.250.000: bir milyon iki yüz elli bin
  "%50": yüzde elli
  "%3,5'i": yüzde üç virgül beşi
  5'te: beşte
  4'ü: dördü
  24'üncü: yirmi dördüncü
  3. sınıf: üçüncü sınıf
  2. Dünya Savaşı: ikinci dünya savaşı
  II. Mehmet: ikinci mehmet
  29.10.1923: yirmi dokuz ekim bin dokuz yüz yirmi üç
  23 Nisan 1920'de: yirmi üç nisan bin dokuz yüz yirmide
  saat 14.30'da: saat on dört otuzda
  09:05: dokuz sıfır beş
  12,50 TL: on iki lira elli kuruş
  ₺5: beş lira
  10 km'lik: on kilometrelik
  90 m2: doksan metrekare
  ILIK İÇECEK VE SU: ılık içecek ve su
  Irmak İzmir'de: ırmak izmir'de
  ABD'nin: a b d nin
  Prof. Dr. Işık vb.: profesör doktor ışık ve benzeri
  O geldi.: o geldi
phones:
  kitaplar: c i t a p ɫ ˈa ɾ
  Işık: ɯ ʃ ˈɯ k
  İzmir'de: ˈi z m i ɾ d e
  dağ: d ˈaː
  öğretmen: œː ɾ e t m ˈe n
  soğuk: s o ɰ ˈu k
  kâr: c ˈa ɾ
  büyük: b y j ˈy c
  geliyorum: ɟ e l ˈi j o ɾ u m
  gelmiyor: ɟ ˈe l m i j o ɾ
  okumadı: o k ˈu m a d ɯ
  giderken: ɟ i d ˈe ɾ c e n
  arabayla: a ɾ a b ˈa j ɫ a
  hastaydı: h a s t ˈa j d ɯ
  geldi mi?: ɟ e l d ˈi m i
tunes:
  Yarın geliyor musun?: yes_no
  Dün nereye gittin?: wh
  Çay mı yoksa kahve mi?: alternative
  Ali geldi.: statement
