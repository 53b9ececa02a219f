# Afrikaans abbreviations. docs/normalisation.md explains the keys.
before_number: {bl.: bladsy, nr: nommer, no.: nommer, art.: artikel, hfst.: hoofstuk, tel.: telefoon}
near_number:
  {jan.: Januarie, feb: Februarie, mrt: Maart, apr: April, jun: Junie, jul: Julie, aug: Augustus, sept: September, okt: Oktober,
   nov: November, des.: Desember}
leading:
  {mnr: meneer, mev: mevrou, mej: mejuffrou, dr: dokter, prof.: professor, ds: dominee, adv: advokaat, bv: byvoorbeeld,
   d.w.s: dit wil sê, o.a: onder andere, o.m: onder meer, m.a.w: met ander woorde, a.g.v: as gevolg van, i.p.v: in plaas van,
   i.v.m: in verband met, t.o.v: ten opsigte van, m.b.t: met betrekking tot, nl.: naamlik, vgl: vergelyk, ong.: ongeveer}
anywhere: {ens: ensovoorts, asb: asseblief, vm.: voormiddag, nm.: namiddag, v.C: voor Christus, n.C: na Christus, str.: straat}
often_final: ens
short_words: af ja ma pa sy hy ek jy so al nie kry bly sny vra ons eet oog eers
spelled: ANC VSA SAUK
