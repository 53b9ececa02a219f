format_version: 1
like: shared/es
sex: female
pitch_hz: 220

# The names are not those that its README lists.
phone_map: {tʃ: H, ɲ: N, r: R, ʝ: Y, ʎ: Y, x: j, θ: z}
