# Italian abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {sig: signor, dott: dottor, dr: dottor, prof: professor, ing: ingegner, avv: avvocato, arch.: architetto, geom: geometra,
   rag.: ragionier, on.: onorevole, sen.: senatore, mons.: monsignor, gen.: generale, cav.: cavalier, pres.: presidente,
   Mr: mister, St.: Saint, loc.: località, fraz.: frazione}
before_number:
  {n.: numero, nr: numero, num.: numero, p.: pagina, pp: pagine, cap.: capitolo, art: articolo, artt: articoli, vol.: volume,
   fig.: figura, tab.: tabella, par.: paragrafo, co.: comma, sec.: secolo, tel: telefono, cell: cellulare, int.: interno,
   rif.: riferimento, cod.: codice, L.: legge, h: ore, ca: circa, max: massimo, min.: minimo}
after_number: {sec.: secolo, ed.: edizione, ca: circa, cad: cadauno, p.m: del pomeriggio}
near_number:
  {gen: gennaio, feb: febbraio, mar.: marzo, apr: aprile, mag: maggio, giu: giugno, lug: luglio, ago.: agosto,
   set.: settembre, sett: settembre, ott: ottobre, nov: novembre, dic: dicembre, lun: lunedì, mer: mercoledì, gio: giovedì,
   ven: venerdì, sab: sabato, dom: domenica}
leading:
  {sig.: signor, sig.ra: signora, sig.na: signorina, sigg: signori, dott.: dottor, dott.ssa: dottoressa, dr.ssa: dottoressa,
   prof.: professor, prof.ssa: professoressa, avv.: avvocato, egr: egregio, gent.mo: gentilissimo, gent.ma: gentilissima,
   spett: spettabile, spett.le: spettabile, p.zza: piazza, p.za: piazza, p.le: piazzale, v.le: viale, c.so: corso,
   l.go: largo, F.lli: fratelli, n°: numero, N°: numero, n.ro: numero, pag: pagina, pagg: pagine, es.: esempio,
   p.es: per esempio, cfr: confronta, vs: contro, c/o: presso, P.S: post scriptum, N.B: nota bene, D.Lgs: decreto legislativo,
   d.lgs: decreto legislativo, D.L.: decreto legge, P.IVA: partita IVA, C.F.: codice fiscale, Ctrl: control,
   lun-ven: da lunedì a venerdì, lun-sab: da lunedì a sabato}
anywhere:
  {ecc: eccetera, etc: eccetera, a.C: avanti Cristo, d.C: dopo Cristo, ca.: circa, tel.: telefono, q.b: quanto basta,
   qb: quanto basta, s.l.m: sul livello del mare, slm: sul livello del mare, S.p.A: S P A, SpA: S P A, S.r.l: S R L,
   s.r.l: S R L, prov.: provincia, dx: destra, sx: sinistra, e/o: e o, c/c: conto corrente, A/R: andata e ritorno,
   a/r: andata e ritorno, ok: okay, OK: okay, cmq: comunque, xché: perché, xké: perché, nn: non, qlc: qualcosa,
   Jr: junior, pH: P H, tv: tivù, TV: tivù, Tv: tivù, h24: acca ventiquattro, 24/7: ventiquattro ore su ventiquattro}
often_final: ecc etc a.C d.C q.b s.l.m S.p.A S.r.l ca.
without_stop: e/o ok OK cmq xché xké nn qlc pH tv TV Tv qb slm dx sx SpA A/R a/r c/c h24 24/7

spelled: UE USB DNA OMS FMI FBI CGIL NBA ATM ATP IA AI PD ADSL SOS ISBN UK
said: >-
  ONU NATO NASA UNESCO UNICEF FIFA UEFA IVA IMU INPS INAIL ISTAT IRPEF ISEE ASL RAI FIAT ENI ENEL CISL UIL USA PIL PIN
  SPID PEC CAP IBAN COVID AIDS CONI ANSA OCSE ACI TAR SUV LED SIM URSS
spelled_in_lower_case: usb url dna
said_in_addresses: com org net it
vowelless_words: mm hm hmm mh sh shh pst
short_words: va fa sa so sto sta qua là due tre via ora qui dai re li me te ve ex po no tu io ho ha fu blu est
after_open_hyphen: e o
