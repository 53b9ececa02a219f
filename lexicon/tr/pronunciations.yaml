letters: {a: ˈa, b: bˈe, c: dʒˈe, ç: tʃˈe, d: dˈe, e: ˈe, f: fˈe, g: ɟˈe, ğ: jumuʃˈak ɟe, h: hˈe, ı: ˈɯ, i: ˈi, j: ʒˈe, k: kˈa, l: lˈe,
          m: mˈe, n: nˈe, o: ˈo, ö: ˈœ, p: pˈe, q: cˈu, r: ɾˈe, s: sˈe, ş: ʃˈe, t: tˈe, u: ˈu, ü: ˈy, v: vˈe, w: tʃˈift ve,
          x: ˈics, y: jˈe, z: zˈe}
words: {o: ˈo, e: ˈe, hâlâ: hˈaːlaː, kağıt: caɰˈɯt, hikaye: hicaːjˈe, dükkan: dyccˈan, imkan: imcˈan, mekan: mecˈan,
        rüzgar: ɾyzɟˈaɾ, euro: jˈuɾo, tele: telˈe}
