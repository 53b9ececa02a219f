readings:
  "18 orang, 1,250 buku": lapan belas orang seribu dua ratus lima puluh buku
  "3.14": tiga perpuluhan satu empat
  "RM5.50": lima ringgit lima puluh sen
  "RM 2 juta": dua juta ringgit
  "31/8/1957": tiga puluh satu ogos seribu sembilan ratus lima puluh tujuh
  "pukul 7.30 pagi": pukul tujuh tiga puluh pagi
  "kali ke-3": kali ketiga
  "naik 5%": naik lima peratus
  "En. Ali, dll.": encik ali dan lain lain
phones:
  saya: s ˈa j ə
  tebal: t ə b ˈa l
  senang: s ə n ˈa ŋ
  berbeza: b ə r b ˈe z ə
  tengok: t ˈe ŋ o ʔ
  pergi: p ə r ɡ ˈi
  baik: b ˈa e ʔ
  pulau: p ˈu l aʊ
tunes: {"Adakah awak lapar?": yes_no, "Awak tinggal di mana?": wh}
