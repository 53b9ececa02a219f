# The moraic nasal is ɴ, or a long nasal at the place of the next consonant. su_0 and tsu_0 are whole syllables.
format_version: 1
like: shared/jp
sex: female
symbols:
  {"u:": ɯː, u_0: ɯ̥, i_0: i̥, r: ɾ, Z: ʑ, G: ŋ, n1: ɲ, "N:": ɴ, "G:": ŋː, "n1:": ɲː, QC: çː, Qf: ɸː, Qh: hː, Qg: ɡː, Qdz: dzː,
   QdZ: dʑː, su_0: s ɯ̥, tsu_0: ts ɯ̥}
