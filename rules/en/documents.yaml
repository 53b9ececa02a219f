words: {code: "Code block.", formula: formula, ticked: "yes", crossed: "no"}
chapter_words: chapter
formula_signs:
  {"+": plus, "=": equals, "<": is less than, ">": is greater than, "≤": is less than or equal to,
   "≥": is greater than or equal to, "≠": is not equal to, "≈": is approximately, "×": times, "÷": divided by,
   "/": over, "±": plus or minus, "∞": infinity, "→": goes to, "⇒": implies, "⇔": if and only if, "∈": in,
   subset: is a subset of, subseteq: is a subset of, notin: is not in, propto: is proportional to,
   cup: union, cap: intersection, forall: for all, exists: there exists,
   equiv: is equivalent to, mid: given, "∂": partial, "…": and so on, "!": factorial, "'": prime, "°": degrees,
   "(": open bracket, ")": close bracket, sin: sine, cos: cosine, tan: tangent, log: log, ln: natural log, mod: modulo,
   sum: the sum, prod: the product, int: the integral, lim: the limit}
formula_phrases:
  {frac: "{a} over {b}", binom: "{a} choose {b}", sqrt: "the square root of {a}", cube_root: "the cube root of {a}",
   root: "the root of degree {b} of {a}", squared: squared, cubed: cubed, power: "to the power of {a}",
   index: "sub {a}", applied: "of {a}", absolute: "the absolute value of {a}", bar: "{a} bar", hat: "{a} hat",
   vec: "vector {a}", unbounded: "{a} of", bounded_below: "{a} over {b} of", bounded: "{a} from {b} to {c} of",
   approaching: "{a} as {b} of"}
