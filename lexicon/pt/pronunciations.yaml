# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA.
# In the shared entries, Brazil says ɨ as i, ɫ as w and ʁ as x.

letters: {a: ˈa, b: bˈe, c: sˈe, d: dˈe, e: ˈɛ, f: ˈɛfɨ, g: ʒˈe, h: aɡˈa, i: ˈi, j: ʒˈɔtɐ, k: kˈa, l: ˈɛlɨ, m: ˈemɨ,
          n: ˈenɨ, o: ˈɔ, p: pˈe, q: kˈe, r: ˈɛʁɨ, s: ˈɛsɨ, t: tˈe, u: ˈu, v: vˈe, w: dˈablju, x: ʃˈis, y: ˈipsilõ, z: zˈe,
          ç: sˌesɨdˈiʎɐ}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {c: k, ç: s, ch: ʃ, h: "", j: ʒ, lh: ʎ, nh: ɲ, q: k, qu: k, r: ɾ, rr: ʁ, sh: ʃ, ss: s, x: ʃ, y: j,
                    á: a, â: ɐ, ã: ɐ̃, ão: ɐ̃w, é: ɛ, ê: e, í: i, ó: ɔ, ô: o, ú: u}

words:
  # Words without a stress
  o: u
  e: i
  à: a
  ao: aw
  de: dɨ
  do: du
  "no": nu
  me: mɨ
  te: tɨ
  se: sɨ
  lhe: ʎɨ
  lo: lu
  la: lɐ
  mo: mu
  lho: ʎu
  lha: ʎɐ
  que: kɨ
  por: puɾ
  com: kõ
  pro: pɾu
  é: ˈɛ
  i: ˈi
  u: ˈu
  á: ˈa
  ê: ˈe
  ó: ˈɔ
  ô: ˈo
  há: ˈa
  # Loanwords and names, as Portuguese speakers say them
  airbag: ɛɾbˈɛɡ
  android: ɐ̃dɾˈɔjd
  apple: ˈɛpoɫ
  baby: bˈejbi
  bacon: bˈejkõ
  blues: blˈuz
  browser: bɾˈawzeɾ
  bug: bˈɐɡ
  business: bˈiznes
  byte: bˈajtɨ
  bytes: bˈajts
  charles: tʃˈaɾɫs
  chrome: kɾˈowm
  david: dˈejvid
  delivery: delˈiveɾi
  design: dizˈajn
  designer: dizˈajneɾ
  diesel: dˈizɛɫ
  download: dawnlˈowd
  drive: dɾˈajv
  email: imˈejɫ
  emails: imˈejɫs
  facebook: fejsbˈuk
  fake: fˈejk
  feedback: fidbˈɛk
  free: fɾˈi
  game: ɡˈejm
  games: ɡˈejms
  gay: ɡˈej
  gays: ɡˈejs
  george: dʒˈɔɾdʒ
  gourmet: ɡuɾmˈe
  gigabyte: ʒiɡɐbˈajtɨ
  gigabytes: ʒiɡɐbˈajts
  google: ɡˈuɡoɫ
  hacker: ʁˈakeɾ
  hardware: ʁˈaɾdwɛɾ
  hollywood: ɔliwˈud
  instagram: ĩstɐɡɾˈɐ̃
  iphone: ajfˈonɨ
  jack: dʒˈɛk
  james: dʒˈejms
  jazz: dʒˈɛz
  jeans: dʒˈĩs
  john: dʒˈõ
  johnson: dʒˈõsõ
  light: lˈajt
  like: lˈajk
  live: lˈajv
  login: loɡˈĩ
  mail: mˈejɫ
  marketing: mˈaɾketĩ
  mary: mˈɛɾi
  megabyte: mɛɡɐbˈajtɨ
  megabytes: mɛɡɐbˈajts
  michael: mˈajkoɫ
  microsoft: majkɾosˈɔft
  mike: mˈajk
  mouse: mˈawzɨ
  netflix: nɛtflˈiks
  new: nˈiw
  news: nˈiws
  notebook: nowtbˈuk
  ok: ɔkˈej
  online: õlˈajnɨ
  oscar: ˈɔskaɾ
  peter: pˈiteɾ
  pizza: pˈitsɐ
  pizzas: pˈitsɐs
  play: plˈej
  ranking: ʁˈɐ̃kĩ
  shopping: ʃˈɔpĩ
  site: sˈajtɨ
  sites: sˈajts
  skate: skˈejtɨ
  slogan: slˈoɡɐ̃
  smartphone: smaɾtfˈonɨ
  software: sˈɔftwɛɾ
  the: dɐ
  twitter: twˈiteɾ
  washington: wˈɔʃĩtõ
  watt: wˈɔt
  watts: wˈɔts
  whatsapp: watsˈap
  wifi: wajfˈaj
  windows: wˈĩdows
  york: jˈɔɾk
  campus: kˈɐ̃pus
  corpus: kˈɔɾpus
  fitness: fˈitnes
  impeachment: ĩpˈitʃmɐ̃
  paul: pˈɔɫ
  steve: stˈiv
  tour: tˈuɾ
  youtube: jutˈubɨ

locales:
  pt-BR:
    words+: {a: a, as: as, às: as, os: us, aos: aws, da: da, das: das, dos: dus, na: na, nas: nas, nos: nus, vos: vus,
             lhes: ʎis, los: lus, las: lɐs, mas: mas, pra: pɾa, pras: pɾas, pros: pɾus, em: ẽj, porque: puɾkˈe,
             és: ˈɛs, têm: tˈẽj, to: tˈo, luis: luˈis, onu: ˈonu, ex: ˈes}
  pt-PT:
    letters+: {g: ɡˈe, h: ɐɡˈa, k: kˈapɐ, m: ˈɛmɨ, n: ˈɛnɨ, w: dˈɐblju, x: ʃˈiʃ, y: ˈipsɨlɔn}
    words+: {a: ɐ, as: ɐʃ, às: aʃ, os: uʃ, aos: awʃ, da: dɐ, das: dɐʃ, dos: duʃ, na: nɐ, nas: nɐʃ, nos: nuʃ, vos: vuʃ,
             lhes: ʎɨʃ, los: luʃ, las: lɐʃ, mas: mɐʃ, pra: pɾɐ, ma: mɐ, ta: tɐ, to: tu, em: ɐ̃j, porque: pˈuɾkɨ,
             para: {VERB: pˈaɾɐ, default: pˈɐɾɐ}, cada: kˈɐdɐ, és: ˈɛʃ, têm: tˈɐ̃jɐ̃j, vêm: vˈɐ̃jɐ̃j, luis: lwˈiʃ,
             david: dɐvˈid, site: sˈajt, online: ɔnlˈajn, hacker: ˈɛkɐɾ, hardware: ˈaɾdwɛɾ, àquele: akˈelɨ,
             àqueles: akˈelɨʃ, àquela: akˈɛlɐ, àquelas: akˈɛlɐʃ, àquilo: akˈilu, onu: ɔnˈu, ex: ˈɐjʃ}
