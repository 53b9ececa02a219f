# Accents before the nucleus rise late (L*+H), and a statement falls into its last stressed vowel (H+L* L%).
peak_in_vowel: 1.2
sag_ms: 260
nuclear_shape: {before: 1, accent: 0.45, after: 0.15, last: 0.1, end: 0}

locales:
  # Lisbon stays on a plateau between the first accent and the last.
  pt-PT: {accent_semitones: 3.5, sag_ms: 600}
