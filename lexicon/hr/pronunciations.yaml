# Looked up before eSpeak. A dot starts a syllable.
letters: {a: .ˈaː, b: .bˈeː, c: .tsˈeː, č: .tʃˈeː, ć: .tɕˈeː, d: .dˈeː, đ: .dʑˈeː, e: .ˈeː, f: .ˈef, g: .ɡˈeː, h: .xˈaː, i: .ˈiː, j: .jˈeː, k: .kˈaː,
          l: .ˈel, m: .ˈem, n: .ˈen, o: .ˈoː, p: .pˈeː, q: .kˈuː, r: .ˈer, s: .ˈes, š: .ˈeʃ, t: .tˈeː, u: .ˈuː, v: .ʋˈeː, w: .dˌuploʋˈeː,
          x: .ˈiks, y: .ˈipsilon, z: .zˈeː, ž: .ʒˈeː}
words:
  {s: .s, k: .k, dijete: .djˈeːte, dvije: .dʋjˈeː, vrijeme: .ʋrjˈeːme, jedanaest: .jedˈanaest, četrnaest: ".tʃetˈr\u0329naest", šeststo: .ʃˈesto,
   milijun: .milˈijuːn, milijuna: .milijˈuːna, milijarda: .milˈijarda, dvadeset: .dʋˈaːdeset, trideset: .trˈiːdeset, pedeset: .pedˈeseːt,
   šezdeset: .ʃezdˈeseːt, četrdeset: ".tʃetr\u0329dˈeseːt", sedamdeset: .sedamdˈeseːt, osamdeset: .osamdˈeseːt, devedeset: .deʋedˈeseːt}
