# A stop or f with a liquid starts a syllable, as does qu. Other clusters are divided: "pa.tris", "ma.gis.ter".
onsets: [p, b, t, d, k, ɡ, pʰ, tʰ, kʰ, f, s, z, h, m, n, l, r, j, w, k w, ɡ w, p l, p r, b l, b r, t r, d r, k l, k r, ɡ l, ɡ r,
         f l, f r, pʰ l, pʰ r, tʰ r, kʰ l, kʰ r]
across_words: true
