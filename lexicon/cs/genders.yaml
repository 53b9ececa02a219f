# Only one and two agree. A plural in -y may be of either gender, so common feminine ones are listed.
endings: {f: a ice ost ce ie, n: o í um}
words:
  f: hodiny minuty sekundy koruny libry tuny ženy knihy osoby věci věc noc noci část části miliardy strany otázky sestry dcery školy třídy
    země děti dívky kávy cesty skupiny možnosti láhev láhve
  n: dítě vejce moře pole promile
  m: měsíce tisíce konce lidí
