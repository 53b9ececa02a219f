format_version: 1
sex: female
symbols: {Ts: ts, X: χ, R: ʁ}
