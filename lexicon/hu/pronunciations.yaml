letters: {a: ˈɒ, á: ˈaː, b: bˈeː, c: tsˈeː, d: dˈeː, e: ˈɛ, é: ˈeː, f: ˈɛff, g: ɡˈeː, h: hˈaː, i: ˈi, í: ˈiː, j: jˈeː, k: kˈaː,
          l: ˈɛll, m: ˈɛmm, n: ˈɛnn, o: ˈoː, ó: ˈoː, ö: ˈø, ő: ˈøː, p: pˈeː, q: kˈuː, r: ˈɛrr, s: ˈɛʃʃ, t: tˈeː, u: ˈuː, ú: ˈuː,
          ü: ˈy, ű: ˈyː, v: vˈeː, w: dˈuplɒveː, x: ˈiks, y: ˈipsilon, z: zˈeː}
words: {a: ˈɒ, e: ˈɛ, s: ʃ, t: t, n: n, ő: ˈøː, ó: ˈoː, email: ˈiːmeːl, online: ˈonlaːjn}
