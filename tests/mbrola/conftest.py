import subprocess
from dataclasses import replace

import numpy as np
import pytest

from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS, ONSET, canonical_ipa, describe
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Phones, Phrases, Sentences, Syllables, Tokens, Utterance, Words
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.voice import Voice


def _table(kind, n_rows, **columns):
    """A table of zeros but for the columns that this layer reads."""
    return kind(**{name: np.zeros(n_rows) for name in kind.__annotations__} | columns)


@pytest.fixture(scope="session")
def spoken():
    """`spoken("ˈ b i | t u")` gives an utterance of one-syllable words, and 100 ms a phone without pauses."""

    def build(ipa, lang="en-US", **prosody):
        words = [canonical_ipa(word).split() for word in ipa.split("|")]
        stress = [int("ˈ" in word) for word in words]
        words = [[phone for phone in word if phone != "ˈ"] for word in words]
        rows = []
        for index, word in enumerate(words):
            peak = next((at for at, phone in enumerate(word) if describe(phone).syllabic), 0)
            for at, phone in enumerate(word):
                rows.append(
                    (phone, index, index, ONSET if at < peak else CODA if at > peak else NUCLEUS, False)
                )
        utt = Utterance(
            text=ipa,
            lang=lang,
            tokens=_table(Tokens, 1),
            sentences=_table(Sentences, 1),
            phrases=_table(Phrases, 1),
            words=_table(Words, len(words), text=["".join(word) for word in words]),
            syllables=Syllables(word_index=range(len(words)), stress=stress),
            phones=Phones.from_rows(rows),
        )
        return utt, replace(Prosody.blank(utt), **{"duration_ms": [100] * len(rows)} | prosody)

    return build


@pytest.fixture(scope="session")
def plain_mbrola():
    """The number of samples that MBROLA makes of a score, which must need no option and draw no warning."""

    def run(score, voice):
        words = [*find_mbrola(), "-v", "0.3", voice.path, "-", "-.raw"]
        result = subprocess.run(words, input=score.pho.encode(), capture_output=True)
        assert (result.returncode, result.stderr) == (0, b""), score.pho
        return len(result.stdout) // 2

    return run


@pytest.fixture
def described(tmp_path):
    """`described("de4", "lang: …")` loads an installed database under a YAML file of the test's own."""

    def load(database, content=""):
        path = tmp_path / f"mine{len(list(tmp_path.iterdir()))}.yaml"
        header = f"format_version: 1\ndatabase: {Voice.load(database).path}\n"
        path.write_text(header + content, encoding="utf-8")
        return Voice.load(path)

    return load
