readings:
  14, 21, 345: keturiolika dvidešimt vienas trys šimtai keturiasdešimt penki
  2 000 000: du milijonai
  111 000: šimtas vienuolika tūkstančių
  2 knygos ir 5 vaikai: dvi knygos ir penki vaikai
  3,50 €: trys eurai penkiasdešimt centų
  20 %: dvidešimt procentų
  -5 °C: minus penki laipsniai celsijaus
  Gimė 1984 m. kovo 5 d.: gimė tūkstantis devyni šimtai aštuoniasdešimt ketvirtų metų kovo penktą dieną
  2020 m. buvo šalta.: du tūkstančiai dvidešimtais metais buvo šalta
  3-ioji vieta: trečioji vieta
  14.30 val.: keturiolika trisdešimt
  pvz. 90 km/h: pavyzdžiui devyniasdešimt kilometrų per valandą
phones:
  vaikas: ʋ ˈa j k a s
  čia: tʃʲ ˈɛ
  namas: n ˈaː m a s
  dirbti: dʲ ˈi rʲ pʲ tʲ i
  duona: d ˈuə n a
  naujienos: n a w j ˈiə n oː s
  yra: iː r ˈa
  istorija: i s t ˈɔ rʲ i j ɛ
  ežeras: ˈæː ʒʲ ɛ r a s
  darbas: d ˈaː r b a s
  dangus: d a n ɡ ˈu s
tunes: {"Ar turi laiko?": yes_no, "Kur gyveni?": wh, "Nori arbatos ar kavos?": alternative}
