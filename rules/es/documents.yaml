words: {code: "Bloque de código.", formula: fórmula, ticked: sí, crossed: "no"}
chapter_words: capítulo
formula_signs:
  {"+": más, "=": igual a, "<": menor que, ">": mayor que, "≤": menor o igual que, "≥": mayor o igual que,
   "≠": distinto de, "≈": aproximadamente, "×": por, "÷": dividido por, "/": entre, "±": más menos, "∞": infinito,
   "→": tiende a, "⇒": implica, "⇔": si y solo si, "∈": pertenece a, subset: subconjunto de, cup: unión,
   cap: intersección, forall: para todo, exists: existe, equiv: equivale a, mid: dado, "∂": parcial, "…": etcétera,
   "!": factorial, "'": prima, "°": grados, "(": abre paréntesis, ")": cierra paréntesis, sin: seno, cos: coseno,
   tan: tangente, log: logaritmo, ln: logaritmo natural, mod: módulo, sum: la suma, prod: el producto,
   int: la integral, lim: el límite, alpha: alfa, theta: zeta, phi: fi, epsilon: épsilon}
formula_phrases:
  {frac: "{a} entre {b}", binom: "{a} sobre {b}", sqrt: "raíz cuadrada de {a}", cube_root: "raíz cúbica de {a}",
   root: "raíz de índice {b} de {a}", squared: al cuadrado, cubed: al cubo, power: "elevado a {a}", index: "sub {a}",
   applied: "de {a}", absolute: "valor absoluto de {a}", bar: "{a} barra", hat: "{a} sombrero", vec: "vector {a}",
   unbounded: "{a} de", bounded_below: "{a} sobre {b} de", bounded: "{a} desde {b} hasta {c} de",
   approaching: "{a} cuando {b} de"}
