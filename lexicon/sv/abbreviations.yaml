before_name: {S:t: Sankt, dr: doktor, prof.: professor}
before_number: {kl: klockan, s.: sidan, sid.: sidan, kap.: kapitel, tel: telefon}
near_number: {jan.: januari, feb: februari, apr: april, aug: augusti, sep: september, sept: september, okt: oktober, nov: november, dec: december}
leading:
  {t.ex: till exempel, bl.a: bland annat, dvs: det vill säga, d.v.s: det vill säga, ca: cirka, nr: nummer, s.k: så kallad,
   p.g.a: på grund av, pga: på grund av, t.o.m: till och med, fr.o.m: från och med, f.d: före detta, inkl: inklusive,
   exkl: exklusive, ev.: eventuellt, jfr: jämför, resp.: respektive, enl.: enligt, obs: observera}
anywhere:
  {osv: och så vidare, o.s.v: och så vidare, m.m: med mera, m.fl: med flera, etc: etcetera, f.Kr: före Kristus,
   e.Kr: efter Kristus, mvh: med vänliga hälsningar}
often_final: osv o.s.v m.m m.fl etc f.Kr e.Kr
spelled: EU USA FN SVT SJ AB VM EM OS TV IT
short_words: nu ut ge ta sa se be bo ro ja jo le ni vi du upp bra bli tre fri fru ost ord eld arm
