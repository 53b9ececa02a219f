phones:
  "gegevens": ɣ ə ɣ ˈeː v ə n s
  "ochtends": ˈɔ x t ə n t s
  "spannends": s p ˈɑ n ə n t s
  "beren": b ˈeː r ə
  "lobbyen": l ˈɔ b i j ə
  # Prefixes, particles and compounds
  verhaal: v ə r ɦ ˈaː l
  opgenomen: ˈɔ p x ə n oː m ə
  ondersteunen: ɔ n d ə r s t ˈøː n ə
  onderwijs: ˈɔ n d ə r ʋ ɛi s
  aanwezig: aː n ʋ ˈeː z ə x
  ziekenhuis: z ˈi k ə n ɦ œy s
  tuinkever: t ˈœy n k eː v ə r
  ervan: ɛ r v ˈɑ n
  # Loan suffixes
  minister: m i n ˈɪ s t ə r
  politie: p oː l ˈi t s i
  activiteiten: ɑ k t i v i t ˈɛi t ə
  personen: p ɛ r s ˈoː n ə
  vriendin: v r i n d ˈɪ n
  accepteren: ɑ k s ɛ p t ˈeː r ə
  kinderen: k ˈɪ n d ə r ə
  garage: ɣ aː r ˈaː ʒ ə
  # Schwa and glides
  mogelijk: m ˈoː ɣ ə l ə k
  nieuw: n ˈi w
  mooi: m ˈoː j
  # Clitics and numbers
  "'t regent": ə t r ˈeː ɣ ə n t
  "'s morgens": s m ˈɔ r ɣ ə n s
  "auto's": ˈɑu t oː s
  honderdste: ɦ ˈɔ n d ə r t s t ə
  zestig: s ˈɛ s t ə x
  vierentwintig: v ˈi r ə n t ʋ ɪ n t ə x
  miljoen: m ɪ l j ˈu n

tunes:
  Kom je morgen?: yes_no
  Waar woon je?: wh
  Met wie ga je?: wh
  Wil je koffie of thee?: alternative
  Het regent.: statement
