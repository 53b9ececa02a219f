before_name: {hr: härra, pr: proua, prl: preili, dr: doktor, prof: professor}
before_number: {kl: kell, lk: lehekülg, tel: telefon, u: umbes}
leading: {nt: näiteks, nn: niinimetatud, st: see tähendab, s.t: see tähendab, sh: sealhulgas, s.o: see on, nr: number, vt: vaata, ca: umbes,
          vrd: võrdle, lp: lugupeetud, k.a: kaasa arvatud}
anywhere: {jne: ja nii edasi, jm: ja muud, jms: ja muud sellist, jt: ja teised, vms: või muud sellist, eKr: enne Kristust,
           pKr: pärast Kristust, tn: tänav, mnt: maantee, pst: puiestee}
without_stop: jne jm jms jt vms eKr pKr tn mnt pst
spelled: EL AS OÜ ÜRO
short_words: ma sa ta me te ka nii all alt ent aia oma
