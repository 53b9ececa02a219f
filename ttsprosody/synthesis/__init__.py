"""From an `Utterance` to `Speech`."""
