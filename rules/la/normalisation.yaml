words+: {and: et, minus: minus, decimal: virgula, range: ad, ratio: ad, score: ad, draw: ad, per: per, over: per, out_of: ex,
         times: per, hundred: centum, thousand: mīlle, version: versiō, version_point: pūnctum, placeholder: aliquid}
range_after: {inter: et}
vowel_letters: aeiouyāēīōūȳëæœ
one_letter_words: a ā e ē o ō i ī
plural_noun: "(ī|i|ae|a|ēs|es)$"
list_words: et aut vel
cardinal_forms: [{noun: false, say: cardinal}, {gender: f, say: feminine}, {gender: n, say: neuter}, {say: cardinal}]
function_words: et aut vel sed est sunt in ad ab ex de cum per non nōn plus minus
labels: pagina pāgina caput liber numerus versus

# Months are in the genitive, as after "diē".
month_names: [Iānuāriī, Februāriī, Mārtiī, Aprīlis, Maiī, Iūniī, Iūliī, Augustī, Septembris, Octōbris, Novembris, Decembris]
months: ianuarii februarii martii aprilis maii iunii iulii augusti septembris octobris novembris decembris
  iānuāriī februāriī mārtiī aprīlis maiī iūniī iūliī augustī octōbris
rewrites: [['(?<=\b[Aa]nn[oō] )(\d{1,4}|[MDCLXVI]+)\b', '\1mo']]
ordinal_suffixes: {mo: ordinal_ablative}
roman_suffixes: true
time_cues: hora hōra hōrā
roman_labels: liber caput capitulum pars tomus
kings: ioannes iohannes paulus pius benedictus leo gregorius clemens innocentius carolus henricus ludovicus

currencies:
  €: [eurō|eurōnēs, centēsima|centēsimae]
  $: [dollarium|dollaria, centēsima|centēsimae]
  £: [lībra|lībrae]
currency_aliases: {EUR: €, USD: $, GBP: £}
money: "{major} et {minor}"
units:
  {"%": per centum, °: gradus|gradūs, °C: gradus Celsiī|gradūs Celsiī, km: chīliometrum|chīliometra, m: metrum|metra,
   cm: centimetrum|centimetra, mm: mīllimetrum|mīllimetra, kg: chīliogramma|chīliogrammata, g: gramma|grammata, l: litra|litrae,
   h: hōra|hōrae, min: minūtum|minūta, s: secundum|secunda}
bare_number_units: [per centum]

between_numbers: {x: per, "×": per, "*": per, /: per}
signs: {"#": numerus, "~": circiter, "<": minus quam, ">": plūs quam}
address_symbols: {".": pūnctum, "-": līneola, "@": apud, /: virga}
symbols:
  {"!": signum exclāmātiōnis, "#": numerus, $: dollarium, "%": per centum, "&": et, "*": asteriscus, +: plūs, ",": virgula,
   "-": līneola, ".": pūnctum, /: virga, ":": duo pūncta, ;: pūnctum et virgula, <: minus quam, "=": aequat, ">": plūs quam,
   "?": signum interrogātiōnis, "@": apud, €: eurō, §: paragraphus, ×: per}
