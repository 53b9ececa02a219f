# Looked up before eSpeak.
letters: {a: ˈaː, b: bʲˈeː, c: tsʲˈeː, č: tʃʲˈeː, d: dʲˈeː, e: ˈæː, ė: ˈeː, f: ˈɛf, g: ɡʲˈeː, h: ɣˈaː, i: ˈɪ, j: jˈɔt, k: kˈaː, l: ˈɛl, m: ˈɛm,
          n: ˈɛn, o: ˈoː, p: pʲˈeː, r: ˈɛr, s: ˈɛs, š: ˈɛʃ, t: tʲˈeː, u: ˈʊ, v: ʋʲˈeː, z: zʲˈeː, ž: ʒʲˈeː}

# Common words that liepa.txt would lack, or give a rarer reading. They are model-labelled.
words:
  {anot: anˈoːt, apie: apʲˈiə, arba: arbˈa, doleriai: dˈɔlʲɛrʲɛj, doleris: dˈɔlʲɛrʲɪs, dolerių: dˈɔlʲɛrʲuː, iki: ɪkʲˈɪ,
   kalbą: kˈalbaː, kuria: kʊrʲˈɛ, mergina: mʲɛrɡʲɪnˈa, milijonai: mʲɪlʲɪjˈɔnaj, milijonas: mʲɪlʲɪjˈɔnas, milijonų: mʲɪlʲɪjˈɔnuː,
   namo: namˈoː, nebent: nʲɛbʲˈɛnt, negu: nʲɛɡˈʊ, o: ˈoː, pagal: paɡˈal, pasak: pasˈak, pirmasis: pʲɪrmˈaːsʲɪs, tačiau: tatʃʲˈɛw,
   tegul: tʲɛɡˈʊl, tiktai: tʲɪktˈaj, tokiu: toːkʲˈʊ, valandos: ʋˈaːlandoːs, viską: ʋʲˈɪskaː, į: ˈiː}
