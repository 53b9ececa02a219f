# Portuguese abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {D.: dom, Sto: santo, Sta: santa, Gen.: general, Cel.: coronel, Ten.: tenente, Pe.: padre, Fr.: frei, Eng: engenheiro,
   Eng.°: engenheiro, Eng.ª: engenheira, Arq.: arquiteto, Dep.: deputado, Sen.: senador, Gov.: governador, Pres.: presidente,
   Min.: ministro, R.: rua, Al.: alameda, Rod.: rodovia, Trav.: travessa, Tv.: travessa, Lg.: largo, Jd.: jardim,
   Ed.: edifício, Mr: míster, St.: Saint}
before_number:
  {n.: número, No.: número, p.: página, pp: páginas, cap.: capítulo, art: artigo, art.°: artigo, arts: artigos, vol.: volume,
   fig.: figura, séc: século, tel: telefone, cel.: celular, tlm: telemóvel, ap.: apartamento, apt: apartamento,
   apto: apartamento, ref.: referência, c.: cerca de, inc.: inciso, km: quilômetro, cód.: código}
after_number: {esq: esquerdo, dto: direito, dir.: direito, ed.: edição, col.: colheres, a.a: ao ano, a.m.: ao mês}
near_number:
  {jan: janeiro, fev: fevereiro, mar.: março, abr: abril, mai: maio, jun: junho, jul: julho, ago: agosto, set.: setembro,
   out: outubro, nov: novembro, dez.: dezembro, seg: segunda, ter.: terça, qua: quarta, qui: quinta, sex: sexta,
   sáb: sábado, dom.: domingo}
leading:
  {sr: senhor, sra: senhora, sr.ª: senhora, srª: senhora, srta: senhorita, srs: senhores, sras: senhoras, dr: doutor,
   dra: doutora, dr.ª: doutora, drª: doutora, prof: professor, profa: professora, prof.ª: professora, profª: professora,
   Exmo: excelentíssimo, Exma: excelentíssima, Ilmo: ilustríssimo, av: avenida, pça: praça, ex.: exemplo,
   p.ex: por exemplo, N°: número, N.°: número, n°: número, n.°: número, núm: número, pág: página, págs: páginas,
   vs: versus, cf.: conferir, obs: observação, P.S: pós-escrito, c/: com, s/: sem, p/: para, Ctrl: control,
   seg. a sex: segunda a sexta, seg a sex: segunda a sexta}
anywhere:
  {etc: etcétera, aprox: aproximadamente, tel.: telefone, a.C: antes de Cristo, d.C: depois de Cristo, EUA: Estados Unidos,
   V.Exa: Vossa Excelência, Ltda: limitada, Lda: limitada, Cia: companhia, S/A: S A, depto: departamento, s/n: sem número,
   r/c: rés do chão, R/C: rés do chão, máx: máximo, mín: mínimo, q.b: quanto baste, Jr: júnior, e/ou: e ou, ok: oquei, OK: oquei,
   vc: você, vcs: vocês, pq: porque, tb: também, tbm: também, hj: hoje, blz: beleza, obg: obrigado, msg: mensagem,
   qdo: quando, mto: muito, bjs: beijos, pH: P H, 24/7: vinte e quatro por sete}
often_final: etc a.C d.C Ltda Lda Cia q.b aprox
without_stop: e/ou ok OK vc vcs pq tb tbm hj blz obg msg qdo mto bjs pH s/n r/c R/C EUA S/A 24/7

spelled: UE OMS FMI USB DNA ADN CEO IA FBI NBA IPCA IPTU IPVA IBGE INSS OAB UTI IOF IRS IRC IMI ISBN SOS EDP UFRJ
said: >-
  ONU OTAN NATO NASA UNESCO UNICEF FIFA UEFA IVA SUS USP PIB PIX CEP ENEM ONG AIDS SIDA COVID TAP SIC NIF IBAN PIN LED
  SELIC ANVISA MEC PEC PSOL INE
spelled_in_lower_case: usb url dna
said_in_addresses: com org net gov
vowelless_words: mm hm hmm sh shh pst
short_words: vai vou ver vem dar dá dia sol mar ano fim mal bem bom boa faz oi olá lá cá lo li si ia ir vi ri tu eu
after_open_hyphen: e ou
locales:
  pt-PT:
    before_number: {km: quilómetro}
