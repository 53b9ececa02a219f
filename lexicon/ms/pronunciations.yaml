# Letters have their English names.
letters: {a: ˈe, b: bˈi, c: sˈi, d: dˈi, e: ˈi, f: ˈef, g: dʒˈi, h: hˈetʃ, i: ˈaɪ, j: dʒˈe, k: kˈe, l: ˈel, m: ˈem, n: ˈen,
          o: ˈo, p: pˈi, q: kjˈu, r: ˈar, s: ˈes, t: tˈi, u: jˈu, v: vˈi, w: dˈabəlju, x: ˈeks, y: wˈaɪ, z: zˈet}
words: {ke: kə, mary: mˈeri, john: dʒˈon, mac: mˈatʃ, sen: sˈen, mei: mˈe, bank: bˈeŋ, kek: kˈek, cek: tʃˈek}
