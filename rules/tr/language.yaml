name: Turkish
tier: basic
espeak: tr
default_voice: tr1
letters: âçğıîöşûü
lower_case: {I: ı, İ: i}
stress: last
note: Stress comes by rule, so that of many names and loanwords is wrong.
espeak_respellings:
  - ["'", ""]
  - ["î", "i"]
  # eSpeak loses ğ and the vowel after it, so w stands for it.
  - ["w", "v"]
  - ["ğ", "w"]
espeak_corrections:
  # Back to the phonemes of the spelling.
  - ['(\w)ː(?<![aeiouɯɪʊɛæɔøœy]ː)', '\1\1']
  - ["[_ˈˌː]", ""]
  - ["ɪ", "i"]
  - ["[ɛæ]", "e"]
  - ["ʊ", "u"]
  - ["ɔ", "o"]
  - ["ø", "y"]
  - ["ɫ", "l"]
  - ["c", "k"]
  - ["ɟ", "ɡ"]
  - ["ɾ", "r"]
  - ["w", "ɰ"]

  # A ! goes after each syllable that may be stressed, and the first one wins. First, stems with their own stress.
  - ['^(an(?=kara)|istan(?=bul)|iz(?=mir)|bur(?=sa)|antal(?=ja)|tyr(?=kije)|avru(?=pa)|ameri(?=ka(?![nl]))|alman(?=ja)|fran(?=sa)|inɡilte(?=re)|ital(?=ja)|ispan(?=ja)|rus(?=ja)|ʒapon(?=ja)|lon(?=dra)|bos(?=ton)|me(?=ri$))', '\1!']
  - ['^((?:bu|ʃu|o)(?=ra[dsjl])|ne(?=re[dsjl]|den$|dir$|dʒi$)|na(?=sɯl)|han(?=ɡi)|ni(?=tʃin$|je$)|kim(?=se|dir$)|hitʃ(?=bir)|bir(?=katʃ|tʃok|az)|her(?=kes|hanɡi|halde)|bu(?=ɡyn)|ba(?=zɯ|zen$)|(?:bœj|ʃœj|œj)(?=le)|son(?=ra)|ʃim(?=di)|œn(?=dʒe)|tyrk(?=tʃe))', '\1!']
  - ['^(a(?=ma$|dʒaba$)|fa(?=kat$)|tʃyn(?=ky$)|an(?=dʒak$)|bel(?=ki$)|san(?=ki$)|ja(?=ni$|rɯn$)|he(?=men$|nyz$)|ha(?=jɯr$|di$|la$)|haj(?=di$)|e(?=vet$|ɰer$)|lyt(?=fen$)|za(?=ten$)|sa(?=dedʒe$)|jal(?=nɯz$|nɯzdʒa$)|ar(?=tɯk$)|as(?=la$|lɯnda$)|ji(?=ne$)|iʃ(?=te$)|mer(?=haba$)|jok(?=sa$|tu)|var(?=dɯr$|sa$)|(?:ben|sen)(?=dʒe$|le$)|aj(?=rɯdʒa$)|keʃ(?=ke$)|hat(?=ta$)|deɰil)', '\1!']
  - ['^(an(?=ne)|ab(?=la)|tej(?=ze)|am(?=dʒa)|ban(?=ka)|ma(?=sa(?![lʒr]))|lokan(?=ta)|pen(?=dʒere)|sine(?=ma)|ɡaze(?=te)|rad(?=jo)|tʃan(?=ta)|pos(?=ta)|sandal(?=je)|yniversi(?=te))', '\1!']
  # Suffixes that cannot be stressed: the negative, -yor, the copula and its persons, -(y)la, -ken and -ca.
  - ['(?<=..)(?=m[iɯuy]jor|m[ae](?:d[iɯ]|d[ae]n$|m[iɯ]ʃ|j[ae](?:dʒ|n|l[iɯ]m|r[ae]k)|j[iɯ](?:p|n$|n[iɯ]z$)|s[ae]|s[iɯ]n$|m[ae](?:k|s|l|[mz])))', "!"]
  - ['(?<=[iɯuy])(?=jor)', "!"]
  - ['(m[iɯuy]ʃ|[ae]dʒ[ae]k|m[ae]z|m[ae]l[iɯ]|bilir)(?=[tdj][iɯuy]|s[aeiɯuy]|m[iɯuy]ʃ|[iɯuy][mz]$)', '\1!']
  - ['(?<=dʒ[ae])(?=ɰ[iɯ][mz]$)', "!"]
  - ['([aeiɯouœy][^aeiɯouœy]*[aeiɯouœy])(?=j(?:d[iɯuy]|m[iɯuy]ʃ|s[ae]|l[ae]$|ken$|[iɯuy][mz]$))', '\1!']
  - ['([aeiɯouœy][^aeiɯouœy]*[aeiɯouœy](?<!l[ae])r)(?=s[ae]|s[iɯuy]n|[iɯuy][mz]$)', '\1!']
  - ['([aeiɯouœy][^aeiɯouœy]*[aeiɯouœy][^aeiɯouœy]*?)(?=[dt][iɯuy]r(?:l[ae]r)?$|(?<![aeiɯouœy])(?:l[ae]|ken|(?:dʒ|tʃ)[ae])$)', '\1!']
  - ['$', "!"]
  - ['^([^!]*?)([aeiɯouœy][^aeiɯouœy!]*)!', '\1ˈ\2']
  - ["!", ""]

  # Long vowels: those of common loanwords, and those before a ğ that closes the syllable.
  - ['^(zˈa(?=ten)|sˈa(?=dedʒe)|jˈa(?=ni$)|bˈa(?=zɯ|zen)|la(?=zˈ?ɯm)|sa(?=hˈ?i[pb]|kˈ?in|nij)|ta(?=nˈ?e|rˈ?ih|tˈ?il)|ifa(?=d)|dynjˈ?a|hˈa(?=la$)|ha(?=lˈ?in?d?ˈ?e)|dʒa(?=mˈ?i)|a(?=ilˈ?e|ˈ?it$))', '\1ː']
  - ['(?<=[^kɡl]a)(?!ː)', "ː", '^[^a]*[^kgl]â[^a]*$']
  - ['(?<=e)ɰ(?![ˈaeiɯouœy])', "j"]
  - ['(?<=[aiɯouœy])ɰ(?![ˈaeiɯouœy])', "ː"]
  # k, g and l are palatal in a syllable with a front vowel, and before â and û.
  - ['k(?=ˈ?[eiœy])|(?<=[eiœy])k(?![ˈaɯou]|[kr]ˈ?[aɯou])', "c"]
  - ['ɡ(?=ˈ?[eiœy])', "ɟ"]
  - ['k(?=ˈ?[au])', "c", "k[âû]"]
  - ['ɡ(?=ˈ?[au])', "ɟ", "g[âû]"]
  - ['(?<=.)l(?=ˈ?[aɯou])|(?<=[aɯou])l(?!l?ˈ?[eiœy])|(?<=[aɯou]ː)l(?!ˈ?[eiœy])', "ɫ", "^(?!.*l[âû]|hala$|plan|il[aâ][çcn]|selam|reklam|silah|kalp|kalb|rol|gol|kontrol|alkol|normal|hayal|ihtimal|kabul|sosyal|hal$|halde)"]
  - ["r", "ɾ"]
sample_sentences:
  - "Vapur yedide kalkıyor, bu yüzden bavulu akşam toplayacağız."
  - "Bahçe yolunu ince bir buz kaplamıştı."
  - "Bir fincan kahve daha ister misin?"
  - "Müze neden bu kadar erken kapandı?"
  - "Köprüdeki çocuğu kimse görmedi."
  - "Yok."
