before_name: {id.: idősebb, ifj.: ifjabb, özv.: özvegy, Szt.: Szent}
before_number: {tel.: telefon}
after_number: {o.: oldal, old.: oldal, sz.: század, ker.: kerület, em.: emelet}
near_number:
  {jan.: január, febr.: február, márc.: március, ápr.: április, máj.: május, jún.: június, júl.: július, aug.: augusztus,
   szept.: szeptember, okt.: október, nov.: november, dec.: december}
leading:
  {dr: doktor, prof.: professzor, pl.: például, kb: körülbelül, ill.: illetve, ún.: úgynevezett, vö.: vesd össze, ld.: lásd,
   du.: délután, max.: maximum, ford.: fordította, u.: utca, krt.: körút}
anywhere:
  {stb: satöbbi, Bp.: Budapest, Kft: K F T, Zrt: Z R T, Bt.: B T, Kr.e: Krisztus előtt, Kr.u: Krisztus után,
   i.e: időszámításunk előtt, i.sz: időszámításunk szerint, ui.: ugyanis, db: darab}
often_final: stb
spelled: EU OTP BKV USB ÁNTSZ
said: USA NATO ENSZ MÁV ELTE ÁFA NAV MOL PIN
short_words: ne ma te mi ti el ki be le fa ha se itt ott azt ezt egy agy
