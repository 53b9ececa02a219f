# What holds until a language says otherwise. docs/normalisation.md explains the keys.
# A comma is a short pause, which stands in for a word that the language has not given.
words:
  {and: "", minus: minus, decimal: ",", range: ",", ratio: ",", score: ",", draw: ",", per: ",", over: ",", out_of: ",",
   times: X, hundred: "", thousand: "", version: V, version_point: ",", hashtag: "", sharp: "", placeholder: ma}
rewrites: []
word_phrases: {}
drawn_out: ""
vowel_letters: aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýÿœ
# A word in capitals is spelled if it has the first pattern. One of two or three letters is said if it is the second.
unlike_words: '{V}{4}|(.)\1\1'
short_acronym: "{C}{V}.|{V}{C}{V}|{V}{V}{C}"
possessive: ""
ending_joint: ""

# Numbers
decimal_marks: ",."
group_separators: ". \_"
round_group_separators: ""
decimals_as_number: 2
number_phrases: []
plurals: {one: i = 1 and v = 0}
plural_noun: "(?!)"
cardinal_forms: [{noun: false, say: cardinal}, {say: compound}]
ordinal_forms: [{say: ordinal}]
ordinal_suffixes: {}
decade_suffixes: {}
fractions: [{mixed: true, say: "{agreeing_whole}, {part} {nouns}"}, {say: "{part} {noun}"}]
range_after: {}
times_sign: "[x×]"
between_numbers: {}
in_sums: {}
exponents: {other: ", {}"}
signs: {}

# Dates and times
date_order: dm
dates: {dmy: "{day} {month} {year}", dm: "{day} {month}", my: "{month} {year}", d: "{day}", m: "{month}", y: "{year}"}
day_before_month: ["{}", "{}"]
duration_words: {}
clock_words: {}
telephone: "(?!)"

regnal_numbers: [ordinal]
regnal_forms: [{say: "{0}"}]

# Units and money
millions_of: "{amount} {noun}"
money: "{major} {minor}"
currencies: {}
currency_aliases: {}
scales: {}
money_scales: {}
units: {h: H, min: min, s: S}
unit_senses:
  G: [{written: '[\d.,]*(?:\d\d G|\d\d[05]G)\b', say: g}]
  v: [{written: '[\d.,]+v\b', say: V}]
  w: [{written: '[\d.,]+w\b', say: W}]
# These are words or names too, and count only beside a figure that looks like a price or a measurement.
doubtful_codes: >-
  ALL AMD ARS BAM BOB BSD CDF COP CUP CVE DOP ERN GEL GIP IRR KGS LAK MAD MDL MOP MUR NAD NIO NPR PEN PHP RON RUB SAR SCR
  SOS SSP STN TMT TOP TRY VES YER
# Signs that are also a room, a postcode or a grade, by currency.
price_signs:
  MYR: 'RM(?=(?:\d\d?|\d+0)(?![\d/-]| ?\d[A-Z]{2}))|RM ?(?=\d+\.\d|\d{1,3},\d{3}\b|\d+ ?[mb]illion)'
  BOB: '(?<!and )Bs ?(?=\d)'
doubtful_units: C CD F G H S T cd ch in kat kt mc pc pt rd sr st tn
# These are named from `unit_prefixes` and the unit that follows the prefix.
prefixed_units: >-
  Mt Gt MJ GJ TJ PJ mJ kN µA nA kA µV µL µl mmol µmol nmol pmol ng pg mSv µSv nSv kBq MBq mGy keV MeV GeV TeV THz GPa µH mH mW
  nF pF µW µT mT mΩ MΩ kΩ
bare_number_units: []
powers: {2: "{0}", 3: "{0}"}
periods: {}
rates: {}

# A symbol that has no name, and is not silent, is left out with a warning.
silent_symbols: "*_|\\/^`~·•†‡¶¬¦⁄"
address_symbols: {".": ","}
symbols: {}
