readings:
  "7": sjö
  "2 konur, 3 börn og 4 menn": tvær konur þrjú börn og fjórir menn
  "120": hundrað og tuttugu
  "221": tvö hundruð tuttugu og einn
  "2.500 kr.": tvö þúsund og fimm hundruð krónur
  "21 kr.": tuttugu og ein króna
  "3.000.000": þrjár milljónir
  "með 2 börnum": með tveimur börnum
  "árið 1984": árið nítján hundruð áttatíu og fjögur
  "þann 17. júní 1944": þann sautjánda júní nítján hundruð fjörutíu og fjögur
  "á 21. öld": á tuttugustu og fyrstu öld
  "í 2. sæti": í öðru sæti
  "kl. 14:30": klukkan fjórtán þrjátíu
  "t.d. 4%": til dæmis fjögur prósent
  "3 km": þrír kílómetrar
phones:
  tala: tʰ ˈaː l a
  dalur: t ˈaː l ʏ r̥
  kvöld: kʰ v ˈœ l t
  ekki: ˈɛ h c ɪ
  epli: ˈɛ h p l ɪ
  fjall: f j ˈa t l̥
  hnífur: n̥ ˈiː v ʏ r̥
  banki: p ˈau ɲ̊ c ɪ
  líkt: l ˈi x t
  almennt: ˈa l m ɛ n̥ t
tunes:
  Ertu heima?: yes_no
  Hvar býrðu?: wh
