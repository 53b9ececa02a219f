# It has no long vowels: write two. Its g is often, but not always, nasal. No diphone leads out of A, E, I, O or U.
format_version: 1
like: shared/jp
sex: male
symbols: {rr: ɾ, "N": ɴ, G: ɡ, g: ŋ}
