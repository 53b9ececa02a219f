readings:
  "11, 25, 100, 304": tekau mā tahi rua tekau mā rima kotahi rau toru rau mā whā
  "6/2/1840": ono o pēpuere kotahi mano waru rau whā tekau
  "$5.50": rima tāra rima tekau hēneti
  "2.5 km, 10%": rua ira rima kiromita tekau ōrau
phones:
  tamariki: t ˈa m a ɾ i k i
  kōrero: k ˈoː ɾ e ɾ o
  Rangitāne: ɾ a ŋ i t ˈaː n e
  marae: m a ɾ ˈae
  whakairo: f a k ˈai ɾ o
  whaanau: f ˈaː n au
  Tom: t ˈo m i
tunes: {"Kei te pai koe?": yes_no, "Kei hea te whare?": wh}
