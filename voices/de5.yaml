format_version: 1
like: shared/de
sex: female
pitch_hz: 190
gain: 0.47

phone_map: {ʔ: _, ʁ: R, ɹ: R, eɪ: eI, dʒ: dZ}
