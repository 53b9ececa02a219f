words+:
  {and: me te, minus: tōraro, decimal: ira, range: ki te, ratio: ki te, score: ki te, draw: ki te, per: ia, over: o te,
   out_of: o te, times: whakarea, hundred: rau, thousand: mano, version: putanga, version_point: ira, hashtag: tohumarau,
   sharp: koi, placeholder: mea}
vowel_letters: aeiouāēīōūäëïöüy
# Every syllable is open, and any vowels may follow each other.
unlike_words: '{C}$|(?!ng|wh){C}{C}'
short_acronym: ".+"
one_letter_words: a e i o u ā ē ī ō ū
letter_conjunctions: a e
decimals_as_number: 0
fractions: [{mixed: true, say: "{whole} me te {part} {noun}"}, {single: true, say: "{denominator} {noun}"}, {say: "{part} {noun}"}]
between_numbers: {x: whakarea, "×": whakarea, "*": whakarea}
in_sums: {/: whakawehe}
exponents: {other: "pū {}"}
signs: {"#": nama}
dates+: {dmy: "{day} o {month} {year}", dm: "{day} o {month}"}
date_cues: te
telephone: '0\d{1,3}[ -]\d{3}[ -]?\d{3,4}'
currencies+: {NZD: [tāra, hēneti], USD: [tāra Amerikana, hēneti], EUR: [ūro, hēneti], GBP: [pāuna]}
currency_aliases+: {NZ$: NZD, US$: USD}
scales: {mano: mano, miriona: miriona, piriona: piriona}
units+:
  {"%": ōrau, °: putu, °C: tohurau, km: kiromita, cm: henimita, mm: mirimita, kg: kirokaramu, g: karamu, t: tana, ml: miririta}
lengths: m km cm mm
powers: {2: "{0} pūrua", 3: "{0} pūtoru"}
address_symbols: {".": ira, "-": tohuwehe, "@": ki, /: rītaha}
symbols:
  {"!": tohuhā, "#": nama, $: tāra, "%": ōrau, "&": me, "*": whetū, +: tāpiri, ",": piko, "-": tohuwehe, ".": ira, /: rītaha,
   ":": irarua, ;: irapiko, <: iti iho i, "=": ōrite ki, ">": nui ake i, "?": tohu pātai, "@": ki, £: pāuna, °: putu,
   ×: whakarea, ÷: whakawehe, ©: manatārua}
