# Languages that MBROLA has voices for, but whose text needs more than letter rules.
ar: {name: Arabic, needs: its unwritten vowels restored, voices: [ar1, ar2]}
br: {name: Breton, needs: "rules from letters to sounds, which eSpeak lacks", voices: [bz1]}
fa: {name: Persian, needs: its unwritten vowels restored, voices: [ir1]}
he: {name: Hebrew, needs: its unwritten vowels restored, voices: [hb1, hb2], also: [iw]}
ja: {name: Japanese, needs: "word segmentation, the readings of kanji and pitch accents", voices: [jp1, jp2, jp3]}
ko: {name: Korean, needs: rules from letters to sounds that know how words are built, voices: [hn1]}
zh: {name: Mandarin, needs: "word segmentation, the readings of characters and tones", voices: [cn1], also: [cmn]}
