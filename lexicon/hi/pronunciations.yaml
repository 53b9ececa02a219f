# Latin letters have their English names.
letters: {a: ˈeː, b: bˈiː, c: sˈiː, d: ɖˈiː, e: ˈiː, f: ˈeːf, g: dʒˈiː, h: ˈeːtʃ, i: ˈaːiː, j: dʒˈeː, k: kˈeː, l: ˈeːl,
          m: ˈeːm, n: ˈeːn, o: ˈoː, p: pˈiː, q: kjˈuː, r: ˈaːɾ, s: ˈeːs, t: ʈˈiː, u: jˈuː, v: ʋˈiː, w: ɖˈəbljuː, x: ˈeːks,
          y: ʋˈaːiː, z: zˈeːɖ}
words: {यह: jˈeːɦ, वह: ʋˈoːɦ, कि: kˈɪ, छह: tʃʰˈɛː, छः: tʃʰˈɛː, नहीं: nəɦˈĩː, सिंह: sˈɪŋɦ, दुःख: dˈʊkʰ, ॐ: ˈoːm}
