"""The text analysis as JSON, as a table for people, and as CSV."""

from collections.abc import Iterator, Sequence
from typing import Any

from ttsprosody.core.phonetics.ipa import STRESS_MARKS
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import FEATURES, feature_values


def word_labels(utt: Utterance, *, explain: bool = False) -> list[dict[str, Any]]:
    """One object per word. It lists the word's own phones, so a syllable that crosses words is split."""
    words: list[dict[str, Any]] = [
        {
            "text": word.text,
            "span": list(utt.span(word.index)),
            "pos": word.pos,
            "prominence": word.prominence,
            "boundary": word.boundary,
            "syllables": [],
            "tune": utt.phrases.tune[word.phrase_index],
            "lang": utt.lang,
        }
        for word in utt.words
    ]
    last = None
    for phone in utt.phones:
        syllables, syllable = words[phone.word_index]["syllables"], utt.syllables[phone.syllable_index]
        is_own = syllable.word_index == phone.word_index
        # A consonant that the next word's syllable takes stays in the list of its own word's last syllable.
        if (phone.word_index, phone.syllable_index) != last and (is_own or not syllables):
            syllables.append({"stress": syllable.stress * is_own, "phones": []})
        syllables[-1]["phones"].append(phone.symbol)
        last = phone.word_index, phone.syllable_index
        if not is_own and syllable.word_index > phone.word_index:
            syllables[-1]["linked"] = syllables[-1].get("linked", 0) + 1
    for word in words if explain else ():
        word["rules"] = []
    for change in utt.changes if explain else ():
        words[change.word_index]["rules"].append(
            {"rule": change.rule, "before": change.before, "after": change.after}
        )
    return words


def _transcription(syllables: Sequence[dict[str, Any]]) -> str:
    pieces = []
    for syllable in syllables:
        own = len(syllable["phones"]) - syllable.get("linked", 0)
        pieces += [STRESS_MARKS[syllable["stress"]] + " ".join(syllable["phones"][:own])] if own else []
        pieces += [" ".join(syllable["phones"][own:]) + "‿"] if syllable.get("linked") else []
    return " . ".join(pieces)


def format_table(words: Sequence[dict[str, Any]]) -> str:
    """The objects of `word_labels` in aligned columns."""
    rows = [["word", "pos", "prominence", "boundary", "tune", "phones"]]
    for word in words:
        tune = word["tune"] if word["boundary"] == 2 else ""
        rows.append(
            [
                word["text"],
                word["pos"],
                str(word["prominence"]),
                str(word["boundary"]),
                tune,
                _transcription(word["syllables"]),
            ]
        )
        for change in word.get("rules", ()):
            rows.append(
                [*[""] * 5, f"  {change['rule']}: {' '.join(change['before'])} → {' '.join(change['after'])}"]
            )
    widths = [max(len(row[column]) for row in rows) for column in range(5)]
    return "\n".join("  ".join([*map(str.ljust, row, widths), row[5]]) for row in rows)


def feature_rows(utt: Utterance) -> Iterator[Sequence[Any]]:
    """Per phone, the value of every feature, in the order of the registry."""
    columns = [feature_values(utt, name, "phone") for name in FEATURES]
    plain = [(column.astype(int) if column.dtype == bool else column).tolist() for column in columns]
    return (
        [round(value, 4) if isinstance(value, float) else value for value in row]
        for row in zip(*plain, strict=True)
    )
