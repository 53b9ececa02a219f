name: Portuguese
tier: deep
blank_names: {" ": espaço, "\u00a0": espaço fixo, "\t": tabulação, "\n": nova linha}
letters: áàâãçéêíóôõúü
# In Portuguese SAMPA r is the tap, and @ the vowel of European "de".
sampa_to_x_sampa: [['r(?!\\)', "4"], ["@", "1"]]
espeak: pt
default_voice: br4
default_style: pt-BR
stress: penultimate

# eSpeak guesses badly at what the spelling leaves open, so it is given words that leave nothing open: "cabêça", "tácsi".
# On the way, a + or - before the word says that its stressed e or o is open or closed. The first rule to set one wins.
# J and W are glides, U is the u of "qu" and "gu", and Y is a vowel that takes no stress.
espeak_respellings:
  # Foreign and old spellings.
  - ["'", ""]
  - [à, a]
  - ['(?<=[çnstr])ao(?=s?$)', ão]
  - ['^(c)e(?=lsius$)', '\1é']
  - ['^(voc|tamb|ningu|algu|tr)e(?=[sm]?$)', '\1ê']
  - ['^(s|j)u(?=per$|nior$)', '\1ú']
  - ['^(h|v|)i(?=per$|tler$|deos?$|c?tor$|gor$)', '\1í']
  - ['^(st|h|m)a(?=tus$|bitat$|ster$)', '\1á']
  - ['(?<=...)ing(?=s?$)', Ym]
  - ['sc?h', ch]
  - [ph, f]
  - ['(?<=[^cln])h(?![aeiouyáéíóúâêôã])|(?<=[tdgkrwb])h', ""]
  - ['c?k(?=[eiyéêí])', qu]
  - ['c?k|q(?![uü])', c]
  - ['([bdfglmnptvz])\1|(s)s(?![aeiouyáéíóúâêôãõ])', '\1\2']
  - ['(?<=[aeiou].)y$|(?<=[aeiou]..)y$|(?<=[aeiou].[^aeiou][^aeiou])y$', Y]
  - [y, i]
  - ['^w(?=a[lgn])', v]
  - ['w(?=[aeiouáéíóú])', W]
  - [w, u]

  # An adverb in -mente and a diminutive in -zinho are two words, and the first gets back the accent that it lost.
  - - >-
      (?x:^(?!(?:ali|cumpri|experi|imple|comple|suple|regula|docu|argu|movi|ator|frag|orna|funda|incre|pavi|vee|sedi
      |incle|ama|acor|instru|parla)mente$)(\w{2,}[aelrzsmu]|so|ma)mente$)
    - '\1 mênte'
  - ['^(?!(?:co|vi|avi|circunvi|ra|ju[ií]|nari|rapa|cru|bele|prince)zinh)(\w*[aeiouãlrn])z(inh[oa]s?)$', '\1 z\2']
  - ['^(quatro|sete|oito|nove)cent', '\1 cênt']
  - ['^(so|po|no|avo|vovo)(?= )', '+\1']
  - ['^(cafe|pe|mane|jacare)(?= )', '+\1h']
  - ['a(?=(?:[b-df-hj-np-tv-z]+ic[ao]|vel|ria|pida|lida|cil) )', á]
  - ['(?<=..)e(?=[b-df-hj-lp-tv-z]+ic[ao] )|(?<=^s)e(?=ria )', é]
  - ['e(?=[mn]t?ic[ao] |nea )', ê]
  - ['i(?=(?:[b-df-hj-np-tv-z]+ic[ao]|vel|cil|[nt]ima|[mtg]ida|cita) )', í]
  - ['o(?=(?:[b-df-hj-lp-tv-z]+ic[ao]|p?ria|bvia|lida|xima|tima) )', ó]
  - ['o(?=[mn]ic[ao] )', ô]
  - ['u(?=(?:[b-df-hj-np-tv-z]+ic[ao]|ltima|bita|til|pida) )', ú]
  - ['a(?=nea )', â]

  # Open and closed e and o. A noun is closed where its verb is open: "o jogo", "eu jogo".
  - - >-
      (?x:^(?=(?:acerto|aperto|apelo|atropelo|começo|conserto|concerto|desespero|desprezo|emprego|enterro|erro|espeto|gelo
      |governo|interesses?|peso|rego|seco|secas?|selo|sossego|tempero|tropeço|arremesso|zelo|modelo|cercas?|endereço|testo
      |aborto|acordo|adorno|almoço|arroto|choro|conforto|consolo|contorno|controles?|encosto|esboço|esforço|estorvo|forro
      |forças?|gosto|gozo|jogo|molho|namoro|olho|piloto|reforço|retorno|rolo|rolhas?|soco|sopro|suborno|toco|topo|torno
      |transtorno|troco|torres?|boto|dobro|esgoto|folhas?|bolo|cortes?|borras?|coro|porto|posto|controlo|soltas?|solto)$))
    - +
    - VERB
  - ['^(?=colher$)', "-", VERB]
  # Open, against the endings below.
  - - >-
      (?x:^(?=(?:
      (?:mulh|colh|talh|qualqu|quaisqu|sequ|requ|qu|chancel|xavi|hal?t|vi)er(?:es)?
      |(?:\w*(?:tiv|fiz|pus)|pud|quis|soub|d(?!es[st]es?\b)|vi|convi|intervi|diss|houv|troux|coub)e(?:r|res|rem|rmos|ram|ra|sses?|ssem|stes?)
      |(?:e|qu|esp|sup|g|alt|op|consid|lid|lib|recup|tol|acel|exag|prosp|coop|pond|mod|imp|desesp|temp|enum|reit|vi)e(?:ram?|res|rem)
      |(?:pre|re|trans|con|inter|di|in|pro)?ferem|(?:su|di|in)gerem|(?:ad|ins)erem|(?:inter|estr)essem|(?:estr|m|qu[ei]rm)esses?
      |dez|fezes|(?:r|pr|despr|menospr|rev|embel)e(?:za|zas|zam|zo)|(?:p|l|il)esa[sm]?|i?lesos?|obes[ao]s?|coes[ao]s?|(?:t|hipót|dioc|catequ)eses
      |(?:v|evang)elh[ao]s?|invej[ao][sm]?|(?:fl|m|br)echas?
      |(?:p|m|imp|desp|exp)eç[ao][sm]?|(?:com|recom|trop)eça[sm]?|(?:qu|m|hosp|v|arr|env)edam?|quedas|(?:mo|parap)edas?|credos?
      |\w*(?:pl|dir|cr|corr|qui|af|j|interpr|sel|dil|sol|fab|quit|cicl|atl|prof|acarr|del)(?<!corn)(?<!gorj)(?<!sarj)(?<!tarj)eta[sm]?|(?:m|s|r|n|b|v|di|po|col|er|asc|est|z|t)etas?(?<!teta)(?<!tetas)
      |acessem?|(?:c|proc|ingr|expr|conf|atrav|regr)essem?|e?levo|testas?|aposto|creches?|caracteres|requerem|fodas?|mor|\w+(?:rr|p)eias?(?<!correia)(?<!correias)
      |(?:id|assembl|plat|estr|gel|europ|cor|colm|odiss|epop|diarr|pomp|jud|galil|at|hebr|alcat|traqu|ur|panac|apn|andr|pleb|onomatop|cefal)eias?
      |\w+eic[ao]s?|\w+oides?|\w*(?:j|b|tr|paran|tram|sequ)oia[sm]?|apoia[sm]?|apoiem?|(?:her|paran|est|\w+z)oic[ao]s?
      |(?:mai|men|melh|pi|red|arred|su|maj|pormen|derred)or(?:es)?
      |(?:ad|expl|ign|ch|m|dem|nam|melh|pi|elab|colab|dev|impl|dec|comem|incorp|evap|apav|vig|aprim|anc|deteri)ores?
      |(?:ad|rest)ora[sm]?|(?:p|d|g)osam?|(?:v|f|n|vel|fer|atr|alg|albatr)oz(?:es)?
      |(?:corp|forn|fog|jog|olh|oss|ov|nov|pov|poç|porc|port|aeroport|mort|tort|gross|tijol|miol|caroç|destroç|esforç|reforç|socorr|corv|troc|\w*post)os
      )\b))
    - +
  # Closed e.
  - - >-
      (?x:^(?=(?:
      (?:n|d|aqu|daqu|naqu|áqu)?eles?|[nd]?es[st]es?|pel[ao]s?|interesses?|mesm[ao]s?|(?:es|[cdmort]e|con|man|re|ob|de|en|entre|abs)?teve|vezes|treze
      |(?:r|par|s|v|d)edes?|verdes?|desde|mercedes|acerca|diego|vanessa|fonseca|pacheco|montenegro|quaresma|extras?|(?:s|l|v|cr|d)erem
      |(?:ac|ap|cons|conc|desconc|enx)ertos?|(?:b|t)erç[ao]s?|cerc[ao]s?|(?:est|al)erco|perd?c?a[sm]?|perco|esquerd[ao]s?|(?:lac|c|l)erd[ao]s?
      |(?:|ent|at|dest|bez)erros?|bezerras?|(?:des)?governos?|(?:t|\w*f)erm[ao]s?|ermos?|acervos?|nervos?|cera|peras?|(?:desesp|temp|exag|esm)eros?
      |(?:cab|mod|g|s|ap|p|pesad|cotov|tornoz|nov|cam|z|atrop|desm|cap|rest)elos?|estrelas?|(?:p|pr|surpr|ac|t|indef|contrap|sobrep)esos?|desprezos?
      |(?:s|b)ec[ao]s?|\w*esc[ao]s?(?<!pesca)(?<!pescas)|(?:des)?empregos?|(?:gr|sos+|aconch|morc|n|gal|borr|lab|pel)egos?|gregas?|cheg(?:[ao]|ue)[sm]?|negr[ao]s?
      |(?:c|s|b|t|cont|pret|hipert)e[sx]t[ao]s?|(?:av|esp|arrem|g|trav)essos?|(?:esp|cond)essas?|(?:cr|v)esp[ao]s?|cepas?|(?:tr|rel|l)evos?|seb[ao]s?|zebras?|letras?|pedro|cedros?
      |(?:pr|esquel|esp|panfl|folh|son|amul|cor|gu|du|quart|quint|grav|espol|carb|clor|sulf|ciann?|livr|barr|lev)etos?
      |\w+etas?|\w+(?:c|nd|b|m|rr|lh|erd|crev|iv)estes?
      |(?:bilh|fogu|tap|sorv|sabon|capac|gabin|banqu|alfin|macac|cac|col|bracel|ramalh|palac|lembr|verb|tamp|cavall?|porr|fals|estil|corp|jogu|tor?p|balanc|artigu)etes?
      |(?:d|\w*scr|atr)ev[ao][sm]?|(?:b|rec|perc|aperc|conc)eb[ao][sm]?|(?:prom|comprom|com|subm|rem|introm|derr)et[ao][sm]?|meto|mex[ao][sm]?
      |(?:conv|inv|rev|subv)ert[ao][sm]?|ferv[ao][sm]?|exerç[ao][sm]?|erg[ao]|ergu[ao][sm]?
      |\w*e(?:d[ao]|sç[ao]|ç[ao]|[sz]a|j[aeo]|[lc]h[aeo]|sse|ses|zes|ram|rem|rmos|z|r|res)[sm]?(?<!ers)(?<!erm)
      )\b))
    - "-"
  # Closed o. In the feminine and the plural, many of these open: "novo", "nova", "novos".
  - - >-
      (?x:^(?=(?:
      hoje|doze|sob|potros?|gols?|golfe|podres?|con+osco|convosco|rodolfo|moscovo|botafogo|enxofre|opa|controlos?|soltas?|garotas?|\w*por(?:mos|em)|\w+corpo|cafofos?|(?:ca|qua)torze|sobre|fo(?:r|res|rem|rmos|ram|sse|sses|ssem|ste|stes)|arroz|torres?|doces?|controles?|fossos?|agridoces?
      |(?:t|b|l|m|r|f|g|g?ar|r?ap|esp|marip|rap)(?:od|ob|oç)[ao]s?(?<!moda)(?<!modas)(?<!modo)(?<!modos)(?<!roda)(?<!rodas)(?<!roça)(?<!roças)
      |(?:b|l)oc[ao]s?(?<!loco)|(?:g|gar|mar|r|can)ot[ao]s?(?<!rota)(?<!rotas)|(?:pil|esg|br|arr|gafanh|perdig|b|c|min[h]|canh|escr)otos?|(?:esp|rap|marip)os[ao]s?
      |(?:f|b|r|esc|enc|rec|c|ac|tr|rep|pi|m|ferr|ca|zar)olh[ao][sm]?(?<!molha)(?<!molham)|olho|(?:b|t|r|cons|tij|mi|crioul|reb|mons)olos?|tolas?|cebolas?|(?:b|reemb|desemb)ols[ao]s?
      |(?:p)olvos?|golfos?|(?:s|rev|env)oltos?|soltas|toldos?|polpas?|(?:res|env|desenv|dev|diss|abs)olv[ao][sm]?
      |(?:c|m|soc|oc|perc|rec|conc|dec|disc|esc|transc|cach|p|g|z|mod|masm|gang|f)orr[ao][sm]?(?<!forra)|(?:m|prom|rem|com)ov[ao][sm]?|sofr[ao][sm]?|absorv[ao][sm]?|mord[ao]|(?:dis|re|con)?torç[ao][sm]?
      |(?:f|esf|ref)orço|forças?|forcas?|porco|corpo|anticorpo|(?:m|p|t|h|ab|conf|desconf|aerop|desp|helip|natim)orto|(?:ab|conf|h|desp)ortos|gord[ao]s?|(?:des)?acordos?|(?:ab|reb|b|t)ordo|tordos
      |(?:f|t|c|m|ad|ret|cont|ent|transt|sub|est)ornos?|corvo|estorvos?|dorsos?|(?:ch|nam|c|s|f|dec|desaf|agou)oros?
      |(?:n|p|ren)?ovo|escovas?|alcovas?|(?:f|j|diog|desaf)ogo|diogo|sogros?|(?:gr|col)?osso|(?:\w*p|g|desg|r|ag|enc|m)osto|(?:g|desg|r|enc)ostos|(?:cr|lag)ostas?|ostras?
      |(?:m|f|t|r)osc[ao]s?(?<!rosco)|(?:s|c|t|tr|reb|suf|barr)ocos?|ocos?|ocas?|(?:s|p|est)opas?|(?:t|esc)opos?|sopros?|dobro|globos?|(?:m|f|est)of[ao]s?|(?:n|est|b|arr)ojos?|gozo|(?:r|c|fr)ox[ao]s?|(?:p|tr|car|alm|pesc|esb|alvor|destr|col)oços?|poças?
      |\w*(?:[dts]ora|oso(?!s)|or|ores)s?(?<!ors)
      )\b))
    - "-"

  # The letter x, and a u that is heard after q or g.
  - ['^([+-]?(?:in|co|re|pre|h)?[eê])x(?=[aeiouáéíóúâê])', '\1z']
  - ['(?<=pr[oó])x(?=im)|(?<=m[aá])x(?=im)|(?<=au)x(?=[ií]l)|(?<=trou)x(?=[eé])|(?<=sinta)x', ss]
  - ['(?<=[eê])x(?=[^aeiouáéíóúâêôãõ ])', s]
  - - >-
      (?x:(?:(?<=fi)|(?<=se)|(?<=t[aáoó])|(?<=\b[oóa])|(?<=[dn][oó])(?<!\bno)|(?<=r[oó])(?<!\bro)(?<!rro)|(?<=i[oó])|(?<=[lnv][eé])(?<!\bale)(?<!\bve)|(?<=flu)|(?<=proli)
      |(?<=\bbo)|(?<=\b[ms]a)|(?<=mar)|(?<=de)|(?<=l[aá])(?<!rela)|(?<=\bmi)|(?<=\bte)|(?<=\bau)|(?<=ana))x(?!(?<=tax)[ao](?!nom))|x\b)
    - cs
  - [x, ch]
  - - >-
      (?x:(?:(?<=freq)|(?<=cinq)|(?<=tranq)|(?<=seq)(?=u[eê](?:n|st|l))|(?<=eloq)|(?<=delinq)|(?<=\bag)(?=uen)|(?<=ling)(?=u[ií])|(?<=líng)|(?<=ping)(?=ui[mn])
      |(?<=ambig)|(?<=sag)|(?<=ung)(?=uen)|(?<=\barg)(?=u[ií])|(?<=\beq)(?=u(?:in[ao]s?\b|est|idi|ita))|(?<=\baq)(?=u[ií]f)|(?<=apazig)|(?<=averig)|(?<=ubiq)|(?<=iniq)|(?<=contig)
      |(?<=\bq)(?=uinq)|(?<=ensang)|(?<=consang)|(?<=enxag)|(?<=enchag))u|(?<=[qg])ü|(?<=[qg])u(?=[aoáóâôãõ]))
    - W
  - [ü, u]
  - ['(?<=[qg])u(?=[eiéêíY])', U]

  # An i or u after a vowel is a glide, but not in "rainha", "ruim", "juiz" and "saiu".
  - ['(?<=[aeouáéóúâêôã])i(?!nh|u|[lmnrz](?![aeiouáéíóúâêôãõrh]))', J]
  - ['(?<=[aeioáéíóâêô])u(?!nh|[lmnrz](?![aeiouáéíóúâêôãõrh]))', W]
  # Without an accent, a word in -a, -e, -o, -am or -em is stressed on the last syllable but one, and others on the last.
  - ['^([^áéíóúâêôãõ ]*)([aeiou])(?=[^aeiouY ]*(?:(?:[aeo]s?|[ae]m|[eo]ns?|Y[ms]*)\b))(?![^ ]*[áéíóúâêôãõ])', '\1ˈ\2']
  - ['^([^áéíóúâêôãõˈ ]*)([aeiou])(?=[^aeiouáéíóúâêôãõˈ ]*(?: |$))', '\1ˈ\2']
  - [' zinh', ' zính']
  - ['ˈa(?=[mn])', â]
  - [ˈa, á]
  - [ˈi, í]
  - [ˈu, ú]
  - ['^(\+.*)ˈe', '\1é']
  - ['^(\+.*)ˈo', '\1ó']
  - ['^(-.*)ˈe|ˈe(?=[mnJWaeo])', '\1ê']
  - ['^(-.*)ˈo|ˈo(?=[mnJWaeo])', '\1ô']
  - [ˈe, é]
  - [ˈo, ó]
  - ['^[+-]|(?<=é)h(?= )', ""]
  - [Y, i]
  - [U, u]
  - ['(?<=[JW])s(?=[aeiouáéíóúâêôãõ])', z]
  - [qW, cW]
  # Alone, a vowel with an accent would be named.
  - ['^(?=[áéíóúâêô]W?s?$)', h]

espeak_corrections:
  # It leaves forms of "ser", "ter" and "estar" without a main stress.
  - ['^([^ˈ]*)ˌ(?=[^ˈˌ]*$)', '\1ˈ']
  - ['^([^ˈaɐeɛɨioɔu]*)(?=[aɐeɛɨioɔu][^ˈ]*$)', '\1ˈ']
  - ['ˈɐ(?!\u0303)', ˈa, '^[^â]*á[^â]*$']
  # Notation. eSpeak's secondary stresses only follow the rhythm, and it puts a vowel after a coda r.
  - ['ˌ|ː|ʲ|(?<=ɾ)_ə', ""]
  - ['_+', _]
  - ['[rɹ]', ɾ]
  - [x, ʁ]
  - [y, ɨ]
  - ['[æɑ]', a]
  - ['(?<=[aɛɪ])_?ʊ', _l, '[áéí]l(?![aeiouáéíóúâêôãõh])']
  - [ˈɪ, ˈi]
  - ['([td])[ʃʒ]', '\1']
  - ['t_ʃ', tʃ]
  - ['d_ʒ', dʒ]
  - ['(?<=[nzʒl]_)ɾ', ʁ]
  - ['(?<=ɛ_)ɾ(?:_ɾ)?', ʁ, '^[^r]*érr[^r]*$']
  - ['(?<![ˈ])(ɐ̃ʊ̃|o\u0303|õ|ɐ̃)(?=(?:_[jɨ])?(?:_[sʃm])?$)', 'ˈ\1', '^(?!(?:ór[gf]|bênç|sót|acórd|ím|cristóv|estêv)ã).*[ãõ][eo]?[sm]?$']
  # Nasal vowels and diphthongs.
  - [ɐ̃ʊ̃, ɐ̃_w]
  - ['(?<=ɐ̃_)[ɨɪi]', j, 'ã[ei]']
  - ['_j_m$', _j_ẽ_j, 'õem$']
  - ['(?:eɪ|e|ɛ|ɨ)_[ŋmn](?=(?:_[sʃ])?(?: |$))', ẽ_j]
  - ['eɪ(?=_ŋ|_m_[pb])', e]
  - ['([aɐeɛɨioɔuʊ])\u0303?_(?:ŋ|m(?!_n)|n)(?=_ˈ?[^ˈaɐeɛɨioɔuʊɪjwẽõũĩ]| |$)', "\\1\u0303"]
  - ["a\u0303", ɐ̃]
  - ["[ɛɨ]\u0303", "e\u0303"]
  - ["ɔ\u0303", "o\u0303"]
  - ["ʊ\u0303", "u\u0303"]
  - ["(?<=[iueo])\u0303(?=_[mnɲ]_)", "", '[íúêô](?:[mn]h?[aeiou])']
  - ['(?<=ˈ)e(?=ɪ|_[ij])', ɛ, éy]
  - ['(?<=ˈ)u_[iɪ]_t', ũ_j_t, '^múyt']
  # Other diphthongs.
  - ['(?<=[aɐeɛoɔu])ɪ', _j]
  - ['(?<=[aɐeɛi])ʊ', _ʊ]
  - ['(?<=[aɐeɛoɔuʊ]_)[iɪ]', j]
  - ['(?<=ˈi_)ʊ(?=_[^sʃ])', o]
  - [ʊ, u]
  # Only the last stress is a main one.
  - ['ˈ(?=.*ˈ)', ˌ]

# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - O barco sai às sete, por isso vamos fazer as malas esta noite.
  - Uma fina camada de gelo cobria o caminho do jardim.
  - Quer mais um pouco de café?
  - Ela mediu a cozinha, o corredor e os dois quartos.
  - Ninguém viu o menino que olhava do alto da ponte.
  - Quando a música parou, todos se voltaram para a porta.
  - Guarde as garrafas vermelhas junto dos limões.
  - Quando fecha o museu durante o mês de agosto?
  - Lá fora, muita gente admirava a paisagem; depois começou a chover!
  - Sim.

locales:
  pt-BR:
    espeak: pt-br
    espeak_respellings+:
      # A learned prefix keeps its open vowel before a whole word.
      - ['^(m|r|el|h|t)e(?=(?:ta|tro|tero|tra|ga)(?!d[ei]|lh|l[iuú]|b[oó]l|f[oó]r|mor|p[oó]l|sp|v[ií]s|c[eé][dsr]|r[oó]g)[^ ]{7})', '\1é']
      - ['^(p|m|f|pr)o(?=(?:li|to)(?!t|ci|r[ií]|g[rê]|c[oó]l|c?l[ií]|m[eé]r|n[eé]s)[^ ]{7})', '\1ó']
      - ['l(?![aeiouáéíóúâêôãõh])', W]
      - [J, y]
      - [W, w]
    espeak_corrections+:
      - ['l_j', ʎ, lh]
      - ['(?<=_)s_s', s]
      # A last unstressed vowel is i, ɐ or u, and after the stress it makes a glide of an i or u before it.
      - ['(?<![ˈˌ])[eɨ](?=(?:_s)?(?: |$))', i]
      - ['(?<![ˈˌ])a(?=(?:_s)?(?: |$))', ɐ]
      - ['(?<![ˈˌ])o(?=(?:_s)?(?: |$))', u]
      - ['(?<=_)(?<![pbtdkɡfv]_[ɾl]_)i(?=_[iɐu](?:_s)?(?: |$))', j]
      - ['(?<=[^ˈˌ]_)u(?=_[iɐu](?:_s)?(?: |$))', w]
      - [ɨ, e]
      - ['(?<![ˈˌ])ɛ', e]
      - ['(?<![ˈˌ])ɔ', o]
  pt-PT:
    default_voice: pt1
    default_style: neutral   # There is no European speech to train on.
    espeak_respellings+:
      # The mute letters of the spelling before 1990.
      - ['(?:(?<=^[aá])|(?<=^rea)|(?<=^reda)|(?<=^ez[aá])|(?<=atr[aá])|(?<=dir[eé])|(?<=[bjo]j[eé])|(?<=corr[eé])|(?<=prot[eé])|(?<=[cs][oe]l[eé])|(?<=^el[eé])|(?<=^[ae]f[eé])|(?<=sp[eé])(?=ct[áií])|(?<=^s[eé])(?=ct)|(?<=^fa)(?=ct[ôú])|(?<=quit[eé]))c(?=[tç])|(?:(?<=^[oó])|(?<=^ad[oó])|(?<=^ba)|(?<=^esc[eé])|(?<=^rec[eé])|(?<=^eg[ií]))p(?=[tç])', ""]
      # Before the stress, an accent keeps a vowel from being reduced. Many once stood before a mute c or p.
      - ['^a(?=ç(?:ão|ões)|ci[oó]n|t(?:ôr|ríz|[ií]v))', á]
      - ['(?:(?<=^re)|(?<=^red)|(?<=^fr)|(?<=^refr)|(?<=^infr)|(?<=^atr)|(?<=^extr)|(?<=^estr)|(?<=^trans)|(?<=^inter)|(?<=^contr)|(?<=^distr)|(?<=^abstr)|(?<=^co))a(?=ç(?:ão|ões)|ci[oó]n|t(?:ôr|[ií]v))', á]
      - ['(?<=^f)a(?=t(?:[oô]r|[uú]r))|(?<=^b)a(?=t[ií][sz])|(?<=^tr)a(?=tôr)|(?<=^g)a(?=nh)|(?<=^p)a(?=d(?:êJr|arí))|(?<=^c)a(?=vêJr)|(?<=^v)a(?=dí[oa])|(?<=^rel)a(?=ch)|(?<=^car)a(?=ter)', á]
      - - >-
          (?x:(?:(?<=dir)|(?<=corr)|(?<=col)|(?<=sel)|(?<=[bn]j)|(?<=traj)|(?<=prot)|(?<=[ns]sp)|(?<=esp)(?=et[aá][cdt])|(?<=rsp)|(?<=\bs)|(?<=\baf)|(?<=inf)|(?<=\bef)|(?<=det)|(?<=\bv)
          |(?<=\bel)|(?<=arquit)|(?<=\bl)|(?<=proj)|(?<=dial))e(?=ç(?:ão|ões)|ci[oóô]n|t(?:[oô]r|r[iíoóô]|[ií]v|[uú][raáô]|[aá][bdrcvn]|ôW))(?<!\bse(?=ta))
          |(?:(?<=rec)|(?<=esc)|(?<=onc)|(?<=erc)|(?<=dec))e(?=ç(?:ão|ões)|ci[oó]n|t(?:ôr|[ií]v|ú))|(?:(?<=esqu)|(?<=\baqu)|(?<=arref))e(?=[cç])|(?<=\bg)e(?=raç)|(?<=refl)e(?=t))
        - é
      - ['(?<=^ad)o(?=[tç](?:ão|[aáôií]))|(?<=^v)o(?=cê)|(?<=^n)o(?=túrn)|(?<=^c)o(?=rá[dr])|^o(?=timi)', ó]
      # A learned prefix keeps its vowels before a whole word.
      - - >-
          (?x:^(micr|macr|mon|fot|hidr|aer|neWr|eWr|psic|term|radi|aWt|agr|astr|bi|ge|ne|pseWd|eletr|retr|crom|cri|cript|imun|etn|antrop|hip|magnet
          |anarc|cardi|gastr|hom|heter|prot|soci|vide|zo|nan|amin|andr|afr|tromb|term|ferr|morf|fit|lip|oste|pale)o(?=[^ ]{6})(?=[^ ]*[áéíóúâêôãõ])
          (?!m[aá]t|l[oó]g|r[ií][dz]|n[oó]m|gr[aá]f|men|c[oó]l|t[eé][ct]|cris|viá|ridá|pól|J|W|[mn][^aeiouáéíóú]))
        - '\1ó'
      - ['^(m|f|cr|h|pr|z)o(?=(?:n|t|m|)ó[^ ]{6})|^(p)o(?=li(?![tc]|m[eé]n)[^ ]{7})', '\1\2ó']
      - ['^(a|r|el|h|n|g|t|magn|)e(?=(?:r|tr|ter|t|tn|rm|)ó[^ ]{6})|^(m|t)e(?=(?:ta|ga|tra|le)(?![dl]|f[oóô][nr]|v[ií]|b[oó]l|gr)[^ ]{6})', '\1\2é']
      - ['^(hip|sup|cib)e(?=r(?![aáií]|f[ií]c|stiç|v[ií]s)[^ ]{6})|(i)e(?=dád|tár)', '\1\2é']
      - ['^(m|c|g|)a(?=(?:cr|str|gr|fr|rdi)ó[^ ]{6}|gn[^ ]*[áéíóúâêôãõ])', '\1á']
      - ['(?<=^a)e(?=r[oó])|(?<=^n)e(?=o[^ ]{4})', é]
      - ['(?<=^pre)o(?=c[uú]p)|(?<=^né)o', ó]
      - ['(?<=^t)o(?=daví)', ô]
      - ['e(?=í)', ê]
      - ['a(?=(?:[JW]|l[^aeiouáéíóúâêôãõhJW]|[cp][^aeiouáéíóúâêôãõhlrJW])[^ ]*[áéíóúâêôãõ])', á]
      - ['e(?=(?:l[^aeiouáéíóúâêôãõhJW]|[cpg][^aeiouáéíóúâêôãõhlrJW])[^ ]*[áéíóúâêôãõ])', é]
      - ['o(?=[cpg][^aeiouáéíóúâêôãõhlrJW][^ ]*[áéíóúâêôãõ])', ó]
      - ['e(?=[JW][^ ]*[áéíóúâêôãõ])', ê]
      - ['o(?=(?:[JW]|[lmn][^aeiouáéíóúâêôãõhJW])[^ ]*[áéíóúâêôãõ])', ô]
      - ['^(h?)o(?=[^ ]*[áéíóúâêôãõ])', '\1ó']
      - ['^h?e(?![mn][^aeiouáéíóúâêôãõ]|s[^saeiouáéíóúâêôãõ])(?=[^ ]*[áéíóúâêôãõ])|e(?=[aouáéóúâêôãõ])', i]
      # An o is open before a nasal in some words, and the diphthong ou is a plain vowel.
      - ['(?:(?<=^h)|(?<=^f)|(?<=^c)|(?<=^s)|(?<=cons))ô(?=me(?:m|ns|s)?$)|(?<=f)ô(?=nes?$)|(?:(?<=[cst]i)|(?<=band)|(?<=lef))ô(?=n[aeo][sm]?$)|ô(?=[mn]ic[ao] )|(?:(?<=^t)|(?<=^ret))ô(?=m[aeo][sm]?$)', ó]
      - ['(tiv|fiz|pus|pud|quis|soub|^d|^vi|diss|troWss)ê(?=mos$)', '\1é']
      - ['é(?=J[ac])', ê]
      - ['(?<=ô)W', ""]
      - ['(?<=^dez)ô(?=Jt)', ó]
      - ['sc(?=[eiéêí])', sç]
      # eSpeak would drop every c before t or ç, and take a last w for English.
      - ['c(?=[tç])', k]
      - ['W(?=s?$)', u]
      - [J, y]
      - [W, w]
    espeak_corrections+:
      - ['(?<=[aeɛiou]_)u(?=(?:_[sʃ])?$)', w, '[aeiouáéíóúâêô]us?$']
      - ['(?<=u_)w', l, '[uú]l(?![aeiouáéíóúâêôãõh])']
      - ['(?<=ˈa_)l(?=_[aɐeɨui])', ʎ, álh]
      - ['ɐ\u0303(?=_[mnɲ]_)', ɐ]
      # Other unstressed vowels are reduced, except before a last l or r.
      - ['(?<![ˈˌ])[eɛ](?![\u0303]|_[jw])', ɨ]
      - ['(?<![ˈˌ])a(?!_[jw])', ɐ]
      - ['(?<![ˈˌ])[oɔ](?![\u0303]|_[jw])', u]
      - ['ɨ(?=_(?:l|ɾ|k_s)(?: |$))', ɛ]
      - ['ɐ(?=_(?:l|ɾ|k_s)(?: |$))', a]
      - ['(?<![ˈˌ])u\u0303$', ɔ_n, 'on$']
      - ['u(?=_ɾ(?: |$))(?<![ˈˌ]u)', ɔ, 'or\b']
      - ['(?<=_)(?<![pbtdkɡfv]_[ɾl]_)i(?=_[ˈˌ]?[aɐeɛɨɔou])', j]
      - ['(?<=_)(?<![pbtdkɡfv]_[ɾl]_)u(?=_[ˈˌ]?[aɐeɛɨɔi])', w]
      - ['ˌ(?![^ˌ ]* )', ""]
      # Lisbon's ei and em.
      - [e_j, ɐ_j]
      - ['(?:ẽ|e\u0303)_j', ɐ̃_j]
      # A sibilant that ends a syllable is palatal.
      - ['(?<=[^k]_)s(?=_[ptkfsʃ]|$)', ʃ]
      - ['(?<=k_)ʃ', s, cs]
      - ['(?<=_)[szʃ](?=[_ ][bdɡvzʒmnlʁ])', ʒ]
      - ['^(?=[ʃʒ]_[^ˈaɐeɛɨioɔujw])', ɨ_, '^h?es(?!s)']
