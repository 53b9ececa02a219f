# Spanish abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {D.: don, Dª: doña, D.ª: doña, Dña: doña, Sto.: santo, Sta.: santa, Gral: general, Lic.: licenciado, Ing.: ingeniero,
   Arq.: arquitecto, Mons.: monseñor, Fr.: fray, Pdte: presidente, Cnel: coronel, Tte: teniente, Pl.: plaza,
   Mª: María, M.ª: María, Fco.: Francisco, Mr: míster, St.: Saint, Col.: colonia,
   Sn: san, Mtro: maestro, Mtra: maestra, Dip.: diputado, Sen.: senador, Gob.: gobernador, Vicepdte: vicepresidente,
   Cap.: capitán, Sgto: sargento, Cmte: comandante, Pbro: presbítero, Hno: hermano, Hna: hermana, Dir.: director,
   Pto.: puerto, Pque: parque, Mpio: municipio, Alc.: alcaldía, Prov.: provincia, Gpe.: Guadalupe}
before_number:
  {p.: página, pp: páginas, cap.: capítulo, art.: artículo, arts.: artículos, vol.: volumen, fig.: figura,
   No.: número, no.: número, s.: siglo, S.: siglo, ss.: siglos, t.: tomo, ext.: extensión, tel: teléfono,
   min.: minuto, CP: código postal, hab.: habitación, ref.: referencia, c.: hacia, ca.: hacia,
   Int.: interior, Mz: manzana, Mza: manzana, Lt: lote, Lte: lote, Esc.: escalera, Pta: puerta, Of.: oficina,
   Ofic.: oficina, Loc.: local, Blq: bloque, Apto: apartamento, cel: celular, telf: teléfono, num: número,
   pag: página, Jor.: jornada, p.k.: punto kilométrico, ep.: episodio,
   Cl.: calle, Kra: carrera, Dg.: diagonal, op.: opus, cat.: categoría}
after_number:
  {izq: izquierda, der.: derecha, ed.: edición,
   dcho: derecho, izdo: izquierdo, pta: puerta, pl.: planta, ctro: centro}
near_number:
  {ene: enero, feb: febrero, mar.: marzo, abr: abril, may.: mayo, jun: junio, jul: julio, ago: agosto, sep: septiembre,
   sept: septiembre, oct: octubre, nov: noviembre, dic: diciembre, lun: lunes, mié: miércoles, jue: jueves,
   vie: viernes, sáb: sábado, dom: domingo,
   mie: miércoles, sab: sábado, miérc: miércoles, vier: viernes, juev: jueves}
leading:
  {Ctrl: control, Cra.: carrera, P.°: paseo, P°: paseo, Pso.: paseo, Urb.: urbanización, Edif.: edificio, Blvd: bulevar, sra: señora, dra: doctora,
   Sr: señor, Sra: señora, Srta: señorita, Sres: señores, Sras: señoras, Dr: doctor, Dra: doctora, Dres: doctores,
   Prof: profesor, Profa: profesora, Excmo: excelentísimo, Excma: excelentísima, Ilmo: ilustrísimo, Avda: avenida,
   avda: avenida, av.: avenida, c/: calle, C/: calle, pza: plaza, ctra: carretera, p.ej: por ejemplo, ej.: ejemplo,
   N°: número, N.°: número, n°: número, n.°: número, núm: número, nro: número, pág: página, págs: páginas, vs: versus, cf.: compárese,
   tfno: teléfono, tlf: teléfono, apdo: apartado, P.D: posdata, C.P.: código postal, Ntra: nuestra,
   Av: avenida, Calz: calzada, Carr.: carretera, Fracc: fraccionamiento, Priv.: privada, Prol.: prolongación,
   Esq.: esquina, Pje: pasaje, Gta: glorieta, Rda: ronda, Trav.: travesía, Cno: camino, Pol.: polígono,
   Ind.: industrial, Bo.: barrio, Blvr: bulevar, Bulev.: bulevar, Plza: plaza, Cll: calle, Profr: profesor,
   Profra: profesora, Ayto: ayuntamiento, Univ.: universidad, Hosp.: hospital, Edo: estado, Atl.: Atlético,
   Dpvo: Deportivo, Sdad: sociedad,
   i.e.: es decir, e.g.: por ejemplo, Pdta: presidenta, Excmos: excelentísimos}
anywhere:
  {etc: etcétera, ud: usted, uds: ustedes, vd: usted, vds: ustedes, aprox: aproximadamente, tel.: teléfono,
   EE.UU: Estados Unidos, EEUU: Estados Unidos, CC.AA: comunidades autónomas, JJ.OO: Juegos Olímpicos,
   RR.HH: recursos humanos, RRHH: recursos humanos, FF.AA: Fuerzas Armadas, CC.OO: Comisiones Obreras,
   a.C: antes de Cristo, d.C: después de Cristo, aC: antes de Cristo, dC: después de Cristo, a. de C: antes de Cristo, d. de C: después de Cristo,
   a.e.c: antes de la era común, a.n.e: antes de nuestra era,
   dpto: departamento, depto: departamento, dcha: derecha, izda: izquierda, izq.: izquierda, s/n: sin número,
   Cía: compañía, Ltda: limitada, Hnos: hermanos, admón: administración, máx: máximo, mín: mínimo, atte: atentamente,
   Jr: júnior, y/o: y o, OK: okey, ok: okey, xq: porque, xfa: por favor, tq: te quiero, tqm: te quiero mucho, bss: besos, dnd: dónde, pq: porque, tb: también, tmb: también, PSOE: pesoe, pH: P H,
   c/u: cada uno, c/s: cucharadas soperas, incl.: incluido, 24/7: veinticuatro siete,
   dto: descuento, dcto: descuento, desc.: descuento, temp.: temperatura, hum.: humedad, vel.: velocidad,
   izqda: izquierda, entlo: entresuelo, pral: principal, Nte.: norte, Pte.: poniente, Ote.: oriente, cta.: cuenta,
   ppal: principal, pdo.: pasado, próx: próximo, sig.: siguiente, c.s.p.: cantidad suficiente para,
   c/n: cantidad necesaria, s.n.m.: sobre el nivel del mar, E.U.: Estados Unidos, EE UU: Estados Unidos,
   AA.VV: varios autores, Méx.: México, Jal.: Jalisco, Qro.: Querétaro, Gto.: Guanajuato, Oax.: Oaxaca, Yuc.: Yucatán,
   Mich.: Michoacán, Chih.: Chihuahua, Coah.: Coahuila, Tamps.: Tamaulipas, Pue.: Puebla, N.L.: Nuevo León,
   tbn: también, tmbn: también, tmp: tampoco, xk: porque, porq: porque, xo: pero, xfi: por favor, pls: por favor,
   tkm: te quiero mucho, msj: mensaje, ntp: no te preocupes, grax: gracias, mñn: mañana, mñna: mañana, qn: quién,
   cdo: cuando, bn: bien, vdd: verdad, tds: todos, CDMX: Ciudad de México,
   iOS: I O S, prob.: probabilidad, Sria.: secretaría, Mty: Monterrey, Gdl: Guadalajara, xa: para, tmpc: tampoco, tbien: también, bsos: besos}
often_final: etc EE.UU a.C d.C ud uds aprox dcha izda Cía
ordinary_words: >-
  col mar dom ago may cap art sen pol ind hum vel pue loc int dir of prov apto fr mr st ca ed der ph no tb ac dc bo
  jal
without_stop: >-
  c/u c/s xfa tq tqm bss dnd y/o OK ok xq pq tb tmb PSOE pH s/n EEUU RRHH 24/7 tbn tmbn tmp xk porq xo xfi pls tkm
  msj ntp grax mñn mñna qn cdo bn vdd tds CDMX xa tmpc tbien bsos

spelled: UE ONG DNI ADN OMS FMI UGT IPC ITV EUA USB API CEO IU IA ISBN OCDE UHF ATS NBA FBI OEA SOS UPC UCD
said: ONU OTAN NASA UNESCO UNICEF FIFA UEFA IVA AVE SIDA COVID CIA ETA UCI ESO RAE UNAM RENFE PRI USA PIN CSIC OVNI
spelled_in_lower_case: usb url dni
said_in_addresses: com org net es co
vowelless_words: mm hm hmm sh shh pst psst chs
short_words: ve va ir da di dar ver voy soy oye año día sol mar uno dos ven haz pon sal fin mal
after_open_hyphen: y o
