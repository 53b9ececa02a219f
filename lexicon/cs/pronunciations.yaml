# Looked up before eSpeak. A dot starts a syllable.
letters: {a: .ˈaː, e: .ˈɛː, i: .ˈiː, o: .ˈoː, u: .ˈuː, k: .kˈaː, s: .ˈɛs, v: .vˈɛː, z: .zˈɛt}
words:
  {a: .ˈa, i: .ˈɪ, o: .ˈo, u: .ˈu, k: .k, s: .s, v: .v, z: .z,
   vlk: .vˈl̩k, vln: .vˈl̩n, slz: .sˈl̩s, mlč: .mˈl̩tʃ, plž: .pˈl̩ʃ, mlh: .mˈl̩x, pln: .pˈl̩n, plch: .pˈl̩x}
