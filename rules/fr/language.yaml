name: French
tier: deep
blank_names: {" ": espace, "\u00a0": espace insécable, "\t": tabulation, "\n": nouvelle ligne}
letters: àâæçéèêëîïôœùûüÿ
espeak: fr-fr
default_voice: fr4
default_style: fr
exceptions: lexique.txt
# ttsprosody/text/pronunciation/g2p.py describes these lists.
espeak_respellings:
  # A letter repeated for effect, as in "nooon".
  - ['([a-z])\1{2,}', '\1']
  # Only the part of speech tells "ils président" from "le président", and "nous portions" from "des portions".
  - ["(?<=...)(?<![aiè])(?<!ss)(?<!cons)(?<!dém)(?<!rep)(?<!em)ent$", "es", VERB AUX]
  - ["(?<=[^aovt]i)ent$", "es", VERB]
  - ["(?<=[^s])tions$", "tyons", VERB]
  - ["(?<=comp)tions$|(?<=sor)tions$|(?<=par)tions$|(?<=[aeo]t)tions$|(?<=chan)tions$|(?<=sen)tions$|(?<=mon)tions$", "tyons"]
  # This ending is never that of a verb.
  - ["(?<!qui)escent$", "essant"]
  - ["(?<=[aû]m)ent(s?)$", 'ant\1', NOUN ADJ ADV]
  - ["(?<=.[dvl])ent(s?)$", 'ant\1', NOUN ADJ]
  - ["(?<=.g)ent(s?)$", 'eant\1', NOUN ADJ]
  # eSpeak takes many a French word with th for English.
  - ["^th(?=..)(?!i[aeo])", "t"]
  - ["(?<=.)th(?=[^l])", "tt"]
  - ["(?<=hui|.[ae]n)tième", "ttième"]
  - ["(?<=..)([aeiou])(s?)sexu", '\1ssexu']
  - ["^(re|a|su|circon)spect(s?)$", '\1spè']
  - ["^solenn", "solan"]
  - ["^fasci(?=s)", "fachi"]
  # An s stays voiceless at the start of a stem.
  - ["^(a|anti|dé(?=s(?:ens|acr|ol[i]|oci|ul|yn))|extra|milli|penta|auto|bi|co|contre|entre|homo|hétéro|hydro|hyper|macro|méga|micro|mono|multi|néo|para|photo|poly|pré|psycho|radio|rétro|télé|tri|ultra|uni|vrai|zoo)s(?=ex|oci|ol(?!e$)|ym|yn|yl|yst|ém|éri|ens|econd|ect|ign|ab|at[eu]r|om|up|ub|ul|uf|embl|éan|él|al[ai]|pa|ci|ep(?=[st])|cop|ph|ov)", '\1ss']
  - ["(?<=..[oi])s(?=urv|uff|yst[èé]|ensi|ynth|ynd|arco|ect(?:eur|ion)|phè|cien|oci[aoé]|exu|pir[aé]|ymp|olub|tat[aiu]|cop)", "ss"]
  - ["^(dé|ré)s(?=ensor)", '\1z']
  - ["^sous(?=[bcdfgjlmpqrtv][aeéiourl])(?!cri|tra)", "sou"]
  # The old s of names such as Dufresne is silent.
  - ["(?<=[^aeiou])es(?=n[aeoi]|les?$|mes?$)", "ê"]
  - ["(?<=ai|oi|ui)s(?=[nlb])|(?<=^gro)s(?=[bcjlmp])", ""]
  # Latin and foreign words write é without its accent.
  - ["(?:(?<=[^aeiouéèy])|(?<=[^qgoae]u))(?<!^r)e(?=[bcdfgjklmnpstvz][aeiou].*(?:os?|a|um|us)$(?<!era)(?<!nna)(?<!enus)|[bcdfgjklmnpstvz](?:[ao]|um|us)$(?<!enus)|r[aeiou].*(?:o|ia|um|us)$|ri[fc])", "é", NOUN PROPN ADJ X]
  - ["^transh", "tranz"]
  - ["^quadr(?=[aiu])(?!ill)", "kouadr"]
  - ["^qua(?=rtz|rtet|nt(?:ique|um))", "koua"]
  - ["(?<=p)un(?=ct|ti)", "on"]
  - ["(?<=[^aeiouéè])en(?=dum$|sus$|dron$|tèse$)", "in"]
  # eSpeak would take these spellings for English.
  - ["mph", "nf"]
  - ["ph", "f"]
  - ["(?<=[^aeiouéè])er$", "é", VERB]
  - ["(?<![aeiou]s)(?<!dé)sh", "ch"]
  - ["(?<=[aeiou])ths?$", "te"]
  - ["(?<=[aeiou].)(?<![aeou])y$|(?<=[aeiou]..)(?<![aeou])y$", "i"]
  - ["kh", "k"]
  - ["(?<=[bcdfglmnprstvz])y(?=[bcdfglmnprstvxz])(?!ll|mn)", "i"]
  - ["(?<=ip)ide(s?)$", 'idde\1']
  - ["(?<=[^aeiou])k(?=[éè])", "qu"]
  # Greek ch is k.
  - ["(?<!s)ch(?=[lnr]|ol[aiéeo]|or[iéeao]|om[aeoy]|ond|œ|ylo|yli|éo|ao[st]|irop|irom|iral)", "k"]
  - ["^arch(?=a[ïn]|éo)", "ark"]
  - ["^ch(?=[ai]l[cd]|éli|élo|élat|ias[mt]|irog)|(?<=^i)ch(?=t)|(?<=tra)ch(?=é[aio])|(?<=is)ch(?=[ié])|(?<=[^aeiou]i)ch(?=th)", "k"]
  - ["(psi|^tri|^bra|^ta|^stœ|^stoe|^di|^doli|^bron|^sto|^é(?=cho[cglt]))ch(?=[oy]|i[ao]|as)", '\1k']
  - ["(?<=psi)ch(?=[éa])", "qu"]
  - ["^œ(?=[^uiy])|(?<=[fkhm])œ(?=[^uiy])|(?<=^ho)œ", "é"]
  - ["^c(?:œ|oe)(?=l|n)", "sé"]
  - ["æ|^ae", "é"]
  - ["ë(?=ll)", "e"]
  # Learned words have the vowel of "vin" for en, and l for ll.
  - ["(?<=b)en(?=z|j|g)|(?<=p)en(?=ta[^i]|to[dx]|tothal)", "in"]
  - ["(?<=fibr)ill(?=a)|(?<=bac)ill|(?<=max)ill|(?<=cir)ill|(?<=pap)ill(?=ai)|(?<=sig)ill|(?<=ax)ill|(?<=pup)ill(?=a)|(?<=dés)ill(?=u)|(?<=dist)ill|(?<=cap)ill(?=a)|(?<=[mb])ill(?=ion|iard)|(?<=[ct]t|tr)ill(?=ions?$)", "il"]
  - ["(?<=[^aeiouéè]{2})emm(?=[ae]r)", "èm"]
  - ["(?<=.[uéoa])t(?=i(?:al|el|aux|ol))|(?<=en)t(?=i(?:al|el|aux))|(?<=cra|oba|oma|nep|rgu|lvi|acé|iné|dio)t(?=ies?$)|(?<=[éï])t(?=ien(?:ne)?s?$)(?<!rét)", "ss"]
  - ["(?:(?<=[ae]n)|(?<=[aou]))t(?=ien(?:ne)?s?$)(?<!sout)(?<!kant)|(?<=[lnv]é)t(?=ies?$)", "ss", NOUN PROPN ADJ]
  - ["(?<=.[lr])ex(?=i)", "èks"]
  - ["(?<=[ao])t(?=i(?:er|ère)s?$)", "tt", NOUN PROPN ADJ]
  - ["(?<=[^aeiou])ay(?=[ao])(?!on|ant|ai|as?$)", "aï", PROPN]
  - ["ûment$", "umant"]
  - ["(?<=[aeiounl]g)u(?=a(?:nt|i[st]?|ient|ss.*)$|â|ons$)", ""]
espeak_corrections:
  # French words have no stress: a post-lexical rule accents the end of each group.
  - ["[ˈˌ-]|^_+|_+$", ""]
  - ["_+", "_"]
  # English words get back their r, and lose their h.
  - ["ɑː(?!_ɹ)", "a_ʁ", "ar"]
  - ["[ɔo]ː(?!_ɹ)", "ɔ_ʁ", "o[au]?r"]
  - ["(?<=_)ə(_z)?$", "œ_ʁ", "[eo]rs?$"]
  - ["(?<=.)h|h(?=.)", ""]
  - ["(?<=[bdɡlmnŋvk])_[zs]$", "", "(ng|k|l|rn|m|n|d)s$"]
  - ["(?<!ɜ)ː", ""]
  - ['(?<![^_])([ptkbdɡfszlmn])_\1(?![^_])', '\1']
  # Mid vowels are close at the end of a word, and so is o before z.
  - ["ɔ(?=_z|$)", "o"]
  # In a closed last syllable, o is open unless its spelling says otherwise.
  - ["o(?=(?:_(?:[ptkbdɡfsʃʒmnɲlʁvj]))+$)", "ɔ", "(?<![aeo])o(?!s[^aeiou]?e|ss|mes?$|nes?$)[^aeiouéèêôy]+u?(?:es?|ent)?$"]
  - ["o(?=_ʁ$)", "ɔ"]
  - ["e(?=(?:_[ptkbdɡfsʃʒmnɲlʁvz])+$)", "ɛ"]
  - ["ø(?=_(?:[ʁlvfjn]|[pbv]_[lʁ])$)", "œ", "^(?!.*(?:eû|meul|veul))"]
  - ["o(?=_[mn]$)", "ɔ", "(?:onom|drom|omm|onn|ph[o]n|[bdt]on)(?:es?|ent)$"]
  - ["(?<=[aɔy]_)b(?=_[st])", "p"]
  - ["z(?=_[bdɡvʒ])", "s", "^[^z]*s[bdgjv][^z]*$"]
  - ["ɲ|n_j", "ɡ_n", "cognit|^gnos|prognat|^magn(?:at|um)"]
  - ["(?<=_[aeiɔo]_)z(?=_[aeiɔo])", "d_z", "zz(?!ard|l)"]
  - ["ɛ(?=_j)|e(?=_j)", "a", "^(?:may[ao]|bay[ao]|fay[ao]|cayenne|himalay|papay)"]
  # Latin and Greek endings keep their s.
  - ["(?<=_y)$", "_s", "(?:[ié]|[rnp]s|if|th|[cp]t|[aeiouy]c|[io]n|ul|[mi]b|[aeio]t|cc|mp|rp|[lr]ex|vir|[oé]r|[aoyu]m|ap|ess|ll)us$(?<!battus)(?<!vécus)(?<!écus)(?<!tribus)(?<!imbus)(?<!rompus)(?<!dessus)(?<!oulus)(?<!allus)"]
  - ["(?<=_i)$", "_s", "[^aeious]sis$(?<!sursis)|[^a]itis$|[io]asis$|[^aeiou]osis$|ilis$|abis$|^pubis$"]
  - ["(?<=_ɛ)$", "_s", "[^r]ès$(?<!cès)(?<!^dès)"]
  - ["p_t_n", "p_t_ə_n", "ten"]
  - ["n_j", "ɲ", "gn"]
  # i glides into a vowel, but after a cluster it stays and a glide follows.
  - ["(?<=[pbtdkɡfv]_[ʁl]_)i_(?=[aeɛøœoɔɑ])", "i_j_"]
  - ["(?<=ʁ_)i_(?=[aeɛøœoɔɑ])", "j_"]
  # y glides into a vowel, though after a cluster only into i.
  - ["y_i(?!_j_)", "ɥ_i"]
  - ["(?<![pbtdkɡfv]_[ʁl]_)y_(?=[aeɛøœoɔɑi])", "ɥ_"]
# English names and loans. Each phone stands with its letters, as in " t/t ˈi/ea m/m ".
loans_from: en-US
adaptations:
  # An r-coloured vowel is a vowel and an r.
  - ['ɝ/([aeiouy]*)(\S*)', 'ɜ/\1 ɹ/\2']
  - ['ɚ/([aeiouy]*)(\S*)', 'ə/\1 ɹ/\2']
  - ['[ˈˌ]', '']
  - ['h/\S* ', '']
  # A weak or a short vowel is mostly read as it is written.
  - ['[əɜ]/\S* (?=ɹ/)(?<!/a )(?<!/o )', 'œ/ ']
  - ['ə/e? (?=l/\S* (?:[zs]/\S* )?$)', 'œ/ ']
  - ['[əɪ]/e\S*', 'ɛ/e']
  - ['[əɪ]/a\S*|ɑ/a(?![uw])', 'a/a']
  - ['[əɑ]/o\S*', 'ɔ/o']
  - ['ɑ/', 'o/']
  - ['ə/[iy]', 'i/i']
  - ['[əɜ]/', 'œ/']
  - ['( [n]/\S*) (?=u/(?:ew|eu) )', '\1 j/ ']
  - ['[ɔ]/(?=\S* $)', 'o/']
  # The s of a plural is silent, as in French words.
  - ['(?<=\S )[sz]/s $', '', '(?:ing|er|ie|[^aeious]{2}|[kptd])s$']
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - Le bateau part à sept heures, alors nous ferons les valises ce soir.
  - Une fine couche de givre couvrait le chemin du jardin.
  - Voulez-vous une autre tasse de café ?
  - Elle a mesuré la cuisine, le couloir et les deux chambres.
  - Personne n'a vu le garçon qui regardait depuis le pont.
  - Quand la musique a cessé, chacun s'est tourné vers la porte.
  - Range ces pots jaunes sur la plus haute étagère.
  - Pourquoi le musée ferme-t-il si tôt en août ?
  - Dehors, un grand nombre de gens admiraient la montagne ; puis il a plu !
  - Oui.
