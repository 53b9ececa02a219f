readings:
  "115": sada viisteist
  "1 234 inimest": tuhat kakssada kolmkümmend neli inimest
  "1 km ja 2 km": üks kilomeeter ja kaks kilomeetrit
  "12,50 €": kaksteist eurot ja viiskümmend senti
  "$5": viis dollarit
  "24. veebruaril 1918": kahekümne neljandal veebruaril tuhat üheksasada kaheksateist
  "2020. aastal": kahe tuhande kahekümnendal aastal
  "Täna on 3. mai.": täna on kolmas mai
  "kell 14.30": kell neliteist kolmkümmend
  "nt 3,5%": näiteks kolm koma viis protsenti
  "2 lapsega": kahe lapsega
phones:
  kabi: k ˈɑ b i
  kapi: k ˈɑ p i
  kappi: k ˈɑ p p i
  veel: v ˈeː l
  kõrge: k ˈɤ r ɡ e
  kott: k ˈo tʲ tʲ
  pahameel: p ˈɑ h ɑ m eː l
  büroo: p y r ˈoː
tunes:
  Kas sa tuled homme?: yes_no
  Kus sa elad?: wh
