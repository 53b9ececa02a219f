readings:
  "2, 12, 22": kettő tizenkettő huszonkettő
  2 alma: két alma
  12 000 Ft: tizenkétezer forint
  "1999": ezerkilencszázkilencvenkilenc
  2024-ben: kétezer huszonnégyben
  2024. március 15-én: kétezer huszonnégy március tizenötödikén
  2024. 03. 01.: kétezer huszonnégy március elseje
  1848-03-15: ezernyolcszáznegyvennyolc március tizenötödike
  május 1-jén: május elsején
  okt. 23-tól: október huszonharmadikától
  Március 2. szombat volt.: március másodika szombat volt
  a 3. helyen: a harmadik helyen
  a 100. nap: a századik nap
  a XX. században: a huszadik században
  IV. Béla: negyedik béla
  a 7-es busz: a hetes busz
  3-at kérek: hármat kérek
  2-szer: kétszer
  5-ért: ötért
  14:30-kor: tizennégy óra harminckor
  8.30-kor: nyolc óra harminckor
  2-t: kettőt
  Kossuth u. 12. alatt: kossuth utca tizenkettő alatt
  8:00-kor: nyolc órakor
  3,5 kg: három egész öt kilogramm
  27%-os: huszonhét százalékos
  2 €: két euró
  50 m2: ötven négyzetméter
  -5 °C: mínusz öt celsius fok
  3/4: három negyed
  pl. dr. Kiss stb.: például doktor kiss satöbbi
  Ő s a fia: ő s a fia
phones:
  asszony: ˈɒ s s o ɲ
  egészség: ˈɛ ɡ eː ʃ ʃ eː ɡ
  látja: l ˈaː c c ɒ
  éljen: ˈeː j j ɛ n
  tűzoltó: t ˈyː z o l t oː
  vasgolyó: v ˈɒ ʒ ɡ o j oː
  különben: k ˈy l ø m b ɛ n
  a ház: ɒ h ˈaː z
  s akkor: ʃ ˈɒ k k o r
tunes:
  Eljössz holnap?: yes_no
  Péter hol lakik?: wh
  Ki volt az?: wh
  Holnap megyünk ki?: yes_no
  Teát vagy kávét?: alternative
  Esik az eső.: statement
