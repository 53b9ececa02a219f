# k and ɡ stand only before back vowels, and c and ɟ everywhere else. A colon marks no length.
format_version: 1
sex: male
symbols:
  {a: æ, "a:": ɒ, "a:y": ɒɪ, ay: æɪ, ey: eɪ, oy: oɪ, uy: uɪ, ow: oʊ, "g:": ɟ, q: ɢ, "s:": ʃ, "z:": ʒ, "c:": tʃ, "j:": dʒ, y: j}
