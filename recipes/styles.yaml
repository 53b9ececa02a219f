# What recipes/styles.py trains each shipped style on. A corpus is followed by the number of recordings to use.
#
# Diphones need other timing than a speaker does: a sound that is whole in 30 ms of speech is lost in MBROLA, and
# a drawn-out one buzzes. So the measured durations are first brought to `mean_phone_ms`, then changed by the
# `clarity` rules, and the pitch is brought to `spread_semitones`. The English rules follow how a recogniser's
# loss answered to random changes of single phones, on the benchmark's `tune` sentences.
styles:
  en-US:
    corpora: {en/slt: 929, en/bdl: 500}   # slt's last tenth is held out.
    keeps_prominence: true
    mean_phone_ms: 85.5
    spread_semitones: 2.5
    defaults: &defaults {pauses: rules}   # Read prompts hold too few commas to learn pauses from.
    credit: &arctic >-
      Trained on CMU ARCTIC slt and bdl (Carnegie Mellon University). Prominence is trained on the Helsinki Prosody
      Corpus (Talman, Suni, Celikkanat, Kakouros, Tiedemann and Vainio 2019, CC BY 4.0), with word vectors from
      DistilBERT (Sanh et al. 2019, Apache-2.0).
    clarity: &english
      - {name: vowels, when: {is_vowel: true}, factor: 0.9, minimum_ms: 45}
      - {name: consonants, when: {is_vowel: false}, minimum_ms: 52}
      - name: stressed_long_vowels
        when: {stress: [1, 2], phone: [i, u, æ, ɑ, ɔ, ɝ, iː, uː, ɑː, ɔː, ɜː, eɪ, aɪ, aʊ, ɔɪ, oʊ, əʊ, ɪə, ɛə, ʊə]}
        factor: 1.25
      - {name: british_nurse_vowel, when: {stress: [1, 2], phone: ɜː}, factor: 1.18}
      - {name: final_vowel, when: {syllables_to_phrase_end: 0, is_vowel: true}, factor: 0.7}
      - {name: stressed_diphthongs, when: {stress: [1, 2], vowel_length: diphthong}, minimum_ms: 140}
      - {name: final_consonant, when: {phones_to_phrase_end: 0, is_vowel: false}, factor: 0.75}
      - {name: sonorants, when: {manner: [nasal, lateral, approximant, glide]}, factor: 0.85, minimum_ms: 48}
      - {name: voiceless_fricatives, when: {manner: fricative, voiced: false}, factor: 0.92}
      - {name: word_onsets, when: {phone_in_word: 0, is_vowel: false, is_function: false}, factor: 1.15}
      - {name: clusters, when: {is_vowel: false, next_is_vowel: 0}, factor: 1.08}
      - {name: aspiration, when: {phone: [pʰ, tʰ, kʰ, tʃ]}, minimum_ms: 105}
      - {name: flap, when: {phone: ɾ}, factor: 0.55}
      - {name: phrase_onset, when: {phone_in_phrase: 0, is_vowel: false}, minimum_ms: 55}

  en-GB:   # There is no British corpus, so the American recordings are read with British phones.
    corpora: {en/slt: 929}
    adapts: en-US
    mean_phone_ms: 75
    spread_semitones: 2.6
    defaults: *defaults
    credit: *arctic
    clarity: *english

  de:
    corpora: {de/kerstin: 600}
    mean_phone_ms: 76
    spread_semitones: 2.6
    defaults: *defaults
    credit: Trained on the Kerstin voice (Rhasspy, CC0).
    clarity: &general
      - {name: vowels, when: {is_vowel: true}, minimum_ms: 50}
      - {name: consonants, when: {is_vowel: false, sonority: {max: 4}}, minimum_ms: 52}
      - {name: liquids_and_glides, when: {is_vowel: false}, minimum_ms: 40}
      - {name: voiceless_obstruents, when: {voiced: false, place: [bilabial, labiodental, dental, alveolar, postalveolar, palatal, velar]}, minimum_ms: 70}
      - {name: final_syllable, when: {syllables_to_phrase_end: 0, syllable_part: [nucleus, coda]}, factor: 0.85}

  es:
    corpora: {es/dona: 167, es/css10_tux: 49}
    mean_phone_ms: 72
    spread_semitones: 2.5
    defaults: *defaults
    credit: >-
      Trained on the Dona voice (daniel-dona, GPL-3.0) and on CSS10 Spanish (Park and Mulc 2019, read by Tux for
      LibriVox, public domain; alignments MIT).
    clarity: *general

  fr:
    corpora: {fr/siwis: 1200}
    # Its alignments count a liaison consonant into the phone before.
    mask_before_unlabelled: true
    mean_phone_ms: 85
    spread_semitones: 2.8
    defaults: *defaults
    credit: Trained on SIWIS (Yamagishi, Honnet, Garner and Lazaridis 2016, CC BY 4.0).
    clarity: *general
