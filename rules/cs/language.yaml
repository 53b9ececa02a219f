name: Czech
tier: basic
espeak: cs
default_voice: cz2
letters: áčďéěíňóřšťúůýž
# Regular expressions, in order, over eSpeak's IPA, which has _ between phones.
espeak_corrections:
  - ['[ˈˌ]|_+$', '']
  - ['[_ ]+', _]
  # After a prefix, u starts a syllable.
  - ['([aeo])ʊ', '\1_u', '^(ne)?(ne|na|za|pře|sebe)u(?!t[r]|r[oa]|z$)|^(ne|z)?(pou[žčk]|douč)|eum$']
  - ['t_t?s(?=_k|_t_v|$)|t_ts', ts]
  - ['(?<=^s_)h', x, '^sh']
  - ['(?<=i)_(?=[aeou])', _j_, '^(?!(ne)?(vy|při))']
  - [s_m, z_m, 'ism(us|u|em|y)$']
  - ['c_i(?=_v)', t_i, '[ai]tiv']
  - ['v$', f]
  - ['h(?=_[ptcksʃ])', x]
  - ['^e_k_s(?=_[aeiou])', e_ɡ_z]
  - ['(?<=[ds])_m(?![_\w]*[aeiou])|(?<=[ds])_m(?=_[nd])', _u_m, '^(sed|os)m']
  - ["r\u031d$", "r\u031d\u030a"]
  # The first syllable has the stress, and a word starts a syllable unless k, s, v or z leans on it.
  - ["^(.*?)([aeiouɛɪ]|[rl]\u0329)", '\1ˈ\2']
  - ['^', .]
sample_sentences:
  - "Loď odplouvá v sedm, takže se sbalíme dnes večer."
  - "Cestu v zahradě pokrývala tenká vrstva ledu."
  - "Dáte si ještě šálek kávy?"
  - "Proč muzeum zavřelo tak brzy?"
  - "Nikdo neviděl dítě na mostě."
  - "Jo."
