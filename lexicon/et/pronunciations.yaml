letters: {a: ˈɑː, b: bˈeː, c: tsˈeː, d: dˈeː, e: ˈeː, f: ˈeff, g: ɡˈeː, h: hˈɑː, i: ˈiː, j: jˈott, k: kˈɑː, l: ˈell, m: ˈemm, n: ˈenn,
          o: ˈoː, p: pˈeː, q: kˈuː, r: ˈerr, s: ˈess, š: ʃˈɑː, z: tsˈett, ž: ʃˈeː, t: tˈeː, u: ˈuː, v: vˈeː, w: kˈɑksisvˌeː, õ: ˈɤː,
          ä: ˈæː, ö: ˈøː, ü: ˈyː, x: ˈiks, y: ˈiɡrek}

words: {aitäh: ɑitˈæh, sõbranna: sɤbrˈɑnnɑ, celsiuse: tsˈelsiuse, ajaloos: ˈɑjɑlˌoːs, samamoodi: sˈɑmɑmˌoːdi}
