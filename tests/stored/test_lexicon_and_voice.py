"""Files of format version 1, which every later release must read as the first did. Never edit them."""

import json
from pathlib import Path

import pytest

from ttsprosody import Synthesizer
from ttsprosody.training.voices.coverage import Coverage

HERE = Path(__file__).parent


@pytest.mark.parametrize("name", ["lexicon-1.yaml", "lexicon-1.tsv", "lexicon-1.pls"])
@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("tomato", "tʰ ə m ɑ t oʊ"),
        ("Siobhan", "ʃ ɪ v ɔ n"),
        ("either", "aɪ ð ə ɹ"),
        ("niche", "n i ʃ"),
        ("She took the lead", "l ɛ d"),
        ("They will lead", "l i d"),
    ],
)
def test_a_lexicon_gives_its_phones(cli, name, text, phones):
    label = json.loads(cli("label", text, "--json", "--register", "lexical", "--lexicon", HERE / name).out)
    assert " ".join(phone for one in label["words"][-1]["syllables"] for phone in one["phones"]) == phones


def test_cmudict_lines_give_their_phones(cli):
    out = cli("label", "tomato Siobhan", "--register", "lexical", "--lexicon", HERE / "lexicon-1.dict").out
    assert "m ɑ" in out and "v ɔ n" in out


def test_a_voice_file_gives_its_symbols():
    with Synthesizer(HERE / "voice-1.yaml", register="lexical") as tts:
        lines = [line.split() for line in tts.speak("das Maß").pho.splitlines()]
        assert (tts.lang, tts.voice.sex, tts.voice.pitch_hz) == ("de", "male", 110)
    assert [line[0] for line in lines] == ["_", "d", "a:", "s", "@", "m", "a:", "S", "_"]
    assert float(lines[5][1]) == pytest.approx(3 * float(lines[4][1]), abs=0.5)


def test_a_built_voices_coverage_gives_its_counts():
    coverage = Coverage.load(HERE)
    assert (coverage.lang, coverage.speech_s, coverage.counts["l", "a"]) == ("es", 41.5, 7)
