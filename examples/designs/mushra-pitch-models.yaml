# The pitch models on one timing, rated side by side. The reference is the style's own model, and the anchor is
# a muffled monotone. With `recording` items, make the reference `{sound: recording}`, and give the others
# `sound: resynthesis`, so that your speaker's voice carries each model's melody.
version: 1
voice: us-slt

items:
  ferry: The ferry leaves at seven.
  frost: A thin layer of frost covered the garden path.
  coffee: Would you like another cup of coffee?

conditions:
  reference:
  rules: {pitch: rules}
  regression: {pitch: regression}
  cart: {pitch: cart}
  memoint: {pitch: memoint}
  wavelet: {pitch: wavelet}
  anchor:
    flat_pitch: true
    audio_steps: [low_pass: {hz: 3500}]

listening:
  title: How natural is the melody?
  type: mushra
  reference: reference
  anchor: anchor
