letters: {a: ˈɑː, b: bˈeː, c: sˈeː, d: dˈeː, e: ˈeː, f: ˈɛf, g: ɡˈeː, h: hˈoː, i: ˈiː, j: jˈiː, k: kˈoː, l: ˈɛl, m: ˈɛm, n: ˈɛn,
          o: ˈuː, p: pˈeː, q: kˈʉː, r: ˈɛr, s: ˈɛs, t: tˈeː, u: ˈʉː, v: vˈeː, w: dˈɵbəlvˌeː, x: ˈɛks, y: ˈyː, z: sˈɛːta,
          å: ˈoː, ä: ˈɛː, ö: ˈøː}

words:
  {det: dˈeː, de: dˈɔm, i: ˈiː, sen: sˈɛn, sa: sˈɑː, la: lˈɑː, ber: bˈeːr, tom: tˈʊm, tomt: tˈʊmt, sagt: sˈakt, lagt: lˈakt,
   alltid: ˈaltɪd, också: ˈɔksɔ, alltså: ˈaltsɔ, ändå: ˈɛndˌoː, ännu: ˈɛnɵ, alldeles: ˈaldələs, kanske: kˈanɧə, varför: vˈarfør,
   därför: dˈɛrfør, någon: nˈoːɡɔn, något: nˈoːɡɔt, några: nˈoːɡra, någonting: nˈoːɡɔntˌɪŋ, ingenting: ˈɪŋəntˌɪŋ, allting: ˈaltˌɪŋ,
   idag: ɪdˈɑːɡ, igår: ɪɡˈoːr, igen: ɪjˈɛn, igenom: ɪjˈeːnɔm, ihop: ɪhˈuːp, ibland: ɪblˈand, ifrån: ɪfrˈoːn, ihåg: ɪhˈoːɡ,
   imorgon: ɪmˈɔrɔn, ikväll: ɪkvˈɛl, igång: ɪɡˈɔŋ, iväg: ɪvˈɛːɡ, ifall: ɪfˈal, istället: ɪstˈɛlət, ihjäl: ɪjˈɛːl, isär: ɪsˈɛːr,
   tillbaka: tɪlbˈɑːka, tillsammans: tɪlsˈamans, förbi: førbˈiː, förutom: førˈʉːtɔm, åtminstone: ɔtmˈɪnstɔnə, utöver: ʉːtˈøːvər,
   egentligen: ɛjˈɛntlɪɡən, naturligtvis: natˈʉːrlɪtvɪs, fortfarande: fˈʊrtfˌɑːrandə, okej: ɔkˈɛj, jaha: jahˈɑː,
   morgon: mˈɔrɔn, morgonen: mˈɔrɔnən, ledsen: lˈɛsən, människa: mˈɛnɪɧa, människor: mˈɛnɪɧʊr, människan: mˈɛnɪɧan,
   människorna: mˈɛnɪɧʊrna, syster: sˈʏstər, regler: rˈeːɡlər, antal: ˈantˌɑːl, antalet: ˈantˌɑːlət, samtal: sˈamtˌɑːl,
   artikel: artˈɪkəl, artikeln: artˈɪkəln, fixa: fˈɪksa, plus: plˈɵs, grattis: ɡrˈatɪs, kompis: kˈɔmpɪs, karl: kˈɑːr,
   göteborg: jøtəbˈɔrj, europa: ɛɵrˈuːpa, euro: ˈɛvrʊ, restaurang: rɛstɵrˈaŋ, restaurangen: rɛstɵrˈaŋən, ingenjör: ɪnɧɛnjˈøːr,
   bibliotek: bɪblɪʊtˈeːk, biblioteket: bɪblɪʊtˈeːkət, chef: ɧˈeːf, chefen: ɧˈeːfən, mejl: mˈɛjl, dollar: dˈɔlar, cent: sˈɛnt,
   januari: janɵˈɑːrɪ, februari: fɛbrɵˈɑːrɪ, augusti: aɡˈɵstɪ, oktober: ɔktˈuːbər, celsius: sˈɛlsɪɵs, minus: mˈiːnɵs,
   kilo: ɕˈiːlʊ, kilometer: ɕɪlʊmˈeːtər, centimeter: sɛntɪmˈeːtər, millimeter: mɪlɪmˈeːtər,
   nio: nˈiːʊ, tio: tˈiːʊ, fjorton: fjˈuːrtɔn, arton: ˈɑːrtɔn, tjugo: ɕˈʉːɡʊ, trettio: trˈɛtɪ, fyrtio: fˈørtɪ, femtio: fˈɛmtɪ,
   sextio: sˈɛkstɪ, sjuttio: ɧˈɵtɪ, åttio: ˈɔtɪ, nittio: nˈɪtɪ, sjätte: ɧˈɛtə, fyrtionde: fˈørtɪɔndə, tolfte: tˈɔlftə}
