"""Tables of text and its readings; ` | ` parts readings that are equally right."""

import re
from pathlib import Path

import pytest


def rows(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line.split("\t") for line in lines[1:]]


def letters(text):
    return re.sub(r"[\W_]", "", text.lower())


@pytest.mark.parametrize(("lang", "text", "spoken"), rows("cases.tsv") + rows("kinds.tsv"))
def test_text_is_read_as_a_careful_reader_would(said, lang, text, spoken):
    assert letters(said(text, lang)) in [letters(reading) for reading in spoken.split(" | ")]
