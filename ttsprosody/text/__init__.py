"""From text to an `Utterance`."""
