import pytest

from ttsprosody.text.normalise import normalise


@pytest.fixture
def words():
    return lambda text, lang="en-US", **options: [
        word for sentence in normalise(text, lang, **options) for word in sentence.words
    ]


@pytest.fixture
def said(words):
    """The words in lower case, with the names of letters in capitals."""
    return lambda *args, **options: " ".join(
        word.text[0].upper() + word.text[1:] if word.is_letter else word.text.lower()
        for word in words(*args, **options)
    )
