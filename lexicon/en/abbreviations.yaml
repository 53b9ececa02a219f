# English abbreviations and acronyms. docs/normalisation.md explains the keys.
# An entry that ends in a full stop needs it; any other may have one. A lone capital is a letter's name.

before_name:
  {Dr: Doctor, St: Saint, Mt: Mount, Ft: Fort, Gen.: General, Sen.: Senator,
   Rep.: Representative, Pres.: President, Rev: Reverend, Hon.: Honorable, Fr: Father,
   Adm.: Admiral, Insp: Inspector, Sts: Saints, v: versus, Rt: Right, Pt.: Point, Br.: Brother,
   Col: Colonel, Maj: Major, Gov: Governor, Det: Detective, Cllr: Councillor, Amb.: Ambassador, Atty.: Attorney,
   Sec.: Secretary, Brig: Brigadier, Msgr: Monsignor, Ofc.: Officer, Spc.: Specialist, Sens.: Senators,
   Reps.: Representatives, Cdr: Commander, Dep.: Deputy}
after_name:
  {St: Street, Dr: Drive, Ln: Lane, Ct: Court, Pl: Place, Sq: Square, Ter.: Terrace, Co.: Company, Cres: Crescent,
   Univ.: University, Is.: Island, Cir: Circle,
   Gdns: Gardens, Cl: Close, Gr.: Grove, Gro: Grove, Terr: Terrace, Tce: Terrace, Pde: Parade, Pk: Park, Trl: Trail,
   Hts: Heights, Ctr: Center, Expy: Expressway, Fwy: Freeway, Tpke: Turnpike, Av: Avenue, Stn: Station,
   Mtn: Mountain, Hosp.: Hospital, Est.: Estate, Ind.: Industrial}
before_number:
  {No.: number, no.: number, Nos.: numbers, nos.: numbers, N°: number, p.: page, pp: pages, pg: page, ch.: chapter, chap.: chapter,
   vol: volume, vols: volumes, fig.: figure, figs.: figures, sec.: section, art.: article, para: paragraph,
   ext: extension, eq.: equation, c.: circa, ca.: circa, est.: established, Ste: Suite, Rm: Room, Rte: Route, Rt: Route,
   ver.: version, op.: opus, ep.: episode, b.: born, d.: died, tel: telephone, apt: apartment, ref.: reference,
   paras: paragraphs, chs.: chapters, eqs.: equations,
   max.: maximum, min.: minimum, pt.: part,
   Jct: junction, Fl.: Floor, Flr: Floor, Wk: week, Gm: game, Lvl: level, Plat.: platform, Ep: episode, Ch: chapter,
   Fig: figure, Flt: flight, pop.: population, abt: about}
after_number:
  {lg: large, med: medium, sm: small, Fl: Floor, aet: after extra time,
   lge: large, lrg: large, Flr: Floor, qtr: quarter, inn.: inning, ed.: edition, edn: edition, agg: aggregate}
near_number:
  {Jan: January, Feb: February, Mar: March, Apr: April, Jun: June, Jul: July, Aug: August, Sep: September, Sept: September,
   Oct: October, Nov: November, Dec: December, Mon: Monday, Tue: Tuesday, Wed: Wednesday, Thu: Thursday,
   Fri: Friday, Sat: Saturday, Sun: Sunday,
   Weds: Wednesday}
leading:
  {Mr: Mister, Mrs: Missus, Ms: Miz, Mx: Mix, Messrs: Messers, Prof: Professor, Capt: Captain, Lt: Lieutenant,
   Sgt: Sergeant, Cpl: Corporal, Pvt: Private, Cmdr: Commander, Supt: Superintendent, Revd: Reverend,
   prof.: Professor, Drs: Doctors, e.g: for example, eg: for example, i.e: that is, ie: that is, vs: versus, cf.: compare,
   viz.: namely, approx: approximately, esp.: especially, a.k.a: A K A,
   w/: with, w/o: without, c/o: care of, b/c: because, attn: attention, feat.: featuring, P.S: P S, N.B: N B,
   P.O: P O, asst: assistant,
   opp.: opposite, btwn: between, incl: including, excl: excluding, Mme: Madame}
anywhere:
  {etc: et cetera, et al: et al, Dr: Doctor, St.: Street, Ave: Avenue, ave: Avenue, apt.: apartment, Blvd: Boulevard, Rd: Road, Hwy: Highway,
   Pkwy: Parkway, Jr: Junior, Sr: Senior, Jnr: Junior, Snr: Senior, Esq: Esquire, Inc: Incorporated, Ltd: Limited,
   Corp.: Corporation, Bros: Brothers, Co.: Company, dept: department, govt: government, assn: association,
   assoc.: association, bldg: building, intl: international, misc: miscellaneous, avg: average, appt: appointment,
   acct: account, qty: quantity, ibid.: ibid, tel: telephone, max.: max, min.: minimum, temp.: temperature,
   Ph.D: P H D, PhD: P H D, PhDs: P H D's, B.Sc: B S C, M.Sc: M S C, BSc: B S C, MSc: M S C, Jan.: January, Feb: February,
   Apr.: April, Aug.: August, Sept: September, Oct.: October, Nov.: November, Dec.: December, Mon.: Monday,
   Tues: Tuesday, Tue.: Tuesday, Thurs: Thursday, Thur: Thursday, Thu.: Thursday, Fri.: Friday, Calif.: California,
   Fla.: Florida, and/or: and or, n': and, n/a: N A, N/A: N A, 24/7: twenty-four seven, 9/11: nine eleven, pls: please, plz: please,
   Utd: United, pcm: per calendar month, 2nite: tonight, 2moro: tomorrow, 2morrow: tomorrow, Ctrl: control, pkg: package, sry: sorry, YoY: year on year, thx: thanks, ppl: people, OK: okay, ok: okay, msg: message, tmrw: tomorrow, 401k: four oh one K,
   401(k): four oh one K, WWI: World War One, WWII: World War Two, WW1: World War One, WW2: World War Two,
   IEEE: I triple E, AAA: triple A, JPEG: jay-peg, MPEG: em-peg, WiFi: wi-fi, 1080p: ten eighty P,
   720p: seven twenty P, pH: P H, mRNA: M R N A, iOS: I O S, IoT: I O T,
   Ariz.: Arizona, Colo.: Colorado, Conn.: Connecticut, Mich.: Michigan, Minn.: Minnesota, Okla.: Oklahoma,
   Tenn.: Tennessee, Tex.: Texas, Wis.: Wisconsin, Nev.: Nevada, Neb.: Nebraska, Ky.: Kentucky, Va.: Virginia,
   Ga.: Georgia, Vt.: Vermont, Wyo.: Wyoming, Herts: Hertfordshire, Lancs: Lancashire, Oxon: Oxfordshire,
   Middx: Middlesex, Northants: Northamptonshire, natl: national, mgr: manager, mgmt: management, amt: amount,
   pkt: packet, mtg: meeting, apts: apartments, bdrm: bedroom, yr: year, wk: week, wks: weeks,
   tmr: tomorrow, tmw: tomorrow, tomoz: tomorrow, 2day: today, tix: tickets, bday: birthday, wknd: weekend,
   thnx: thanks, thks: thanks, tks: thanks, rly: really, srsly: seriously, msgs: messages, nvm: never mind,
   lmk: let me know, omw: on my way, abt: about, 2moz: tomorrow,
   pkgs: packages, pkts: packets,
   Staffs.: Staffordshire, Bucks.: Buckinghamshire, Berks.: Berkshire, Hants: Hampshire, Wilts.: Wiltshire,
   Glos: Gloucestershire, Cambs: Cambridgeshire, Notts: Nottinghamshire, Leics: Leicestershire, Lincs: Lincolnshire,
   Yorks: Yorkshire, Worcs: Worcestershire}
street_direction: '[NSEW]\.?(?= (?:\d+[a-z]{2}|(?:(?:St|Mt|Ft|Dr)\. )?[A-Z]\w+) (?:St|Ave|Rd|Road|Blvd|Boulevard|Dr))|[NSEW]\.?(?= \w+ (?:ST|AVE|RD|BLVD|STREET|AVENUE)\b)'
directions: {N: North, S: South, E: East, W: West}
often_final: etc Inc Ltd Ave Rd Blvd
ordinary_words: >-
  rep reps hon rev gen sec fig figs art chap para vol apt max min temp est ed inn med ref op ver ext sat sun wed weds
  mon co ter pres det dep brig sens tex conn mich neb ind plat pk cl gr av pt br ft mt ms mx ch ep fl c b d v p plz
  pop aaa ios ph sr lt ct sm wifi staffs bucks berks wilts
without_stop: >-
  Utd pcm 2nite 2moro 2morrow OK ok pls plz Ctrl sry YoY thx ppl msg tmrw and/or n/a N/A 24/7 9/11 WWI WWII WW1 WW2
  IEEE AAA JPEG MPEG WiFi PhD PhDs pH iOS tmr tmw tomoz 2day tix bday wknd thnx thks tks rly srsly msgs nvm lmk omw
  abt 2moz

spelled: >-
  US USA UK EU UN UAE IT WHO AI AM PM AD BC BCE CE ID IP IQ ER OS PC TV DJ LA DC CD CV MD MC CIA FBI IRS IRA EPA FDA
  DEA DOJ DOD DOE NSA NBA NFL CEO CFO COO CTO CIO ETA FAQ API APR ATM CPU GPU USB URL UFO VIP LED DIY FYI IMO IMHO
  OMG ASAP RSVP UCLA USC MIT NYU ACLU NAACP NCAA YMCA ADHD HIV EST PST CST EDT PDT CET GMT UTC BST SAT GPA MBA IPO
  ROI SUV EV UI UX ISP IOU SOS POW MIA AKA DOB DUI ICU OECD IAEA USDA UPS ABC AOL IBM HBO RAF RSPCA GCSE ISO SEC GOP
  ESA EEG ECG MRI AC DA MA BA PA CA IL AP SEO OEM AIG UAW IMF WTO FAA FEC EOD TBA TBD UV VAT NY WY KY AZ UT WA GA VA
  IA
said: >-
  NASA NATO UNESCO UNICEF OPEC FIFA UEFA AIDS COVID SARS LASER RADAR PIN RAM ROM LAN SIM GIF ASCII NASDAQ SWAT FEMA
  OSHA NAFTA CERN IKEA SCUBA WIFI JSON YAML LOL
regions: IN OR ME HI OH
spelled_in_lower_case: usa uk usb url cpu gpu api fyi imo omg idk asap diy ceo faq atm aka ac ev uv aqi eta bce
said_in_addresses: co com org net gov edu it at in to my go
vowelless_words: hm hmm mm mmm mhm sh shh psst pst pfft tsk brr grr zzz nth cwm ng
short_words: >-
  yay go hi oh ah ha ye lo get got buy bye way day say why try cry fly dry sky new now few how low two ten one six big bad
  old top end own use eat age ask act add air art eye ice oil off odd egg ill die owe
before_hyphen: self ex well half twenty thirty forty fifty sixty seventy eighty ninety
after_open_hyphen: and or
