words+: {range: til, ratio: á móti, over: skástrik, out_of: af, times: sinnum, hundred: hundrað, thousand: þúsund, version: útgáfa,
         version_point: punktur, hashtag: myllumerki, placeholder: eitthvað}
# A currency is in the genitive after millions.
rewrites: [['(?:(?<=millj\.)|(?<=milljón)|(?<=milljónir)|(?<=milljarðar)) kr\b(?:\.(?= [a-záéíóúýþæö]))?', ' króna']]
one_letter_words: á í ó æ
vowel_letters: aáeéiíoóuúyýæö
range_after: {milli: og}
list_words: og eða til
plural_noun: "."
# One to four agree in gender. The ending of the noun shows a dative, and a few nouns of measure a genitive.
cardinal_forms:
  - {after: klukkan árið númer, say: neuter}
  - {noun: false, say: cardinal}
  - {noun_is: ".+um", say: dative}
  - {one: false, noun_is: "ára|mánaða|vikna|herbergja|manna|stiga|mínútna", say: genitive}
  - {noun_is: árs, say: genitive}
  - {gender: f, say: feminine}
  - {gender: n, say: neuter}
  - {say: masculine}
dotted_ordinals: true
ordinal_forms:
  - {after: er var, gender: m, say: ordinal}
  - {noun_is: "janúar|febrúar|mars|apríl|maí|júní|júlí|ágúst|september|október|nóvember|desember", say: ordinal_a}
  - {after: á í frá af úr að til, gender: f, say: ordinal_u}
  - {noun_is: aldar, say: ordinal_u}
  - {gender: f, say: ordinal_f}
  - {after: á í frá af úr að, gender: n, say: ordinal_n_dative}
  - {after: á í frá af úr að, say: ordinal_dative}
  - {gender: n, say: ordinal_n}
  - {after: þann hinn um fyrir til eftir, say: ordinal_a}
  - {say: ordinal}
ranked_nouns: öld bekkur sæti hæð kafli grein deild umferð
determiners: þann hinn
fractions:
  - {mixed: true, half: true, gender: f, say: "{agreeing_whole} og hálf {noun}"}
  - {mixed: true, half: true, gender: n, say: "{agreeing_whole} og hálft {noun}"}
  - {mixed: true, half: true, say: "{agreeing_whole} og hálfur {noun}"}
  - {mixed: true, say: "{agreeing_whole} og {part} {nouns}"}
  - {half: true, gender: f, say: "hálf {noun}"}
  - {half: true, gender: n, say: "hálft {noun}"}
  - {half: true, say: "hálfur {noun}"}
  - {say: "{part} {noun}"}
between_numbers: {x: sinnum, "×": sinnum, "*": sinnum, /: skástrik}
in_sums: {/: deilt með}
exponents: {"2": í öðru veldi, other: "í veldinu {}"}
signs: {"#": númer, "~": um það bil, "<": minna en, ">": meira en}
labels: blaðsíða blaðsíðu númer klukkan

date_cues: þann hinn
year_cues: frá til síðan vorið sumarið haustið veturinn
sure_year_cues: árið árinu ársins
time_cues: klukkan kl
dotted_times: true

currencies+: {ISK: [króna|krónur, eyrir|aurar], EUR: [evra|evrur, sent], USD: [dollari|dollarar, sent], GBP: [pund, pens], JPY: [jen], RUB: [rúbla|rúblur]}
money: "{major} og {minor}"
scales+: {þús: þúsund, millj: milljón|milljónir}
units+: {kg: kíló, °C: gráða|gráður, stk: stykki}
dotted_units: klst mín sek stk
powers: {2: "fer{0}|fer{1}", 3: "rúm{0}|rúm{1}"}

address_symbols: {".": punktur, "-": bandstrik, "@": hjá, /: skástrik, _: undirstrik}
symbols:
  {"!": upphrópunarmerki, '"': gæsalappir, "#": myllumerki, $: dollari, "%": prósent, "&": og, "'": úrfellingarmerki, (: svigi opnast,
   ): svigi lokast, "*": stjarna, +: plús, ",": komma, "-": bandstrik, ".": punktur, /: skástrik, ":": tvípunktur, ;: semíkomma,
   <: minna en, "=": jafnt og, ">": meira en, "?": spurningarmerki, "@": hjá, _: undirstrik, €: evra, £: pund, §: grein,
   °: gráður, ±: plús mínus, ×: sinnum, ÷: deilt með, ≈: um það bil}
