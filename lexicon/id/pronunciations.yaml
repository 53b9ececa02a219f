letters: {a: ˈa, b: bˈe, c: tʃˈe, d: dˈe, e: ˈe, f: ˈef, g: ɡˈe, h: hˈa, i: ˈi, j: dʒˈe, k: kˈa, l: ˈel, m: ˈem, n: ˈen,
          o: ˈo, p: pˈe, q: kˈi, r: ˈer, s: ˈes, t: tˈe, u: ˈu, v: fˈe, w: wˈe, x: ˈeks, y: jˈe, z: zˈet}
words: {ke: kə, karena: karˈəna, mary: mˈeri, john: dʒˈon, maret: mˈarət, banget: bˈaŋət, jumat: dʒˈumʔat, online: ˈonlaɪn,
        email: ˈimel, pound: pˈon}
