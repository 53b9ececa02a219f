name: Swedish
tier: basic
note: Word accents come by rule and are approximate; they follow the Stockholm pattern on every voice.
letters: åäöé
espeak: sv
default_voice: sw1
default_models: {duration: klatt}
espeak_corrections:
  # Plain symbols, and one primary stress. eSpeak's secondary stresses follow the rhythm and not the morphemes.
  - ['_|(?<=[tkɵ])ː|(?<=l)_l', '']
  - ['^([^ˈˌ]*)ˌ(?!.*ˈ)', '\1ˈ']
  - ['ˌ', '']
  - ['^([^ˈ]*?)(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])(?!.*ˈ)', '\1ˈ']
  - ['(ˈ.*)ˈ', '\1']
  - ['sx|^ʃ', ɧ]
  - ['ʂ', rs]
  - ['(?<=t)ʃ', ɕ]
  - ['ʉː?', ʉː]
  - ['y(?!ː)', ʏ]
  - ['ɔː', oː]
  # Its IPA loses the r of "rt".
  - ['^(.*?(?:a|ɑː))t', '\1rt', art]
  - ['^(.*?[ɛeə]ː?)t', '\1rt', '[eä]rt']
  - ['^(.*?[ɔoʊu]ː?)t', '\1rt', '[oå]rt']
  - ['^(.*?[œø]ː?)(?=[tɕ])', '\1r', ört]
  - ['^(.*?[ɵʉʏyɪi]ː?)t', '\1rt', '[uyi]rt']
  # Consonants
  - ['^ɕ', ɧ, '^skj']
  - ['t(?:iː|ɪ)(?:uː|ɔ|ʊ)n', ɧuːn, ation]
  - ['nɡ', ŋɡ, 'ng(er[aei]|o)']
  - ['(?<=ː)j(?=ə)', ɡ, '^[^j]*[aeiouyåäö]ge|ljuge']
  - ['(?<=r)[ɡk]', j, '^[^k]*(varg|berg|dvärg|borg|sorg|färg|torg)']
  - ['(?<=ə|ɛ)j', ɡ, '^region']
  - ['(?<=ɪ)k(?=t)', '', '^(?!.*ikt).*[aeiouyåäö].*igt']
  - ['b(?=[ts])', p]
  - ['ɡ(?=[ts])', k]
  - ['(?<=ˈ)ɔ', uː, '^o(tro|kl|fr|br|sk|sp|st[aäö]|sv|pr|tr|gr|kv|pl)|^(för)?modl']
  # ! marks the stressed vowel where eSpeak has another, and !! one that must be long too.
  - ['^(f)ˈ?(?:œ|øː)(r[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)ˈ?(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1œ\2!',
     '^för(?!e(?!n|v)|r[ae]?$|a(s|re.*|n|nde)?$|de|t$|st[ae]?$|rän|slag|dom|ort|middag|namn|skol|hand(?!l)|mån|ord$|ut$|rgår|rå|bund|hör(?!d)|språng|fäder|ing|bi)']
  - ['^([^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)ˈ?(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1!', '^(dukti|genast|syssl|under|upp|över(?!ens|allt)|flertal|medans|någonsin|inflyt)']
  - ['(?:eː|ɛ|ə)(?=r(?:a(?:[rst]|ts|n?də?s?)?|ɪŋ(?:ən|ar|arna)?s?)$)', '!!ə', '^(?!kamera|opera$|numera).*[aeiouyåäö].*er(a|ing)']
  - ['(?:uː|ɔ|ʊ)(?=n(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!ʊ', '(ion|^person|iljon|^citron)(en|er|erna)?s?$']
  - ['(?:eː|ɛ|ə)(?=t(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!ə', 'itet(en|et|er|erna)?s?$']
  - ['(?:eː|ɛ|ə)(?=(?:l|nt|kt|s)(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!ɛ', '[aeiouyåäö].*(ell[at]?|(?<![rs])ent|ekt|(?<!d)esse?)(en|et|er|erna)?s?$']
  - ['(?:iː|ɪ)(?=s[tm](?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!ɪ', '[aeiouyåäö].*((?<!br)(?<!v)ist|ism)(en|er|erna)?s?$']
  - ['(?:iː|ɪ)(?=k?(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!ɪ', '[aeiouyåäö].*(([tnsm]|[bf]|br|bl)ik(en)?|(er|og|eg|om|at|af|or|rg|str|rt|op|ap|of)i(n|et|er|erna)?)s?$']
  - ['(?:øː|œ)(?=[rs](?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!œ', '[aeiouyåäö].*([tjsnd]ör|ufför|[^l]ös[at]?)(en|er|erna)?s?$']
  - ['(?:ʉː|ɵ)(?=r(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!ɵ', '(na|ul|ra|uk|ek|fi|en|ri)[tgs]ur(en|er|erna)?s?$']
  - ['(?:ɑː|a)(?=l(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!a', '[aeiouyåäö].*([inmrkb]al|[no]tal)(a|t|en|et|er|erna)?s?$(?<!ammal)']
  - ['(?:ɑː|a)(?=[tf](?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!!a', '(okrat|ograf|^resultat|^privat|^soldat|^kamrat|^advokat|^kandidat|^klimat|^tomat|^apparat)(a|en|et|er|erna)?s?$']
  - ['(?:ɛː?|ə(?!rs?$|rna))(?=r(?:[at]|[əɛe]ː?[ntr]|ərna|n)?s?$)', '!ɛː', '[aeiouyåäö].*([tnlfi]är)(a|t|en|er|erna)?s?$']
  - ['([aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^aɑeɛəiɪoɔuʊʉɵyʏøœː](?:ɪ|iː)(?:sk[at]?|kər(?:na?)?s?)$)', '!!\1', '[aeiouyåäö].*[aeiouyåäö][^aeiouyåäö](isk|iker)']
  - ['([aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^aɑeɛəiɪoɔuʊʉɵyʏøœː]{2,}(?:ɪ|iː)(?:sk[at]?|kər(?:na?)?s?)$)', '!\1', '[aeiouyåäö].*[aeiouyåäö][^aeiouyåäö]{2,}(isk|iker)']
  - ['^([^aɑeɛəiɪoɔuʊʉɵyʏøœː]*[aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1!',
     '^(kontakt|kontroll|rapport|transport|exakt|poäng|säsong|ballong|balkong|biljett|debatt|konsert|konflikt|produkt|program|miljard|ordentl|modern[at]?$|recept|alarm|present(?!e)|rabatt|sekund(?!ä)|distrikt|minist|etapp|protest(?!e)|kassett|attack|expert|resurs|konstant|agenda|offentl|omkring|varandra|varenda|varann|detsamma|densamma)(?!era)']
  - ['^([^aɑeɛəiɪoɔuʊʉɵyʏøœː]*[aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1!!',
     '^(minut|elev|nivå|miljö|april|maskin|bensin|gardin|kusin|metod|choklad|paket|planet|extrem|stabil|mobil|paris|histori[ae]|betalt|reklam|muslim|gravid|butik|examen|banan(er|erna)?$|fabrik|kredit|turkiet|hallå|såklart|sådär|såhär|italien)']
  - ['^((?:[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*[aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?){2}[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1!', '^(intressant|toalett|restaurang|elefant|elegant|relevant|konferens|konsekvens|konkurrens|överallt)']
  - ['^((?:[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*[aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?){2}[^aɑeɛəiɪoɔuʊʉɵyʏøœː]*)(?=[aɑeɛəiɪoɔuʊʉɵyʏøœ])', '\1!!', '^(medicin|apelsin|analys(?!era)|period|apotek|absolut|europa|januari|februari|promenad|kommentar|individ|katastrof|intervju|perspektiv|ungefär$|örebro)']
  - ['!+(?=[^!]+!)|ˈ(?=.*!)', '']
  - ['(!.*)ˈ', '\1']
  - ['!{2,}(?:ə|ɛ(?!ː))', ˈeː]
  - ['!{2,}ɪ', ˈiː]
  - ['!{2,}a', ˈɑː]
  - ['!{2,}[ʊɔ]', ˈuː]
  - ['!{2,}ɵ', ˈʉː]
  - ['!{2,}œ', ˈøː]
  - ['!{2,}ʏ', ˈyː]
  - ['!+', ˈ]
  # Some last parts of compounds look like endings.
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ].*)[əɛ](?=[lnt](?:[aə][rnts]?)?s?$)', '\1ˌɛ', '[aeiouyåäö].*ä(ll|nn|tt)([ae][rnts]?)?s?$']
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ].*)a(?=ts?(?:[aə][rnts]?)?s?$)', '\1ˌa', '[aeiouyåäö].*(satt|sats|plats)([ae][rnts]?)?s?$']
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ].*(?:st|pl))(?:a|ɑː)(?=[dn](?:[aə][rnts]?)?s?$)', '\1ˌɑː', '[aeiouyåäö].*(stad|plan)(e[nrt])?s?$']
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ].*d)(?:ə|eː)(?=l(?:[aə][rn]?|n)?s?$)', '\1ˌeː', '(för|an|nack|stads|on|e)del(en|ar)?s?$']
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ].*l)a(?=nd(?:ət)?s?$)', '\1ˌa', '[aeiouyåäö].*land(et)?s?$(?<!alandet)(?<!elandet)']
  # | parts the stem from its endings. A stem's last vowel after the stress belongs to a compound's last part.
  - ['([ˈˌ][aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?(?!.*ˌ).*?)(?=(?:(?:a(?:n?d(?=ə)|st|rn|[rntdl])?|(?:ə|ɛ|eː(?=[nt]s?$)(?<!heː))(?:rn|[rl]t|rl(?=ɪ|iː)|lsk|ls|ln|nd(?=ə)|[rntl])?|(?:ɔ|ʊ|uː(?=r(?:na)?s?$|$))(?:rn|[rnm])?|(?:ɪ|iː(?=ɡ|t?$|[aəu]))(?:skt|sk|[ɡŋtkn])?|(?:ɵ|ʉː(?=[ms]$))m?|ɑː(?=də$|rə$))s?)*$)', '\1|']
  - ['(ˈ[aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^|ˌ]*?)([aɑeɛəiɪoɔuʊʉɵyʏøœ]ː?[^aɑeɛəiɪoɔuʊʉɵyʏøœ]*\|)', '\1ˌ\2']
  - ['(?<=[ˈˌ])ə', ɛ]
  # Vowels are short before the stress and in endings.
  - ['iː(?=.*ˈ|[^|]*$)', ɪ]
  - ['uː(?=.*ˈ|[^|]*$)', ʊ]
  - ['ɑː(?=.*ˈ|[^|]*$)', a]
  - ['ʉː(?=.*ˈ|[^|]*$)', ɵ]
  - ['(?:[eɛ]ː|(?<!^b)ə)(?=.*ˈ)', ɛ]
  - ['(?:eː|ɛ)(?=[^|]*$)', ə]
  - ['oː(?=.*ˈ)', ɔ]
  - ['\|', '']
  # A vowel is long before rd, rl and rn, and keeps its length before an ending.
  - ['(?<=[ˈˌ])œ(?=r[dnl])', øː, 'ör[dnl]']
  - ['(?<=[ˈˌ])ɛ(?=r[dnl])', ɛː, 'är[dnl]']
  - ['(?<=[ˈˌ])œ', øː, '(hör|kör|för|rör|stör)ts?$|behöv|köpt|^sö(dra|kt)|försökt|besökt|skönt|grönt|löst|^övn|^nöd|^stöd']
  - ['(?<=ˈ)ɛ', ɛː, '^(lägre|lägst|krävs|krävd|krävt|lärt|därför|därmed|närm|närh|jäv|täv|vädr)']
  - ['(?<=ˈ)ɛ', eː, '^(trevl|lever$|levde|levt|rent)']
  - ['(?<=ˈ)ɪ', iː, '^(fint|krig|bidr|likt|rikt$)']
  - ['(?<=[ˈˌ])a(?=ɡ|kt)', ɑː, '^rakt|(drag|slag|lag|tag|dag)(en|et|ar|arna)?s?$']
  - ['(?<=[ˈˌ])a', ɑː, '^(vakn|statl|reklam|japan)']
  - ['(?<=ˈ)ɑː', a, '^skratt']
  - ['(?<=ˈ)øː', œ, '^hög(t|st)']
  - ['(?<=ˈ)ɛː', ɛ, '^(män|vän|välkom.*)$']
  - ['(?<=ˈ)oː', ɔ, '^(sånt|nån|nåt|sån|ålder.*|våld.*|låts.*)$']
  - ['(?<=ˈ)oː', uː, '^jord']
  - ['(?<=ˈ)uː', oː, '^(sov|lov|kol$|son$)']
  - ['(?<=ˈ)ɔ', ʊ, '^(trodd|bodd|bott$|trott|ost(en|ar)?$|blomm|moster)']
sample_sentences:
  - "Båten går klockan sju, så vi packar i kväll."
  - "Ett tunt lager is täckte trädgårdsgången."
  - "Vill du ha en kopp kaffe till?"
  - "Varför stängde museet så tidigt?"
  - "Ingen såg barnet på bron."
  - "Ja."
