# Does melody help in noise? Sentences with their own and with flat pitch, in speech-shaped noise at three
# levels, after Laures and Weismer (1999). A listener hears each sentence once and types it. The six
# combinations of melody and level rotate over the sentences, as in a Latin square.
version: 1
voice: us-slt
seed: 1

items:
  kettle: The kettle boiled over on the stove.
  ladder: A tall ladder leaned against the barn.
  letter: She mailed the letter before lunch.
  puppy: The puppy chewed my brown slippers.
  bridge: Heavy trucks cannot cross this bridge.
  candle: We lit a candle during the storm.

conditions:
  natural:
  flat: {flat_pitch: true}

continuum:
  snr_db: [-6, 0, 6]

audio_steps:
  - noise: {type: speech-shaped, snr_db: $snr_db}

audio: {level_dbfs: -28, lead_ms: 400, trail_ms: 300}

listening:
  title: Sentences in noise
  type: typed
  hearings: 1
  rotate: [condition, snr_db]
