name: Lithuanian
tier: basic
espeak: lt
default_voice: lt2
default_models: {duration: klatt, pitch: rules}
letters: ąčęėįšųūž
stress: penultimate
exceptions: liepa.txt
note: Spelling shows neither stress nor pitch accent, so the stress of a rare word is guessed, and the two accents mostly sound alike.
espeak_respellings:
  # eSpeak splits diphthongs that it wants to stress.
  - ['(?<!^p)(?<!^n)(?<=[aeu])i(?![aąeoųūu])|(?<=^[pn][aeu])i(?![aąeoųūu]|m|e[šn]|lg|rk)', j]
  - ['(?:(?<=pri)|(?<=si))(?=im|ė[jm])', j]
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['[ˈˌ]|^_+|_+$', '']
  - ['[_ ]+', _]
  # Its symbols become ours.
  - ["l\u0329|ɭ", l]
  - [ʂ, s]
  - [ɕ, ʃ]
  - [dʑ, dz, 'dz']
  - [dʑ, dʒ]
  - [ʑ, z]
  - [v, ʋ]
  - [h, ɣ]
  - [ʲ+, ʲ]
  - [eɑ, æː]
  - [ee, E]
  - ['[iɪ]_?e(?![ːE])', Iə]
  - ['[uʊ]_?[oɔ]ː?', Uə]
  - ['ɑ_?a|ɑ', a]
  - ['(?<=[aeu])i(?!ː)', _j]
  - ['(?<=[ae])_?u(?!ː)', _w]
  - [e, ɛ]
  - ['i(?!ː)', ɪ]
  - ['u(?!ː)', ʊ]
  - ['o(?!ː)', ɔ]
  - [E, eː]
  - [I, i]
  - [U, u]
  # After a soft consonant or j, a is e. In loans, o is short.
  - ['(?<=[ʲj]_)aː', æː]
  - ['(?<=ʲ_)a|(?<=^j_)a|(?<=[aɛɪʊːə]_j_)a', ɛ]
  - ['oː(?=.*_[aɛɪʊɔæeiou])', ɔ, '[fhc]|^(ko[mn][^ei]|pro[bdgjt]|pol|tom|auto|euro)|log']
  # Obstruents agree in voicing with the last of them, and two sibilants are one.
  - ['b(?=ʲ?_[ptkfsʃx])', p]
  - ['d(?=[zʒ]?ʲ?_[ptkfsʃx])', t]
  - ['ɡ(?=ʲ?_[ptkfsʃx])', k]
  - ['z(?=ʲ?_[ptkfsʃx])', s]
  - ['ʒ(?=ʲ?_[ptkfsʃx])', ʃ]
  - ['p(?=ʲ?_[bdɡzʒ])', b]
  - ['t(?=ʲ?_[bdɡzʒ])', d]
  - ['k(?=ʲ?_[bdɡzʒ])', ɡ]
  - ['(?<!t)s(?=ʲ?_[bdɡzʒ])', z]
  - ['(?<!t)ʃ(?=ʲ?_[bdɡzʒ])', ʒ]
  - ['(?<!t)s(?=ʲ?_tʃ)', ʃ]
  - ['(?<![td])[sʃzʒ]ʲ?_(?=[sʃzʒ])|(?<![^_])([ptkbdɡmnlr])ʲ?_(?=\1[ʲ_])', '']
  # A consonant is soft before a front vowel, j or a soft consonant.
  - ['ʲ(?!_[ɔʊou])', '']
  - ['([^_aɛɪʊɔæeiouəːjwʲ])(?=_(?:[^aɛɪʊɔæeioujw]*_)?(?:[ɛɪæeij]|[^_]+ʲ))', '\1ʲ']
  # For words outside liepa.txt, stress is guessed: on the last syllable but one, and before these endings on the last but two.
  - ['((?:[aɛɪʊɔæeiou][^aɛɪʊɔæeiou]*){1,2})$', 'ˈ\1']
  - - &vowel_before_the_stress '([aɛɪʊɔæeiou][^aɛɪʊɔæeiou]*)ˈ'
    - 'ˈ\1'
    - "(ij(a|ą|os|aj|ų|as|oje)|ik(a|ą|os|aj)|išk(as|a|aj|ą|o|os|i|ų)|toj(as|a|o|ą|aj|ų|os|us)|ym(as|o|ą|aj|ų|us)|[aioė][mt]e|[aioė]si|dav(o|au)|\
      [aio]m(a|i)|[ao]mas|in(ti|a|o|au|k)|[oėy]je|u?ose|[oėi]mis|ant(is|i|ys)|(um|[aj]m)e|us(i|io|ių|ios)|ink(as|ė|o|aj|ų|ą)|\
      [oėy]siu|[oėy]čiau|tum(e|ėt))$"
  - [*vowel_before_the_stress, 'ˈ\1', '(inim(as|o|ą|aj|ų)|ijoje|inink(as|ė|o|aj|ų|ą))$']
  # A stressed a or e is long in an open syllable. That is sure only before these endings.
  - ['(?<=ˈ)a(?=_[^_jw]+_[aɛɪæeo][^_]*(_s)?$)', aː, &long '^[^aeiouyąęėįųū]*i?[ae][^aeiouyąęėįųū]+i?(as|is|o|ė|ą|ę|į)$']
  - ['(?<=ˈ)ɛ(?=_[^_jw]+_[aɛɪæeo][^_]*(_s)?$)', æː, *long]
sample_sentences:
  - "Laivas išplaukia septintą, todėl daiktus susidėsime šįvakar."
  - "Sodo taką dengė plonas ledas."
  - "Ar nori dar puodelio kavos?"
  - "Kodėl muziejus užsidarė taip anksti?"
  - "Niekas nematė vaiko ant tilto."
  - "Taip."
