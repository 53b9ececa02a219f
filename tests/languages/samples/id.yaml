readings:
  "21 orang, 115 rumah, 1.250 buku": dua puluh satu orang seratus lima belas rumah seribu dua ratus lima puluh buku
  "3,14": tiga koma satu empat
  "Rp5.000": lima ribu rupiah
  "Rp 2,5 juta": dua koma lima juta rupiah
  "17/8/1945": tujuh belas agustus seribu sembilan ratus empat puluh lima
  "pukul 07.32": pukul tujuh lewat tiga puluh dua
  "abad ke-20": abad kedua puluh
  "tahun 1990-an": tahun seribu sembilan ratus sembilan puluhan
  "naik 5% di 10 km²": naik lima persen di sepuluh kilometer persegi
  "1/3 gelas": sepertiga gelas
  "Jl. Merdeka No. 5, dll.": jalan merdeka nomor lima dan lain lain
phones:
  dengan: d ə ŋ ˈa n
  mereka: m ə r ˈe k a
  berbeda: b ə r b ˈe d a
  nenek: n ˈe n e k
  bertemu: b ə r t ə m ˈu
  seekor: s ə ʔ ˈe k o r
  laut: l ˈa u t
  pulau: p ˈu l aʊ
  maaf: m ˈa ʔ a f
  syarat: ʃ ˈa r a t
tunes: {"Apakah kamu lapar?": yes_no, "Apa kamu lapar?": yes_no, "Kamu tinggal di mana?": wh, "Mau teh atau kopi?": alternative}
