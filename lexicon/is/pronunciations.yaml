letters: {a: ˈaː, á: ˈauː, b: pjˈɛː, c: sjˈɛː, d: tjˈɛː, ð: ˈɛːð, e: ˈɛː, é: jˈɛː, f: ˈɛff, g: cˈɛː, h: hˈauː, i: ˈɪː, í: ˈiː, j: jˈɔːð,
          k: kʰˈauː, l: ˈɛtl̥, m: ˈɛmm, n: ˈɛnn, o: ˈɔː, ó: ˈouː, p: pʰjˈɛː, q: kʰˈuː, r: ˈɛrr, s: ˈɛss, t: tʰjˈɛː, u: ˈʏː, ú: ˈuː,
          v: vˈaff, w: tʰvˈœːfal̥tvˌaff, x: ˈɛxs, y: ˈʏfsɪlɔn, ý: ˈʏfsɪlɔnˌiː, z: sˈɛːta, þ: θˈɔtn̥, æ: ˈaiː, ö: ˈœː}

words:
  {á: ˈauː, í: ˈiː, guð: kvˈʏːð, guðs: kvˈʏðs, guði: kvˈʏːðɪ, kannski: kʰˈanscɪ, einnig: ˈeitnɪx, halló: hˈallou,
   vatn: vˈahtn̥, milljón: mˈɪljoun, milljónir: mˈɪljounɪr, milljarður: mˈɪljarðʏr, milljarðar: mˈɪljarðar,
   dollari: tˈɔllarɪ, dollarar: tˈɔllarar, prósent: pʰrˈouːsɛn̥t}
