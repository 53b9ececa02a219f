sonority_rise: 9
more_onsets: [p r, t r, k r, b r, d r, ɡ r, f r, p l, k l, b l]
