"""From words to connected speech: phrases, tunes and post-lexical rules."""
