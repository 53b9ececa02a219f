name: English
tier: deep
blank_names: {" ": space, "\u00a0": no-break space, "\t": tab, "\n": new line}
letters: é
dictionary: cmudict
# eSpeak writes the r of an r-coloured vowel twice before a vowel.
espeak_corrections: [["ɹ_ɹ", "_ɹ"], ["ɚ_ɹ", "ə_ɹ"], ["ɜː_ɹ", "ɝ"]]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - The ferry leaves at seven, so we should pack tonight.
  - A thin layer of frost covered the garden path.
  - Would you like another cup of coffee?
  - She measured the kitchen, the hall and both bedrooms.
  - Nobody noticed the boy who was watching from the bridge.
  - When the music stopped, everyone turned towards the door.
  - Put those yellow jars on the highest shelf.
  - Why did the museum close so early in August?
  - Outside, a huge crowd enjoyed the unusual view; then it rained!
  - Oh.
locales:
  en-US: {espeak: en-us, default_voice: us1, bundled_voice: us-slt, default_style: en-US}
  en-GB:
    espeak: en-gb-x-rp
    default_voice: en1
    default_style: en-GB
    exceptions: islex.txt
    espeak_respellings:
      # It spells the first letters of a cluster that it does not know.
      - ['^sh(?=[mnlptv])', sch]
      - ['^dz', z]
      # It takes an e inside a learned word for the silent one of "homeless".
      - ['(?<=[aeiouy][^aeiouyrwx])e(?:([lnmtrd])(?=ic(?:s|al|ally)?$)|(c)(?=ul)|(p)(?=hal))', 'e\1\2\3\1\2\3']
      - ['(?<=[aeiouy][^aeiouyrwx])e(?=sis$|n[ei]a[ln]?$|n[ei]ous$|[lnmr]a$|tene$|[ld]ean$)', ee]
      # Pinyin.
      - ['q(?=i)', ch]
      - ['^x(?=i(?!ph))|(?<=n)x(?=i(?:$|[an]))', sh]
      - ['zh(?=[aeiou]+(?:ng?)?(?:$|[^aeiou]))(?<!^zh)|^zh(?=[aeou]+n|ou|ao)', j]
    # eSpeak's RP is conservative: today "happy" ends in a tense vowel.
    # It gives "what" and "wasn't" a secondary stress and "ours" none, as in a sentence.
    espeak_corrections:
      - ["_ɪ$", "_i"]
      - ["_ɪ_z$(?<!s_ɪ_z)(?<![zʃʒ]_ɪ_z)", "_i_z"]
      - ['^([^ˈˌ]*)ˌ([^ˈ]*)$', '\1ˈ\2']
      - ['^(?!.*ˈ)', ˈ]
      - ['_ɪ(?=_[zd]$)', _i, 'ie[sd]$']
      - ['w_([ˈˌ]?)ɒ_n', 'w_\1ʌ_n', 'one']
      - ['(?<=j_)([ˈˌ]?)ɔː', '\1ʊə', 'ur']
      - ['(?<=[ptkfʃs]_)d$', t]
      # It gives the vowel of "bath" to many a word that lacks it, such as "plastic".
      - ['ɑː(?=_(?:[sθf]|n_[stθ]|m_p))', a, '^(?!.*(?:a[rhl]|aa|au))']
      - ['(?<=[ˈˌ])[aæ](?=_[fsθnm])', ɑː, &bath '(?:after|craft|draft|graft|shaft|^raft|daft|laugh|draught|staff|half|halve|calf|calve|giraffe|graph(?:s|ed)?$|bath(?!y|o)|path(?:s?$|w|f)|brass|class(?!i[cf])|glass|grass|pass(?:e[sdr]|ing|port|word|able|over|book|$)|^ask(?:s|ed|ing)?$|bask|cask|flask|mask|task|clasp|gasp|grasp|rasp|blast|cast(?![aiour])|casting|fast(?!i[dg])|ghast|(?<![pe])last(?!ic)|^mast(?:s?$)|master|nasty|past(?:s?$|or|ur|ime)|plaster|vast$|vastl|disast|rather|^can.t|aunt|contrast|rascal|answer|chance|dance|dancing|france|glanc|^lance|^trance|pranc|advanc|enhanc|branch|blanch|ranch|chant|grant|plant|slant|advant|command|demand|remand|slander|sample|sampling|example)']
      # It leaves full vowels beside a stress, where speakers have weak ones.
      - ['(?<=_)[aæ](?=_[^_ˈˌ]+_(?:[ɹl]_)?ˈ)', ə]
      - ['^[aæ](?=_[^_ˈˌ]+_(?:[ɹl]_)?ˈ)', ə]
      - ['(?<=_)ɒ(?=_[^_ˈˌ]+_(?:[ɹl]_)?[ˈˌ])', ə]
      - ['(?<=_)[ɛ](?=_[lɹnm]_ˈ)', ə]
      - ['(?<=_)ɔː(?=_ɹ_)', ə]
      - ['(ˈ[^_]+(?:_[^_ˈˌaeiouɑɒɔəɛɜɪʊʌ]+)+_)[aæɒ](?=_[^_]+_[aeiouɑɒɔəɛɜɪʊʌ])', '\1ə']
      - ['(?<=_)[aæ](?=_[mn](?:_t)?$)', ə]
      - ['(?<=_)ɛ(?=_n_[ts](?:_|$)(?!.*ˈ))', ə]
      - ['(?<=_)ə(?:ʊ)?_s_ɪ_[sz]$', 'əʊ_s_ɪ_s', 'osis$']
      - ['^d_ˈ?[ɪɛ]_(?=.*ˈ)', 'd_ˌiː_', '^de[^aeiou].*(?:i[sz]e|i[sz]ation|ify)$']
      - ['(?<=_)tʃ(?=_[ˈˌ]?(?:[ɒəɔ]|aɪ))', k, '^(?!.*tch).*(?:[aeinoy]ch[oy]|chy[a-z]|ch[ei].*(?:sis|tomy|ium))']
      - ['(?<=[aeiouɑɒɔəɛɜɪʊʌː]_)s(?=_[ˈˌ]?(?:ə|ɪ_ŋ))', z, '[iy]s(?:er|ing)s?$']
      - ['^ˈ?ˌ?ɛ_(?=s_.*ˈ)', '', '^s[^aeiouys].*[aeiou]']
    spelling_corrections:
      # Endings of place names.
      - &ham ['(?:h/h )?ˌ?[æə]/a (?=m/m $)', 'ə/a ', '..(?:[^acpstw]|ts)ham$']
      - &shire ['(?<=ʃ/sh )ˌ?(?:aɪ/i (?:ə/\S* )?|ɪə?/\S* )', 'ə/i ', '...shire$']
      - &bury ['(?<=b/b )ˌ?(?:ɛ|ɜː|ʌ)/[ue](?=\S* ɹ/\S* i/)', 'ə/u', '...b(?:u|er)r(?:y|ies)$']
      # The o that ties the parts of a learned word, and the stressed one of "-ology".
      - ['({V} (?:{C} )*)ˌ?ɒ/o (?=(?:[ptkbdɡf]/\S* [ɹl]/\S*|[^ˈˌ ]+/(?:.|[ptc]h))(?<!/x) {V} .*ˈ)', '\1əʊ/o ']
      - ['ˈəʊ/o(?= (?:l/l ə/o dʒ|t/t ə/o m|m/m [əɪ]/e t|ɡ/g ɹ/r ə/a f))', 'ˈɒ/o']
      - ['ˈ?[ɛə]/e (?=n/n $)', 'iː/e ', '[^aeiou]ene$(?<!^..ene)']
      - ['ˌ?[əɪ]/e (?=s/s k/que? $|t/tt $)', 'ɛ/e ', '(?:esque|ette)$']
      - ['z/s $', 's/s ', '[aeoy]sis$|[^aeiou]tis$']
      - ['(?:ɪə|i/i ə)/i?o (?=n/)', 'j/i ə/o ', 'llions?$|[ai]nion|^union']
      - ['tʃ/ch', 'k/ch', '[iyo]arch|archus$|^archa[ei]|^(?:br|tr|t)ach[ey]|sch[io]']
      - ['(?<=dʒ/j )j/ ', '']
      # The vowel of "happy" stays tense inside a longer word.
      - ['(?<= )ɪ/(?=ey |y (?:l/l \S+ s/ss|f/f|n/n \S+ s/ss))', 'i/']
      - ['(?<=^ p/p .ɒ/o l/l )ɪ/y', 'i/y']
      - &ically ['(?<=k/c )ə/a (?=l/ll i/y $)', '', 'ically$']
    # From the American dictionary to British speech. After a change, run recipes/british_words.py.
    adaptations:
      # An r-coloured vowel is a vowel and an r.
      - ['ɝ/([aeiouy]*)(\S*)', 'ɜ/\1 ɹ/\2']
      - ['ɚ/([aeiouy]*)(\S*)', 'ə/\1 ɹ/\2']
      # The vowel of "lot", and that of "thought".
      - ['[ɑɔ]/o (?!ɹ)', 'ɒ/o ']
      - ['[ɑɔ]/o (?=ɹ/rr)', 'ɒ/o ']
      - ['[ɑɔ]/o (?=ɹ/r {V} {C})', 'ɒ/o ', 'or(?:i[cgdszt]|[ae][nc]|est|al|eig)']
      - ['(w/\S* [ˈˌ]?)[ɑɔ]/a (?!ɹ/r |l/ll? (?!{V})|k/)', '\1ɒ/a ', '^(?!.*water)']
      - ['ɑ/(?=a[uw]|ough|a l/ll)', 'ɔ/']
      - ['(w/wh? [ˈˌ]?)ʌ/a', '\1ɒ/a']
      - ['ɑ/(?=o[wu])', 'ɒ/']
      - ['ʌ/o(?= (?:[^mnvðθzŋ]|m/m p/p l))', 'ɒ/o', '^(?!.*(?:colo|boro|thoro|worr))']
      # Before the stress, the a of a foreign word is short.
      - ['(?<=[ ˌ])ɑ/a (?=(?!ɹ){C} )(?=.*ˈ)', 'æ/a ', '^(?!.*(?:a[rhl]|aa))']
      # The vowel of "bath".
      - ['æ/au?(?= [fsθnm])', 'ɑ/a', *bath]
      # Vowels that differ before r.
      - ['ɛ/a (?=ɹ/rr)', 'æ/a ']
      - ['ɛ/a (?=ɹ/r [ˈˌ]?[əɪæ]/\S* {C})', 'æ/a ', '^(?!.*(?:ar(?:ing|e[dnrs])|aril))']
      - ['ɜ/(o?u|o) (?=ɹ/rr? {V})', 'ʌ/\1 ', '(?:urr|our|orr|oro)(?!ing|ed)']
      - ['ˌ?[ɛɔ]/([ao]) (?=ɹ/r i/(?:y|ie) )', 'ə/\1 ', '[aeiou].*[^aeiou][aeiou]*[ao]r(?:y|ies)$']
      - ['([ˈˌ])ə/', '\1ɛ/', 'ary$']
      - ['ˌoʊ/o(?= n/n i/)', 'ə/o', 'mon(?:y|ies)$']
      - ['(?:ɪ/(?=e[ae]?|ie)|i/)(\S*) (?=ɹ/r )', 'ɪə/\1 ', '^(?![dr]e[r]|pre|ber|er)']
      - ['[ɪi]/(\S*) (?=ɹ/\S* (?!{V}))', 'ɪə/\1 ']
      - ['(?:ɛ|eɪ)/(a\S*|ei|ea) (?=ɹ/)', 'ɛə/\1 ']
      - ['(?:ɛ|eɪ)/(\S*) (?=ɹ/\S* (?!{V}))', 'ɛə/\1 ']
      - ['(?:ʊ|(?<=ˈ)u)/(\S*) (?=ɹ/r )', 'ʊə/\1 ']
      - ['(aɪ/\S*) (?=ɹ/r (?!{V}))', '\1 ə/ ']
      - [' ɜ/', ' ə/']
      # The j of "tune", "duty" and "news".
      - ['( [tdnθ]/\S*) (?=[ˈˌ]?(?:u|ʊə)/(?:u|ew|eu|ue|ui) )', '\1 j/ ']
      - ['(j/ )ə/u', '\1ʊ/u', 'ul|ut[aie]|um[ea]|u[pc]']
      # Weak vowels that are not a schwa.
      - [' ə/([iy]) (?!l/l (?:z/s )?$|ɹ/|$)', ' ɪ/\1 ']
      - ['(?<= )ə/(e|a) (?=(?:d/d|z/s|dʒ/d?g|s/s t/t) $)', 'ɪ/\1 ', '(?:ed|es|[ae]d?ge|est)$']
      - ['(?<= )ə/e (?=t/tt? (?:s/s )?$)', 'ɪ/e ', '[^i]ett?s?$']
      - ['^( (?:[bdɹ]/\S|p/p ɹ/r)|) [əi]/e (?=(?:{C} )+ˈ)', '\1 ɪ/e ']
      - ['^ ɛ/e (?=(?:n/n|m/m|[kɡ]/x?) (?:{C} )*ˈ)', ' ɪ/e ']
      - ['ə/i? (?=l/l $)', 'aɪ/i ', '[^aeiou]ile$']
      - ['[əɪ]/i (?=z/[sz] ˈeɪ/a ʃ)', 'aɪ/i ']
      - ['(?<= )ə/e (?=(?![ɹl])(?:{C} )+ˈ|[kɡsmtbv]/\S* {V}|n/n dʒ)', 'ɪ/e ', '^(?!the)']
      - ['ə/a (?=dʒ/g)', 'ɪ/a ']
      - ['^ ə/u (?=[np]/)', ' ʌ/u ']
      - ['ə/u w/ ', 'u/u ']
      - ['^ æ/a (?=(?:d/d|k/c) {C} ˈ)', ' ə/a ']
      - ['(?<=l/l )j/i (?=[əe])', 'i/i ', 'lia|lie|lio']
      - ['ɪ/i (?=n/n $)', 'ə/i ', '[sz]in$']
      - ['ɪ/e (?=n/n )(?!.*ˈ)', 'ə/e ', 'en$']
      - ['ˌ(?=i/(?:y|ie) (?:[zd]/\S* )?$)', '']
      - ['ŋ/\S* k/ (?=θ)', 'ŋ/ng ']
      - ['(?<=ˈ)ə/', 'ʌ/']
      - ['ɹ/\S* (?!{V})', '']
      - ['ɔ/au', 'ɒ/au', '^aust(?!er)|claustr|aulic|sausage|cauli|laure[nl]']
      - ['( [sz]/\S* )(?=ˈu/u )', '\1j/ ', 'exud|exub|sum(?:e|ing)']
      - ['(?<=n/n )(?=ə/a l/l)', 't/t ', 'ental(?:ly)?$']
      - ['(?<= )ɪ/a (?=t/t (?:[sl]/\S* (?:i/y )?)?$)', 'ə/a ', 'ate(?:s|ly)?$']
      - *ham
      - *shire
      - *bury
      - *ically
      # Length, which the vowel of "happy" lacks.
      - ['(?<=[ˈˌ])i/', 'iː/']
      - [' i/(?=e\S* {C})(?!\S* [zd]/\S* $)', ' iː/']
