# it1 and it2 have stressed vowels and long consonants. A long consonant can only follow a vowel.
format_version: 1
lang: it

symbols: {A0: a, A2: a, E0: e, E2: e, I2: i, O0: o, O2: o, U2: u, SV: z, z: z, i: i, ng: ŋ}
phone_map:
  {i: I, e: E, ɛ: E1, a: A, ɔ: O1, o: O, u: U, j: J, w: W,
   p: P, b: B, t: T, d: D, k: K, ɡ: G, ts: ts, dz: dz, tʃ: ch, dʒ: gh, f: F, v: V, s: S, z: Z, ʃ: sh, ʒ: gh,
   m: M, n: N, ɱ: N, ŋ: N, ɲ: gn, l: L, ʎ: gl, r: R,
   pː: PP, bː: BB, tː: TT, dː: DD, kː: KK, ɡː: GG, tsː: TS, dzː: DZ, tʃː: CH, dʒː: GH, fː: FF, vː: VV, sː: SS, ʃː: SH,
   mː: MM, nː: NN, ɲː: GN, lː: LL, ʎː: GL, rː: RR}

rules:
  - {match: j, part: coda, becomes: I}
  - {match: w, part: coda, becomes: U}
  - {match: ɛ, preceded_by: d, becomes: E2}   # The join from D to E1 is missing.
  - {match: i, stress: [1, 2], becomes: I2}
  - {match: e, stress: [1, 2], becomes: E2}
  - {match: a, stress: [1, 2], becomes: A2}
  - {match: o, stress: [1, 2], becomes: O2}
  - {match: u, stress: [1, 2], becomes: U2}
