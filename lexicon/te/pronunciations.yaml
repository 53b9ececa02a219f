# Latin letters have their English names.
letters: {a: ˈeː, b: bˈiː, c: sˈiː, d: ɖˈiː, e: ˈiː, f: ˈepʰ, g: dʒˈiː, h: hˈetʃ, i: ˈaɪ, j: dʒˈeː, k: kˈeː, l: ˈel, m: ˈem,
          n: ˈen, o: ˈoː, p: pˈiː, q: kjˈuː, r: ˈaːr, s: ˈes, t: ʈˈiː, u: jˈuː, v: ʋˈiː, w: ɖˈabljuː, x: ˈeks, y: ʋˈaɪ,
          z: dʒˈeɖ}
