readings:
  "1,5 a 2,5 a 3,5 a 5,5": jedna celá pět a dvě celé pět a tři celé pět a pět celých pět
  1, 2, 21, 200, 345: jedna dva dvacet jedna dvě stě tři sta čtyřicet pět
  3 000 000 000: tři miliardy
  Mám 2 koruny a 1 auto.: mám dvě koruny a jedno auto
  Stojí 25 Kč.: stojí dvacet pět korun
  3,50 €: tři eura padesát centů
  5 %: pět procent
  Narodil se 21. května 1984.: narodil se dvacátého prvního května devatenáct set osmdesát čtyři
  3. 10. 2024: třetího října dva tisíce dvacet čtyři
  ve 20. století: ve dvacátém století
  Bydlí ve 3. patře.: bydlí ve třetím patře
  Přijdu v 8:30.: přijdu v osm třicet
  Je 14:00.: je čtrnáct hodin
  Jel 90 km/h.: jel devadesát kilometrů za hodinu
  např. 2,5 kg: například dvě celé pět kilogramu
phones:
  kdo: ɡ d ˈo
  podzim: p ˈo dz ɪ m
  město: m ɲ ˈɛ s t o
  neumím: n ˈɛ u m iː m
  vlk: "v ˈl\u0329 k"
  sedm: s ˈɛ d u m
  otcův: ˈo ts uː f
  do školy: d ˈo ʃ k o l ɪ
  v okně: f ʔ ˈo k ɲ ɛ
tunes: {"Máš čas?": yes_no, "Kde bydlíš?": wh, "Chceš čaj nebo kávu?": alternative}
