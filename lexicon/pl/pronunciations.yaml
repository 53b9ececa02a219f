# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA. A dot starts a syllable.

letters: {a: .ˈa, ą: ".ˈɔ\u0303", b: .bˈɛ, c: .tsˈɛ, ć: .tɕˈɛ, d: .dˈɛ, e: .ˈɛ, ę: ".ˈɛ\u0303", f: .ˈɛf, g: .ɡjˈɛ, h: .xˈa, i: .ˈi, j: .jˈɔt,
          k: .kˈa, l: .ˈɛl, ł: .ˈɛw, m: .ˈɛm, n: .ˈɛn, ń: .ˈɛɲ, o: .ˈɔ, ó: .ˌɔskrˈɛskɔ̃, p: .pˈɛ, q: .kˈu, r: .ˈɛr, s: .ˈɛs, ś: .ˈɛɕ,
          t: .tˈɛ, u: .ˈu, v: .fˈaw, w: .vˈu, x: .ˈiks, y: .ˈiɡrɛk, z: .zˈɛt, ź: .ʑˈɛt, ż: .ʐˈɛt}

# How a piece of a respelling is sounded out, if it is one of these or would be taken for an abbreviation.
respelling_sounds: {ą: "ɔ\u0303", c: ts, ch: x, ci: tɕi, cz: tʂ, ć: tɕ, dź: dʑ, dż: dʐ, dzi: dʑi, e: ɛ, ę: "ɛ\u0303", h: x, ł: w, ni: ɲi, ń: ɲ, o: ɔ,
                    ó: u, q: k, rz: ʐ, si: ɕi, sz: ʂ, ś: ɕ, w: v, w$: f, x: ks, y: ɨ, zi: ʑi, ź: ʑ, ż: ʐ}

words:
  w: .v
  z: .z
  ok: .ɔkˈɛj
  # Numerals lose a consonant.
  pięćset: .p j ˈɛ n ts ɛ t
  sześćset: .ʂˈɛɕsɛt
  dziewięćset: .dʑ ˈɛ v j ɛ n ts ɛ t
  # Loanwords and names, as Polish speakers say them
  apple: .ˈɛpl
  atelier: .atɛljˈɛ
  blues: .blˈus
  chopin: .ʂˈɔpɛn
  chopina: .ʂɔpˈɛna
  city: .sˈiti
  email: .ˈimɛjl
  facebook: .fˈɛjzbuk
  facebooku: .fɛjzbˈuku
  google: .ɡˈuɡɛl
  iphone: .ˈajfɔn
  jazz: .dʐˈɛs
  john: .dʐˈɔn
  jury: .ʐirˈi
  mail: .mˈɛjl
  maila: .mˈɛjla
  mary: .mˈɛrɨ
  menu: .mɛɲˈi
  new: .ɲˈu
  online: .ˈɔnlajn
  pizza: .pˈitstsa
  pizzą: ".pˈitstsɔ\u0303"
  pizzę: .pˈitstsɛ
  pizzy: .pˈitstsɨ
  the: .dˈɛ
  twitter: .twˈitɛr
  youtube: .jˈutjup
