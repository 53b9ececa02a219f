words+: {range: kuni, over: kaldkriips, out_of: ",", times: korda, hundred: sada, thousand: tuhat, version: versioon, version_point: punkt,
         hashtag: teemaviide, placeholder: midagi}
# A year is an ordinal before a form of "aasta".
rewrites:
  - ['(?<=\d{4})\. ?a\b\.?', 'ndal aastal']
  - ['(?<=\d{4})\.(?= aastal\b)', ndal]
  - ['(?<=\d{4})\.(?= aastast\b)', ndast]
  - ['(?<=\d{4})\.(?= aastaks\b)', ndaks]
  - ['(?<=\d{4})\.(?= aasta)', nda]
ordinal_suffixes: {nda: ordinal_genitive, ndal: ordinal_on, ndast: ordinal_from, ndaks: ordinal_by}
vowel_letters: aeiouõäöüy
list_words: ja või kuni
plural_noun: "."
cardinal_forms: [{noun_is: ".{3,}(ga|[aeiu]ni)(?<!krooni)(?<!tonni)", say: genitive}, {say: compound}]
dotted_ordinals: true
# An ordinal takes the case that the ending of its noun shows.
ordinal_forms:
  - {noun_is: "aprill|august|kool|pool|detail|tabel", say: ordinal}
  - {noun_is: ".+[aeiu]l", say: ordinal_on}
  - {noun_is: ".+[aeiu]st", say: ordinal_from}
  - {noun_is: ".+[aeiu]ks", say: ordinal_by}
  - {noun_is: ".+[aeiu]le", say: ordinal_onto}
  - {noun_is: ".+(is|[^u]as|uses)", say: ordinal_in}
  - {noun_is: ".+(ga|[aeiu]ni)(?<!juuni)|sajandi|klassi|korruse|koha|.+(ari|bri)|märtsi|aprilli|augusti", say: ordinal_genitive}
  - {say: ordinal}
ranked_nouns: sajand sajandi sajandil sajandist klass klassi klassis korrus korrusel koht koha kohal peatükk
fractions:
  - {mixed: true, half: true, say: "{whole} ja pool {nouns}"}
  - {mixed: true, say: "{whole} ja {part} {nouns}"}
  - {half: true, say: "pool {nouns}"}
  - {say: "{part} {nouns}"}
between_numbers: {x: korda, "×": korda, "*": korda, /: kaldkriips}
in_sums: {/: jagatud}
exponents: {"2": ruudus, "3": kuubis, other: "astmes {}"}
signs: {"#": number, "~": umbes, "<": vähem kui, ">": rohkem kui}
labels: lehekülg number kell

months+: >-
  jaanuari jaanuaril jaanuarist jaanuariks jaanuarini veebruari veebruaril veebruarist veebruariks veebruarini märtsi märtsil
  märtsist märtsiks märtsini aprilli aprillil aprillist aprilliks aprillini mail maist maiks maini juunil juunist juuniks
  juunini juulil juulist juuliks juulini augusti augustil augustist augustiks augustini septembri septembril septembrist
  septembriks septembrini oktoobri oktoobril oktoobrist oktoobriks oktoobrini novembri novembril novembrist novembriks
  novembrini detsembri detsembril detsembrist detsembriks detsembrini
time_cues: kell kl kella
dotted_times: true

currencies+:
  {EUR: [euro|eurot, sent|senti], USD: [dollar|dollarit, sent|senti], GBP: [nael|naela, penn|penni], JPY: [jeen|jeeni], RUB: [rubla],
   EEK: [kroon|krooni, sent|senti]}
currency_aliases+: {$: USD, US$: USD, kr: EEK}
money: "{major} ja {minor}"
units+: {°C: kraad|kraadi, tk: tükk|tükki}
rates: {tund: tunnis, minut: minutis, sekund: sekundis}
powers: {2: "ruut{0}|ruut{1}", 3: "kuup{0}|kuup{1}"}

address_symbols: {".": punkt, "-": sidekriips, "@": ätt, /: kaldkriips, _: alakriips}
symbols:
  {"!": hüüumärk, '"': jutumärk, "#": trellid, $: dollar, "%": protsent, "&": ja, "'": ülakoma, (: sulg algab, ): sulg lõpeb,
   "*": tärn, +: pluss, ",": koma, "-": sidekriips, ".": punkt, /: kaldkriips, ":": koolon, ;: semikoolon, <: väiksem kui,
   "=": võrdub, ">": suurem kui, "?": küsimärk, "@": ätt, _: alakriips, €: euro, £: nael, §: paragrahv, °: kraadi,
   ±: pluss miinus, ×: korda, ÷: jagatud, ≈: umbes}
