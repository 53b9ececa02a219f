# Looked up before the dictionary and eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.

letters: {a: ˈa, b: bˈi, c: tʃˈi, d: dˈi, e: ˈe, f: ˈɛffe, g: dʒˈi, h: ˈakka, i: ˈi, j: dʒˈɛj, k: kˈappa, l: ˈɛlle, m: ˈɛmme,
          n: ˈɛnne, o: ˈɔ, p: pˈi, q: kˈu, r: ˈɛrre, s: ˈɛsse, t: tˈi, u: ˈu, v: vˈu, w: dˌoppjavˈu, x: ˈiks, y: ˈipsilon,
          z: dzˈɛta, à: ˌaatʃtʃentˈata, è: ˌɛatʃtʃentˈata, é: ˌeatʃtʃentˈata, ì: ˌiatʃtʃentˈata, ò: ˌɔatʃtʃentˈata, ù: ˌuatʃtʃentˈata}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ch: k, gh: ɡ, gl: ʎ, gn: ɲ, h: "", q: k, sh: ʃ, x: ks, y: i, z: ts}

elisions: {"l'": l, "d'": d, "c'": tʃ, "m'": m, "t'": t, "s'": s, "v'": v, "n'": n, "ch'": k, "gl'": ʎ, "un'": un,
           "dell'": dell, "all'": all, "dall'": dall, "nell'": nell, "sull'": sull, "coll'": koll, "gliel'": ʎel,
           "quell'": kwell, "quest'": kwˌest, "bell'": bˌɛll, "sant'": sant, "tutt'": tˌutt, "senz'": sˌɛnts, "anch'": ˌank,
           "neanch'": neˌank, "cos'": kˌɔz, "com'": kˌom, "dov'": dˌov, "quand'": kwˌand, "quant'": kwˌant, "qual'": kwˌal,
           "qualcos'": kwalkˌɔz, "qualcun'": kwalkˌun, "nessun'": nessˌun, "ciascun'": tʃaskˌun, "alcun'": alkˌun,
           "nient'": njˌɛnt, "mezz'": mˌɛdzdz, "buon'": bwˌɔn, "grand'": ɡrˌand, "brav'": brˌav, "pover'": pˌɔver,
           "nostr'": nˌɔstr, "vostr'": vˌɔstr, "altr'": ˌaltr, "foss'": fˌoss, "poc'": pˌɔk, "sott'": sˌott, "tant'": tˌant,
           "diciott'": ditʃˌɔtt, "vent'": vˌent, "trent'": trˌent, "quarant'": kwarˌant, "cinquant'": tʃinkwˌant,
           "sessant'": sessˌant, "settant'": settˌant, "ottant'": ottˌant, "novant'": novˌant, "cent'": tʃˌɛnt}

words:
  # Function words and other short words
  a: ˈa
  e: ˈe
  i: ˈi
  o: ˈo
  è: ˈɛ
  é: ˈɛ
  ed: ˈed
  od: ˈod
  ho: ˈɔ
  gli: ʎˈi
  non: nˈon
  per: pˈer
  con: kˈon
  col: kˈol
  coi: kˈoj
  del: dˈel
  dello: dˈello
  della: dˈella
  dei: {NOUN: dˈɛj, default: dˈej}
  degli: dˈeʎʎi
  delle: dˈelle
  nel: nˈel
  nello: nˈello
  nella: nˈella
  nei: nˈej
  negli: nˈeʎʎi
  nelle: nˈelle
  quel: kwˈel
  quei: kwˈej
  ce: tʃˈe
  ve: vˈe
  me: mˈe
  te: tˈe
  se: sˈe
  ne: nˈe
  le: lˈe
  de: dˈe
  che: kˈe
  né: nˈe
  nè: nˈe
  sè: sˈe
  glielo: ʎˈelo
  gliela: ʎˈela
  glieli: ʎˈeli
  gliele: ʎˈele
  gliene: ʎˈene
  sono: sˈono
  sei: sˈɛj
  esse: ˈesse
  po: pˈɔ
  tre: trˈe
  re: rˈe
  # Homographs
  ancora: {NOUN: ˈankora, default: ankˈora}
  subito: {VERB: subˈito, default: sˈubito}
  seguito: {NOUN: sˈeɡwito, default: seɡwˈito}
  capito: kapˈito
  capitano: {VERB: kˈapitano, default: kapitˈano}
  compito: kˈompito
  ambito: {ADJ: ambˈito, VERB: ambˈito, default: ˈambito}
  intuito: {VERB: intuˈito, default: intˈujto}
  desideri: {VERB: dezˈideri, default: dezidˈɛri}
  perdono: {VERB: pˈɛrdono, default: perdˈono}
  leggere: {ADJ: ledʒdʒˈɛre, default: lˈɛdʒdʒere}
  legge: {VERB: lˈɛdʒdʒe, default: lˈedʒdʒe}
  leggi: {VERB: lˈɛdʒdʒi, default: lˈedʒdʒi}
  venti: {NOUN: vˈɛnti, default: vˈenti}
  accetta: {NOUN: atʃtʃˈetta, default: atʃtʃˈɛtta}
  affetto: affˈɛtto
  corso: kˈorso
  corsi: kˈorsi
  corresse: korrˈesse
  fosse: {NOUN: fˈɔsse, default: fˈosse}
  fossi: fˈossi
  volto: {VERB: vˈɔlto, default: vˈolto}
  volti: {VERB: vˈɔlti, default: vˈolti}
  porci: {VERB: pˈortʃi, default: pˈɔrtʃi}
  colto: {ADJ: kˈolto, default: kˈɔlto}
  principi: printʃˈipi
  pesca: pˈeska
  nocciolo: nˈɔtʃtʃolo
  tendine: tˈɛndine
  balia: balˈia
  circuito: tʃirkˈujto
  viola: {VERB: vˈiola, default: vjˈɔla}
  # Loanwords, as Italian speakers say them
  computer: kompjˈuter
  email: imˈejl
  mail: mˈejl
  online: onlˈajn
  weekend: wikˈɛnd
  ok: okˈɛj
  google: ɡˈuɡol
  facebook: fˈejzbuk
  youtube: jutˈub
  whatsapp: wɔtsˈap
  iphone: ˈajfon
  smartphone: zmˈartfon
  wifi: wajfˈaj
  software: sˈɔftwer
  mouse: mˈaws
  password: pˈassword
  john: dʒˈɔn
  mary: mˈɛri
  the: dˈe
  james: dʒˈejms
  jane: dʒˈejn
  george: dʒˈɔrdʒ
  michael: mˈajkol
  mike: mˈajk
  charles: tʃˈarls
  david: dˈɛjvid
  shakespeare: ʃˈɛkspir
  washington: wˈɔʃʃinton
  scout: skˈawt
  leader: lˈider
  team: tˈim
  show: ʃˈo
  club: klˈɛb
  jeans: dʒˈins
  # Common words that the dictionary's source or eSpeak has wrong
  so: sˈɔ
  sto: stˈɔ
  do: dˈɔ
  può: pwˈɔ
  più: pjˈu
  voto: vˈoto
  voti: vˈoti
  tema: tˈɛma
  bologna: bolˈoɲɲa
  pietro: pjˈɛtro
  poste: pˈɔste
  posta: pˈɔsta
  rose: rˈɔze
  scopri: skˈɔpri
  scopre: skˈɔpre
  stasera: stasˈera
  buonasera: bwonasˈera
  auto: ˈawto
  denaro: denˈaro
  rimanere: rimanˈere
  turchia: turkˈia
  domenico: domˈeniko
  parametri: parˈametri
  discesa: diʃʃˈeza
  valuta: valˈuta
  sii: sˈii
  partecipa: partˈetʃipa
  martiri: mˈartiri
  casini: kazˈini
  volano: vˈolano
  conservano: konsˈɛrvano
  telefonino: telefonˈino
  aiutino: ajutˈino
  grillino: ɡrillˈino
  cassano: kassˈano
  cassino: kassˈino
  invasa: invˈaza
  cornici: kornˈitʃi
  giochino: dʒokˈino
  figurine: fiɡurˈine
  retina: rˈɛtina
