words: {code: "Codeblok.", formula: formule, ticked: ja, crossed: nee}
chapter_words: hoofdstuk
formula_signs:
  {"+": plus, "=": is gelijk aan, "<": kleiner dan, ">": groter dan, "≤": kleiner dan of gelijk aan,
   "≥": groter dan of gelijk aan, "≠": ongelijk aan, "≈": ongeveer, "×": maal, "÷": gedeeld door, "/": gedeeld door,
   "±": plus of min, "∞": oneindig, "→": naar, "⇒": impliceert, "⇔": dan en slechts dan als, "∈": element van,
   subset: deelverzameling van, cup: verenigd met, cap: doorsnede, forall: voor alle, exists: er bestaat,
   equiv: equivalent aan, mid: gegeven, "∂": partieel, "…": enzovoort, "!": faculteit, "'": accent, "°": graden,
   "(": haakje openen, ")": haakje sluiten, sin: sinus, cos: cosinus, tan: tangens, log: logaritme,
   ln: natuurlijke logaritme, mod: modulo, sum: de som, prod: het product, int: de integraal, lim: de limiet,
   alpha: alfa, beta: bèta, theta: thèta}
formula_phrases:
  {frac: "{a} gedeeld door {b}", binom: "{a} boven {b}", sqrt: "de wortel van {a}",
   cube_root: "de derdemachtswortel van {a}", root: "de wortel van graad {b} van {a}", squared: kwadraat,
   cubed: tot de derde, power: "tot de macht {a}", index: "{a}", applied: "van {a}",
   absolute: "de absolute waarde van {a}", bar: "{a} streep", hat: "{a} dakje", vec: "vector {a}",
   unbounded: "{a} van", bounded_below: "{a} over {b} van", bounded: "{a} van {b} tot {c} van",
   approaching: "{a} voor {b} van"}
