# The keys of version 1 that design-1.yaml lacks. It must always build, so never edit it.
# test_experiment.py writes the four small files that it names.
version: 1
seed: 5
voice: us1
style: rules
engine: mbrola
audio: {sample_rate: 8000, level_dbfs: -30, lead_ms: 20, trail_ms: 30}

items:
  - id: ball
    text: Take the $colour ball.
    colour: green
    question: Is it $colour?
    options: [yes, no]
    picture: ball.svg
  - {id: take, recording: take.wav, textgrid: take.TextGrid}
  - id: frames
    stream:
      ipa: [bi.*.mu, ku.*.ni]
      middles: [li, fu]
      repetitions: 2
      consonant_ms: 50
      vowel_ms: 75
      fade_ms: 0
      part_words: 0
      voices: [us1, us2]
      turn_syllables: [4, 5]
  - id: control
    stream: {ipa: [bi.mu, ku.ni], repetitions: 3, consonant_ms: 50, vowel_ms: 75, fade_ms: 0, random: true}

conditions:
  plain:
    where: {item: [ball, frames, control]}
  natural: {where: {item: take}, sound: recording}
  longer:
    where: {item: take}
    sound: resynthesis
    edits: {name: word, word: 1, duration: {ms: 400}}
  accented:
    where: {item: ball}
    urls: domain
    edits:
      - {word: 1, pitch_tier: {file: rise.PitchTier, stretch: true}}
      - {word: $colour, tobi: {accent: L+H*}}
      - {name: high, word: -1, contour: {hz: 250}, glide_ms: [0, 120]}
  random:
    where: {item: ball}
    variants: 2
    edits: {each: syllable, random: {semitones: 1, duration_percent: 10, points: 3}}
  spliced:
    where: {item: ball}
    audio_steps:
      - splice: {word: -1, from: {item: take, condition: natural, word: more}}
  masked:
    where: {item: ball}
    continuum:
      noise: [white, speech-shaped]
      snr: [0, 6]
      cutoff: {from: 1000, to: 2000, steps: 2}
    audio_steps:
      - low_pass: {hz: $cutoff, smoothing_hz: 200}
      - noise: {type: $noise, snr_db: $snr}
  gated:
    where: {item: ball}
    audio_steps:
      - noise: {type: babble, talkers: 2, snr_db: 10}
      - noise: {file: take.wav, snr_db: 10}
      - gate: {word: $colour, ms: 100, fade_ms: 10}
