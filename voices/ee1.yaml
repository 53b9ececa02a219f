# The database follows the spelling. A colon marks the overlong part of a syllable, 0 a stop after a pause, a digit from
# 1 to 9 another consonant there by the vowel that follows it, and 3 after a vowel its reduced form.
lang: et
sex: male
pitch_hz: 112
gain: 1.08
phone_map:
  {i: i, e: e, æ: "{", "y": "y", ø: "2", ɤ: "7", ɑ: a, o: o, u: u,
   iː: "i i:", eː: "e e:", æː: "{ {:", yː: "y y:", øː: "2 2:", ɤː: "7 7:", ɑː: "a a:", oː: "o o:", uː: "u u:",
   tʲ: "t'", dʲ: "d'", sʲ: "s'", nʲ: "n'", lʲ: "l'", ʃ: S, ŋ: "N", r: r,
   pː: "p:", tː: "t:", tʲː: "t':", kː: "k:"}
symbols:
  {S1: ʃ, S2: ʃ, S3: ʃ, S4: ʃ, S5: ʃ, S7: ʃ, S8: ʃ, S9: ʃ,
   f1: f, f2: f, f3: f, f4: f, f5: f, f7: f, f8: f, f9: f,
   h1: h, h2: h, h3: h, h4: h, h5: h, h6: h, h7: h, h8: h, h9: h,
   j1: j, j2: j, j3: j, j4: j, j5: j, j6: j, j7: j, j8: j, j9: j,
   l1: l, l2: l, l3: l, l4: l, l5: l, l6: l, l7: l, l8: l, l9: l,
   m1: m, m2: m, m3: m, m4: m, m5: m, m6: m, m7: m, m8: m, m9: m,
   n1: "n", n2: "n", n3: "n", n4: "n", n5: "n", n6: "n", n7: "n", n8: "n", n9: "n",
   r1: r, r2: r, r3: r, r4: r, r5: r, r6: r, r7: r, r8: r, r9: r,
   s1: s, s2: s, s3: s, s4: s, s5: s, s6: s, s7: s, s8: s, s9: s,
   v1: v, v2: v, v3: v, v4: v, v5: v, v6: v, v7: v, v8: v, v9: v,
   p0: p, t0: t, k0: k, a3: ɑ, e3: e, i3: i, o3: o, u3: u, h+: ɦ, "i:,": i, "u:,": u, "a:": ɑː, "7:": ɤː}
rules:
  - {match: p|b, preceded_by: _, followed_by: vowel, becomes: p0}
  - {match: t|d|tʲ|dʲ, preceded_by: _, followed_by: vowel, becomes: t0}
  - {match: k|ɡ, preceded_by: _, followed_by: vowel, becomes: k0}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: i iː, becomes: "$11"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: e eː, becomes: "$12"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: æ æː, becomes: "$13"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: y yː, becomes: "$14"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: ø øː, becomes: "$15"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: ɤ ɤː, becomes: "$16"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: ɑ ɑː, becomes: "$17"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: o oː, becomes: "$18"}
  - {match: ʃ|f|h|j|l|m|n|r|s|v, preceded_by: _, followed_by: u uː, becomes: "$19"}
  # The second half of a long vowel leads to few sounds.
  - {match: iː, followed_by: vowel h f ʃ ŋ, becomes: "i"}
  - {match: eː, followed_by: vowel h f ʃ ŋ, becomes: "e"}
  - {match: æː, followed_by: vowel h f ʃ ŋ, becomes: "{"}
  - {match: yː, followed_by: vowel h f ʃ ŋ, becomes: "y"}
  - {match: øː, followed_by: vowel h f ʃ ŋ, becomes: "2"}
  - {match: ɤː, followed_by: vowel h f ʃ ŋ, becomes: "7"}
  - {match: ɑː, followed_by: vowel h f ʃ ŋ, becomes: "a"}
  - {match: oː, followed_by: vowel h f ʃ ŋ, becomes: "o"}
  - {match: uː, followed_by: vowel h f ʃ ŋ, becomes: "u"}
  # A short break parts a word's stressed first vowel from the word before, as in the voice's examples.
  - {match: short, word_initial: true, stress: 1, preceded_by: vowel consonant, becomes: _ $1, shares: [1, 4]}
  # Between vowels, h is voiced.
  - {match: h, preceded_by: ɑ e i o u, followed_by: ɑ e i o u, word_initial: false, becomes: h+}
  # Overlong s was recorded after few consonants.
  - {match: s s, preceded_by: consonant, becomes: s}
