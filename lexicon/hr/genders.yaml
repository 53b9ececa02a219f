# Only one and two agree. After two, a feminine noun ends in -e.
endings: {f: e ost, n: o nje će}
words:
  f: minuta sekunda milisekunda tona litra kuna lipa funta milijarda kilokalorija noć noći stvar stvari riječ riječi
  n: dijete jaje more polje ime
  m: euro posto
