words: {code: "Bloc de code.", formula: formule, ticked: oui, crossed: non}
chapter_words: chapitre
formula_signs:
  {"+": plus, "=": égale, "<": inférieur à, ">": supérieur à, "≤": inférieur ou égal à, "≥": supérieur ou égal à,
   "≠": différent de, "≈": environ égal à, "×": fois, "÷": divisé par, "/": sur, "±": plus ou moins, "∞": "l'infini",
   "→": tend vers, "⇒": implique, "⇔": si et seulement si, "∈": appartient à, subset: inclus dans, cup: union,
   cap: inter, forall: pour tout, exists: il existe, equiv: équivaut à, mid: sachant, "∂": dé rond, "…": et cetera,
   "!": factorielle, "'": prime, "°": degrés, "(": parenthèse ouvrante, ")": parenthèse fermante, sin: sinus,
   cos: cosinus, tan: tangente, log: logarithme, ln: logarithme népérien, mod: modulo, sum: la somme, prod: le produit,
   int: "l'intégrale", lim: la limite, beta: bêta, theta: thêta, omega: oméga}
formula_phrases:
  {frac: "{a} sur {b}", binom: "{b} parmi {a}", sqrt: "racine carrée de {a}", cube_root: "racine cubique de {a}",
   root: "racine d'ordre {b} de {a}", squared: au carré, cubed: au cube, power: "puissance {a}", index: "indice {a}",
   applied: "de {a}", absolute: "valeur absolue de {a}", bar: "{a} barre", hat: "{a} chapeau", vec: "vecteur {a}",
   unbounded: "{a} de", bounded_below: "{a} sur {b} de", bounded: "{a} de {b} à {c} de",
   approaching: "{a} quand {b} de"}
