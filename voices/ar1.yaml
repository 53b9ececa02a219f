format_version: 1
like: shared/ar
symbols: {aa: aː, ii: iː, uu: uː}
