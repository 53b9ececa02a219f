format_version: 1
like: shared/nl_fluency
gain: 1.23
