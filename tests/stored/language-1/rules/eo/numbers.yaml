cardinal: {0: nul, 1: unu, 2: du, 3: tri, 4: kvar, 5: kvin, 6: ses, 7: sep, 8: ok, 9: naŭ,
           10: "dek[ {rest}]", 20: "{count}dek[ {rest}]", 100: "cent[ {rest}]", 200: "{count}cent[ {rest}]",
           1000: "mil[ {rest}]", 2000: "{count} mil[ {rest}]", 1000000: "{count} <miliono|milionoj>[ {rest}]"}
