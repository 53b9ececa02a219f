# Before an ending that starts with a vowel: dördü, dörde.
stem: {like: cardinal, endings: {dört: dörd}}
times: {0: "{same:cardinal} kez"}
denominator: {0: "bölü {same:cardinal}"}
