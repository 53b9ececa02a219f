# What recipes/styles.py trains each shipped style on. A corpus is followed by the number of recordings to use.
# `best` also learns from the `others`. A teacher has read these lines of the language's `sentences` (recipes/teacher.py):
#
#   af_heart 0:360    ljspeech (en_US-ljspeech-medium) 400:1100    john (en_US-john-medium) 700:1400
#   bf_emma 300:480   cori (en_GB-cori-high) 0:250    ef_dora 0:120    ff_siwis 0:260
#
# if_sara and pf_dora have read, --by-coverage, their treebanks' sentences of 4 to 16 words without names or figures.
# The last hundred lines are kept for benchmarks, and so are the prompts of slt's last tenth.
#
# Diphones need other timing than a speaker does: a sound that is whole in 30 ms of speech is lost in MBROLA, and
# a drawn-out one buzzes. So the measured durations are first brought to `mean_phone_ms`, then changed by the
# `clarity` rules, and the pitch is brought to `spread_semitones`. The English rules follow how a recogniser's
# loss answered to random changes of single phones, on the benchmark's `tune` sentences.
styles:
  en-US:
    lang: en-US
    corpora: {en/slt: 929, en/bdl: 500}
    others: {en/bdl: 826, en/kathleen: 800, teachers/ljspeech: 700, teachers/john: 700, teachers/af_heart: 360}
    prominence_of: en-US
    mean_phone_ms: 85.5
    spread_semitones: 2.5
    # The speakers rise at some commas and fall at others, and their mean ends no higher than a sentence does.
    rule_tunes: &rule_tunes [continuation, list, tail]
    defaults: &defaults {prominence: wavelet, pauses: rules}   # Read prompts hold too few commas to learn pauses from.
    credit: &english_credit >-
      Trained on CMU ARCTIC slt and bdl (Carnegie Mellon University), the Kathleen voice (Rhasspy, CC0), and the synthetic
      speech of Kokoro-82M (hexgrad, Apache-2.0) and of Piper's voices ljspeech, john and cori (Bryce Beattie, from
      public-domain recordings). Prominence is trained on the Helsinki Prosody Corpus (Talman, Suni, Celikkanat, Kakouros,
      Tiedemann and Vainio 2019, CC BY 4.0), with word vectors from DistilBERT (Sanh et al. 2019, Apache-2.0).
    clarity: &english
      - {name: vowels, when: {is_vowel: true}, factor: 0.9, minimum_ms: 45}
      - {name: consonants, when: {is_vowel: false}, minimum_ms: 52}
      - name: stressed_long_vowels
        when: {stress: [1, 2], phone: [i, u, æ, ɑ, ɔ, ɝ, iː, uː, ɑː, ɔː, ɜː, eɪ, aɪ, aʊ, ɔɪ, oʊ, əʊ, ɪə, ɛə, ʊə]}
        factor: 1.25
      - {name: british_nurse_vowel, when: {stress: [1, 2], phone: ɜː}, factor: 1.18}
      - {name: final_vowel, when: {syllables_to_phrase_end: 0, is_vowel: true}, factor: 0.7}
      - {name: stressed_diphthongs, when: {stress: [1, 2], vowel_length: diphthong}, minimum_ms: 140}
      - {name: last_open_syllable, when: {phones_to_phrase_end: 0, is_vowel: true, stress: [1, 2]}, minimum_ms: 205}
      - {name: final_consonant, when: {phones_to_phrase_end: 0, is_vowel: false}, factor: 0.75}
      - {name: sonorants, when: {manner: [nasal, lateral, approximant, glide]}, factor: 0.85, minimum_ms: 48}
      - {name: voiceless_fricatives, when: {manner: fricative, voiced: false}, factor: 0.92}
      - {name: word_onsets, when: {phone_in_word: 0, is_vowel: false, is_function: false}, factor: 1.15}
      - {name: clusters, when: {is_vowel: false, next_is_vowel: 0}, factor: 1.08}
      - {name: aspiration, when: {phone: [pʰ, tʰ, kʰ, tʃ]}, minimum_ms: 105}
      - {name: flap, when: {phone: ɾ}, factor: 0.55}
      - {name: phrase_onset, when: {phone_in_phrase: 0, is_vowel: false}, minimum_ms: 55}

  conversational:
    lang: en-US
    corpora: {teachers/af_heart: 360}
    adapts: en-US
    prominence_of: en-US
    mean_phone_ms: 82
    spread_semitones: 3.1
    rule_tunes: *rule_tunes
    is_prior: false
    defaults: {prominence: wavelet}
    credit: *english_credit
    clarity: *english

  en-GB:
    lang: en-GB
    corpora: {teachers/bf_emma: 180, teachers/cori: 250}
    adapts: en-US
    prominence_of: en-US
    rule_tunes: *rule_tunes
    mean_phone_ms: 75
    spread_semitones: 2.6
    defaults: *defaults
    credit: *english_credit
    clarity: *english
    more_clarity:   # en1's last vowels end in creak, which a long one draws out.
      - {name: short_of_creak, when: {phones_to_phrase_end: 0, is_vowel: true, stress: [1, 2]}, factor: 0.5, minimum_ms: 200}

  de:
    lang: de
    corpora: {de/kerstin: 800}
    mean_phone_ms: 76
    spread_semitones: 2.6
    credit: Trained on the Kerstin voice (Rhasspy, CC0).
    clarity: &general
      - {name: vowels, when: {is_vowel: true}, minimum_ms: 50}
      - {name: consonants, when: {is_vowel: false, sonority: {max: 4}}, minimum_ms: 52}
      - {name: liquids_and_glides, when: {is_vowel: false}, minimum_ms: 40}
      - {name: voiceless_obstruents, when: {voiced: false, place: [bilabial, labiodental, dental, alveolar, postalveolar, palatal, velar]}, minimum_ms: 70}
      - {name: final_syllable, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 0.85}

  es:
    lang: es
    corpora: {es/dona: 167, es/css10_tux: 49, teachers/ef_dora: 120}
    mean_phone_ms: 72
    spread_semitones: 2.5
    credit: >-
      Trained on the Dona voice (daniel-dona, GPL-3.0), CSS10 Spanish (Park and Mulc 2019, read by Tux for LibriVox, public
      domain; alignments MIT) and the synthetic speech of Kokoro-82M (hexgrad, Apache-2.0).
    clarity: *general

  fr:
    lang: fr
    corpora: {fr/siwis: 1200, teachers/ff_siwis: 260}
    others: {fr/june: 460}
    # Its alignments count a liaison consonant into the phone before.
    mask_before_unlabelled: true
    mean_phone_ms: 85
    spread_semitones: 2.8
    credit: >-
      Trained on SIWIS (Yamagishi, Honnet, Garner and Lazaridis 2016, CC BY 4.0), June Wallack's prompts for Asterisk
      (CC BY-SA 3.0) and the synthetic speech of Kokoro-82M (hexgrad, Apache-2.0).
    clarity: *general

  nl:
    lang: nl
    corpora: {nl/nathalie: 807, nl/flemishguy: 217}
    <<: &adapted {adapts: neutral, is_prior: false, spread_semitones: 2.6, clarity: *general, defaults: {pauses: rules}}
    mean_phone_ms: 80
    rule_tunes: &every_tune [continuation, unpunctuated, list, tail, yes_no, wh, alternative, exclamation]
    credit: Trained on the Flemish voices Nathalie and Flemishguy (Rhasspy, CC0).

  it:
    lang: it
    corpora: {teachers/if_sara: 292, it/commonvoice: 100}
    others: {it/carlo: 496}
    <<: *adapted
    mean_phone_ms: 74
    rule_tunes: *every_tune
    credit: >-
      Trained on Common Voice (Mozilla, CC0), Carlo Flora's prompts for Asterisk (CC BY 3.0) and the synthetic speech of
      Kokoro-82M (hexgrad, Apache-2.0).

  pt-BR:
    lang: pt-BR
    corpora: {teachers/pf_dora: 340, pt/commonvoice: 97}
    <<: *adapted
    mean_phone_ms: 78
    rule_tunes: *every_tune
    credit: Trained on Common Voice (Mozilla, CC0) and the synthetic speech of Kokoro-82M (hexgrad, Apache-2.0).

  pl:   # Eight minutes from many speakers can only adapt the neutral style.
    lang: pl
    corpora: {pl/commonvoice: 100}
    <<: *adapted
    mean_phone_ms: 78
    rule_tunes: *every_tune
    credit: Trained on Common Voice (Mozilla, CC0).
