readings:
  "Ima ih 2000, a bilo je 2000. godine": ima ih dvije tisuće a bilo je dvije tisućite godine
  21, 200, 345: dvadeset jedan dvjesto tristo četrdeset pet
  "22.000": dvadeset dvije tisuće
  2 sata i 2 minute: dva sata i dvije minute
  3,50 €: tri eura pedeset centi
  5 %: pet posto
  Rođen je 3. svibnja 1984. godine.: rođen je trećeg svibnja tisuću devetsto osamdeset četvrte godine
  21. 10. 2024.: dvadeset prvog listopada dvije tisuće dvadeset četvrte
  u 2020. godini: u dvije tisuće dvadesetoj godini
  Došlo je 1800 ljudi.: došlo je tisuću osamsto ljudi
  u 20. stoljeću: u dvadesetom stoljeću
  Dolazim u 8:30.: dolazim u osam i trideset
  u 14:00: u četrnaest sati
  npr. 90 km/h: na primjer devedeset kilometara na sat
phones:
  mlijeko: m l j ˈeː k o
  nije: n ˈi j e
  prvi: "p ˈr\u0329 ʋ i"
  kuća: k ˈu tɕ a
  organizacija: o r ɡ a n i z ˈa ts i j a
  s bratom: z b r ˈa t o m
tunes: {"Imaš li vremena?": yes_no, "Gdje živiš?": wh, "Želiš li čaj ili kavu?": alternative}
