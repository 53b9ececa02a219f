# It has no long vowels: lengthen a short one.
format_version: 1
like: shared/ar
