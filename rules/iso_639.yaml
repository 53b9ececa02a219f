# The three-letter codes of ISO 639-2, which e-books often state, each with the code that we use.
{afr: af, ces: cs, cze: cs, deu: de, ger: de, ell: el, gre: el, eng: en, spa: es, est: et, fra: fr, fre: fr, hin: hi,
 hrv: hr, hun: hu, ind: id, isl: is, ice: is, ita: it, lat: la, lit: lt, mri: mi, mao: mi, msa: ms, may: ms, nld: nl,
 dut: nl, pol: pl, por: pt, ron: ro, rum: ro, swe: sv, tel: te, tur: tr,
 # These say that the language is unknown, that there are several, and that there is none.
 und: "", mul: "", zxx: ""}
