# x and r are named as in hb2, so that one design serves both.
format_version: 1
sex: male
symbols: {^: ʔ, J: ʒ, Ts: ts, TS: tʃ, x: χ, r: ʁ}
