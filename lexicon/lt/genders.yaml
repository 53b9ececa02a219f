# The gender of a counted noun, by its ending. Any other noun is masculine.
endings: {f: a ė os ės}
words:
  f: naktis naktys dalis dalys šalis šalys moteris moterys sesuo seserys
  m: žmonės
