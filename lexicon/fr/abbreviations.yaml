# French abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {M.: monsieur, Me: maître, St: Saint, Ste: Sainte, Pr: professeur, Gal: général, Cdt: commandant,
   Sts: Saints, Stes: Saintes, Gén.: général, Col.: colonel, Lt: lieutenant, Cne: capitaine, Pdt: président,
   Vve: veuve}
before_number:
  {p.: page, pp: pages, chap.: chapitre, ch.: chapitre, art.: article, vol.: volume, fig.: figure, t.: tome, al.: alinéa,
   no: numéro, No: numéro, réf: référence, v.: vers, tel.: téléphone,
   esc.: escalier, ét.: étage, pte: porte, app.: appartement, num.: numéro, ép.: épisode, niv.: niveau,
   th: thermostat, therm.: thermostat, op.: opus, cat.: catégorie, alt.: altitude}
after_number:
  {s.: siècle, éd.: édition, arr.: arrondissement, ét.: étage,
   arrt: arrondissement, étg: étage, journ.: journée,
   trim.: trimestre, sem.: semestre, j.: journée}
near_number:
  {janv: janvier, jan.: janvier, févr: février, fév: février, avr: avril, juil: juillet, sept.: septembre, oct: octobre,
   nov: novembre, déc: décembre, dec: décembre, fevr: février, fev: février, lun.: lundi, mar.: mardi, mer.: mercredi, jeu.: jeudi, ven.: vendredi, sam.: samedi,
   dim.: dimanche,
   juill: juillet, aoû: août}
leading:
  {Ctrl: contrôle,
   MM.: messieurs, Mr: monsieur, Mme: madame, Mmes: mesdames, Mlle: mademoiselle, Melle: mademoiselle,
   Mlles: mesdemoiselles, Dr: docteur, Prof.: professeur, Mgr: monseigneur, av.: avenue, bd: boulevard,
   mme: madame, mlle: mademoiselle, imp.: impasse, rte: route, boul.: boulevard, fg: faubourg, p.ex: par exemple, ex.: exemple, c.-à-d: c'est-à-dire, c-à-d: c'est-à-dire,
   càd: c'est-à-dire, cf: confer, env.: environ, N°: numéro, n°: numéro, n°s: numéros, vs: versus, tél: téléphone, P.-S: post-scriptum,
   N.B: nota bene, appt: appartement, apt: appartement, bât.: bâtiment,
   pl.: place, fbg: faubourg, bld: boulevard, blvd: boulevard, bvd: boulevard, ave.: avenue, sq.: square,
   rés.: résidence, chem.: chemin, qu.: quai, crs: cours, rpt: rond-point, Drs: docteurs, Ets: établissements,
   dir.: direction, approx.: approximativement, i.e.: c'est-à-dire, e.g.: par exemple}
anywhere:
  {etc: et cetera, avant J.-C: avant Jésus-Christ, après J.-C: après Jésus-Christ, Cie: compagnie, max.: maximum, min.: minimum,
   hab.: habitants, svp: s'il vous plaît, SVP: s'il vous plaît, s.v.p: s'il vous plaît, stp: s'il te plaît,
   rdv: rendez-vous, RDV: rendez-vous, bcp: beaucoup, qqn: quelqu'un, qqch: quelque chose, tjs: toujours,
   pb: problème, ds: dans, slt: salut, bjr: bonjour, dsl: désolé, jsp: je sais pas, pk: pourquoi, pcq: parce que, tkt: t'inquiète,
   HT: hors taxes, Jr: junior, et/ou: et ou, OK: okay, ok: okay, pH: P H, É.-U: États-Unis,
   24h/24: vingt-quatre heures sur vingt-quatre, 24 h/24: vingt-quatre heures sur vingt-quatre,
   7j/7: sept jours sur sept, 7 j/7: sept jours sur sept,
   24/7: vingt-quatre sept, 10aine: dizaine, 12aine: douzaine, 15aine: quinzaine, 20aine: vingtaine, 30aine: trentaine,
   40aine: quarantaine, 50aine: cinquantaine, 60aine: soixantaine, 100aine: centaine,
   t-il: t'il, t-elle: t'elle, t-on: t'on,
   temp.: température, pers.: personnes, moy.: moyenne, RdC: rez-de-chaussée, rdc: rez-de-chaussée,
   sdb: salle de bains, dép.: départ, a.p.: après prolongation, t.a.b.: tirs au but, prol.: prolongation,
   ext.: extérieur, int.: intérieur, qté: quantité, gvt: gouvernement, Sté: société,
   qq: quelques, qqs: quelques, qd: quand, tt: tout, tjrs: toujours, pr: pour, mtn: maintenant,
   auj: aujourd'hui, ajd: aujourd'hui, bsr: bonsoir, pq: pourquoi, pck: parce que, psk: parce que, nn: non,
   vrmt: vraiment, msg: message, jms: jamais, pdt: pendant, tps: temps, cdlt: cordialement, dmn: demain, 2m1: demain,
   jtm: je t'aime, biz: bises, w-e: week-end,
   2main: demain,
   tlm: tout le monde, tfk: tu fais quoi, csc: contre son camp, mrc: merci}
often_final: etc Cie
ordinary_words: >-
  art vol fig sept mer jeu sam mar ven col gal ex al no app int ext prof max min dir apt ph ht tt pq nn melle ave
without_stop: >-
  ds slt bjr dsl jsp pk pcq tkt HT svp SVP stp rdv RDV bcp qqn qqch tjs pb et/ou OK ok pH 24h/24 7j/7 t-il t-elle
  t-on qq qqs qd tt tjrs pr mtn auj ajd bsr pq pck psk nn vrmt msg jms pdt tps cdlt dmn 2m1 jtm biz w-e 2main tlm tfk
  csc mrc 24/7

spelled: >-
  UE USA ONG OMS ADN EDF RER RATP UMP HEC OCDE IUT USB API CEO IA ISBN CIA FBI PIB RSA TER OGM EPS ADSL DSL IRM
  IVG ISF AFP OM OL EU ETA VIP CAP BEP DEA SAV SOS
said: ONU OTAN NASA UNESCO UNICEF FIFA UEFA SIDA COVID SMIC INSEE FNAC PACS OVNI ENA CEDEX SAMU URSSAF PIN INRA
spelled_in_lower_case: usb url sncf
said_in_addresses: com org net co
vowelless_words: mm hm hmm pff pst psst brr grr
short_words: va vu eu ami eau feu été an ans oh ah dit bon mot vie rue nom mal
before_hyphen: peut grand demi ex vice après arrière quatre dix vingt trente quarante cinquante soixante rendez est au là celui celle
after_hyphen: moi toi lui nous vous il ils elle elles même mêmes là t
after_open_hyphen: et ou
