name: Hindi
tier: basic
espeak: hi
default_voice: in1
default_models: {duration: klatt}
script: Devanagari
stress: penultimate
note: The voices lack consonant clusters, short i and u, nasal vowels and the sounds of loans, which are approximated.
espeak_respellings:
  - ["ऽ", ""]
  - ["झ़", "ज़"]
  - ["(?<![कखगजडढफ])़", ""]
  # After a short vowel the dot is a nasal consonant, and at a word's end it is m.
  - ["(?<=[क-ह])ं$|ं(?=[पफबभम])", "म्"]
  - ["(?<=[अइउिुक-ह़])ं(?=[कखगघ])", "ङ्"]
  - ["(?<=[अइउिुक-ह़])ं(?=[चछजझटठडढतथदधन])|(?<!ह)ं(?=[सश])", "न्"]
espeak_corrections:
  - ["ʌ_ɛ_j", "ʌ_j"]
  - ["ɛ_j", "ə_j"]
  - ["a(?![ː\u0303ɪʊ])", "ə"]
  # Nasal endings after a vowel.
  - ["[ʋw]$", "õ", "ओ[ंँ]$"]
  - ["j$", "ẽ", "ए[ंँ]$"]
  - ["iː?_n$", "ĩ", "ईं$"]
  - ['r\._h', "ɽʱ"]
  - ['r\.', "ɽ"]
  - ["ʌ", "ə"]
  - ["c", "tʃ"]
  - ["ɟ", "dʒ"]
  - ["([bdɖɡʒ])ʰ", '\1ʱ']
  # A long consonant is two, of which only the second has aspiration. Before j, eSpeak lengthens without cause.
  - ['(tʃ|dʒ|[ʈɖ])[ʰʱ]?\1', '\1_\1']
  - ["(?<![aeiouɛɔ\u0303])ː(?=_j)", ""]
  - ["(tʃ|dʒ|[pbtdʈɖkɡ])([ʰʱ]?)ː", '\1_\1\2']
  - ["([aeiouɛɔ]\u0303?)ː?", '\1ː']
  # Chandrabindu nasalises a vowel, which keeps a nasal consonant only before a voiced stop.
  - ["([əɪʊaeiouɛɔ])\u0303?(ː?)_[nŋɲɳ](?=_[^ˈˌəɪʊaeiouɛɔ])", "\\1\u0303\\2", "ँ"]
  - ["(\u0303ː?)_n(?=_[^ˈˌəɪʊaeiouɛɔ])", '\1']
  - ["u\u0303ː", "ʊ\u0303", "[ुउ][ंँ]"]
  - ["\u0303(ː?)(?=_b)", '\1_m']
  - ["\u0303(ː?)(?=_[dɖ])", '\1_n']
  - ["\u0303(ː?)(?=_ɡ)", '\1_ŋ']
  - ["[ɲɳ](?=_[tdʈɖj])", "n"]
  # Schwa drops at a word's end, and between a vowel with one consonant and a consonant with a vowel.
  - ["(?<=_)([^_]+_[^_jɾʋ]+)_ə$", '\1']
  - ["([əɪʊː\u0303]_[^_ˈˌəɪʊː]+|[əɪʊː]_[mnŋ]_[pbtdʈɖkɡ][ʃʒ]?[ʰʱ]?)_ə(?=_[^_ˈˌəɪʊː]+_[ˈˌ]?[ɪʊaeiouɛɔ])", '\1']
  - ["([əɪʊː\u0303]_[^_ˈˌəɪʊː]+)_ə(?=_[^_ˈˌəɪʊː]+_[ˈˌ]?ə(?:_[^_ˈˌəɪʊː]+(?:$|_[^ˈˌəɪʊaeiouɛɔ])))", '\1']
  # eSpeak drops the schwa that a nasal or r needs between two consonants.
  - ["(?<=[^əɪʊː\u0303]_)(?=[mnŋɾr]_[^ˈˌəɪʊaeiouɛɔjʋ])", "ə_"]
  # A final i or u is long, and schwa beside a closing h is fronted: "kahnā", "bahan".
  - ["ɪ$", "iː"]
  - ["ʊ$", "uː"]
  - ["ə_h_ə(?=_)", "ɛː_h_ə"]
  - ["(?<=[ˈˌ])ə(?=_h(?:$|_[^ˈˌəɪʊaeiouɛɔ]))", "ɛː"]
  - ["ɛː(?=_j_)", "ə_ɪ"]
  - ["^([^ˈˌ]*)ˌ(?!.*ˈ)", '\1ˈ']
  - ["^([^ˈəɪʊaeiouɛɔ]*)(?=[əɪʊaeiouɛɔ][^ˈ]*$)", '\1ˈ']
  - ["ˌ", ""]
sample_sentences:
  - गाड़ी सात बजे जाती है, इसलिए हम आज रात सामान बाँधेंगे।
  - हमारे घर के सामने की सड़क अभी गीली है।
  - क्या आप एक और प्याला चाय लेंगे?
  - उसने चावल, चीनी और दो किलो आम ख़रीदे।
  - जब संगीत रुका, तो सब दरवाज़े की ओर मुड़े।
  - दुकान इतनी जल्दी क्यों बंद हो गई?
  - बहुत लोग बाहर बैठे थे, फिर बारिश होने लगी!
  - हाँ।
