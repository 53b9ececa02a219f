letters:
  {α: ˈalfa, β: vˈita, γ: ɣˈama, δ: ðˈelta, ε: ˈepsilon, ζ: zˈita, η: ˈita, θ: θˈita, ι: ʝˈota, κ: kˈapa, λ: lˈamða, μ: mˈi, ν: nˈi,
   ξ: ksˈi, ο: ˈomikron, π: pˈi, ρ: rˈo, σ: sˈiɣma, ς: sˈiɣma, τ: tˈaf, υ: ˈipsilon, φ: fˈi, χ: çˈi, ψ: psˈi, ω: omˈeɣa,
   a: ˈei, b: bˈi, c: sˈi, d: dˈi, e: ˈi, f: ˈef, g: dzˈi, h: ˈeits, i: ˈai, j: dzˈei, k: cˈei, l: ˈel, m: ˈem, n: ˈen, o: ˈo,
   p: pˈi, q: cˈu, r: ˈar, s: ˈes, t: tˈi, u: ʝˈu, v: vˈi, w: dˈabliʝu, x: ˈeks, y: ɣuˈai, z: zˈed}
elisions: {"σ'": s, "μ'": m, "τ'": t, "ν'": n, "θ'": θ, "γι'": ʝ, "απ'": ap, "στ'": st}
words:
  {α: ˈa, ο: ˈo, η: ˈi, ή: ˈi, ω: ˈo, ε: ˈe, ό: ˈo,
   # Common words typed without their accent, where the guess would be wrong.
   απο: apˈo, αλλα: alˈa, αυτο: aftˈo, αυτη: aftˈi, αυτα: aftˈa, αυτος: aftˈos, αυτοι: aftˈi, γιατι: ʝatˈi, πολυ: polˈi, πολλα: polˈa,
   μετα: metˈa, κατα: katˈa, μπορει: borˈi, εγω: eɣˈo, εσυ: esˈi, εμεις: emˈis, εσεις: esˈis, εδω: eðˈo, εκει: ecˈi, χωρις: xorˈis,
   μαζι: mazˈi, καλα: kalˈa, καλο: kalˈo, καλη: kalˈi, ζωη: zoˈi, παιδι: peðˈi, παιδια: peðʝˈa, νερο: nerˈo, ευρω: evrˈo,
   σημερα: sˈimera, αυριο: ˈavrio, ευχαριστω: efxaristˈo, παρακαλω: parakalˈo, προσοχη: prosoçˈi, κινδυνος: cˈinðinos,
   εισοδος: ˈisoðos, εξοδος: ˈeksoðos, ανοιχτο: anixtˈo, κλειστο: klistˈo, απαγορευεται: apaɣorˈevete, βοηθεια: voˈiθia,
   ανθρωπος: ˈanθropos, κυβερνηση: civˈernisi, προβλημα: prˈovlima, ονομα: ˈonoma, οδος: oðˈos, χρονια: xrˈoɲa,
   οτε: otˈe, δεη: ðeˈi, οηε: oiˈe, πασοκ: pasˈok, συριζα: sˈiriza}
