# What recipes/voices.py makes each bundled voice from: a corpus, or a teacher that recipes/teacher.py has had read
# the language's `sentences`, with --by-coverage. `limit` is the number of recordings. A licence names a file in recipes/licences.
#
# `slower` multiplies the speaker's durations. It was chosen on the benchmark's `tune` sentences, so that no voice
# takes a tenth longer than us1, de7, es1 or fr4.
voices:
  us-slt:
    corpus: en/slt
    lang: en-US
    sex: female
    slower: 1.06
    licence: CMU-ARCTIC
    credit: Made from the recordings of CMU ARCTIC slt, (c) 2003 Carnegie Mellon University, modified into diphones.

  us-bdl:
    corpus: en/bdl
    lang: en-US
    sex: male
    slower: 1.05
    licence: CMU-ARCTIC
    credit: Made from the recordings of CMU ARCTIC bdl, (c) 2003 Carnegie Mellon University, modified into diphones.

  gb-emma:
    teacher: bf_emma
    limit: 500
    lang: en-GB
    sex: female
    slower: 1.2
    licence: Apache-2.0
    credit: Its source is synthetic speech, from the voice bf_emma of Kokoro-82M (hexgrad, Apache-2.0).

  de-kerstin:
    corpus: de/kerstin
    limit: 700
    lang: de-DE
    sex: female
    slower: 1.12
    licence: CC0-1.0
    credit: Made from the recordings of the Kerstin voice (Rhasspy, CC0).

  es-dora:   # Clearer than a voice from the recordings of es/dona, and under a freer licence.
    teacher: ef_dora
    limit: 209
    lang: es-ES
    sex: female
    slower: 1.06
    licence: Apache-2.0
    credit: Its source is synthetic speech, from the voice ef_dora of Kokoro-82M (hexgrad, Apache-2.0).

  fr-siwis:
    teacher: ff_siwis
    limit: 300
    lang: fr-FR
    sex: female
    slower: 1.08
    licence: Apache-2.0
    credit: >-
      Its source is synthetic speech, from the voice ff_siwis of Kokoro-82M (hexgrad, Apache-2.0), which learned from
      the SIWIS database (Yamagishi, Honnet, Garner and Lazaridis 2016, CC BY 4.0).

  nl-nathalie:
    corpus: nl/nathalie
    lang: nl-BE
    sex: female
    slower: 1.08
    licence: CC0-1.0
    credit: Made from the recordings of the Flemish voice Nathalie (Rhasspy, CC0).

  it-sara:
    teacher: if_sara
    lang: it-IT
    sex: female
    slower: 1.08
    licence: Apache-2.0
    credit: Its source is synthetic speech, from the voice if_sara of Kokoro-82M (hexgrad, Apache-2.0).

  br-dora:
    teacher: pf_dora
    lang: pt-BR
    sex: female
    slower: 1.08
    licence: Apache-2.0
    credit: Its source is synthetic speech, from the voice pf_dora of Kokoro-82M (hexgrad, Apache-2.0).
