# What melody makes a word a question? After Ponsot, Burred, Belin and Aucouturier (2018).
# Each variant has random pitch at six points, which the manifest lists as random_pitch_1 to random_pitch_6.
version: 1
voice: us-slt
seed: 1

items:
  really: Really.

flat_pitch: 190
variants: 120                # A real study takes several hundred.
edits:
  - {random: {semitones: 1.5, points: 6}}

listening:
  title: Asking or telling?
  type: ab
  compare: variant
  steps_apart: 60            # Variant 1 meets 61, 2 meets 62, and so on, so that each is heard once.
  both_orders: false
  question: Which of the two sounds more like a question?
