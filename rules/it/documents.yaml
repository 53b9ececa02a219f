words: {code: "Blocco di codice.", formula: formula, ticked: sì, crossed: "no"}
chapter_words: capitolo
formula_signs:
  {"+": più, "=": uguale a, "<": minore di, ">": maggiore di, "≤": minore o uguale a, "≥": maggiore o uguale a,
   "≠": diverso da, "≈": circa, "×": per, "÷": diviso, "/": fratto, "±": più o meno, "∞": infinito, "→": tende a,
   "⇒": implica, "⇔": se e solo se, "∈": appartiene a, subset: sottoinsieme di, cup: unione, cap: intersezione,
   forall: per ogni, exists: esiste, equiv: equivale a, mid: dato, "∂": parziale, "…": eccetera, "!": fattoriale,
   "'": primo, "°": gradi, "(": aperta parentesi, ")": chiusa parentesi, sin: seno, cos: coseno, tan: tangente,
   log: logaritmo, ln: logaritmo naturale, mod: modulo, sum: la somma, prod: il prodotto, int: "l'integrale",
   lim: il limite, alpha: alfa, theta: teta, phi: fi, pi: pi greco}
formula_phrases:
  {frac: "{a} fratto {b}", binom: "{a} su {b}", sqrt: "radice quadrata di {a}", cube_root: "radice cubica di {a}",
   root: "radice di indice {b} di {a}", squared: al quadrato, cubed: al cubo, power: "elevato a {a}", index: "con {a}",
   applied: "di {a}", absolute: "valore assoluto di {a}", bar: "{a} segnato", hat: "{a} cappello", vec: "vettore {a}",
   unbounded: "{a} di", bounded_below: "{a} su {b} di", bounded: "{a} da {b} a {c} di", approaching: "{a} per {b} di"}
