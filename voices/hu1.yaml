format_version: 1
lang: hu
sex: female
pitch_hz: 170
gain: 1.19
phone_map: {ɒ: O, aː: "a:", ɛ: E, ø: "2", øː: "2:", c: "t'", ɟ: "d'", n: n, ŋ: n}
