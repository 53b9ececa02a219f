name: Icelandic
tier: basic
letters: áéíóúýþæöð
espeak: is
default_voice: ic1
default_models: {duration: klatt}
espeak_respellings: [[z, s], [w, v], ['c(?=[eiíy])', s], ['ck|[cq]', k]]
espeak_corrections:
  # eSpeak writes a trill with a schwa or a tap before it, voicelessness as #, and a nasal's release as h.
  - ['ə_(?=r)|ɾ_?(?=r)|[ˈˌ]', '']
  - ['r_?r#', 'r#']
  - ['_', '']
  - ['(?<=[bdɡ])h(?=[nm]#)|h(?=[nrl]#)', '']
  - ['tl#(?=d)', 'l#']
  - ['tl#(?=.)', dl]
  - ['tl#', 'dl#']
  - ['(?<=[ŋɲ]#)h', '']
  - ['(?<=[bdɡ][nm])#(?=.)', '']
  - ['td', xd, kt]
  - ['k(?=s)', x]
  - ['(?<=[rl])x$', ɡ]
  # Pre-aspiration before l and n, and voiceless sonorants before p, t and k.
  - ['^([^aeɛiɪoɔuʊyøœ]*[aeɛiɪoɔuʊyøœ]+)ː?(?=[ɡb][ln])', '\1h', '^[^aáeéiíoóuúyýæö]*[aáeéiíoóuúyýæö]+[kp](n|l(?!eg|aus|ei))']
  - ['l(?=[ɡɟb])', 'l#', 'l[kp]']
  - ['l(?=d)', 'l#', '^(?!.*ld).*lt']
  - ['n+(?=d)', 'n#', '^(?!.*nd).*nt']
  # The last part of a compound starts as a word does.
  - ['ɣ(?=r)', ɡ, '.gr(as|ein|æn|ip|und|ín|óð)']
  - ['b(?=l)', f, '.fl(okk|ug|ut|öt|æð)']
  - ['(?<=[aeɛiɪoɔuʊyøœː])f(?=[rɡɟbð])', ʋ, '^(af|raf|haf|líf|of)[rgb]|^[^f]*f[rð][aiu]$']
  - ['^ɡ', ɡʋ, '^guð']
  - ['(?<=[ɲŋ])#', "\u030a"]
  - ['#', "\u0325"]
  # A stop is aspirated at the start of a word, and in some common last parts of compounds.
  - ['^[ɡk]', k, '^k']
  - ['^ɟ', c, '^k']
  - ['^b', p, '^p']
  - ['^d', t, '^t']
  - ['(?<=.)d(?=iː?m|ɛː?ɣ|aɪː?ɟ)', t, '[^s]t(ím[ai]|egund|æki)']
  - ['([ptck])', '\1ʰ']
  - ['(?<=[sh][ptck])ʰ', '']
  # Velars are palatal before j and front vowels.
  - ['ŋ(?=\u030a?[ɡɟ](?:j|[iɪ]|aɪ))', ɲ]
  - ['[ɡɟ]j|ɡ(?=[iɪ]|aɪ|eɪ)', ɟ]
  - ['[kc]ʰj', cʰ]
  - ['ɡ(?=ɟ)', ɟ]
  - ['ɡ', ɡɡ, '^[^gk]*gg(?=[aáeéiíoóuúyýæö])[^gk]*$']
  - ['ɟ', ɟɟ, '^[^gk]*gg[ij][^gk]*$']
  - ['([bdɡɟ])\1+', '\1\1']
  # A stop parts s from l and n, and the stop of -ngl- is lost.
  - ['s(?=[ln])(?!lɛː?[ɣjx])', sd]
  - ['(?<=ŋ)ɡ(?=[lds])', '']
  # The stress is on the first syllable, and only that can be long.
  - ['^([^aeɛiɪoɔuʊyøœ]*)(?=[aeɛiɪoɔuʊyøœ])', '\1ˈ']
  - ['(ˈ[aeɛiɪoɔuʊyøœ]+ː?[^aeɛiɪoɔuʊyøœː]+[^ː]*[aeɛiɪoɔuʊyøœ])ː', '\1']
  - ['(ˈ[aeɛiɪoɔuʊyøœ]+ː?[^aeɛiɪoɔuʊyøœː]+[^ː]*[aeɛiɪoɔuʊyøœ])ː', '\1']
sample_sentences:
  - "Báturinn fer klukkan sjö, svo við pökkum í kvöld."
  - "Þunnur ís lá yfir stígnum í garðinum."
  - "Viltu annan bolla af kaffi?"
  - "Hvers vegna var safninu lokað svona snemma?"
  - "Enginn sá barnið á brúnni."
  - "Já."
