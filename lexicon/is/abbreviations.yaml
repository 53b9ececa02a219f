before_name: {dr.: doktor, hr.: herra, sr.: séra, próf.: prófessor}
before_number: {kl: klukkan, bls: blaðsíða, s.: sími}
near_number: {jan.: janúar, feb.: febrúar, apr.: apríl, ág.: ágúst, sept.: september, okt.: október, nóv.: nóvember, des.: desember}
leading:
  {t.d: til dæmis, m.a: meðal annars, þ.e: það er, þ.e.a.s: það er að segja, u.þ.b: um það bil, a.m.k: að minnsta kosti, nr: númer,
   skv: samkvæmt, sbr: samanber, e.t.v: ef til vill, þ.á.m: þar á meðal, ca: sirka, ath.: athugið, f.h: fyrir hádegi, e.h: eftir hádegi}
anywhere: {o.s.frv: og svo framvegis, o.fl: og fleira, o.þ.h: og þess háttar, f.Kr: fyrir Krist, e.Kr: eftir Krist, ehf: E H F, hf: H F}
often_final: o.s.frv o.fl o.þ.h f.Kr e.Kr ehf hf
short_words: of ef er nei enn ung upp oft allt tvo
