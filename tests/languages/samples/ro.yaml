readings:
  "S-A DUS ȘI MI-A DAT-O": s'a dus și mi'a dat'o
  "clasa a V-a, Carol al X-lea": clasa a cincea carol al zecelea
  14, 16, 60: paisprezece șaisprezece șaizeci
  "21000": douăzeci și una de mii
  2 fete și 2 băieți: două fete și doi băieți
  1 casă: o casă
  25 lei: douăzeci și cinci de lei
  3,50 €: trei euro și cincizeci de cenți
  2 milioane: două milioane
  1 milion: un milion
  12%: doisprezece la sută
  2 kg: două kilograme
  1 mai 2024: întâi mai două mii douăzeci și patru
  ora 12:30: ora douăsprezece și treizeci
  secolul al XX-lea: secolul al douăzecilea
  a 3-a: a treia
  2/3: două treimi
  Dl. Pop: domnul pop
  Şi ţara: și țara
phones:
  seară: s ˈea r ə
  soare: s ˈoa r e
  ani: ˈa nʲ
  lucrurile: l ˈu k r u r i l e
  numele: n ˈu m e l e
  istorie: i s t ˈo r i e
  paisprezece: p ˈa j s p r e z e tʃ e
  ţară: ts ˈa r ə
  Spune-mi: s p ˈu n e mʲ
  Mi-a spus: m j a s p ˈu s
  S-a dus: s a d ˈu s
tunes:
  Vii mâine?: yes_no
  De ce pleci?: wh
  Ce-ai făcut?: wh
  Vin mâine.: statement
