name: Dutch
tier: deep
blank_names: {" ": spatie, "\u00a0": vaste spatie, "\t": tab, "\n": nieuwe regel}
letters: áéíóúàèäëïöüêîôûç
# Dutch SAMPA writes the vowel of "put" as }, and that of "freule" as 9:.
sampa_to_x_sampa: [['\}', "Y"], ['w(?=[AEIOYaeiouy29@])', P]]
espeak: nl
default_voice: nl2
default_style: nl
dictionary: stems
espeak_respellings:
  # An accent for emphasis changes no sound.
  - [á, a]
  - [ó, o]
  - [ú, u]
  - [í, i]
  - ["'(?=tjes?$)", ""]
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['_+', _]
  # It colours the mid vowels before r, and at times shortens them.
  - ['ɪ(?=_r(?:_[td])?$)', eː, 'eer[td]?$']
  - ['ɔː(?=_r)', oː]
  - ['[ɾr]_r', r]
  - ['(?<=ː)_[iɪ](?![ː])', _j, '[ao]i']
  - ['(?<![ːiy]_)w', ʋ]
  - ['k_v', k_ʋ, qu]
  - ['(?<=[ˈˌ_])iɪ', i]
  - ['_h$', '']
  # Its secondary stresses follow the rhythm and not the morphemes.
  - ['ˌ(?=.*ˈ)|ˌ(?=(?:[aoe]ː|[iyə]|ɵ_[ms]|ɪ_[ŋs])(?:_ə_n|_s)?$)', '']
  # The endings -el, -er and -en have a schwa, and leave the stress to the syllable before.
  - ['(?<=_)ˈ?ɛ(?=_[lr](?:_s)?$)', ə, '(?:[aeiou]{2}[^aeiou]+|[^aeiou]{2})e[lr]s?$']
  - ['(?<=_)ɛ(?=_n_[^ˈˌaeiouyɑɛɪɔɵøœʌə_]+_(?:[lrʋx]_)?[ˈˌ]?[aeiouyɑɛɪɔɵøœʌ])', ə, '[aeiou].*en[bfghklmprvwz]']
  - ['(?<=_)[ɪi](?=_[xɣ](?:_|$))', ə, '[aeiou].*ig(?:e|en|er|de|ing|ingen|heid)?$']
  - ['(?<=_)[ˈˌ]?ɛ(?=_[lr]_[bdfɣhkmpvzʋ]_(?:[lr]_)?[ˈˌ]?[aeiouyɑɛɪɔɵøœʌə])', ə, '(?:[aeiou]{2}|ij|[aeiou][lnr]|ch|s)[dtgkmpv]e[lr][bdfghkmpvzw]']
  - ['(?<=_)ə(?=_l_[td](?:_ə_n)?$)', ˌɛ, '(?:v|h|[^aeioun]g)eld(?:en)?$']
  - ['(?<=ɛɪ)_j', '', eij]
  # The suffix -tie keeps its s in a compound.
  - ['(?<=aː_)t_i', t_s_i, atie]
  # Final devoicing.
  - ['b(?=_[ptkfsxh]|$)', p]
  - ['(?<=_)d(?=_[ptkfsxhbvzɣmn]|$)', t]
  - ['(?<=_)v(?=_[ptkfsxhbdzɣmʋ]|$)', f]
  - ['(?<=_)z(?=_[ptkfsxhbdvɣ]|$)', s]
  - ['(?<=_)ɣ(?=_[ptkfshbdvzmnʋ]|$)', x]
# For check_model: it fits on all but the last two, and the last is a single syllable.
sample_sentences:
  - De veerboot vertrekt om zeven uur, dus we pakken vanavond al in.
  - Een dunne laag rijp bedekte het pad door de tuin.
  - Wil je nog een kopje koffie?
  - Ze heeft de keuken, de gang en beide slaapkamers opgemeten.
  - Niemand zag de jongen die vanaf de brug toekeek.
  - Toen de muziek ophield, draaide iedereen zich naar de deur.
  - Zet de oude gele potten met pruimen in de garage.
  - Waarom sluit het nieuwe museum in augustus zo vroeg?
  - Buiten genoten veel mensen van het mooie uitzicht; toen ging het regenen!
  - Ja.
