name: German
tier: deep
blank_names: {" ": Leerzeichen, "\u00a0": geschütztes Leerzeichen, "\t": Tabulator, "\n": neue Zeile}
letters: äöüßé
# German SAMPA marks a syllabic consonant before it.
sampa_to_x_sampa: [['=([nmlN])(?![aeiouyEIOUY269@])', '\1=']]
espeak: de
default_voice: de7
default_style: de
dictionary: stems
espeak_respellings:
  # A letter repeated for effect, as in "jaaa".
  - ['([aeiouäöü])\1{2,}', '\1']
  - ['([a-z])\1{2,}', '\1\1']
  # It would spell these clusters.
  - ['^([bdgk])h', '\1']
  - ['^kw', qu]
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones and before a vowel that starts a morpheme.
espeak_corrections:
  # eSpeak 1.51 has no IPA for the vowel of "durch", and writes the short ü as a tense one.
  - ['\?\?|ʊɐ', ʊ_ɾ]
  - ['y(?!ː)', ʏ]
  - ['ɪ__(?=[ˈˌ]?[aɑeɛoɔuʊøœ])', iː_]
  # Its secondary stresses before the primary one, and on Latin endings, follow the rhythm and not the morphemes.
  - ['ˌ(?=.*ˈ)|ˌ(?=(?:[iouɑ]ː?|a|ʊ_[ms]|ɪ_[nskçʃ]|ʊ_ŋ)(?:_ə(?:_n)?)?$)', '']
  - ['(?<=_)[aɑ]$', aː]
  # A glottal stop starts a morpheme inside a word, as in "Beamter".
  - ['(?<=\w)__(?=[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœ])', _.ʔ_]
  # An r is a vowel unless a vowel follows it. The ending -er is a syllable even after a vowel.
  - ['(?<=[ːɪʊø])_ɜ(?!ː)', _.ɜ]
  - ['ə_[rɾ](?!_[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœəɜ])', ɐ]
  - ['(?<=[ːaɑeɛiɪoɔuʊʏøœ]_)[rɾ](?!_[ˈˌ]?[aɑeɛiɪoɔuʊʏyøœəɜ])', ɐ]
  # A silent h, final devoicing, and the nasal of "Bank".
  - ['(?<=ː)_h(?=_[ptkfsʃbdɡlmn]|$)', '']
  - ['(?<=_)b(?=_(?:[ptkfsʃmv]|\.)|$)', p]
  - ['(?<=_)d(?=_(?:[ptkfsʃmvbɡ]|\.)|$)', t]
  - ['(?<=_)ɡ(?=_(?:[ptkfsʃmbd]|\.)|$)', k]
  - ['(?<=_)z(?=_(?:[ptkfsʃmbdɡ]|\.)|$)', s]
  - ['(?<=_)v(?=_(?:[ptkfsʃmbdɡ]|\.)|$)', f]
  - ['(?<=.{5})n(?=_k)', ŋ]
  # The linking syllables of a compound, and the prefixes inside one, are weak.
  - ['(?<=_)ɛ(?=_n_+(?:[bfɡhklmpʁrɾvʃ]|z_[ˈˌ]?[aɑoɔuʊ]|s_[tp]_[ˈˌ]?[aɑoɔuʊrɾ]|t_[rɾ]))', ə, '[aeiouäöü].*en[bfghklmprstvw]']
  - ['(?<=_[ɡb]_)(?:eː?|ɛ)(?=_[^_]+_)', ə, '....(?:ge(?:sch|w|b|m[aäeü]|f|h|l[aäeö]|r[aäiü])|be(?:z|st|w|d|f|h|sch|tr))']
  - ['(?<=_)eː?(?=_[rɾ]_[ˈˌ]?aɪ)', ə, 'erei']
  - ['(?<=_)(?:eː?|ɛ)(?=_[rɾ]_[ˈˌ]?ɪ_n)', ə, 'erin(?:nen)?$']
  - ['(?<=[^ˈˌ]_)ɛ(?=_l_+[bkpfhmvz])', ə, '(?:[aeiou]{2}[^aeiou]|[aeiouäöü][^aeiou]{2})el[bkpfhmws][aeiouäöülr]']
  - ['(?<=_[ptkbdɡfʃxçʊ]_)ɛ_ɐ(?=_(?:n_|l_ɪ))', ɐ, '(?:ern[^aeiou]|erlich)']
  - ['(?<=ɪ_)[kɡ](?=_s_t_ə)', ç, 'igste']
  - ['(?<=_)ɪ(?=_n_ə(?:_n)?$)', iː, '[^e]inen?$']
  - ['(?<=_)(?<!ɛ_)ɐ(?=_(?:ts|t_s))', ɛ_ɐ, '[hk]erz']
  - ['(?<=_f_)ɐ', ɛ_ɐ, 'ver']
  # Learned words keep their e, and have tense vowels in open syllables.
  - ['(?<=_)ə(?=_n_[tdsz].*ˈ)', ɛ, '(?:[dtvg]|[^n]z|im)en(?:t[aiu]|di|si|tr|z)']
  - ['(?<=_)ə(?=_[nm]_(?:[iouɑ]|ˈ))', eː, '[gh]e[nm][iou]']
  - ['(?<![^_])ɪ(?=_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz])_[ˈˌ]?[aɑeɛiɪoɔuʊyøœ].*ˈ|_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz])_ˈ)', iː, '^(?!in|.*(?:i([^aeiou])\1|ick))']
  - ['(?<=_)ɔ(?=_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz])_[ˈˌ]?[aɑeɛiɪoɔuʊyøœ].*ˈ|_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz]|s_k)_ˈ)', oː, '^(?!.*(?:o([^aeiou])\1|ock))']
  - ['(?<=_)ʊ(?=_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz])_[ˈˌ]?[aɑeɛiɪoɔuʊyøœ].*ˈ|_(?:[ptkbdɡf]_[rɾl]|[ptkbdɡfvlmnz])_ˈ)', uː, '^(?!sub|.*(?:u([^aeiou])\1|uck))']
  - ['(?<=_)iː?(?=_k(?:_ɐ|_ə_|$))', ɪ, '(?:isti|ati|ti)k(?:er.*)?$']
  - ['(?<=_)ɪ(?=_+[ˈˌ]?[əøɛaɑoɔ])', j, 'i(?:e[nl]?$|ös|ell)']
  # An s is voiceless after a voiceless consonant, and ʃ before t or p at the start of a stem.
  - ['(?<=[pk]_)z', s, 'ps|chs|cks[e]|x']
  - ['(?<=_)s(?=_t_[ˈˌ]?(?:[rɾ]|aɪ|ɔ_[fk]|a_[tlnx]|ɑː_[tb]|uː|yː|ʏ|ɛ_l))', ʃ, '..st(?:r[aäeiou][ßsuifhcme]|ei[fgn]|o[fc]|a[dlb]|and|ach|u[hfb]|ü|ell)']
  - ['(?<=_)d(?=_l_[ˈˌ]?aɪ_n$)', t, 'dlein$']
  - ['(?<=_)d(?=_[çz])', t]
  - ['(?<=_)b(?=_[çz])', p]
  - ['(?<=_)ɡ(?=_z)', k]
  - ['(?<=_)v(?=_[çh])', f]
  - ['(?<=aɪ)_h(?=_n)', '']
  # Each affricate is one phone.
  - ['(?<=_)t_s(?!_[pt]|_ˈ)', ts]
  - ['(?<=[mʊɔaɪɛœʏ]_)p_f', pf]
# The same on a line in which each phone stands with its letters, as in " ʁ/r ˈoː/o z/s ə/e ". A dot ends a syllable.
# recipes/german_dictionary.py mends its source with these too.
spelling_corrections:
  # A vowel is tense before a single consonant and another vowel, unless it is in a prefix or an ending.
  - ['(?<!^ )(?<!^ ˈ)ɪ/i (?=(?:[ptbdfvlmnz]/.|s/s|k/k|ɡ/g(?= [ˈˌ]?[aɛoɔ])) (?:\. )?{V})', 'iː/i ', '^(?!.*(?:y|(?:mit|hin|bis|in|tiv)(?:a[bnru]|e[ir]|u[mn]|ü)))']
  - ['(?<=ˈ)ɪ/i (?=[ɡk]/[gk] {V})', 'iː/i ', '^(?!.*(?:iker|ikum|ikus|iges?$))']
  - ['(?<!^ )(?<!^ ˈ)ɔ/o (?=(?:[ptkbdɡfvlmnzʁ]/.|f/ph|t/th|[pbtdkɡ]/. ʁ/r|s/s k/k(?= \S+ p/p)) (?:\. )?{V})', 'oː/o ', '^(?!.*(?:y|c[^hk]|c$|vo[nr]|top|job|o[nr](?:ab|an|au|ei|er|u[mn])))']
  - ['(?<!^ )(?<!^ ˈ)ʊ/u (?=(?:[ptkbdɡflmnzʁ]/.|s/s) (?:\. )?{V})', 'uː/u ', '^(?!.*(?:[rz]um|[kc]lub|bus[^e]|us[aiu]|un[aeiouäü]))']
  - ['(?<=ˈ)ə/e (?=\S+/. (?:\. )?{V})', 'eː/e ']
  - ['(?<=ˈ)ə/', 'ɛ/']
  - ['ˌə/', 'ə/']
  - ['(?<=[^ ^] [ˈˌ])ɛ/e (?=(?:[ptkbdɡlmnz]/.|[bdɡt]/. ʁ/r) (?:\. )?{V})', 'eː/e ', '^(?!.*(?:y|c[^hk]|weg[ae][rn].|el[aeiou]|chef|web|net))']
  - ['(?<=[^ ^] )[ɛə]/e (?=(?:[ptkbdɡmnl]/.|[ptkbdɡ]/. [ʁl]/.) (?:\. )?(?:[ˈˌ]?[iaoyu]\S* ).*ˈ|[ptk]/. (?:ʁ/r )?ˈ)', 'eː/e ', '^(?!.*(?:[bg]e[^n]|e[ln][aou]))']
  # It is lax before a doubled one.
  - ['(?<![ˈˌ])iː/i (?=\S+/(?:([lmnprt])\1|ck|ss) )', 'ɪ/i ']
  - ['(?<![ˈˌ])oː/o (?=\S+/(?:([lnprt])\1|ck|ss) )', 'ɔ/o ']
  - ['iː/i (?=l/ll|k/ck|t/tt)', 'ɪ/i ']
  - ['uː/u (?=s/ß )', 'ʊ/u ', '(?:schl|fl|g|n|sch|k)uß']
  - ['oː/o (?=ɐ/r [çʃfpk]/(?:ch|sch|f|p|k) (?:[əɐ]/|t/t $))', 'ɔ/o ', '^(?!.*(?:vor|tor))']
  # Stems with a tense vowel, which eSpeak shortens before the consonant of the next part.
  - ['((?:[nb]/[nb]|^ ʁ/r|b/b ʁ/r) [ˈˌ]?)ɔ/o (?=t/t {C} )', '\1oː/o ']
  - ['((?:ɡ/g|m/m|b/b l/l) [ˈˌ]?)ʊ/u (?=t/t (?:{C} |$))', '\1uː/u ', '^(?!.*utz)']
  - ['((?:f/f|ɡ/g ʁ/r) [ˈˌ]?)ʊ/u (?=s/ß )', '\1uː/u ']
  - ['(?<=ʁ/r )([ˈˌ]?)ʊ/u (?=f/f s/s )', '\1uː/u ']
  - ['œ/ö (?=s/ß |s/s t/t (?:ə/e |$))', 'øː/ö ', '^(?!.*(?:fröst|[bcfhlz]lößch|schlöß))']
  # The weak e of a prefix inside a word, and of a linking -es.
  - ['({C} (?:\. )?ɡ/g )ˌ?(?:eː/e(?= [mfzʁvltkd])|ɛ/e(?= ʃ)) (?=.*{V})', '\1ə/e ', '[^aeiou]ge[^aeiou].*[aeiouäöü]']
  - ['({C} (?:\. )?b/b )ˌ?eː/e (?=[ʁzʃvfdkɡ].*{V})', '\1ə/e ', '..[^aeiouml]be']
  - ['(?<=^ ɡ/g )ɛ/e (?=ʃ)', 'ə/e ']
  - ['(?<=[dɡtʁ]/[dgtr] )ˌ?ɛ/e (?=[sʃ]/s )', 'ə/e ', '(?:jahr|tod|sieg|bund|land|tag|geist|meer)es[^s]']
  - ['(?<=^ [dʁ]/[dr] )ɛ/e (?=[pbfɡk]/. [ʁl]/.* ˈ)', 'eː/e ']
  - ['(?<=m/m )[ɛə]/e (?=t/t ʁ/r ˈiː)', 'eː/e ']
  # An e that is not weak.
  - ['(?<= )ə/e (?=n/n t/t (?:ʁ/r )?[ˈˌ]?[aiɪu])', 'ɛ/e ', '^(?!.*sammen).*(?:[gdm]ent(?:al|ar|in$|inn|ie)|zentr)']
  - ['(?<= )ə/e (?=(?:l/ll|t/tt|k/ck) (?!oː/o s))', 'ɛ/e ', '(?:stell|bell|[^aeiou]ett|eck)']
  - ['(?<=ɡ/g )ə/ (?=n/n )', '']
  - ['aɪ/ei (?=s/s [mt])', 'eː/e . ɪ/i ', 'theis[mt]']
  # Endings.
  - ['(?<=ˈ)ɪ/i (?=(?:t/[td]|f/v) (?:s/s )?$)', 'iː/i ', '[aeiouy].*[^aeiou]i[tdv]s?$(?<!mit)(?<!fit)']
  - ['(?<= )ˌ?ɪ/i (?=f/v )', 'iː/i ']
  - ['(?<= )ˌ?oː/o (?=n/n (?:s/s )?$)', 'ɔ/o ', '(?:eon|[^l]ikon|chon|dion)s?$']
  - ['k/ch (?=s/s )', 'ç/ch ', '(?:[lr]ich|eich|[rl]ch)s(?!el)']
  - ['(?<=aɪ/ei )h/\S* (?=ʊ/u ŋ|t/t |ə/e )', '']
  - ['ɪ/i (?=n/n (?:[sə]/\S* )?$)', 'iː/i ', '..(?:az|am|tr|il|id|os|ul|ox|ff|ub)in[se]?$(?<!schulin)']
  - ['(?<!ˈ)(?:ɪ|iː)/i [kɡ]/g (?=(?:\. )?(?:[stmvfkbh]|ts)/)', 'ɪ/i ç/g ', '(?:..igst|[zß]ig[^aeiouäöülr]|igkeit)']
  - ['(?<!ˈ)iː/i (?=k/k (?:ɐ/er|ə/e ʁ/r|ʊ/u m))', 'ɪ/i ', '(?:ti|[^u]si|[mnrl]i)k(?:er|um)']
  - ['(?<!ˈ)ˌ?(?:iː|ɪ)/\S* (?:\. )?(?:j/\S* )?ˌ?[ɛə]/\S* (?=n/n $)', 'j/i ə/e ', '[^aeiou]ien$(?<!tterien)']
  - ['(?<= )iː/\S* (?:\. )?j/\S* (?={V})', 'j/i ', '^(?!.*[jy])']
  - ['(\S+ː/\S*h) (?=n/n $)', '\1 ə/e ', 'hen$']
  - ['(?<=t/t )h/h ', '', '^th|oth(?:e|a$)|ath[eio]|yth|nth[ue][sz]']
  - ['t/t (?=(?:iː|j)/i (?:\. )?[ˈˌ]?(?:ɛ/e l|aː?/a [lt]|øː/ö|ʊ/u m|oː/o $))', 'ts/t ', '[^s]ti(?:ell|a[lt]|ös|um|o$)']
  - ['(?<![ˈˌ] )(?<= )(?:eː|ɛ)/e (?=l/l ɪ/i [çɡ]/g)', 'ə/e ', '[^s]elig|[^mgbh]selig']
  - ['(?<= )eː/e (?=ʁ/r ˈiː/ie)', 'ə/e ']
  - ['(?<= )ˌ?ɛ/e (?=n/n (?:\. )?(?:[hfvmlb]/|ɡ/g ə))', 'ə/e ', '[aeiouäöü][^aeiouäöü]+en(?:[hfwmlb]|ge)(?<!senf)']
  - ['[fv]/v (?:ɐ/er|ə/e ʁ/r) (?={C} .*{V})', 'f/v ɛ/e ɐ/r ', '..[^aeiouäöül]ver[^aeiou].*[aeiouäöü](?<!server)']
  # Stems start with ʃt and ʃp, but learned words have st and sp inside.
  - ['(?<=[ɪɛɔʏ]/[ieoy] )(?:\. )?ʃ/s (?=[tp]/)', 's/s ', '(?:[^aeiou]i|y|o|(?<![bg])e)s[tp](?:al|ät|on|ekt|r?i[sk])']
  - ['(?<=.{12})s/s (?=p/p [ˈˌ]?(?:iː/ie|ɛ/e k/ck|ʁ/r|a/a n/nn|ɪ/i ts|aɪ|aː/a [ɐʁt]|ɔ/o ɐ/r t)|t/t [ˈˌ]?(?:a/a ŋ|ɛ/e ɐ/r n/n \S|ʊ/u n/n d|ɪ/i m/mm|aɪ/ei|ʏ/ü|yː/ü))', 'ʃ/s ', '^(?!.*(?:[hk]eit|schaft|tät|au|[neg])s[pt](?!ein))']
  - ['(?:\. )?ʃ/s (?=[tp]/)', 's/s ', '^(?:in|kon|rekon)st(?:ru|it|a[nl](?!d))|[dl]ustr|abstin|^ko?st']
  # A linking s is voiceless, and belongs to the first part.
  - ['(?<=ʊ/u ŋ/ng )(?:\. )?ʃ/s (?=[tp]/)', 's/s . ', '..ungs[tp]']
  - ['(?<=[tkpf]/\S )z/s (?=[ˈˌ]?(?:a/a [nɐp]|aː/a [bm]|aʊ/au [fs]|ʊ/u [nm]|yː/ü b|ɔ/o [fɐp]))', 's/s . ʔ/ ', '(?:eit|aft|ion|tät|cht|aat|olg|erb|tag|auf|alt)s(?:an[^dgf]|ar[bmt]|ab|amt|au[fs]|un|um[^m]|üb|off|or[dt]|obj)']
  - ['(?<=[tŋ]/[tg] )z/s|(?<=ŋ/ng )z/s|(?<=p/b )z/s(?= ə/e (?:n/n )?$)', 's/s', '(?:ung|icht|aft|eit|tät|alt|rb)s(?:[eou]|a(?!m))']
  # The last stop of a first part is voiceless.
  - ['^( (?:{C} )*\S+ (?:[nlɐ]/\S+ )?)d/d (?=[lnʁ]/|[ˈˌ]?(?:aː?/a|ɔ/o|ɛ/e|ʊ/u [fmn]))', '\1t/d . ', '^(?:süd|nord|grund|erd|wald|land|wind|feld|bild|wild|gold|rand|sand|strand)(?:l[aeiouäöü](?<!le)|leg|r[aeiouäöü]|n|a[fmnrtu]|o|e[lx]|u[fm])']
  - ['d/d (?=n/n ɪ/i s/s)', 't/d . ']
  - ['ɡ/g (?=ʁ/r [ˈˌ]?aɪ/ei ç|l/l ɪ/i ç|[hv]/[hw] )', 'k/g . ', '(?:olg|ig|ieg|ug|ag|erg|eg)(?:reich|lich|h|w)(?<!geglich)']
  # A stop stays voiced before the l of a stem in -el, and the g of a learned word before m or n.
  - ['t/d (?:\. )?(?=l/l ˌ?(?:ɐ/er|[əɛ]/e ʁ|ʊ/u ŋ))', 'd/d ']
  - ['k/g (?:\. )?(?=m/m [ˈˌ]?[aɛ]\S* (?:t|n/n t|$))', 'ɡ/g ', '[aeio]gm(?:a$|at[aei]|ent)']
  - ['ŋ/ng (?=ˈ(?:iː/ie|a|oː|uː|ɪ/i s))', 'ŋ/n ɡ/g ', '^(?!.*ungs)']
  - ['(?<=[^ˈˌ ]\S\S )(?=l/l (?:s/s )?$)(?<=[dtpbɡk]/. )', 'ə/ ']
# English names and loans. Each phone stands with its letters, as in " t/t ˈi/ea m/m ".
loans_from: en-US
adaptations:
  # An r-coloured vowel is a vowel and an r.
  - ['ɝ/([aeiouy]*)(\S*)', 'ɜ/\1 ɹ/\2']
  - ['ɚ/([aeiouy]*)(\S*)', 'ə/\1 ɹ/\2']
  - ['[ɑɔ]/o (?!ɹ/r (?!{V}))', 'ɔ/o ']
  - ['(w/\S* [ˈˌ]?)ɑ/a (?!ɹ)', '\1ɔ/a ']
  - ['ɔ/(?=a[uw]|ough)|ɔ(?=/a l)/', 'oː/']
  - ['ɑ/', 'aː/']
  - ['ɜ/', 'œ/']
  - ['ə/([iy])', 'ɪ/\1']
  - ['ə/u', 'a/u', 'up']
  - ['ə/a $', 'aː/a ']
  - ['ɪ/e (?=n/)', 'ə/e ']
  - ['ɪ/(\S*) (?=ɹ/\S* (?!{V}))', 'iː/\1 ']
  - ['ɛ/(\S*) (?=ɹ/\S* (?!{V}))', 'ɛː/\1 ']
  - ['ə/\S* ɹ/\S* (?!{V})', '. ɐ/ ', '(?:[aeiouyw]e|i|ou)rs?$|ire|ower']
  - ['ə/\S* ɹ/\S* (?!{V})', 'ɐ/ ']
  - ['ɹ/\S* (?!{V})', 'ɐ/ ']
  - ['ɹ/', 'ʁ/']
  - ['( [tdn]/\S*) (?=[ˈˌ]?u/(?:u|ew|eu|ue) )', '\1 j/ ']
  # Final devoicing.
  - ['(?<= )z/(?=\S* (?!{V}))', 's/']
  - ['(?<= )dʒ/(?=\S* (?!{V}))', 'tʃ/']
  - ['(?<= )b/(?=\S* (?!{V}|[ʁlj]))', 'p/']
  - ['(?<= )d/(?=\S* (?!{V}|[ʁj]))', 't/']
  - ['(?<= )ɡ/(?=\S* (?!{V}|[ʁl]))', 'k/']
  - ['(?<= )v/(?=\S* (?!{V}|j))', 'f/']
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - Die Fähre legt um sieben ab, also packen wir schon heute Abend.
  - Eine dünne Schicht Reif bedeckte den Weg durch den Garten.
  - Möchtest du noch eine Tasse Kaffee?
  - Sie hat die Küche, den Flur und beide Schlafzimmer ausgemessen.
  - Niemand bemerkte den Jungen, der von der Brücke zuschaute.
  - Als die Musik aufhörte, drehten sich alle zur Tür.
  - Stell die gelben Töpfe mit den Pflaumen in die Garage.
  - Warum schließt das Museum im August so früh?
  - Draußen genossen viele Leute die schöne Aussicht; dann regnete es!
  - Ja.
