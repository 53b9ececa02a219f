minute: {0: "lewat {same:cardinal}"}
denominator: {0: "per{same:cardinal}"}
