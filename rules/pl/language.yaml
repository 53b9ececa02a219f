name: Polish
tier: deep
blank_names: {" ": spacja, "\u00a0": twarda spacja, "\t": tabulator, "\n": nowy wiersz}
letters: ąćęłńóśźż
# Polish SAMPA has I for y, and an apostrophe for the soft sibilants and ń.
sampa_to_x_sampa: [["I", "1"], ["([sz])'", '\1\\'], ["n'", J]]
espeak: pl
default_voice: pl1
default_style: pl
stress: penultimate
espeak_respellings:
  # eSpeak writes dz as it writes dź, so a second z marks the hard one.
  - ['dz(?=[aąeęoóuybgłlmnrw])', dzz]
  # It takes many native words for English or Spanish ones: "płci", "wsparcia", "musimy", "grozić", "schodzą".
  - ['(?<=[rła])ci(?=[aąeęoóu])', ć]
  - ['(?<=ł)ci', ći]
  - ['(?<=[aouęyp])si(?=my?$)', śi]
  - ['(?<=[aeiouyąę])(?<!^[bd]e)(?<!^ro)(?<!^na)zi(?![aąeęoóu]|ne$)', źi]
  - ['sch(?=o[dwr]|[óny]|r[oz]|ud|lu)', zch]
  - ['(?<=ch)i(?=[aeou])', j]
  # English spellings in loans
  - ['^(z?d)ubbing', '\1abing']
  - ['cast', kast]
  - ['tweet', tłit]
  - ['qu', kw]
  - ['ck(?=$|e)', k]
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['[ˈˌ]|_+$', '']
  - ['[_ ]+', _]
  # Across the end of a prefix, d and z are two sounds.
  - ['^(.{0,14}?)dʑ_z', '\1d_z', '^(nie|naj)?(od|nad|pod|przed|ponad)zz(n|w(?!on)|ysk|ew|or|ór|bi|a[sk]|es|ro|m|ł|g|esp)']
  - [dʑ_z, dz]
  - [dʒ, d_ɡ, 'dg[ao]']
  - [n_dʒ, ŋ_ɡ, 'angeli[aąęiczkm]']
  # After na-, za-, nie- and prze-, a u starts a syllable.
  - ['(?<=[aɛ])_w', _u, '^(nie)?(na|za|nie|prze)u(?!t[oy])[^ł]*$']
  # The letters ą and ę are nasal vowels before every fricative, and keep their n in "przeciętny".
  - ['(?<=[ɛɔ])_[nɲ](?=_[ɕʑx])', "\u0303", '[ąę]([śź]|[sz]i|ch)']
  - [ɛ_t_n, ɛ_n_t_n, ciętn]
  # Soft consonants. In loans, -ia and -ii keep their j even after n.
  - ['ɲʲ', ɲ_j, 'nii$|^(u|li|opi|ma|kampa|kompa|harmo|iro|kolo|hegemo|eufo|filharmo|pneumo|insom|ocea|maureta|jorda|tanza|ke|katalo|macedo|ceremo|symfo|ago|telefo|hiszpa|bryta|japo|rumu|esto|alba|arme|słowe|kalifor)ni[aąęo]$']
  - ['(?<=ɲ)ʲ|ʲ(?=_[ij])', '']
  - [ʲ, _j]
  # A last ę is oral. A last ł is kept here, and no obstruent before it is voiced.
  - ["ɛ\u0303$", ɛ]
  - ['(?<!w)$', _w, 'ł$']
  - ['d(?=_w$)', t]
  - ['ɡ(?=_w$)', k]
  - ['z(?=_w$)', s]
  - ['b(?=_w$)', p]
  # Stress is on the last vowel but one. Each correction that follows moves it back by a syllable.
  - ['^([^aɛɔiɨu]*)([aɛɔiɨu][^aɛɔiɨu]*)$|([aɛɔiɨu](?:[^aɛɔiɨu]*[aɛɔiɨu])[^aɛɔiɨu]*)$', '\1ˈ\2\3']
  # Verbs and conjunctions are stressed as they would be without -śmy, -ście and -by.
  - [&stress_after_a_vowel '([aɛɔiɨu][^aɛɔiɨu]*)ˈ', &back 'ˈ\1', '(li|ły|by)(śmy|(?<!specjali)(?<!finali)ście)$|(ł[aoy]?|li)by[mś]?$(?<!żałoby)']
  - [*stress_after_a_vowel, *back, '(li|ły)by(śmy|ście)$']
  - [*stress_after_a_vowel, *back, '^(czteryst[au]|(siedem|osiem|dziewięć|siedmiu|ośmiu|dziewięciu)set)$|[ae]kroć$']
  # Nouns from Greek and Latin in -yka and -ika, in the cases with an ending of one syllable.
  - - *stress_after_a_vowel
    - *back
    - "((mat|bat|polit|kryt|lit|[^u]ist|yst|ust|last|nast|nost|akt|lekt|opt|net|tet|met|get|let|poet|^et|bot|got|egzot|erot|ant|eut|naut|\
      fiz|muz|klas|amer|afr|fabr|rubr|metr|lir|tor|metod|melod|turyst)y|\
      (techn|log|gog|graf|publ|bol|bazyl|repl|kron|klin|tron|fon|ton|mon|tan|^pan|chan|ram|nam|nom|lem|mim|rytm|specyf)i)\
      (k([aiąęo]|om|ach)|ce)$(?<!^monik.)(?<!^monice)"
  - [*stress_after_a_vowel, *back, '^(rze\w+pospolit\w\w?|uniwersytet|minimum|maksimum|optimum|ogóle|szczegóły)$']
  # A long word has a second stress on its first syllable.
  - ['^([^aɛɔiɨuˈ]*)(?=(?:[aɛɔiɨu][^aɛɔiɨuˈ]*){2,}ˈ)', '\1ˌ']
  # A word starts a syllable, unless w or z leans on it.
  - ['^', .]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - Prom odpływa o siódmej, więc spakujemy się już dziś wieczorem.
  - Cienka warstwa szronu pokryła ścieżkę w ogrodzie.
  - Czy chcesz jeszcze filiżankę kawy?
  - Zmierzyła kuchnię, korytarz i obie sypialnie.
  - Nikt nie zauważył chłopca, który patrzył z mostu.
  - Gdy muzyka ucichła, wszyscy często zerkali na drzwi.
  - Postaw te żółte słoiki z dżemem na najwyższej półce.
  - Dlaczego muzeum zamykają w sierpniu tak wcześnie?
  - Bardzo wielu ludzi podziwiało piękny widok; potem zaczęło padać!
  - Tak.
