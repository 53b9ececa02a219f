# It has only the diphones of the numbers up to 999.
format_version: 1
like: shared/nl_fluency
gain: 0.71

rules:
  - {match: r, preceded_by: vowel, becomes: R}
  # "Zeven" and "negen" were recorded only with their n, and "drieën-" without a glide.
  - {match: ə, preceded_by: v ɣ, followed_by: consonant _, word_final: true, becomes: "@ n", shares: [3, 1]}
  - {match: j, preceded_by: i eː, followed_by: ə, joins: previous}
