words+: {per: bölü, range: ila, ratio: "", score: "", draw: "", over: bölü, out_of: bölü, times: çarpı, hundred: yüz, thousand: bin,
         version: sürüm, version_point: nokta, hashtag: etiket, sharp: diyez}
vowel_letters: aâeıiîoöuûü
one_letter_words: o
extra_letters: ç ğ ı i ö ş ü
ending_joint: "'"
dotted_ordinals: true
# The day of a date is a cardinal.
ordinal_forms: [{noun_is: ocak, say: cardinal}, {say: ordinal}]
ranked_nouns: dünya cadde sokak lig ordu sınıf kat bölüm uluslararası
list_words: ve veya ile
fractions: [{mixed: true, half: true, say: "{whole} buçuk {noun}"}, {mixed: true, say: "{whole} tam {part} {noun}"},
            {half: true, noun: true, say: "yarım {noun}"}, {say: "{part} {noun}"}]

# The rewrites give a number one of these suffixes, which chooses its form.
ordinal_suffixes: {kök: stem, rnc: ordinal}
roman_suffixes: true
rewrites:
  - ['% ?(?=\d)', "yüzde "]
  - ['(?<![\d,.])(\d+(?:,\d+)?) ?%', 'yüzde \1']
  - ['‰ ?(?=\d)', "binde "]
  # 14.30'da
  - ['(?<![\d.,])([01]?\d|2[0-4])\.(?=[0-5]\d''(?:[dt][ae]|y?[ae]\b))', '\1:']
  - ['(?<![\d,.:])(\d*4)(?=''[eü])', '\1kök']
  # XX. yüzyıl, II. Mehmet
  - ['\b([IVX]+)\.(?= \w\w)', '\1rnc']
  # Its endings are written to suit the names of its letters.
  - ['\bTL(?=''\w)', tele]

time_cues: saat
dotted_times: true
telephone: '\(?0 ?\(?\d{3}\)? \d{3} \d\d \d\d'
telephone_cues: telefon cep faks
code_cues: kod kodu şifre pin

currencies+:
  TRY: [lira, kuruş]
  EUR: [avro, sent]
  USD: [dolar, sent]
  GBP: [sterlin, peni]
  JPY: [yen]
  RUB: [ruble]
currency_aliases+: {TL: TRY, $: USD, US$: USD}
scales+: {bin: bin}
units+: {°C: derece, gr: gram, lt: litre}
lengths: m km cm mm
powers: {2: "{0}kare", 3: "{0}küp"}
lone_units: TL km kg

between_numbers: {x: çarpı, "×": çarpı, "*": çarpı, /: bölü, ":": bölü}
exponents: {"2": kare, "3": küp, other: "üssü {}"}
signs: {"#": numara, "~": yaklaşık, "<": küçüktür, ">": büyüktür, "+/-": artı eksi}
address_symbols: {".": nokta, "-": tire, "@": et, /: eğik çizgi, _: alt çizgi}
symbols:
  {"!": ünlem, '"': tırnak, "#": kare, $: dolar, "%": yüzde, "&": ve, "'": kesme işareti, (: aç parantez, ): kapa parantez,
   "*": yıldız, +: artı, ",": virgül, "-": tire, ".": nokta, /: eğik çizgi, ":": iki nokta, ;: noktalı virgül, <: küçüktür,
   "=": eşittir, ">": büyüktür, "?": soru işareti, "@": et, _: alt çizgi, €: avro, £: sterlin, ₺: lira, §: madde, °: derece,
   ±: artı eksi, ×: çarpı, ÷: bölü, ≈: yaklaşık}
