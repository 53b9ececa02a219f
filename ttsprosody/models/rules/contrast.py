"""Words that are set against each other, which single read sentences show too seldom to learn."""

from collections.abc import Iterator

from ttsprosody.core.columns import Floats
from ttsprosody.core.draft import UNACCENTED
from ttsprosody.core.languages import listed
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values

_CONTRASTED, _PLAIN = 2.2, 1.2
_LONGEST_ALTERNATIVE, _LOOK_BACK = 5, 12


def _alternatives(utt: Utterance) -> Iterator[tuple[range, range]]:
    """The words on both sides of "not … but …" and of "…, not …"."""
    words, negations = feature_values(utt, "word").tolist(), listed(utt.lang, "negations")
    for index in (index for index, word in enumerate(words) if word in negations):
        before, after = feature_values(utt, "word_in_phrase"), feature_values(utt, "words_to_phrase_end")
        last = index + after[index]
        reach = min(last + 1, index + _LONGEST_ALTERNATIVE + 1)
        reach = min(reach, index + feature_values(utt, "words_to_sentence_end")[index])
        turn = next(
            (i for i in range(index + 2, reach + 1) if words[i] in listed(utt.lang, "corrections")), 0
        )
        is_short_denial = after[index] <= _LONGEST_ALTERNATIVE and utt.words.pos[index] != "AUX"
        if turn and after[turn] <= _LONGEST_ALTERNATIVE:
            yield range(index, turn), range(turn, turn + after[turn] + 1)
        elif index and utt.words.punctuation[index - 1] in (",", "—") and is_short_denial:
            yield range(index - 1 - min(before[index - 1], _LOOK_BACK), index), range(index, last + 1)


def _parallels(utt: Utterance) -> Iterator[tuple[range, range]]:
    """Two phrases that end alike, of which one denies or offers a choice: "my turn, not your turn"."""
    words, stops = feature_values(utt, "word"), ((utt.words.boundary == 2).nonzero()[0] + 1).tolist()
    for start, middle, stop in zip([0, *stops], stops, stops[1:], strict=False):
        if (
            words[middle - 1] == words[stop - 1]
            and not utt.words.is_function[stop - 1]
            and feature_values(utt, "words_to_sentence_end")[middle - 1]
            and set(words[start:stop])
            & (listed(utt.lang, "negations") | listed(utt.lang, "alternative_words"))
        ):
            yield range(start, middle), range(middle, stop)


def _foci(utt: Utterance, first: range, second: range) -> tuple[int, int] | None:
    """The last word of the second alternative that is new, and the word of its kind in the first."""
    words, possessives = feature_values(utt, "word"), listed(utt.lang, "possessives")

    def kind(index: int) -> str:
        return "possessive" if words[index] in possessives else utt.words.pos[index].replace("PROPN", "NOUN")

    if words[first[-1]] == words[second[-1]]:
        pairs = zip(reversed(first), reversed(second), strict=False)
        differing = next(((a, b) for a, b in pairs if words[a] != words[b]), None)
        if differing and listed(utt.lang, "negations").isdisjoint(words[list(differing)]):
            return differing
    shared = {words[i] for i in first} & {words[i] for i in second}
    shared |= listed(utt.lang, "negations") | listed(utt.lang, "corrections")
    new = [i for i in second if words[i] not in shared]
    rivals = [i for i in first if new and words[i] not in shared and kind(i) == kind(new[-1])]
    return (rivals[-1], new[-1]) if rivals else None


def mark_contrasts(utt: Utterance, prominence: Floats) -> None:
    """Accent the two words that are set against each other strongly, and nothing after them."""
    for alternatives in (*_alternatives(utt), *_parallels(utt)):
        for focus, stretch in zip(_foci(utt, *alternatives) or (), alternatives, strict=False):
            lead, tail = prominence[stretch.start : focus], prominence[focus + 1 : stretch.stop]
            lead.clip(max=_PLAIN, out=lead)
            tail.clip(max=UNACCENTED, out=tail)
            prominence[focus] = max(prominence[focus], _CONTRASTED)
