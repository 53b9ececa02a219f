"""Regular expressions that are compiled when first needed, since most sentences need few."""

import re
from functools import cache

# Cleaning leaves no other letters than Latin ones and these three, which belong to ordinals and units.
LETTER = r"[^\W\d_ªµΩ]"
WORD = rf"{LETTER}+(?:'{LETTER}+)*"


@cache
def pattern(source: str) -> re.Pattern[str]:
    return re.compile(source)
