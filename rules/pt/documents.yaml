words: {code: "Bloco de código.", formula: fórmula, ticked: sim, crossed: não}
chapter_words: capítulo
formula_signs:
  {"+": mais, "=": igual a, "<": menor que, ">": maior que, "≤": menor ou igual a, "≥": maior ou igual a,
   "≠": diferente de, "≈": aproximadamente, "×": vezes, "÷": dividido por, "/": sobre, "±": mais ou menos,
   "∞": infinito, "→": tende a, "⇒": implica, "⇔": se e somente se, "∈": pertence a, subset: subconjunto de,
   cup: união, cap: interseção, forall: para todo, exists: existe, equiv: equivale a, mid: dado, "∂": parcial,
   "…": etcétera, "!": fatorial, "'": linha, "°": graus, "(": abre parênteses, ")": fecha parênteses, sin: seno,
   cos: cosseno, tan: tangente, log: logaritmo, ln: logaritmo natural, mod: módulo, sum: a soma, prod: o produto,
   int: a integral, lim: o limite, alpha: alfa, theta: teta, phi: fi, gamma: gama, epsilon: épsilon, mu: mi,
   omega: ómega}
formula_phrases:
  {frac: "{a} sobre {b}", binom: "{a} escolhe {b}", sqrt: "raiz quadrada de {a}", cube_root: "raiz cúbica de {a}",
   root: "raiz de índice {b} de {a}", squared: ao quadrado, cubed: ao cubo, power: "elevado a {a}",
   index: "índice {a}", applied: "de {a}", absolute: "módulo de {a}", bar: "{a} barra", hat: "{a} chapéu",
   vec: "vetor {a}", unbounded: "{a} de", bounded_below: "{a} sobre {b} de", bounded: "{a} de {b} até {c} de",
   approaching: "{a} quando {b} de"}
