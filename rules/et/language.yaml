name: Estonian
tier: basic
note: Spelling seldom shows whether a syllable is long or overlong, so the two are often said alike.
letters: õäöüšž
espeak: et
default_voice: ee1
default_models: {duration: klatt}
espeak_corrections:
  # eSpeak's IPA has the glide into a palatalised consonant as a vowel, and lengthens a sound by writing it twice.
  - ['([aɑ]ː?)_i(?=_[^_]*[\^ʎɲ])', '\1', '^(?!.*ai)']
  - ['([eɛ]ː?)_i(?=_[^_]*[\^ʎɲ])', '\1', '^(?!.*ei)']
  - ['([oɔ]ː?)_i(?=_[^_]*[\^ʎɲ])', '\1', '^(?!.*oi)']
  - ['([uʊ]ː?)_i(?=_[^_]*[\^ʎɲ])', '\1', '^(?!.*ui)']
  - ['([ɵæøy]ː?)_i(?=_[^_]*[\^ʎɲ])', '\1', '^(?!.*[õäöü]i)']
  - ['[_ ]', '']
  - ['\^', ʲ]
  - ['ɑ', a]
  - ['ɛ', e]
  - ['ɪ', i]
  - ['ʊ', u]
  - ['ɔ', o]
  - ['([aeiouɵæøy])\1ː?', '\1ː']
  - ['(?<=[aeiouɵæøy])([aeiou])ː', '\1', '^(?!.*(aa|ee|ii|oo|uu))']
  - ['([mrlnʎɲh])\1(?=[^aeiouɵæøyˈˌ])', '\1', '^(?!.*(mm|rr|ll|nn|hh))']
  # A stop is overlong only if it is written twice.
  - ['pː', p, '^(?!.*pp)']
  - ['(tʲ?)ː', '\1', '^(?!.*tt)']
  - ['kː', k, '^(?!.*kk)']
  # It takes a later long vowel for the mark of a loan, but these are the last parts of native compounds.
  - ['ˌ', '', &compound '[aeiouõäöü].*(öö|ää|õõ|maa(?!t|n)|mee[sl]|pool|kool|hoon|keel|puu|kuu(?!r)|aasta|riik|riig|raamat|toa|ohu|enda|saar|tuul|pea)']
  - ['ˈ', ˌ, *compound]
  - ['^([^aeiouɵæøyˌ]*)ˌ?', '\1ˈ', *compound]
  # Every word has a stress.
  - ['^([^ˈˌ]*)ˌ(?!.*ˈ)', '\1ˈ']
  - ['^([^ˈ]*?)(?=[aeiouɵæøy])(?!.*ˈ)', '\1ˈ']
  - ['(?<=[aeiouɵæøy])ˌ(?=[aeiou](?!ː))', '']
sample_sentences:
  - "Laev väljub kell seitse, nii et pakime täna õhtul."
  - "Aiateed kattis õhuke jää."
  - "Kas soovid veel tassi kohvi?"
  - "Miks muuseum nii vara suleti?"
  - "Keegi ei näinud last sillal."
  - "Jah."
