readings:
  "12:50 kr": tolv kronor och femtio öre
  "Pris 9:90 klockan 12:50": pris nio kronor och nittio öre klockan tolv femtio
  "1 bil och 1 hus": en bil och ett hus
  "21 kr": tjugo en kronor
  "Det kostar 12,50 kr.": det kostar tolv kronor och femtio öre
  "2 345 personer": två tusen tre hundra fyrtio fem personer
  "den 3 maj 1984": den tredje maj nitton hundra åttio fyra
  "2024-06-21": tjugo första juni tjugo hundra tjugo fyra
  "på 1:a och 12:e plats": på första och tolfte plats
  "kl. 14.30": klockan fjorton trettio
  "3,5 %": tre komma fem procent
  "t.ex. 5 km": till exempel fem kilometer
  "2 miljoner kr": två miljoner kronor
  "på 1900-talet": på nitton hundra talet
  "90 km/h": nittio kilometer i timmen
  "1/2 liter": en halv liter
  "50 m²": femtio kvadratmeter
phones:
  kort: k ˈɔ ʈ
  först: f ˈœ ʂ ʈ
  sjuk: ɧ ˈʉː k
  kär: ɕ ˈæː r
  förstå: f œ ʂ ʈ ˈoː
  politik: p ʊ l ɪ t ˈiː k
  studera: s t ɵ d ˈeː r a
  direkt: d ɪ r ˈɛ k t
  vanliga: v ˈɑː n l ɪ ɡ a
  inlägg: ˈɪ n l ɛ ɡ
tunes:
  Kommer du i morgon?: yes_no
  Var bor du?: wh
  Vill du ha te eller kaffe?: alternative
