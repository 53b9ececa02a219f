# It has only the diphones of the numbers up to 999.
format_version: 1
like: shared/nl_fluency
gain: 0.71

rules:
  - {match: r, preceded_by: vowel, becomes: R}
