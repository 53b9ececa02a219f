# Dutch abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {dr: dokter, prof: professor, mr.: meester, ir.: ingenieur, ing.: ingenieur, ds.: dominee, St: Sint, fam.: familie,
   burg.: burgemeester, mw: mevrouw}
before_number:
  {p.: pagina, pp.: pagina's, hfst: hoofdstuk, art.: artikel, fig.: figuur, afb.: afbeelding, no.: nummer, tel: telefoon,
   ca: circa, max: maximaal, min.: minimaal, v.a: vanaf, vnr: volgnummer, wk.: week}
after_number: {p.p: per persoon, pp: per persoon, p.p.p.n: per persoon per nacht, p/m: per maand, p.m: per maand, p/st: per stuk}
near_number:
  {jan: januari, feb: februari, mrt: maart, apr: april, jun: juni, jul: juli, aug: augustus, sep: september,
   sept: september, okt: oktober, nov: november, dec: december, ma: maandag, di: dinsdag, wo: woensdag, do: donderdag,
   vr: vrijdag, za: zaterdag, zo.: zondag}
leading:
  {dhr: de heer, mevr: mevrouw, drs: doctorandus, prof.: professor, prof. dr: professor doctor, dr.: dokter, nr: nummer,
   blz: bladzijde, pag: pagina, bijv: bijvoorbeeld, bv.: bijvoorbeeld, o.a: onder andere, o.m: onder meer,
   d.w.z: dat wil zeggen, i.p.v: in plaats van, ipv: in plaats van, i.v.m: in verband met, ivm: in verband met,
   m.b.t: met betrekking tot, t.o.v: ten opzichte van, t.a.v: ter attentie van, n.a.v: naar aanleiding van,
   m.b.v: met behulp van, d.m.v: door middel van, a.d.h.v: aan de hand van, m.u.v: met uitzondering van,
   m.i.v: met ingang van, t.w.v: ter waarde van, t.g.v: ten gevolge van, o.l.v: onder leiding van, i.s.m: in samenwerking met,
   m.a.w: met andere woorden, m.n.: met name, t.e.m: tot en met, ca.: circa, ong.: ongeveer, incl: inclusief,
   excl: exclusief, evt: eventueel, resp: respectievelijk, zgn: zogenaamde, nl.: namelijk, vs: versus, vgl: vergelijk,
   d.d.: de dato, gem.: gemiddeld, max.: maximaal, a/d: aan de, v/d: van de, Ctrl: control,
   ma tot: maandag tot, di tot: dinsdag tot, wo tot: woensdag tot, do tot: donderdag tot}
anywhere:
  {enz: enzovoort, etc: et cetera, e.d: en dergelijke, e.a: en anderen, a.u.b: alstublieft, aub: alstublieft,
   s.v.p: alstublieft, svp: alstublieft, z.s.m: zo snel mogelijk, zsm: zo snel mogelijk, a.s: aanstaande, jl: jongstleden,
   v.Chr: voor Christus, n.Chr: na Christus, m.v.g: met vriendelijke groet, mvg: met vriendelijke groet,
   n.v.t: niet van toepassing, z.g.a.n: zo goed als nieuw, p.p.: per persoon, tel.: telefoon, jr.: junior, sr.: senior,
   en/of: en of, ok: oké, OK: oké, ff: even, idd: inderdaad, mss: misschien, pH: P H, WOII: Wereldoorlog twee,
   WO II: Wereldoorlog twee, WO I: Wereldoorlog één, 24/7: vierentwintig zeven}
abbreviated_endings: {str.: straat}
often_final: enz etc e.d e.a a.u.b s.v.p v.Chr n.Chr jl a.s p.p p.p. z.s.m
without_stop: en/of ok OK ff idd mss pH aub svp zsm mvg WOII 24/7

spelled: EU USB DNA FBI ANWB AOW CAO CDA NOS OV UWV ING ABN AEX AZ EK OM AI ICT ISBN SOS USA WHO IMF KRO VPRO
said: NAVO NASA UNESCO UNICEF FIFA UEFA HEMA AVRO TROS PIN IBAN COVID AIDS LED VARA NAC RAI
spelled_in_lower_case: usb url dna cao ov aow hbo mbo vwo vmbo ict apk
said_in_addresses: com org net
vowelless_words: mm hm hmm sst ssst pst brr
short_words: ga kom doe zie dag man jaar goed weg af één al ja nu om zo nee net oh ei ze
after_open_hyphen: en of tot
