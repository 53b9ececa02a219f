"""Finding where phones lie in a recording: by forced alignment, or from given labels."""
