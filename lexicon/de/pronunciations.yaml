# Looked up before eSpeak. An entry is IPA, or maps parts of speech and `default` to IPA. A key with a capital
# holds only for that spelling. Function words stand in their strong forms, and no word has its first glottal stop:
# both are the business of post-lexical rules.

letters: {a: ˈaː, b: bˈeː, c: tsˈeː, d: dˈeː, e: ˈeː, f: ˈɛf, g: ɡˈeː, h: hˈaː, i: ˈiː, j: jˈɔt, k: kˈaː, l: ˈɛl, m: ˈɛm,
          n: ˈɛn, o: ˈoː, p: pˈeː, q: kˈuː, r: ˈɛɐ, s: ˈɛs, t: tˈeː, u: ˈuː, v: fˈaʊ, w: vˈeː, x: ˈɪks, y: ˈʏpsiːlɔn,
          z: tsˈɛt, ä: ˈɛː, ö: ˈøː, ü: ˈyː, ß: ɛstsˈɛt}

# Regular endings, by the last phone of the stem.
endings:
  "'s": {default: s}

words:
  der: dˈeːɐ
  er: ˈeːɐ
  es: ˈɛs
  weg: {NOUN: vˈeːk, default: vˈɛk}
  team: tˈiːm
  update: ˈapdeɪt
