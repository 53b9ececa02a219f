denominator: {0: "per{same:cardinal}"}
