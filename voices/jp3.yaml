# It has no long vowels: write two.
format_version: 1
like: shared/jp
sex: female
symbols: {rr: ɾ, "N": ɴ, ng: ŋ}
