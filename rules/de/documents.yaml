words: {code: "Codeblock.", formula: Formel, ticked: ja, crossed: nein}
chapter_words: kapitel
formula_signs:
  {"+": plus, "=": gleich, "<": kleiner als, ">": größer als, "≤": kleiner oder gleich, "≥": größer oder gleich,
   "≠": ungleich, "≈": ungefähr, "×": mal, "÷": geteilt durch, "/": durch, "±": plus minus, "∞": unendlich, "→": gegen,
   "⇒": daraus folgt, "⇔": genau dann wenn, "∈": Element von, subset: Teilmenge von, cup: vereinigt mit,
   cap: geschnitten mit, forall: für alle, exists: es gibt, equiv: äquivalent zu, mid: gegeben, "∂": partiell,
   "…": und so weiter, "!": Fakultät, "'": Strich, "°": Grad, "(": Klammer auf, ")": Klammer zu, sin: Sinus,
   cos: Kosinus, tan: Tangens, log: Logarithmus, ln: natürlicher Logarithmus, mod: modulo, sum: Summe, prod: Produkt,
   int: Integral, lim: Limes, mu: Mü}
formula_phrases:
  {frac: "{a} durch {b}", binom: "{a} über {b}", sqrt: "Wurzel aus {a}", cube_root: "dritte Wurzel aus {a}",
   root: "Wurzel vom Grad {b} aus {a}", squared: Quadrat, power: "hoch {a}", index: "{a}", applied: "von {a}",
   absolute: "Betrag von {a}", bar: "{a} quer", hat: "{a} Dach", vec: "Vektor {a}", unbounded: "{a} von",
   bounded_below: "{a} über {b} von", bounded: "{a} von {b} bis {c} über", approaching: "{a} für {b} von"}
