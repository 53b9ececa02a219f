# H+L* L%: the pitch is high before the last stressed syllable, and falls through it.
nuclear_shape: {before: 1, accent: 0.6, after: 0.2, last: 0.1, end: 0}
