name: English
locales:
  en-US: {espeak: en-us, default_voice: us1, dictionary: cmudict}
  en-GB: {espeak: en-gb, default_voice: en1}
