# It has only the diphones of the numbers up to 999.
format_version: 1
like: shared/nl_fluency

rules:
  - {match: r, preceded_by: vowel, becomes: R}
