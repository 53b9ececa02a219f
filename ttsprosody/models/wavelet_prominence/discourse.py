"""Contrast, givenness and short questions, which single read sentences show too seldom to learn."""

from collections.abc import Iterator
from functools import cache

from ttsprosody.core.columns import Floats
from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.prominence import ACCENTED, rule_scores

_CONTRASTED, _PLAIN, _DEACCENTED = 2.2, 1.2, 0.4
_LONGEST_ALTERNATIVE = 5
_LOOK_BACK, _LONGEST_ECHO = 12, 60
_FIRM = 1.1
_MODIFIERS = ("ADJ", "NOUN", "NUM")


@cache
def _listed(lang: str, name: str) -> frozenset[str]:
    return frozenset(load_lexicon(lang, "contrast").get(name, "").split())


def _alternatives(utt: Utterance) -> Iterator[tuple[range, range]]:
    """The words on both sides of "not … but …" and of "…, not …"."""
    words, negations = feature_values(utt, "word").tolist(), _listed(utt.lang, "negations")
    for index in (index for index, word in enumerate(words) if word in negations):
        before, after = feature_values(utt, "word_in_phrase"), feature_values(utt, "words_to_phrase_end")
        last = index + after[index]
        reach = min(last + 1, index + _LONGEST_ALTERNATIVE + 1)
        reach = min(reach, index + feature_values(utt, "words_to_sentence_end")[index])
        turn = next(
            (i for i in range(index + 2, reach + 1) if words[i] in _listed(utt.lang, "corrections")), 0
        )
        if turn and after[turn] <= _LONGEST_ALTERNATIVE:
            yield range(index, turn), range(turn, turn + after[turn] + 1)
        elif (
            index and utt.words.punctuation[index - 1] in (",", "—") and after[index] <= _LONGEST_ALTERNATIVE
        ):
            yield range(index - 1 - min(before[index - 1], _LOOK_BACK), index), range(index, last + 1)


def _foci(utt: Utterance, first: range, second: range) -> tuple[int, int] | None:
    """The last word of the second alternative that is new, and the word of its kind in the first."""
    words, possessives = feature_values(utt, "word"), _listed(utt.lang, "possessives")

    def kind(index: int) -> str:
        return "possessive" if words[index] in possessives else utt.words.pos[index].replace("PROPN", "NOUN")

    shared = {words[i] for i in first} & {words[i] for i in second}
    shared |= _listed(utt.lang, "negations") | _listed(utt.lang, "corrections")
    new = [i for i in second if words[i] not in shared]
    rivals = [i for i in first if new and words[i] not in shared and kind(i) == kind(new[-1])]
    return (rivals[-1], new[-1]) if rivals else None


def mark_contrasts(utt: Utterance, prominence: Floats) -> None:
    """Accent the two words that are set against each other strongly, and nothing after them."""
    for alternatives in _alternatives(utt):
        for focus, stretch in zip(_foci(utt, *alternatives) or (), alternatives, strict=False):
            lead, tail = prominence[stretch.start : focus], prominence[focus + 1 : stretch.stop]
            lead.clip(max=_PLAIN, out=lead)
            tail.clip(max=_DEACCENTED, out=tail)
            prominence[focus] = max(prominence[focus], _CONTRASTED)


def _is_echo(utt: Utterance, index: int) -> bool:
    """Whether the word stands earlier in its own sentence."""
    words, reach = feature_values(utt, "word"), feature_values(utt, "word_in_sentence")[index]
    return words[index] in words[index - min(reach, _LONGEST_ECHO) : index]


def deaccent_given(utt: Utterance, prominence: Floats) -> None:
    """Take the accent from a given word where a new word before it can carry the phrase.

    That is after a modifier ("a blue car") and at the end of a clause. Elsewhere readers keep it, and they
    also keep a firm accent on a word that a sentence repeats for effect ("face to face").
    """
    words = utt.words
    if not (words.is_given.any() and load_lexicon(utt.lang, "contrast").get("deaccents_given_words")):
        return
    before, after = feature_values(utt, "word_in_phrase"), feature_values(utt, "words_to_phrase_end")
    is_new = ~words.is_given & ~words.is_function & (prominence >= ACCENTED)
    for index in (words.is_given & (before > 0)).nonzero()[0].tolist():
        is_modified = is_new[index - 1] and words.pos[index - 1] in _MODIFIERS and words.pos[index] == "NOUN"
        follows_new = is_new[index - min(before[index], _LOOK_BACK) : index].any()
        is_last = follows_new and after[index] == 0 and words.punctuation[index] != ","
        is_firm = prominence[index] > _FIRM and _is_echo(utt, index)
        if (is_modified and is_last) or ((is_modified or is_last) and not is_firm):
            prominence[index] = min(prominence[index], _DEACCENTED)


def accent_verb_before_pronoun(utt: Utterance, prominence: Floats) -> None:
    """Move the accent off a closing pronoun where the language's rules give it to the verb: "Who IS it?".

    Wavelet labels take the lengthening at the end of such a phrase for an accent.
    """
    words = utt.words
    closing = (words.pos[:-1] == "AUX") & (words.pos[1:] == "PRON") & (words.boundary[1:] == 2)
    if not closing.any():
        return
    by_rule = rule_scores(utt, load_rules(utt.lang, "prominence")["accents"])
    for verb in closing.nonzero()[0].tolist():
        if words.boundary[verb] < 2 and by_rule[verb] >= ACCENTED > by_rule[verb + 1]:
            prominence[verb] = max(prominence[verb], prominence[verb + 1])
            prominence[verb + 1] = min(prominence[verb + 1], _DEACCENTED)
