# German abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {St.: Sankt, Hr: Herr, Hrn: Herrn, Fr.: Frau, Frl: Fräulein, Hl.: "heilig{ending}", med.: med, Fa.: Firma, Fam.: Familie,
   Pfr.: Pfarrer, Dir.: Direktor, Abg.: Abgeordneter, Bgm.: Bürgermeister, Gebr.: Gebrüder}
before_number:
  {S.: Seite, Art.: Artikel, Abs.: Absatz, Bd.: Band, Kap.: Kapitel, Abb.: Abbildung, Tab.: Tabelle, Z.: Zeile,
   Ziff.: Ziffer, Zi.: Zimmer, Az.: Aktenzeichen, N°: Nummer, No.: Nummer, op.: Opus, Kl.: Klasse, Gr.: Größe,
   Bj.: Baujahr, rd.: rund, min.: mindestens, Tel: Telefon, Gl.: Gleis,
   Pf.: Postfach, Postf.: Postfach, Geb.: Gebäude, Bstg.: Bahnsteig, Hausnr: Hausnummer, Rn.: Randnummer,
   Anl.: Anlage, Jg.: Jahrgang, Vers.: Version, Pos.: Position, Fig.: Figur, App.: Appartement, Kat.: Kategorie,
   Joh: Johannes, Lk: Lukas, Röm: Römer, Jes: Jesaja}
after_number:
  {f.: folgende, ff.: fortfolgende, Gehmin.: Gehminuten, OG: Obergeschoss, J.: Jahre, Zi.: Zimmer, St.: Stück, Pers.: Personen,
   Et.: Etage, Sp.: Spieltag, Rd.: Runde, Bez.: Bezirk, Geb.: Geburtstag, Kl.: Klasse, Erw.: Erwachsene}
near_number:
  {Jan.: Januar, Feb: Februar, Mär: März, Mrz: März, Apr: April, Jun: Juni, Jul: Juli, Aug: August, Sep: September, Sept: September, Febr: Februar,
   Okt: Oktober, Nov: November, Dez: Dezember, Mo: Montag, Di: Dienstag, Mi: Mittwoch, Do: Donnerstag, Fr: Freitag,
   Sa: Samstag, So.: Sonntag}
leading:
  {gestr.: gestrichene, i.H.v.: in Höhe von, Strg: Steuerung,
   Dr: Doktor, Prof: Professor, Dipl.: Diplom, Ing.: Ingenieur, Mag.: Magister, Nr: Nummer, z.B: zum Beispiel,
   zB: zum Beispiel, d.h: das heißt, u.a.: unter anderem, v.a.: vor allem, z.T: zum Teil, u.U: unter Umständen,
   i.d.R: in der Regel, z.Zt: zurzeit, z.Z.: zurzeit, z.Hd: zu Händen, bzw: beziehungsweise, ca: circa, vgl: vergleiche,
   ggf: gegebenenfalls, ggfs: gegebenenfalls, evtl: eventuell, inkl: inklusive, exkl: exklusive, zzgl: zuzüglich,
   abzgl: abzüglich, bzgl: bezüglich, bspw: beispielsweise, insb: insbesondere, einschl: einschließlich,
   max.: maximal, mind.: mindestens, lt.: laut, gem.: gemäß, geb.: geboren, gest.: gestorben, verh.: verheiratet,
   sog.: "sogenannt{ending}", ehem.: "ehemalig{ending}", eigtl: eigentlich, urspr: ursprünglich, allg.: allgemein,
   s.: siehe, u.: und, od.: oder, v.: von, vs: versus, wg.: wegen, ggü: gegenüber, zw.: zwischen, engl.: englisch,
   dt.: deutsch, frz.: französisch, lat.: lateinisch, griech.: griechisch, ital.: italienisch, span.: spanisch,
   kath.: "katholisch{ending}", ev.: "evangelisch{ending}", Hrsg: Herausgeber, Betr.: Betreff, Anm.: Anmerkung,
   P.S: P S, m.E.: meines Erachtens, i.A.: im Auftrag, o.g.: "oben genannt{ending}", gegr.: gegründet, h.c.: H C,
   Ri.: Richtung, Rtg.: Richtung, gg.: gegen, geg.: gegen, ungef.: ungefähr, voraussichtl.: voraussichtlich,
   vsl.: voraussichtlich, vorauss.: voraussichtlich, durchschn.: durchschnittlich, insg.: insgesamt, zzt.: zurzeit,
   stv.: "stellvertretend{ending}", stellv.: "stellvertretend{ending}", getr.: "getrocknet{ending}", ger.: "gerieben{ending}",
   gek.: gekochte, mittelgr.: mittelgroße, i.V.m.: in Verbindung mit, i.S.d.: im Sinne des, z.Hdn: zu Händen,
   c/o: C O, rel.: relative, b.: bei, a.d.: an der,
   Hr.: Herr, etw.: etwas, e.g.: zum Beispiel}
anywhere:
  {usw: und so weiter, etc: et cetera, usf: und so fort, u.v.m: und vieles mehr, uvm: und vieles mehr,
   u.ä.: und Ähnliches, u.Ä.: und Ähnliches, o.ä.: oder Ähnliches, o.Ä.: oder Ähnliches, s.o.: siehe oben,
   s.u.: siehe unten, v.Chr: vor Christus, n.Chr: nach Christus, v.u.Z: vor unserer Zeitrechnung,
   n.u.Z: nach unserer Zeitrechnung, Jh: Jahrhundert, Jhd: Jahrhundert,
   Jhs: Jahrhunderts, Str: Straße, Pl.: Platz, Hbf: Hauptbahnhof, Bhf: Bahnhof, Tel.: Telefon, Mio: Millionen,
   Mrd: Milliarden, Tsd: tausend, MwSt: Mehrwertsteuer, USt: Umsatzsteuer, Std: Stunden, Min.: Minuten, Abt.: Abteilung,
   Aufl.: Auflage, Bsp: Beispiel, tägl.: täglich, mtl.: monatlich, jährl.: jährlich, e.V: E V, a.D.: außer Dienst,
   a.M.: am Main, Co.: Co, jr.: junior, jun.: junior, sen.: senior, Mo.: Montag, Di.: Dienstag, Mi.: Mittwoch, Do.: Donnerstag, Fr.: Freitag, Sa.: Samstag,
   Febr: Februar, Sept: September, Okt.: Oktober,
   Nov.: November, Dez.: Dezember, Aug.: August, p.P.: pro Person, p.a.: pro Jahr, Nr.: Nummer, vllt: vielleicht,
   n.B.: nach Belieben, nördl.: nördlich, südl.: südlich, östl.: östlich, westl.: westlich,
   hdl: hab dich lieb, lg: liebe Grüße, vlt: vielleicht, MfG: mit freundlichen Grüßen, GmbH: G M B H, Kfz: K F Z, Pkw: P K W, Lkw: L K W, WLAN: W Lan, OK: okay, ok: okay,
   o.k.: okay, und/oder: und oder, BAföG: Bafög, pH: P H, Whg: Wohnung, 24/7: vierundzwanzig sieben,
   tgl: täglich, wöchentl.: wöchentlich, monatl.: monatlich, stdl.: stündlich, ü.M.: über dem Meer,
   ü.d.M.: über dem Meer, ü.NN: über Normalnull, ü.NHN: über Normalhöhennull, v.H.: vom Hundert, li.: links,
   re.: rechts, Temp.: Temperatur, Einw.: Einwohner, Pers.: Personen, Wfl.: Wohnfläche, Lkr.: Landkreis, Kr.: Kreis,
   Bf.: Bahnhof, Hst.: Haltestelle, Ausf.: Ausfahrt, Eing.: Eingang, Zi.: Zimmer, Pkt.: Punkte, Sek.: Sekunden,
   Stk.: Stück, n.Bel.: nach Belieben, n.E.: nach Elfmeterschießen, u.a.m.: und anderes mehr, i.O.: in Ordnung,
   k.A.: keine Angabe, u.dgl.: und dergleichen, i.R.: im Ruhestand, a.Rh.: am Rhein, i.Br.: im Breisgau,
   Ffm: Frankfurt am Main, Jahrh.: Jahrhundert, Adr.: Adresse, Bj.: Baujahr, bes.: besonders, zus.: zusammen,
   mögl.: möglich, wahrsch.: wahrscheinlich, autom.: automatisch, Proz.: Prozent, Vors.: Vorsitzender,
   Wdh.: Wiederholung, Jul.: Juli, Apr.: April, Feb.: Februar,
   eig: eigentlich, iwie: irgendwie, iwann: irgendwann, iwas: irgendwas, vg: viele Grüße, kp: kein Plan, jmd: jemand,
   r.F.: relative Feuchte,
   Hj.: Halbjahr, Hinterh.: Hinterhaus, Vorderh.: Vorderhaus, Aufg.: Aufgang, Quart.: Quartal,
   vlg: viele liebe Grüße, glg: ganz liebe Grüße, hdgdl: hab dich ganz doll lieb}
often_final: usw etc usf u.v.m uvm
ordinary_words: >-
  art tab mag co med sen jun span lat gest ger abt dir vers app kat port rel bes pos fig ph op hl re li et ev od tel
without_stop: >-
  hdl lg GmbH Kfz Pkw Lkw WLAN OK ok und/oder BAföG pH MfG 24/7 eig iwie iwann iwas vg kp jmd vlg glg hdgdl
genitive_articles: des
genitives: {Jahrhundert: Jahrhunderts}
abbreviated_endings:
  {str.: straße,
   pl.: platz, nr.: nummer, temp.: temperatur, bhf.: bahnhof, whg.: wohnung}

spelled: >-
  USA EU UN IT ICE IC EC ARD ADAC AOK AG EDV ABS AKW IHK OECD IAEA UdSSR ÖPNV ÖBB ÖVP SPÖ FPÖ ORF USB API CEO UKW
  WHO ID IQ OP TU FU KI AOL DIY EZB EEG EKG AGB ISBN
said: NASA NATO UNO UNESCO UNICEF OPEC FIFA UEFA AIDS COVID TÜV DAX DIN PIN TAN LAN RAM SIM BIP RAF ISO UFO GAU BUND IBAN
spelled_in_lower_case: usa usb url
said_in_addresses: co com org net
vowelless_words: hm hmm mm mhm pst psst sch tss brr grr pff
short_words: mal tag tür gut neu alt los her hin aus weg tun tu geh oh ach eis uhr rot tot not ruf mir mag oft wem wen raus
before_hyphen: e ex
after_open_hyphen: und oder bzw sowie bis
