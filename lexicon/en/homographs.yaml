# Words that are spelled alike and said differently. A reading's name is its kind, then its sense if that is
# needed. A word whose kinds tell its readings apart works as soon as it is listed; the others need sentences
# in recipes/homograph_sentences.yaml. The words of the Wikipedia homograph data (Gorman, Mazovetskiy and
# Nikolaev 2018, Apache-2.0) keep the order of its readings, by which the recipe matches them.

# The parts of speech that a reading of each kind can have, the likeliest first.
kinds:
  nominal: [NOUN, ADJ, PROPN, ADV]
  noun: [NOUN, PROPN]
  name: [PROPN]
  adjective: [ADJ]
  verb: [VERB, AUX]
  any: [VERB, NOUN, ADJ, PROPN, ADV, AUX]

words:
  abstract: {nominal: ˈæ b s t ɹ ˌæ k t, verb: æ b s t ɹ ˈæ k t}
  abstracts: {nominal: ˈæ b s t ɹ ˌæ k t s, verb: æ b s t ɹ ˈæ k t s}
  abuse: {nominal: ə b j ˈu s, verb: ə b j ˈu z}
  abuses: {nominal: ə b j ˈu s ə z, verb: ə b j ˈu z ə z}
  accent: {nominal: ˈæ k s ˌɛ n t, verb: æ k s ˈɛ n t}
  accents: {nominal: ˈæ k s ˌɛ n t s, verb: æ k s ˈɛ n t s}
  addict: {nominal: ˈæ d ɪ k t, verb: ə d ˈɪ k t}
  addicts: {nominal: ˈæ d ɪ k t s, verb: ə d ˈɪ k t s}
  advocate: {nominal: ˈæ d v ə k ə t, verb: ˈæ d v ə k ˌeɪ t}
  advocates: {nominal: ˈæ d v ə k ə t s, verb: ˈæ d v ə k ˌeɪ t s}
  affect: {nominal psychology: ˈæ f ˌɛ k t, any usual: ə f ˈɛ k t}
  affiliate: {nominal: ə f ˈɪ l i ə t, verb: ə f ˈɪ l i ˌeɪ t}
  affiliates: {nominal: ə f ˈɪ l i ə t s, verb: ə f ˈɪ l i ˌeɪ t s}
  aged: {nominal old: ˈeɪ dʒ ə d, any of an age: ˈeɪ dʒ d}
  aggregate: {nominal: ˈæ ɡ ɹ ə ɡ ə t, verb: ˈæ ɡ ɹ ə ɡ ˌeɪ t}
  aggregates: {nominal: ˈæ ɡ ɹ ə ɡ ə t s, verb: ˈæ ɡ ɹ ə ɡ ˌeɪ t s}
  ally: {nominal: ˈæ l ˌaɪ, verb: ə l ˈaɪ}
  alternate: {nominal: ˈɔ l t ɚ n ə t, verb: ˈɔ l t ɚ n ˌeɪ t}
  alternates: {nominal: ˈɔ l t ɚ n ə t s, verb: ˈɔ l t ɚ n ˌeɪ t s}
  analyses: {nominal: ə n ˈæ l ə s ˌi z, verb: ˈæ n ə l ˌaɪ z ə z}
  animate: {nominal: ˈæ n ə m ə t, verb: ˈæ n ə m ˌeɪ t}
  annex: {nominal: ˈæ n ˌɛ k s, verb: ə n ˈɛ k s}
  appropriate: {nominal: ə p ɹ ˈoʊ p ɹ i ə t, verb: ə p ɹ ˈoʊ p ɹ i ˌeɪ t}
  approximate: {nominal: ə p ɹ ˈɑ k s ə m ə t, verb: ə p ɹ ˈɑ k s ə m ˌeɪ t}
  articulate: {nominal: ɑ ɹ t ˈɪ k j ə l ə t, verb: ɑ ɹ t ˈɪ k j ə l ˌeɪ t}
  associate: {nominal: ə s ˈoʊ s i ə t, verb: ə s ˈoʊ s i ˌeɪ t}
  associates: {nominal: ə s ˈoʊ s i ə t s, verb: ə s ˈoʊ s i ˌeɪ t s}
  attribute: {nominal: ˈæ t ɹ ə b j ˌu t, verb: ə t ɹ ˈɪ b j ˌu t}
  attributes: {nominal: ˈæ t ɹ ə b j ˌu t s, verb: ə t ɹ ˈɪ b j ˌu t s}
  august: {adjective: ɑ ɡ ˈʌ s t, name month: ˈɑ ɡ ə s t, name German: ˈaʊ ɡ ˌʊ s t}
  axes: {nominal axis: ˈæ k s ˌi z, any axe: ˈæ k s ə z}
  bass: {nominal music: b ˈeɪ s, nominal fish: b ˈæ s}
  blessed: {adjective: b l ˈɛ s ə d, any participle: b l ˈɛ s t}
  bologna: {name: b ə l ˈoʊ n j ə, nominal sausage: b ə l ˈoʊ n i}
  bow: {any knot or weapon: b ˈoʊ, any bend or prow: b ˈaʊ}
  bows: {any knot or weapon: b ˈoʊ z, any bend or prow: b ˈaʊ z}
  buffet: {nominal meal: b ə f ˈeɪ, any strike: b ˈʌ f ə t}
  celtic: {nominal team: s ˈɛ l t ɪ k, nominal people: k ˈɛ l t ɪ k}
  close: {nominal: k l ˈoʊ s, any shut or end: k l ˈoʊ z}
  closer: {nominal: k l ˈoʊ s ɚ, nominal that closes: k l ˈoʊ z ɚ}
  combine: {nominal: k ˈɑ m b ˌaɪ n, verb: k ə m b ˈaɪ n}
  commune: {nominal: k ˈɑ m j ˌu n, verb: k ə m j ˈu n}
  communes: {nominal: k ˈɑ m j ˌu n z, verb: k ə m j ˈu n z}
  compact: {nominal: k ˈɑ m p ˌæ k t, verb: k ə m p ˈæ k t}
  compacts: {nominal: k ˈɑ m p ˌæ k t s, verb: k ə m p ˈæ k t s}
  complement: {nominal: k ˈɑ m p l ə m ə n t, verb: k ˈɑ m p l ə m ˌɛ n t}
  complements: {nominal: k ˈɑ m p l ə m ə n t s, verb: k ˈɑ m p l ə m ˌɛ n t s}
  compliment: {nominal: k ˈɑ m p l ə m ə n t, verb: k ˈɑ m p l ə m ˌɛ n t}
  compliments: {nominal: k ˈɑ m p l ə m ə n t s, verb: k ˈɑ m p l ə m ˌɛ n t s}
  compound: {nominal: k ˈɑ m p ˌaʊ n d, verb: k ə m p ˈaʊ n d}
  compounds: {nominal: k ˈɑ m p ˌaʊ n d z, verb: k ə m p ˈaʊ n d z}
  compress: {nominal: k ˈɑ m p ɹ ˌɛ s, verb: k ə m p ɹ ˈɛ s}
  conduct: {nominal: k ˈɑ n d ˌʌ k t, verb: k ə n d ˈʌ k t}
  confines: {nominal: k ˈɑ n f ˌaɪ n z, verb: k ə n f ˈaɪ n z}
  conflict: {nominal: k ˈɑ n f l ɪ k t, verb: k ə n f l ˈɪ k t}
  conflicts: {nominal: k ˈɑ n f l ɪ k t s, verb: k ə n f l ˈɪ k t s}
  conglomerate: {nominal: k ə n ɡ l ˈɑ m ɚ ə t, verb: k ə n ɡ l ˈɑ m ɚ ˌeɪ t}
  conjugate: {nominal: k ˈɑ n dʒ ə ɡ ə t, verb: k ˈɑ n dʒ ə ɡ ˌeɪ t}
  conjugates: {nominal: k ˈɑ n dʒ ə ɡ ə t s, verb: k ˈɑ n dʒ ə ɡ ˌeɪ t s}
  conscript: {nominal: k ˈɑ n s k ɹ ˌɪ p t, verb: k ə n s k ɹ ˈɪ p t}
  conscripts: {nominal: k ˈɑ n s k ɹ ˌɪ p t s, verb: k ə n s k ɹ ˈɪ p t s}
  console: {nominal: k ˈɑ n s ˌoʊ l, verb: k ə n s ˈoʊ l}
  consoles: {nominal: k ˈɑ n s ˌoʊ l z, verb: k ə n s ˈoʊ l z}
  consort: {nominal: k ˈɑ n s ˌɔ ɹ t, verb: k ə n s ˈɔ ɹ t}
  consorts: {nominal: k ˈɑ n s ˌɔ ɹ t s, verb: k ə n s ˈɔ ɹ t s}
  construct: {nominal: k ˈɑ n s t ɹ ˌʌ k t, verb: k ə n s t ɹ ˈʌ k t}
  constructs: {nominal: k ˈɑ n s t ɹ ˌʌ k t s, verb: k ə n s t ɹ ˈʌ k t s}
  consummate: {nominal: k ˈɑ n s ə m ə t, verb: k ˈɑ n s ə m ˌeɪ t}
  content: {any satisfied: k ə n t ˈɛ n t, noun: k ˈɑ n t ˌɛ n t}
  contest: {nominal: k ˈɑ n t ˌɛ s t, verb: k ə n t ˈɛ s t}
  contests: {nominal: k ˈɑ n t ˌɛ s t s, verb: k ə n t ˈɛ s t s}
  contract: {nominal: k ˈɑ n t ɹ ˌæ k t, verb: k ə n t ɹ ˈæ k t}
  contracts: {nominal: k ˈɑ n t ɹ ˌæ k t s, verb: k ə n t ɹ ˈæ k t s}
  contrast: {nominal: k ˈɑ n t ɹ ˌæ s t, verb: k ə n t ɹ ˈæ s t}
  contrasts: {nominal: k ˈɑ n t ɹ ˌæ s t s, verb: k ə n t ɹ ˈæ s t s}
  converse: {nominal: k ˈɑ n v ɚ s, verb: k ə n v ˈɝ s}
  convert: {nominal: k ˈɑ n v ɚ t, verb: k ə n v ˈɝ t}
  converts: {nominal: k ˈɑ n v ɚ t s, verb: k ə n v ˈɝ t s}
  convict: {nominal: k ˈɑ n v ɪ k t, verb: k ə n v ˈɪ k t}
  convicts: {nominal: k ˈɑ n v ɪ k t s, verb: k ə n v ˈɪ k t s}
  coordinate: {nominal: k oʊ ˈɔ ɹ d ə n ə t, verb: k oʊ ˈɔ ɹ d ə n ˌeɪ t}
  coordinates: {nominal: k oʊ ˈɔ ɹ d ə n ə t s, verb: k oʊ ˈɔ ɹ d ə n ˌeɪ t s}
  correlate: {nominal: k ˈɔ ɹ ə l ə t, verb: k ˈɔ ɹ ə l ˌeɪ t}
  correlates: {nominal: k ˈɔ ɹ ə l ə t s, verb: k ˈɔ ɹ ə l ˌeɪ t s}
  crooked: {nominal: k ɹ ˈʊ k ɪ d, verb bent a finger: k ɹ ˈʊ k t}
  decrease: {nominal: d ˈi k ɹ ˌi s, verb: d ɪ k ɹ ˈi s}
  decreases: {nominal: d ˈi k ɹ ˌi s ɪ z, verb: d ɪ k ɹ ˈi s ɪ z}
  defect: {nominal: d ˈi f ˌɛ k t, verb: d ɪ f ˈɛ k t}
  defects: {nominal: d ˈi f ˌɛ k t s, verb: d ɪ f ˈɛ k t s}
  degenerate: {nominal: d ɪ dʒ ˈɛ n ɚ ə t, verb: d ɪ dʒ ˈɛ n ɚ ˌeɪ t}
  degenerates: {nominal: d ɪ dʒ ˈɛ n ɚ ə t s, verb: d ɪ dʒ ˈɛ n ɚ ˌeɪ t s}
  delegate: {nominal: d ˈɛ l ə ɡ ə t, verb: d ˈɛ l ə ɡ ˌeɪ t}
  delegates: {nominal: d ˈɛ l ə ɡ ə t s, verb: d ˈɛ l ə ɡ ˌeɪ t s}
  deliberate: {nominal: d ɪ l ˈɪ b ɚ ə t, verb: d ɪ l ˈɪ b ɚ ˌeɪ t}
  desert: {nominal: d ˈɛ z ɚ t, verb: d ɪ z ˈɝ t}
  deserts: {nominal: d ˈɛ z ɚ t s, verb: d ɪ z ˈɝ t s}
  deviate: {nominal: d ˈi v i ə t, verb: d ˈi v i ˌeɪ t}
  diagnoses: {nominal: d ˌaɪ ə ɡ n ˈoʊ s ˌi z, verb: d ˌaɪ ə ɡ n ˈoʊ s ə z}
  diffuse: {nominal: d ɪ f j ˈu s, verb: d ɪ f j ˈu z}
  digest: {nominal: d ˈaɪ dʒ ˌɛ s t, verb: d aɪ dʒ ˈɛ s t}
  digests: {nominal: d ˈaɪ dʒ ˌɛ s t s, verb: d aɪ dʒ ˈɛ s t s}
  discard: {nominal: d ˈɪ s k ˌɑ ɹ d, verb: d ɪ s k ˈɑ ɹ d}
  discards: {nominal: d ˈɪ s k ˌɑ ɹ d z, verb: d ɪ s k ˈɑ ɹ d z}
  discharge: {nominal: d ˈɪ s tʃ ˌɑ ɹ dʒ, verb: d ɪ s tʃ ˈɑ ɹ dʒ}
  discharges: {nominal: d ˈɪ s tʃ ˌɑ ɹ dʒ ɪ z, verb: d ɪ s tʃ ˈɑ ɹ dʒ ɪ z}
  discount: {nominal: d ˈɪ s k ˌaʊ n t, verb: d ɪ s k ˈaʊ n t}
  discounts: {nominal: d ˈɪ s k ˌaʊ n t s, verb: d ɪ s k ˈaʊ n t s}
  document: {nominal: d ˈɑ k j u m ə n t, verb: d ˈɑ k j ə m ˌɛ n t}
  documents: {nominal: d ˈɑ k j u m ə n t s, verb: d ˈɑ k j ə m ˌɛ n t s}
  does: {any verb: d ˈʌ z, noun deer: d ˈoʊ z}
  dogged: {nominal: d ˈɔ ɡ ɪ d, verb: d ˈɔ ɡ d}
  dove: {nominal: d ˈʌ v, verb: d ˈoʊ v}
  duplicate: {nominal: d ˈu p l ə k ə t, verb: d ˈu p l ə k ˌeɪ t}
  duplicates: {nominal: d ˈu p l ə k ə t s, verb: d ˈu p l ə k ˌeɪ t s}
  elaborate: {nominal: ɪ l ˈæ b ɚ ə t, verb: ɪ l ˈæ b ɚ ˌeɪ t}
  entrance: {nominal: ˈɛ n t ɹ ə n s, verb: ɪ n t ɹ ˈæ n s}
  entrances: {nominal: ˈɛ n t ɹ ə n s ɪ z, verb: ɪ n t ɹ ˈæ n s ɪ z}
  escort: {nominal: ˈɛ s k ˌɔ ɹ t, verb: ɪ s k ˈɔ ɹ t}
  escorts: {nominal: ˈɛ s k ˌɔ ɹ t s, verb: ɪ s k ˈɔ ɹ t s}
  estimate: {nominal: ˈɛ s t ə m ə t, verb: ˈɛ s t ə m ˌeɪ t}
  estimates: {nominal: ˈɛ s t ə m ə t s, verb: ˈɛ s t ə m ˌeɪ t s}
  excuse: {nominal: ɪ k s k j ˈu s, verb: ɪ k s k j ˈu z}
  excuses: {nominal: ɪ k s k j ˈu s ɪ z, verb: ɪ k s k j ˈu z ɪ z}
  expatriate: {nominal: ɛ k s p ˈeɪ t ɹ i ə t, verb: ɛ k s p ˈeɪ t ɹ i ˌeɪ t}
  experiment: {nominal: ɪ k s p ˈɛ ɹ ə m ə n t, verb: ɪ k s p ˈɛ ɹ ə m ˌɛ n t}
  exploit: {nominal: ˈɛ k s p l ˌɔɪ t, verb: ɪ k s p l ˈɔɪ t}
  exploits: {nominal: ˈɛ k s p l ˌɔɪ t s, verb: ɪ k s p l ˈɔɪ t s}
  export: {nominal: ˈɛ k s p ˌɔ ɹ t, verb: ɪ k s p ˈɔ ɹ t}
  exports: {nominal: ˈɛ k s p ˌɔ ɹ t s, verb: ɪ k s p ˈɔ ɹ t s}
  expose: {nominal: ˌɛ k s p oʊ z ˈeɪ, verb: ɪ k s p ˈoʊ z}
  extract: {nominal: ˈɛ k s t ɹ ˌæ k t, verb: ɪ k s t ɹ ˈæ k t}
  extracts: {nominal: ˈɛ k s t ɹ ˌæ k t s, verb: ɪ k s t ɹ ˈæ k t s}
  ferment: {nominal: f ˈɝ m ˌɛ n t, verb: f ɚ m ˈɛ n t}
  fragment: {nominal: f ɹ ˈæ ɡ m ə n t, verb: f ɹ æ ɡ m ˈɛ n t}
  fragments: {nominal: f ɹ ˈæ ɡ m ə n t s, verb: f ɹ æ ɡ m ˈɛ n t s}
  frequent: {nominal: f ɹ ˈi k w ə n t, verb: f ɹ i k w ˈɛ n t}
  graduate: {nominal: ɡ ɹ ˈæ dʒ u ə t, verb: ɡ ɹ ˈæ dʒ u ˌeɪ t}
  graduates: {nominal: ɡ ɹ ˈæ dʒ u ə t s, verb: ɡ ɹ ˈæ dʒ u ˌeɪ t s}
  house: {nominal: h ˈaʊ s, verb: h ˈaʊ z}
  impact: {nominal: ˈɪ m p ˌæ k t, verb: ɪ m p ˈæ k t}
  impacts: {nominal: ˈɪ m p ˌæ k t s, verb: ɪ m p ˈæ k t s}
  implant: {nominal: ˈɪ m p l ˌæ n t, verb: ɪ m p l ˈæ n t}
  implants: {nominal: ˈɪ m p l ˌæ n t s, verb: ɪ m p l ˈæ n t s}
  implement: {nominal: ˈɪ m p l ə m ə n t, verb: ˈɪ m p l ə m ˌɛ n t}
  implements: {nominal: ˈɪ m p l ə m ə n t s, verb: ˈɪ m p l ə m ˌɛ n t s}
  import: {nominal: ˈɪ m p ˌɔ ɹ t, verb: ɪ m p ˈɔ ɹ t}
  imports: {nominal: ˈɪ m p ˌɔ ɹ t s, verb: ɪ m p ˈɔ ɹ t s}
  incarnate: {nominal: ɪ n k ˈɑ ɹ n ə t, verb: ɪ n k ˈɑ ɹ n ˌeɪ t}
  incense: {nominal: ˈɪ n s ˌɛ n s, verb: ɪ n s ˈɛ n s}
  incline: {nominal: ˈɪ n k l ˌaɪ n, verb: ɪ n k l ˈaɪ n}
  inclines: {nominal: ˈɪ n k l ˌaɪ n z, verb: ɪ n k l ˈaɪ n z}
  increase: {nominal: ˈɪ n k ɹ ˌi s, verb: ɪ n k ɹ ˈi s}
  increases: {nominal: ˈɪ n k ɹ ˌi s ɪ z, verb: ɪ n k ɹ ˈi s ɪ z}
  increment: {nominal: ˈɪ n k ɹ ə m ə n t, verb: ˈɪ n k ɹ ə m ˌɛ n t}
  increments: {nominal: ˈɪ n k ɹ ə m ə n t s, verb: ˈɪ n k ɹ ə m ˌɛ n t s}
  initiate: {nominal: ɪ n ˈɪ ʃ i ə t, verb: ɪ n ˈɪ ʃ i ˌeɪ t}
  initiates: {nominal: ɪ n ˈɪ ʃ i ə t s, verb: ɪ n ˈɪ ʃ i ˌeɪ t s}
  insert: {nominal: ˈɪ n s ɚ t, verb: ɪ n s ˈɝ t}
  inserts: {nominal: ˈɪ n s ɚ t s, verb: ɪ n s ˈɝ t s}
  instrument: {nominal: ˈɪ n s t ɹ ə m ə n t, verb: ˈɪ n s t ɹ ə m ˌɛ n t}
  insult: {nominal: ˈɪ n s ˌʌ l t, verb: ɪ n s ˈʌ l t}
  insults: {nominal: ˈɪ n s ˌʌ l t s, verb: ɪ n s ˈʌ l t s}
  intercept: {nominal: ˈɪ n t ɚ s ˌɛ p t, verb: ˌɪ n t ɚ s ˈɛ p t}
  intercepts: {nominal: ˈɪ n t ɚ s ˌɛ p t s, verb: ˌɪ n t ɚ s ˈɛ p t s}
  interchange: {nominal: ˈɪ n t ɚ tʃ ˌeɪ n dʒ, verb: ˌɪ n t ɚ tʃ ˈeɪ n dʒ}
  interchanges: {nominal: ˈɪ n t ɚ tʃ ˌeɪ n dʒ ɪ z, verb: ˌɪ n t ɚ tʃ ˈeɪ n dʒ ɪ z}
  intimate: {nominal: ˈɪ n t ə m ə t, verb: ˈɪ n t ə m ˌeɪ t}
  intimates: {nominal: ˈɪ n t ə m ə t s, verb: ˈɪ n t ə m ˌeɪ t s}
  intrigue: {nominal: ˈɪ n t ɹ ˌi ɡ, verb: ɪ n t ɹ ˈi ɡ}
  intrigues: {nominal: ˈɪ n t ɹ ˌi ɡ z, verb: ɪ n t ɹ ˈi ɡ z}
  invalid: {adjective: ɪ n v ˈæ l ə d, noun: ˈɪ n v ə l ə d}
  invert: {nominal: ˈɪ n v ɚ t, verb: ɪ n v ˈɝ t}
  invite: {nominal: ˈɪ n v ˌaɪ t, verb: ɪ n v ˈaɪ t}
  invites: {nominal: ˈɪ n v ˌaɪ t s, verb: ɪ n v ˈaɪ t s}
  isolate: {nominal: ˈaɪ s ə l ə t, verb: ˈaɪ s ə l ˌeɪ t}
  isolates: {nominal: ˈaɪ s ə l ə t s, verb: ˈaɪ s ə l ˌeɪ t s}
  jesus: {any biblical: dʒ ˈi z ə s, name Spanish: h eɪ s ˈu s}
  job: {name biblical: dʒ ˈoʊ b, any work: dʒ ˈɑ b}
  laminate: {nominal: l ˈæ m ə n ə t, verb: l ˈæ m ə n ˌeɪ t}
  laminates: {nominal: l ˈæ m ə n ə t s, verb: l ˈæ m ə n ˌeɪ t s}
  lead: {nominal metal: l ˈɛ d, any guide: l ˈi d}
  learned: {adjective: l ˈɝ n ə d, any past: l ˈɝ n d}
  live: {nominal: l ˈaɪ v, verb: l ˈɪ v}
  lives: {nominal: l ˈaɪ v z, verb: l ˈɪ v z}
  mate: {nominal drink: m ˈɑ t ˌeɪ, any partner: m ˈeɪ t}
  minute: {adjective: m aɪ n ˈu t, any time: m ˈɪ n ə t}
  misprint: {nominal: m ˈɪ s p ɹ ˌɪ n t, verb: m ɪ s p ɹ ˈɪ n t}
  misread: {verb past: m ɪ s ɹ ˈɛ d, any present: m ɪ s ɹ ˈi d}
  misuse: {nominal: m ɪ s j ˈu s, verb: m ɪ s j ˈu z}
  misuses: {nominal: m ɪ s j ˈu s ɪ z, verb: m ɪ s j ˈu z ɪ z}
  mobile: {nominal movable: m ˈoʊ b ə l, name city: m oʊ b ˈi l, nominal sculpture: m ˈoʊ b ˌi l}
  moderate: {nominal: m ˈɑ d ɚ ə t, verb: m ˈɑ d ɚ ˌeɪ t}
  moderates: {nominal: m ˈɑ d ɚ ə t s, verb: m ˈɑ d ɚ ˌeɪ t s}
  moped: {nominal: m ˈoʊ p ˌɛ d, verb: m ˈoʊ p t}
  mouth: {nominal: m ˈaʊ θ, verb: m ˈaʊ ð}
  nestle: {name: n ˈɛ s l i, verb: n ˈɛ s ə l}
  object: {nominal: ˈɑ b dʒ ɛ k t, verb: ə b dʒ ˈɛ k t}
  objects: {nominal: ˈɑ b dʒ ɛ k t s, verb: ə b dʒ ˈɛ k t s}
  ornament: {nominal: ˈɔ ɹ n ə m ə n t, verb: ˌɔ ɹ n ə m ˈɛ n t}
  overflow: {nominal: ˈoʊ v ɚ f l ˌoʊ, verb: ˌoʊ v ɚ f l ˈoʊ}
  overflows: {nominal: ˈoʊ v ɚ f l ˌoʊ z, verb: ˌoʊ v ɚ f l ˈoʊ z}
  overlap: {nominal: ˈoʊ v ɚ l ˌæ p, verb: ˌoʊ v ɚ l ˈæ p}
  overlaps: {nominal: ˈoʊ v ɚ l ˌæ p s, verb: ˌoʊ v ɚ l ˈæ p s}
  override: {nominal: ˈoʊ v ɚ ɹ ˌaɪ d, verb: ˌoʊ v ɚ ɹ ˈaɪ d}
  overrides: {nominal: ˈoʊ v ɚ ɹ ˌaɪ d z, verb: ˌoʊ v ɚ ɹ ˈaɪ d z}
  overthrow: {nominal: ˈoʊ v ɚ θ ɹ ˌoʊ, verb: ˌoʊ v ɚ θ ɹ ˈoʊ}
  overuse: {nominal: ˌoʊ v ɚ j ˈu s, verb: ˌoʊ v ɚ j ˈu z}
  pasty: {adjective: p ˈeɪ s t i, noun: p ˈæ s t i}
  perfect: {nominal: p ˈɝ f ɪ k t, verb: p ɚ f ˈɛ k t}
  perfume: {nominal: p ˈɝ f j ˌu m, verb: p ɚ f j ˈu m}
  perfumes: {nominal: p ˈɝ f j ˌu m z, verb: p ɚ f j ˈu m z}
  permit: {nominal: p ˈɝ m ɪ t, verb: p ɚ m ˈɪ t}
  permits: {nominal: p ˈɝ m ɪ t s, verb: p ɚ m ˈɪ t s}
  pervert: {nominal: p ˈɝ v ɚ t, verb: p ɚ v ˈɝ t}
  perverts: {nominal: p ˈɝ v ɚ t s, verb: p ɚ v ˈɝ t s}
  pigment: {nominal: p ˈɪ ɡ m ə n t, verb: p ɪ ɡ m ˈɛ n t}
  polish: {nominal of Poland: p ˈoʊ l ɪ ʃ, any shine: p ˈɑ l ɪ ʃ}
  postulate: {nominal: p ˈɑ s tʃ ə l ə t, verb: p ˈɑ s tʃ ə l ˌeɪ t}
  postulates: {nominal: p ˈɑ s tʃ ə l ə t s, verb: p ˈɑ s tʃ ə l ˌeɪ t s}
  precipitate: {nominal: p ɹ ɪ s ˈɪ p ə t ə t, verb: p ɹ ɪ s ˈɪ p ə t ˌeɪ t}
  precipitates: {nominal: p ɹ ɪ s ˈɪ p ə t ə t s, verb: p ɹ ɪ s ˈɪ p ə t ˌeɪ t s}
  predicate: {nominal: p ɹ ˈɛ d ə k ə t, verb: p ɹ ˈɛ d ə k ˌeɪ t}
  predicates: {nominal: p ɹ ˈɛ d ə k ə t s, verb: p ɹ ˈɛ d ə k ˌeɪ t s}
  present: {nominal: p ɹ ˈɛ z ə n t, verb: p ɹ i z ˈɛ n t}
  presents: {nominal: p ɹ ˈɛ z ə n t s, verb: p ɹ i z ˈɛ n t s}
  proceeds: {nominal: p ɹ ˈoʊ s ˌi d z, verb: p ɹ ə s ˈi d z}
  produce: {nominal: p ɹ ˈoʊ d ˌu s, verb: p ɹ ə d ˈu s}
  progress: {nominal: p ɹ ˈɑ ɡ ɹ ˌɛ s, verb: p ɹ ə ɡ ɹ ˈɛ s}
  project: {nominal: p ɹ ˈɑ dʒ ˌɛ k t, verb: p ɹ ə dʒ ˈɛ k t}
  projects: {nominal: p ɹ ˈɑ dʒ ˌɛ k t s, verb: p ɹ ə dʒ ˈɛ k t s}
  proofread: {verb past: p ɹ ˈu f ɹ ˌɛ d, any present: p ɹ ˈu f ɹ ˌi d}
  protest: {nominal: p ɹ ˈoʊ t ˌɛ s t, verb: p ɹ ə t ˈɛ s t}
  protests: {nominal: p ɹ ˈoʊ t ˌɛ s t s, verb: p ɹ ə t ˈɛ s t s}
  ravel: {name: ɹ ə v ˈɛ l, verb: ɹ ˈæ v ə l}
  read: {verb past: ɹ ˈɛ d, any present: ɹ ˈi d}
  reading: {any of text: ɹ ˈi d ɪ ŋ, name town: ɹ ˈɛ d ɪ ŋ}
  rebel: {nominal: ɹ ˈɛ b ə l, verb: ɹ ɪ b ˈɛ l}
  rebels: {nominal: ɹ ˈɛ b ə l z, verb: ɹ ɪ b ˈɛ l z}
  recall: {nominal: ɹ ˈi k ˌɔ l, verb: ɹ ɪ k ˈɔ l}
  recalls: {nominal: ɹ ˈi k ˌɔ l z, verb: ɹ ɪ k ˈɔ l z}
  record: {nominal: ɹ ˈɛ k ɚ d, verb: ɹ ɪ k ˈɔ ɹ d}
  records: {nominal: ɹ ˈɛ k ɚ d z, verb: ɹ ɪ k ˈɔ ɹ d z}
  recount: {nominal: ɹ ˈi k ˌaʊ n t, verb: ɹ i k ˈaʊ n t}
  recounts: {nominal: ɹ ˈi k ˌaʊ n t s, verb: ɹ i k ˈaʊ n t s}
  refill: {nominal: ɹ ˈi f ˌɪ l, verb: ɹ i f ˈɪ l}
  refills: {nominal: ɹ ˈi f ˌɪ l z, verb: ɹ i f ˈɪ l z}
  refund: {nominal: ɹ ˈi f ˌʌ n d, verb: ɹ ɪ f ˈʌ n d}
  refunds: {nominal: ɹ ˈi f ˌʌ n d z, verb: ɹ ɪ f ˈʌ n d z}
  refuse: {nominal: ɹ ˈɛ f j ˌu s, verb: ɹ ɪ f j ˈu z}
  reject: {nominal: ɹ ˈi dʒ ˌɛ k t, verb: ɹ ɪ dʒ ˈɛ k t}
  rejects: {nominal: ɹ ˈi dʒ ˌɛ k t s, verb: ɹ ɪ dʒ ˈɛ k t s}
  relay: {nominal: ɹ ˈi l ˌeɪ, verb: ɹ i l ˈeɪ}
  relays: {nominal: ɹ ˈi l ˌeɪ z, verb: ɹ i l ˈeɪ z}
  remake: {nominal: ɹ ˈi m ˌeɪ k, verb: ɹ i m ˈeɪ k}
  remakes: {nominal: ɹ ˈi m ˌeɪ k s, verb: ɹ i m ˈeɪ k s}
  replay: {nominal: ɹ ˈi p l ˌeɪ, verb: ɹ i p l ˈeɪ}
  replays: {nominal: ɹ ˈi p l ˌeɪ z, verb: ɹ i p l ˈeɪ z}
  reprint: {nominal: ɹ ˈi p ɹ ˌɪ n t, verb: ɹ i p ɹ ˈɪ n t}
  reprints: {nominal: ɹ ˈi p ɹ ˌɪ n t s, verb: ɹ i p ɹ ˈɪ n t s}
  reread: {verb past: ɹ i ɹ ˈɛ d, any present: ɹ i ɹ ˈi d}
  rerelease: {nominal: ɹ ˈi ɹ ɪ l ˌi s, verb: ɹ ˌi ɹ ɪ l ˈi s}
  reset: {nominal: ɹ ˈi s ˌɛ t, verb: ɹ i s ˈɛ t}
  resets: {nominal: ɹ ˈi s ˌɛ t s, verb: ɹ i s ˈɛ t s}
  resume: {nominal: ɹ ˈɛ z ə m ˌeɪ, verb: ɹ ɪ z ˈu m}
  resumes: {nominal: ɹ ˈɛ z ə m ˌeɪ z, verb: ɹ ɪ z ˈu m z}
  retard: {nominal: ɹ ˈi t ˌɑ ɹ d, verb: ɹ ɪ t ˈɑ ɹ d}
  retards: {nominal: ɹ ˈi t ˌɑ ɹ d z, verb: ɹ ɪ t ˈɑ ɹ d z}
  reuse: {nominal: ɹ i j ˈu s, verb: ɹ i j ˈu z}
  rewrite: {nominal: ɹ ˈi ɹ ˌaɪ t, verb: ɹ i ɹ ˈaɪ t}
  rewrites: {nominal: ɹ ˈi ɹ ˌaɪ t s, verb: ɹ i ɹ ˈaɪ t s}
  rodeo: {name street: ɹ oʊ d ˈeɪ oʊ, nominal show: ɹ ˈoʊ d i ˌoʊ}
  row: {any line or oar: ɹ ˈoʊ, nominal quarrel: ɹ ˈaʊ}
  rows: {any line or oar: ɹ ˈoʊ z, nominal quarrel: ɹ ˈaʊ z}
  sake: {nominal drink: s ˈɑ k ˌeɪ, nominal purpose: s ˈeɪ k}
  segment: {nominal: s ˈɛ ɡ m ə n t, verb: s ɛ ɡ m ˈɛ n t}
  segments: {nominal: s ˈɛ ɡ m ə n t s, verb: s ɛ ɡ m ˈɛ n t s}
  separate: {nominal: s ˈɛ p ɚ ə t, verb: s ˈɛ p ɚ ˌeɪ t}
  sow: {nominal: s ˈaʊ, verb: s ˈoʊ}
  sows: {nominal: s ˈaʊ z, verb: s ˈoʊ z}
  subject: {nominal: s ˈʌ b dʒ ɪ k t, verb: s ə b dʒ ˈɛ k t}
  subjects: {nominal: s ˈʌ b dʒ ɪ k t s, verb: s ə b dʒ ˈɛ k t s}
  subordinate: {nominal: s ə b ˈɔ ɹ d ə n ə t, verb: s ə b ˈɔ ɹ d ə n ˌeɪ t}
  subordinates: {nominal: s ə b ˈɔ ɹ d ə n ə t s, verb: s ə b ˈɔ ɹ d ə n ˌeɪ t s}
  supplement: {nominal: s ˈʌ p l ə m ə n t, verb: s ˈʌ p l ə m ˌɛ n t}
  supplements: {nominal: s ˈʌ p l ə m ə n t s, verb: s ˈʌ p l ə m ˌɛ n t s}
  survey: {nominal: s ˈɝ v ˌeɪ, verb: s ɚ v ˈeɪ}
  surveys: {nominal: s ˈɝ v ˌeɪ z, verb: s ɚ v ˈeɪ z}
  suspect: {nominal: s ˈʌ s p ˌɛ k t, verb: s ə s p ˈɛ k t}
  suspects: {nominal: s ˈʌ s p ˌɛ k t s, verb: s ə s p ˈɛ k t s}
  syndicate: {nominal: s ˈɪ n d ɪ k ə t, verb: s ˈɪ n d ɪ k ˌeɪ t}
  syndicates: {nominal: s ˈɪ n d ɪ k ə t s, verb: s ˈɪ n d ɪ k ˌeɪ t s}
  tear: {nominal drop: t ˈi ɹ, any rip: t ˈɛ ɹ}
  tears: {nominal drop: t ˈi ɹ z, any rip: t ˈɛ ɹ z}
  torment: {nominal: t ˈɔ ɹ m ˌɛ n t, verb: t ɔ ɹ m ˈɛ n t}
  torments: {nominal: t ˈɔ ɹ m ˌɛ n t s, verb: t ɔ ɹ m ˈɛ n t s}
  transfer: {nominal: t ɹ ˈæ n s f ɚ, verb: t ɹ æ n s f ˈɝ}
  transfers: {nominal: t ɹ ˈæ n s f ɚ z, verb: t ɹ æ n s f ˈɝ z}
  transform: {nominal: t ɹ ˈæ n s f ˌɔ ɹ m, verb: t ɹ æ n s f ˈɔ ɹ m}
  transforms: {nominal: t ɹ ˈæ n s f ˌɔ ɹ m z, verb: t ɹ æ n s f ˈɔ ɹ m z}
  transplant: {nominal: t ɹ ˈæ n s p l ˌæ n t, verb: t ɹ æ n s p l ˈæ n t}
  transplants: {nominal: t ɹ ˈæ n s p l ˌæ n t s, verb: t ɹ æ n s p l ˈæ n t s}
  transport: {nominal: t ɹ ˈæ n s p ˌɔ ɹ t, verb: t ɹ æ n s p ˈɔ ɹ t}
  transports: {nominal: t ɹ ˈæ n s p ˌɔ ɹ t s, verb: t ɹ æ n s p ˈɔ ɹ t s}
  update: {nominal: ˈʌ p d ˌeɪ t, verb: ə p d ˈeɪ t}
  updates: {nominal: ˈʌ p d ˌeɪ t s, verb: ə p d ˈeɪ t s}
  upgrade: {nominal: ˈʌ p ɡ ɹ ˌeɪ d, verb: ə p ɡ ɹ ˈeɪ d}
  upgrades: {nominal: ˈʌ p ɡ ɹ ˌeɪ d z, verb: ə p ɡ ɹ ˈeɪ d z}
  upset: {noun: ˈʌ p s ˌɛ t, any distress: ə p s ˈɛ t}
  upsets: {nominal: ˈʌ p s ˌɛ t s, verb: ə p s ˈɛ t s}
  use: {nominal: j ˈu s, verb: j ˈu z}
  used: {any employed: j ˈu z d, any accustomed: j ˈu s t}
  uses: {nominal: j ˈu s ə z, verb: j ˈu z ə z}
  wind: {nominal: w ˈɪ n d, verb: w ˈaɪ n d}
  winds: {nominal: w ˈɪ n d z, verb: w ˈaɪ n d z}
  wound: {any injury: w ˈu n d, verb coiled: w ˈaʊ n d}

locales:
  en-GB:
    words:
      abuse: {nominal: ə b j ˈuː s, verb: ə b j ˈuː z}
      abuses: {nominal: ə b j ˈuː s ɪ z, verb: ə b j ˈuː z ɪ z}
      aged: {nominal old: ˈeɪ dʒ ɪ d}
      alternate: {nominal: ɔː l t ˈɜː n ə t, verb: ˈɔː l t ə n ˌeɪ t}
      alternates: {nominal: ɔː l t ˈɜː n ə t s, verb: ˈɔː l t ə n ˌeɪ t s}
      analyses: {nominal: ə n ˈæ l ə s ˌiː z, verb: ˈæ n ə l ˌaɪ z ɪ z}
      appropriate: {nominal: ə p ɹ ˈəʊ p ɹ i ə t, verb: ə p ɹ ˈəʊ p ɹ i ˌeɪ t}
      approximate: {nominal: ə p ɹ ˈɒ k s ə m ə t, verb: ə p ɹ ˈɒ k s ə m ˌeɪ t}
      articulate: {nominal: ɑː t ˈɪ k j ə l ə t, verb: ɑː t ˈɪ k j ə l ˌeɪ t}
      associate: {nominal: ə s ˈəʊ s i ə t, verb: ə s ˈəʊ s i ˌeɪ t}
      associates: {nominal: ə s ˈəʊ s i ə t s, verb: ə s ˈəʊ s i ˌeɪ t s}
      attribute: {nominal: ˈæ t ɹ ə b j ˌuː t, verb: ə t ɹ ˈɪ b j ˌuː t}
      attributes: {nominal: ˈæ t ɹ ə b j ˌuː t s, verb: ə t ɹ ˈɪ b j ˌuː t s}
      august: {adjective: ɔː ɡ ˈʌ s t, name month: ˈɔː ɡ ə s t}
      axes: {nominal axis: ˈæ k s ˌiː z, any axe: ˈæ k s ɪ z}
      blessed: {adjective: b l ˈɛ s ɪ d}
      bologna: {name: b ə l ˈɒ n j ə, nominal sausage: b ə l ˈəʊ n i}
      bow: {any knot or weapon: b ˈəʊ}
      bows: {any knot or weapon: b ˈəʊ z}
      buffet: {nominal meal: b ˈʊ f eɪ, any strike: b ˈʌ f ɪ t}
      close: {nominal: k l ˈəʊ s, any shut or end: k l ˈəʊ z}
      closer: {nominal: k l ˈəʊ s ə, nominal that closes: k l ˈəʊ z ə}
      combine: {nominal: k ˈɒ m b ˌaɪ n}
      commune: {nominal: k ˈɒ m j ˌuː n, verb: k ə m j ˈuː n}
      communes: {nominal: k ˈɒ m j ˌuː n z, verb: k ə m j ˈuː n z}
      compact: {nominal: k ˈɒ m p ˌæ k t}
      compacts: {nominal: k ˈɒ m p ˌæ k t s}
      complement: {nominal: k ˈɒ m p l ə m ə n t, verb: k ˈɒ m p l ə m ˌɛ n t}
      complements: {nominal: k ˈɒ m p l ə m ə n t s, verb: k ˈɒ m p l ə m ˌɛ n t s}
      compliment: {nominal: k ˈɒ m p l ə m ə n t, verb: k ˈɒ m p l ə m ˌɛ n t}
      compliments: {nominal: k ˈɒ m p l ə m ə n t s, verb: k ˈɒ m p l ə m ˌɛ n t s}
      compound: {nominal: k ˈɒ m p ˌaʊ n d}
      compounds: {nominal: k ˈɒ m p ˌaʊ n d z}
      compress: {nominal: k ˈɒ m p ɹ ˌɛ s}
      conduct: {nominal: k ˈɒ n d ˌʌ k t}
      confines: {nominal: k ˈɒ n f ˌaɪ n z}
      conflict: {nominal: k ˈɒ n f l ɪ k t}
      conflicts: {nominal: k ˈɒ n f l ɪ k t s}
      conglomerate: {nominal: k ə n ɡ l ˈɒ m ə ɹ ə t, verb: k ə n ɡ l ˈɒ m ə ɹ ˌeɪ t}
      conjugate: {nominal: k ˈɒ n dʒ ə ɡ ə t, verb: k ˈɒ n dʒ ə ɡ ˌeɪ t}
      conjugates: {nominal: k ˈɒ n dʒ ə ɡ ə t s, verb: k ˈɒ n dʒ ə ɡ ˌeɪ t s}
      conscript: {nominal: k ˈɒ n s k ɹ ˌɪ p t}
      conscripts: {nominal: k ˈɒ n s k ɹ ˌɪ p t s}
      console: {nominal: k ˈɒ n s ˌəʊ l, verb: k ə n s ˈəʊ l}
      consoles: {nominal: k ˈɒ n s ˌəʊ l z, verb: k ə n s ˈəʊ l z}
      consort: {nominal: k ˈɒ n s ˌɔː t, verb: k ə n s ˈɔː t}
      consorts: {nominal: k ˈɒ n s ˌɔː t s, verb: k ə n s ˈɔː t s}
      construct: {nominal: k ˈɒ n s t ɹ ˌʌ k t}
      constructs: {nominal: k ˈɒ n s t ɹ ˌʌ k t s}
      consummate: {nominal: k ˈɒ n s ə m ə t, verb: k ˈɒ n s ə m ˌeɪ t}
      content: {noun: k ˈɒ n t ˌɛ n t}
      contest: {nominal: k ˈɒ n t ˌɛ s t}
      contests: {nominal: k ˈɒ n t ˌɛ s t s}
      contract: {nominal: k ˈɒ n t ɹ ˌæ k t}
      contracts: {nominal: k ˈɒ n t ɹ ˌæ k t s}
      contrast: {nominal: k ˈɒ n t ɹ ˌɑː s t, verb: k ə n t ɹ ˈɑː s t}
      contrasts: {nominal: k ˈɒ n t ɹ ˌɑː s t s, verb: k ə n t ɹ ˈɑː s t s}
      converse: {nominal: k ˈɒ n v ɜː s, verb: k ə n v ˈɜː s}
      convert: {nominal: k ˈɒ n v ɜː t, verb: k ə n v ˈɜː t}
      converts: {nominal: k ˈɒ n v ɜː t s, verb: k ə n v ˈɜː t s}
      convict: {nominal: k ˈɒ n v ɪ k t}
      convicts: {nominal: k ˈɒ n v ɪ k t s}
      coordinate: {nominal: k əʊ ˈɔː d ə n ə t, verb: k əʊ ˈɔː d ə n ˌeɪ t}
      coordinates: {nominal: k əʊ ˈɔː d ə n ə t s, verb: k əʊ ˈɔː d ə n ˌeɪ t s}
      correlate: {nominal: k ˈɒ ɹ ə l ə t, verb: k ˈɒ ɹ ə l ˌeɪ t}
      correlates: {nominal: k ˈɒ ɹ ə l ə t s, verb: k ˈɒ ɹ ə l ˌeɪ t s}
      decrease: {nominal: d ˈiː k ɹ ˌiː s, verb: d ɪ k ɹ ˈiː s}
      decreases: {nominal: d ˈiː k ɹ ˌiː s ɪ z, verb: d ɪ k ɹ ˈiː s ɪ z}
      defect: {nominal: d ˈiː f ˌɛ k t}
      defects: {nominal: d ˈiː f ˌɛ k t s}
      degenerate: {nominal: d ɪ dʒ ˈɛ n ə ɹ ə t, verb: d ɪ dʒ ˈɛ n ə ɹ ˌeɪ t}
      degenerates: {nominal: d ɪ dʒ ˈɛ n ə ɹ ə t s, verb: d ɪ dʒ ˈɛ n ə ɹ ˌeɪ t s}
      deliberate: {nominal: d ɪ l ˈɪ b ə ɹ ə t, verb: d ɪ l ˈɪ b ə ɹ ˌeɪ t}
      desert: {nominal: d ˈɛ z ə t, verb: d ɪ z ˈɜː t}
      deserts: {nominal: d ˈɛ z ə t s, verb: d ɪ z ˈɜː t s}
      deviate: {nominal: d ˈiː v i ə t, verb: d ˈiː v i ˌeɪ t}
      diagnoses: {nominal: d ˌaɪ ə ɡ n ˈəʊ s ˌiː z, verb: d ˈaɪ ə ɡ n ˌəʊ z ɪ z}
      diffuse: {nominal: d ɪ f j ˈuː s, verb: d ɪ f j ˈuː z}
      discard: {nominal: d ˈɪ s k ˌɑː d, verb: d ɪ s k ˈɑː d}
      discards: {nominal: d ˈɪ s k ˌɑː d z, verb: d ɪ s k ˈɑː d z}
      discharge: {nominal: d ˈɪ s tʃ ˌɑː dʒ, verb: d ɪ s tʃ ˈɑː dʒ}
      discharges: {nominal: d ˈɪ s tʃ ˌɑː dʒ ɪ z, verb: d ɪ s tʃ ˈɑː dʒ ɪ z}
      document: {nominal: d ˈɒ k j ʊ m ə n t, verb: d ˈɒ k j ʊ m ˌɛ n t}
      documents: {nominal: d ˈɒ k j ʊ m ə n t s, verb: d ˈɒ k j ʊ m ˌɛ n t s}
      does: {noun deer: d ˈəʊ z}
      dogged: {nominal: d ˈɒ ɡ ɪ d, verb: d ˈɒ ɡ d}
      dove: {verb: d ˈəʊ v}
      duplicate: {nominal: d j ˈuː p l ɪ k ə t, verb: d j ˈuː p l ɪ k ˌeɪ t}
      duplicates: {nominal: d j ˈuː p l ɪ k ə t s, verb: d j ˈuː p l ɪ k ˌeɪ t s}
      elaborate: {nominal: ɪ l ˈæ b ə ɹ ə t, verb: ɪ l ˈæ b ə ɹ ˌeɪ t}
      entrance: {verb: ɪ n t ɹ ˈɑː n s}
      entrances: {verb: ɪ n t ɹ ˈɑː n s ɪ z}
      escort: {nominal: ˈɛ s k ˌɔː t, verb: ɪ s k ˈɔː t}
      escorts: {nominal: ˈɛ s k ˌɔː t s, verb: ɪ s k ˈɔː t s}
      excuse: {nominal: ɪ k s k j ˈuː s, verb: ɪ k s k j ˈuː z}
      excuses: {nominal: ɪ k s k j ˈuː s ɪ z, verb: ɪ k s k j ˈuː z ɪ z}
      expatriate: {nominal: ɛ k s p ˈæ t ɹ i ə t, verb: ɛ k s p ˈæ t ɹ i ˌeɪ t}
      export: {nominal: ˈɛ k s p ˌɔː t, verb: ɪ k s p ˈɔː t}
      exports: {nominal: ˈɛ k s p ˌɔː t s, verb: ɪ k s p ˈɔː t s}
      expose: {nominal: ɛ k s p ˈəʊ z eɪ, verb: ɪ k s p ˈəʊ z}
      ferment: {nominal: f ˈɜː m ˌɛ n t, verb: f ə m ˈɛ n t}
      frequent: {nominal: f ɹ ˈiː k w ə n t, verb: f ɹ iː k w ˈɛ n t}
      graduate: {nominal: ɡ ɹ ˈæ dʒ uː ə t, verb: ɡ ɹ ˈæ dʒ uː ˌeɪ t}
      graduates: {nominal: ɡ ɹ ˈæ dʒ uː ə t s, verb: ɡ ɹ ˈæ dʒ uː ˌeɪ t s}
      implant: {nominal: ˈɪ m p l ˌɑː n t, verb: ɪ m p l ˈɑː n t}
      implants: {nominal: ˈɪ m p l ˌɑː n t s, verb: ɪ m p l ˈɑː n t s}
      import: {nominal: ˈɪ m p ˌɔː t, verb: ɪ m p ˈɔː t}
      imports: {nominal: ˈɪ m p ˌɔː t s, verb: ɪ m p ˈɔː t s}
      incarnate: {nominal: ɪ n k ˈɑː n ə t, verb: ɪ n k ˈɑː n ˌeɪ t}
      increase: {nominal: ˈɪ n k ɹ ˌiː s, verb: ɪ n k ɹ ˈiː s}
      increases: {nominal: ˈɪ n k ɹ ˌiː s ɪ z, verb: ɪ n k ɹ ˈiː s ɪ z}
      insert: {nominal: ˈɪ n s ɜː t, verb: ɪ n s ˈɜː t}
      inserts: {nominal: ˈɪ n s ɜː t s, verb: ɪ n s ˈɜː t s}
      intercept: {nominal: ˈɪ n t ə s ˌɛ p t, verb: ˌɪ n t ə s ˈɛ p t}
      intercepts: {nominal: ˈɪ n t ə s ˌɛ p t s, verb: ˌɪ n t ə s ˈɛ p t s}
      interchange: {nominal: ˈɪ n t ə tʃ ˌeɪ n dʒ, verb: ˌɪ n t ə tʃ ˈeɪ n dʒ}
      interchanges: {nominal: ˈɪ n t ə tʃ ˌeɪ n dʒ ɪ z, verb: ˌɪ n t ə tʃ ˈeɪ n dʒ ɪ z}
      intrigue: {nominal: ˈɪ n t ɹ ˌiː ɡ, verb: ɪ n t ɹ ˈiː ɡ}
      intrigues: {nominal: ˈɪ n t ɹ ˌiː ɡ z, verb: ɪ n t ɹ ˈiː ɡ z}
      invalid: {adjective: ɪ n v ˈæ l ɪ d, noun: ˈɪ n v ə l ɪ d}
      invert: {nominal: ˈɪ n v ɜː t, verb: ɪ n v ˈɜː t}
      jesus: {any biblical: dʒ ˈiː z ə s, name Spanish: h eɪ s ˈuː s}
      job: {name biblical: dʒ ˈəʊ b, any work: dʒ ˈɒ b}
      lead: {any guide: l ˈiː d}
      learned: {adjective: l ˈɜː n ɪ d, any past: l ˈɜː n d}
      mate: {nominal drink: m ˈæ t ˌeɪ}
      minute: {adjective: m aɪ n j ˈuː t, any time: m ˈɪ n ɪ t}
      misread: {any present: m ɪ s ɹ ˈiː d}
      misuse: {nominal: m ɪ s j ˈuː s, verb: m ɪ s j ˈuː z}
      misuses: {nominal: m ɪ s j ˈuː s ɪ z, verb: m ɪ s j ˈuː z ɪ z}
      mobile: {nominal movable: m ˈəʊ b aɪ l, name city: m əʊ b ˈiː l, nominal sculpture: m ˈəʊ b ˌaɪ l}
      moderate: {nominal: m ˈɒ d ə ɹ ə t, verb: m ˈɒ d ə ɹ ˌeɪ t}
      moderates: {nominal: m ˈɒ d ə ɹ ə t s, verb: m ˈɒ d ə ɹ ˌeɪ t s}
      moped: {nominal: m ˈəʊ p ˌɛ d, verb: m ˈəʊ p t}
      nestle: {name: n ˈɛ s l eɪ}
      object: {nominal: ˈɒ b dʒ ɛ k t}
      objects: {nominal: ˈɒ b dʒ ɛ k t s}
      ornament: {nominal: ˈɔː n ə m ə n t, verb: ˈɔː n ə m ˌɛ n t}
      overflow: {nominal: ˈəʊ v ə f l ˌəʊ, verb: ˌəʊ v ə f l ˈəʊ}
      overflows: {nominal: ˈəʊ v ə f l ˌəʊ z, verb: ˌəʊ v ə f l ˈəʊ z}
      overlap: {nominal: ˈəʊ v ə l ˌæ p, verb: ˌəʊ v ə l ˈæ p}
      overlaps: {nominal: ˈəʊ v ə l ˌæ p s, verb: ˌəʊ v ə l ˈæ p s}
      override: {nominal: ˈəʊ v ə ɹ ˌaɪ d, verb: ˌəʊ v ə ɹ ˈaɪ d}
      overrides: {nominal: ˈəʊ v ə ɹ ˌaɪ d z, verb: ˌəʊ v ə ɹ ˈaɪ d z}
      overthrow: {nominal: ˈəʊ v ə θ ɹ ˌəʊ, verb: ˌəʊ v ə θ ɹ ˈəʊ}
      overuse: {nominal: ˌəʊ v ə j ˈuː s, verb: ˌəʊ v ə j ˈuː z}
      perfect: {nominal: p ˈɜː f ɪ k t, verb: p ə f ˈɛ k t}
      perfume: {nominal: p ˈɜː f j ˌuː m, verb: p ə f j ˈuː m}
      perfumes: {nominal: p ˈɜː f j ˌuː m z, verb: p ə f j ˈuː m z}
      permit: {nominal: p ˈɜː m ɪ t, verb: p ə m ˈɪ t}
      permits: {nominal: p ˈɜː m ɪ t s, verb: p ə m ˈɪ t s}
      pervert: {nominal: p ˈɜː v ɜː t, verb: p ə v ˈɜː t}
      perverts: {nominal: p ˈɜː v ɜː t s, verb: p ə v ˈɜː t s}
      polish: {nominal of Poland: p ˈəʊ l ɪ ʃ, any shine: p ˈɒ l ɪ ʃ}
      postulate: {nominal: p ˈɒ s tʃ ə l ə t, verb: p ˈɒ s tʃ ə l ˌeɪ t}
      postulates: {nominal: p ˈɒ s tʃ ə l ə t s, verb: p ˈɒ s tʃ ə l ˌeɪ t s}
      present: {verb: p ɹ ɪ z ˈɛ n t}
      presents: {verb: p ɹ ɪ z ˈɛ n t s}
      proceeds: {nominal: p ɹ ˈəʊ s ˌiː d z, verb: p ɹ ə s ˈiː d z}
      produce: {nominal: p ɹ ˈɒ d j uː s, verb: p ɹ ə d j ˈuː s}
      progress: {nominal: p ɹ ˈəʊ ɡ ɹ ˌɛ s}
      project: {nominal: p ɹ ˈɒ dʒ ˌɛ k t}
      projects: {nominal: p ɹ ˈɒ dʒ ˌɛ k t s}
      proofread: {verb past: p ɹ ˈuː f ɹ ˌɛ d, any present: p ɹ ˈuː f ɹ ˌiː d}
      protest: {nominal: p ɹ ˈəʊ t ˌɛ s t}
      protests: {nominal: p ɹ ˈəʊ t ˌɛ s t s}
      read: {any present: ɹ ˈiː d}
      reading: {any of text: ɹ ˈiː d ɪ ŋ}
      recall: {nominal: ɹ ˈiː k ˌɔː l, verb: ɹ ɪ k ˈɔː l}
      recalls: {nominal: ɹ ˈiː k ˌɔː l z, verb: ɹ ɪ k ˈɔː l z}
      record: {nominal: ɹ ˈɛ k ɔː d, verb: ɹ ɪ k ˈɔː d}
      records: {nominal: ɹ ˈɛ k ɔː d z, verb: ɹ ɪ k ˈɔː d z}
      recount: {nominal: ɹ ˈiː k ˌaʊ n t, verb: ɹ ɪ k ˈaʊ n t}
      recounts: {nominal: ɹ ˈiː k ˌaʊ n t s, verb: ɹ ɪ k ˈaʊ n t s}
      refill: {nominal: ɹ ˈiː f ˌɪ l, verb: ɹ iː f ˈɪ l}
      refills: {nominal: ɹ ˈiː f ˌɪ l z, verb: ɹ iː f ˈɪ l z}
      refund: {nominal: ɹ ˈiː f ˌʌ n d}
      refunds: {nominal: ɹ ˈiː f ˌʌ n d z}
      refuse: {nominal: ɹ ˈɛ f j ˌuː s, verb: ɹ ɪ f j ˈuː z}
      reject: {nominal: ɹ ˈiː dʒ ˌɛ k t}
      rejects: {nominal: ɹ ˈiː dʒ ˌɛ k t s}
      relay: {nominal: ɹ ˈiː l ˌeɪ, verb: ɹ iː l ˈeɪ}
      relays: {nominal: ɹ ˈiː l ˌeɪ z, verb: ɹ iː l ˈeɪ z}
      remake: {nominal: ɹ ˈiː m ˌeɪ k, verb: ɹ iː m ˈeɪ k}
      remakes: {nominal: ɹ ˈiː m ˌeɪ k s, verb: ɹ iː m ˈeɪ k s}
      replay: {nominal: ɹ ˈiː p l ˌeɪ, verb: ɹ iː p l ˈeɪ}
      replays: {nominal: ɹ ˈiː p l ˌeɪ z, verb: ɹ iː p l ˈeɪ z}
      reprint: {nominal: ɹ ˈiː p ɹ ˌɪ n t, verb: ɹ iː p ɹ ˈɪ n t}
      reprints: {nominal: ɹ ˈiː p ɹ ˌɪ n t s, verb: ɹ iː p ɹ ˈɪ n t s}
      reread: {verb past: ɹ iː ɹ ˈɛ d, any present: ɹ iː ɹ ˈiː d}
      rerelease: {nominal: ɹ ˈiː ɹ ɪ l ˌiː s, verb: ɹ ˌiː ɹ ɪ l ˈiː s}
      reset: {nominal: ɹ ˈiː s ˌɛ t, verb: ɹ iː s ˈɛ t}
      resets: {nominal: ɹ ˈiː s ˌɛ t s, verb: ɹ iː s ˈɛ t s}
      resume: {nominal: ɹ ˈɛ z j uː m ˌeɪ, verb: ɹ ɪ z j ˈuː m}
      resumes: {nominal: ɹ ˈɛ z j uː m ˌeɪ z, verb: ɹ ɪ z j ˈuː m z}
      retard: {nominal: ɹ ˈiː t ˌɑː d, verb: ɹ ɪ t ˈɑː d}
      retards: {nominal: ɹ ˈiː t ˌɑː d z, verb: ɹ ɪ t ˈɑː d z}
      reuse: {nominal: ɹ iː j ˈuː s, verb: ɹ iː j ˈuː z}
      rewrite: {nominal: ɹ ˈiː ɹ ˌaɪ t, verb: ɹ iː ɹ ˈaɪ t}
      rewrites: {nominal: ɹ ˈiː ɹ ˌaɪ t s, verb: ɹ iː ɹ ˈaɪ t s}
      rodeo: {name street: ɹ əʊ d ˈeɪ əʊ, nominal show: ɹ ˈəʊ d i ˌəʊ}
      row: {any line or oar: ɹ ˈəʊ}
      rows: {any line or oar: ɹ ˈəʊ z}
      sake: {nominal drink: s ˈɑː k ˌeɪ}
      separate: {nominal: s ˈɛ p ə ɹ ə t, verb: s ˈɛ p ə ɹ ˌeɪ t}
      sow: {verb: s ˈəʊ}
      sows: {verb: s ˈəʊ z}
      subordinate: {nominal: s ə b ˈɔː d ə n ə t, verb: s ə b ˈɔː d ə n ˌeɪ t}
      subordinates: {nominal: s ə b ˈɔː d ə n ə t s, verb: s ə b ˈɔː d ə n ˌeɪ t s}
      survey: {nominal: s ˈɜː v ˌeɪ, verb: s ə v ˈeɪ}
      surveys: {nominal: s ˈɜː v ˌeɪ z, verb: s ə v ˈeɪ z}
      tear: {nominal drop: t ˈɪə, any rip: t ˈɛə}
      tears: {nominal drop: t ˈɪə z, any rip: t ˈɛə z}
      torment: {nominal: t ˈɔː m ˌɛ n t, verb: t ɔː m ˈɛ n t}
      torments: {nominal: t ˈɔː m ˌɛ n t s, verb: t ɔː m ˈɛ n t s}
      transfer: {nominal: t ɹ ˈæ n s f ɜː, verb: t ɹ æ n s f ˈɜː}
      transfers: {nominal: t ɹ ˈæ n s f ɜː z, verb: t ɹ æ n s f ˈɜː z}
      transform: {nominal: t ɹ ˈæ n s f ˌɔː m, verb: t ɹ æ n s f ˈɔː m}
      transforms: {nominal: t ɹ ˈæ n s f ˌɔː m z, verb: t ɹ æ n s f ˈɔː m z}
      transplant: {nominal: t ɹ ˈæ n s p l ˌɑː n t, verb: t ɹ æ n s p l ˈɑː n t}
      transplants: {nominal: t ɹ ˈæ n s p l ˌɑː n t s, verb: t ɹ æ n s p l ˈɑː n t s}
      transport: {nominal: t ɹ ˈæ n s p ˌɔː t, verb: t ɹ æ n s p ˈɔː t}
      transports: {nominal: t ɹ ˈæ n s p ˌɔː t s, verb: t ɹ æ n s p ˈɔː t s}
      update: {verb: ʌ p d ˈeɪ t}
      updates: {verb: ʌ p d ˈeɪ t s}
      upgrade: {verb: ʌ p ɡ ɹ ˈeɪ d}
      upgrades: {verb: ʌ p ɡ ɹ ˈeɪ d z}
      upset: {any distress: ʌ p s ˈɛ t}
      upsets: {verb: ʌ p s ˈɛ t s}
      use: {nominal: j ˈuː s, verb: j ˈuː z}
      used: {any employed: j ˈuː z d, any accustomed: j ˈuː s t}
      uses: {nominal: j ˈuː s ɪ z, verb: j ˈuː z ɪ z}
      wound: {any injury: w ˈuː n d}
