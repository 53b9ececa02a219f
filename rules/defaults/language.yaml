# Every language starts from the files in this folder. docs/languages.md says how it changes them.
format_version: 1
tier: experimental
script: Latin
letters: ""
lower_case: {}
marks_lost_in_capitals: ""
stress: first
default_style: neutral
default_models: {}
# For check_model: it fits on all but the last two.
sample_sentences:
  - 1 2 3, 4 5 6 7.
  - 8 9 10 11 12?
  - 13 14, 15 16, 17 18.
  - 19 20 34 45.
  - 56 67, 78 89!
  - 90 100 2 6 8 9.
  - 5 3 7, 1 4.
  - "2."
