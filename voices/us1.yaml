format_version: 1
like: shared/us
sex: female
pitch_hz: 180
gain: 0.76

rules:
  # Its ð sounds like b unless a voiced sound leads into it. In speech, too, a ð there loses its voice.
  - {match: ð, preceded_by: _ voiceless, becomes: T}
