format_version: 1
like: shared/nl_fluency
