"""From a word to its citation form (G2P)."""
