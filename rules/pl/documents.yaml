words: {code: "Blok kodu.", formula: wzór, ticked: tak, crossed: nie}
chapter_words: rozdział
formula_signs:
  {"+": plus, "=": równa się, "<": mniejsze niż, ">": większe niż, "≤": mniejsze lub równe, "≥": większe lub równe,
   "≠": różne od, "≈": w przybliżeniu, "×": razy, "÷": podzielone przez, "/": przez, "±": plus minus,
   "∞": nieskończoność, "→": dąży do, "⇒": implikuje, "⇔": wtedy i tylko wtedy gdy, "∈": należy do,
   subset: zawiera się w, cup: suma, cap: przekrój, forall: dla każdego, exists: istnieje, equiv: równoważne,
   mid: pod warunkiem, "∂": cząstkowa, "…": i tak dalej, "!": silnia, "'": prim, "°": stopni, "(": otwórz nawias,
   ")": zamknij nawias, sin: sinus, cos: kosinus, tan: tangens, log: logarytm, ln: logarytm naturalny, mod: modulo,
   sum: suma, prod: iloczyn, int: całka, lim: granica, alpha: alfa, theta: teta, phi: fi, mu: mi}
formula_phrases:
  {frac: "{a} przez {b}", binom: "{a} po {b}", sqrt: "pierwiastek z {a}", cube_root: "pierwiastek sześcienny z {a}",
   root: "pierwiastek stopnia {b} z {a}", squared: do kwadratu, cubed: do sześcianu, power: "do potęgi {a}",
   index: "{a}", applied: "od {a}", absolute: "wartość bezwzględna z {a}", bar: "{a} z kreską", hat: "{a} z daszkiem",
   vec: "wektor {a}", unbounded: "{a} z", bounded_below: "{a} po {b} z", bounded: "{a} od {b} do {c} z",
   approaching: "{a} gdy {b} z"}
