words+: {range: till, ratio: till, score: ",", over: genom, out_of: av, times: gånger, hundred: hundra, thousand: tusen,
         version: version, version_point: punkt, hashtag: hashtagg, placeholder: något}
rewrites:
  - ['(?<=\d):[ae]\b', de]
  - ['\b(1[1-9])00(?=-tal)', '\1 hundra']
  - ['\b(1[1-9])([1-9]0)(?=-tal)', '\1 hundra \2']
  - ['(?<=\d):-', ' kr']
  # In a price, a colon parts kronor from öre.
  - ['(?<=\d):(?=\d\d ?(?i:kr|kronor|sek)\b)', ","]
  - ['(?i:\b(?:kr\.?|sek) ?(\d{1,9}):(\d\d)(?![:\d]))', '\1,\2 kr']
  - ['(?i:\b((?:kostar|kostade|pris:?) \d{1,9}):(\d\d)(?![:\d]))', '\1,\2 kr']
ending_joint: ":"
one_letter_words: i å ö à
vowel_letters: aeiouyåäöéàü
range_after: {mellan: och}
list_words: och eller till
plural_noun: "(ar|or|er)$"
cardinal_forms: [{noun: false, say: cardinal}, {gender: n, say: cardinal}, {after: klockan nummer sidan kapitel, say: cardinal}, {say: reale}]
ordinal_suffixes: {de: ordinal}
fractions:
  - {mixed: true, half: true, gender: n, say: "{whole} och ett halvt {noun}"}
  - {mixed: true, half: true, say: "{whole} och en halv {noun}"}
  - {mixed: true, say: "{whole} och {part} {nouns}"}
  - {half: true, gender: n, say: "ett halvt {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: gånger, "×": gånger, "*": gånger, /: snedstreck}
in_sums: {/: delat med}
exponents: {"2": i kvadrat, other: "upphöjt till {}"}
signs: {"#": nummer, "~": cirka, "<": mindre än, ">": större än}
labels: sida sidan nummer kapitel rum spår linje klass punkt

date_cues: den
year_cues: sedan från till före efter våren sommaren hösten vintern mellan
sure_year_cues: år året
time_cues: klockan kl
dotted_times: true

kings: karl carl gustav gustaf erik johan oscar fredrik magnus ludvig henrik
queens: elisabet elizabeth margrethe katarina
regnal_forms: [{say: "den {0}"}]

currencies+:
  {SEK: [krona|kronor, öre], EUR: [euro, cent], USD: [dollar, cent], GBP: [pund, penny|pence], JPY: [yen], RUB: [rubel], PLN: [zloty],
   CZK: [tjeckisk krona|tjeckiska kronor], HUF: [forint], INR: [rupie|rupier]}
currency_aliases+: {kronor: SEK}
money: "{major} och {minor}"
units+: {kg: kilo, hg: hekto, msk: matsked|matskedar, tsk: tesked|teskedar, sek: sekund|sekunder, kvm: kvadratmeter, st: styck|stycken}
powers: {2: "kvadrat{0}|kvadrat{1}", 3: "kubik{0}|kubik{1}"}
rates: {timme: i timmen, sekund: i sekunden, månad: i månaden}

address_symbols: {".": punkt, "-": bindestreck, "@": snabel-a, /: snedstreck, _: understreck}
symbols:
  {"!": utropstecken, '"': citattecken, "#": fyrkant, $: dollar, "%": procent, "&": och, "'": apostrof, (: vänsterparentes,
   ): högerparentes, "*": stjärna, +: plus, ",": komma, "-": bindestreck, ".": punkt, /: snedstreck, ":": kolon, ;: semikolon,
   <: mindre än, "=": är lika med, ">": större än, "?": frågetecken, "@": snabel-a, _: understreck, €: euro, £: pund, §: paragraf,
   °: grader, ±: plus minus, ×: gånger, ÷: delat med, ≈: ungefär}
