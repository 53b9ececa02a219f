name: Latin
tier: basic
note: Classical pronunciation. Write macrons, or long vowels and stress are guessed from endings.
blank_names: {" ": spatium, "\t": tabulātor, "\n": versus novus}
letters: āēīōūȳëæœ
stress: penultimate
espeak: la
default_voice: la1
default_models: {duration: klatt}
# ttsprosody/text/pronunciation/g2p.py describes both lists.
espeak_respellings:
  - ["æ", "ae"]
  - ["œ", "oe"]
  - ["^po[eë](?=t|ma)", "pohē"]
  - ["rh", "r"]
  - ["^europ", "eurōp"]
  - ["^i(?=[aeouāēōū])", "j"]
  - ["^(ab|ad|con|dis|in|inter|ob|per|sub)i(?=[aāoōuū][a-z]{2})", '\1j']
  # In a word without macrons, the long vowels of common endings. They decide the stress.
  - ['^([a-z]*[aeiouy][a-z]*)a(?=(?:t(?:us|um|a|ae|am|i|o|os|as|is|e|em|es|ur|or|ores?|orem)|r[ei]|rum|mus|mur|b(?:a[mst]|o|i[st])|v(?:i|it)|n(?:us|um|a|ae|am|i|o|os|as|is)|l(?:is|em|es|i))$)', '\1ā']
  - ['^([a-z]*[aeiouy][a-z]*)o(?=(?:r(?:um|em|es)|n(?:e|em|es|is|i|um)|s(?:us|um|a|ae|am|i|o))$)(?<!arbo)', '\1ō']
  - ['^([a-z]*[aeiouy][a-z]*)e(?=(?:mus|mur|tis|tur|b(?:a[mst]|o|i[st])|runt)$)', '\1ē']
  - ['^([a-z]*[aeiouy][a-z]*)i(?=(?:re|v(?:i|it|us|um|a|ae|am|o))$)', '\1ī']
  - ['^([a-z]*[aeiouy][a-z]*[ts])u(?=r(?:us|um|a|ae|am|i|o)$)', '\1ū']
  - ['^([a-z]*[aeiouy][a-z]*[^q])u(?=t(?:us|um|a|ae|am|e|em|is)$)', '\1ū']
  - ['^(hab|vid|man|ten|tim|doc|mov|mon|plac|stud|respond|deb|sed|tac|val|rid)e(?=re$|te$)', '\1ē']
  - ['^(am|inim)i(?=c(?:us|um|a|ae|am|i|o|os|as|is|e)$)', '\1ī']
  - ['^(lat|div|vic|mar|reg|medic|discipl)i(?=n(?:us|um|a|ae|am|i|o|os|as|is|e)$)', '\1ī']
  - ['^(aud|dorm|fin|pun|serv|mar)i(?=t(?:us|um|a|ae|am|i|o|e)$)', '\1ī']
  - ['^mari(?=a[em]?$)', "marī"]
  # Vowels that are long at a word's end.
  - ["(?<!^eg)(?<!^du)(?<!^mod)(?<!^cit)o(?=s?$)", "ō"]
  - ["(?<!^mih|^tib|^sib|^nis)(?<!^ub|^ib)(?<!^quas)(?<!^cu)(?<!^hu)i$", "ī"]
  - ["(?<![ae])u$", "ū"]
  - ["a(?=s$)", "ā"]
  - ["(?<=..)(?<!^pot|^mil)(?<!^ad|^ab)(?<![ao])e(?=s$)", "ē"]
espeak_corrections:
  - ["[ _]+", "_"]
  - ["ˌ|ʔ|^_|_$", ""]
  - ["([ptk])ːʰ", '\1_\1ʰ']
  - ["ɾ", "r"]
  - ["ŋ(?=_n)", "ɡ"]
  - ["ŋ", "n"]
  # In "meus" and "eum" the vowels are two syllables.
  - ["ɛʊ(?=_[ms]$|_n_t$)", "ɛ_ʊ"]
  - ["ɔ_h_", "ɔ_", "^pohē"]
  - ["s_ˈ?ʊ_a(?=_[wd])", "s_w_ˈaː", "^(per)?sua[vd]i"]
  - ["jj", "j_j"]
  - ["(?<=[ɪɛaɔʊyː]_)([zj])(?=_ˈ?[ɪɛaɔʊyieou])", '\1_\1']
  - ["b(?=_[st])", "p"]
sample_sentences:
  - "Nāvis māne proficīscitur, itaque hodiē sarcinās parāmus."
  - "Tenuis glaciēs viam hortī tegēbat."
  - "Vīsne aquam bibere?"
  - "Cūr porta tam mātūrē clausa est?"
  - "Nēmō puerum in ponte vīdit."
  - "Sīc."
