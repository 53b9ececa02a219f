readings:
  Sy is 21 jaar oud.: sy is een en twintig jaar oud
  "101": honderd en een
  "230": twee honderd en dertig
  "345": drie honderd vyf en veertig
  "2 500 000": twee miljoen vyf honderd duisend
  die 8ste dag: die agtste dag
  die 7de en die 9de: die sewende en die negende
  die 101ste keer: die honderd en eerste keer
  in 1994: in negentien vier en negentig
  op 27 April 2024: op sewe en twintig april twintig vier en twintig
  Dit kos R12,50.: dit kos twaalf rand en vyftig sent
  $5: vyf dollar
  3,5%: drie komma vyf persent
  om 14:30: om veertien uur dertig
  om 08h00: om agt uur
  -5 °C: minus vyf grade celsius
  60 km/h: sestig kilometer per uur
  Mnr. Botha het bv. 'n kat.: meneer botha het byvoorbeeld 'n kat

phones:
  huis: ɦ ˈœy s
  vergeet: f ə r x ˈɪə t
  skool: s k ˈʊə l
  tyd: t ˈəi t
  koud: k ˈœu t
  bietjie: b ˈi k i
  "'n hond": ə ɦ ˈɔ n t
  sê: s ˈɛː
  werk: v ˈæ r k

tunes:
  Kom jy môre?: yes_no
  Hoekom lag jy?: wh
  Wil jy koffie of tee hê?: alternative
  Dit reën.: statement
