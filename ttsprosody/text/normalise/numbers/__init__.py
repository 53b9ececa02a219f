"""The grammar of numbers: how they are written, said, and made to agree."""
