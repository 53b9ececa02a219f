# Looked up before eSpeak.
letters: {a: ˈɑː, b: bˈɪə, c: sˈɪə, d: dˈɪə, e: ˈɪə, f: ˈɛf, g: xˈɪə, h: ɦˈɑː, i: ˈi, j: jˈɪə, k: kˈɑː, l: ˈæl, m: ˈɛm, "n": ˈɛn,
          o: ˈʊə, p: pˈɪə, q: kˈy, r: ˈær, s: ˈɛs, t: tˈɪə, u: ˈy, v: fˈɪə, w: vˈɪə, x: ˈɛks, "y": ˈəi, z: zˈɛt}

endings:
  "'s": {default: s}

words: {"'n": ə, ŉ: ə, ʼn: ə, u: ˈy, se: sə, te: tə, en: ɛn, vrae: frˈɑː.ə, naby: nɑːbˈəi, hoekom: ɦˈukɔm, perongeluk: pərˈɔnxəlˌœk}
