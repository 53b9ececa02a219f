"""Every post-lexical rule is run alone on the examples in its file."""

import pytest

from ttsprosody.core.languages import base_language, list_languages
from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.models.style import Style
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.phonology.postlexical import Rule, rule_specs

DEFAULTS = load_yaml(data_path("rules", "defaults", "postlexical.yaml"))["rules"]
"""They have no language, and so no examples."""


def _cases():
    seen = set()
    for lang in list_languages():
        for spec in rule_specs(lang):
            if spec not in DEFAULTS and (key := (base_language(lang), spec["name"])) not in seen:
                seen.add(key)
                yield pytest.param(lang, spec, id="-".join(key))


@pytest.mark.parametrize(("lang", "spec"), list(_cases()))
def test_a_rule_does_what_its_examples_say(lang, spec, monkeypatch):
    applied = []
    for example in spec["examples"]:
        locale = example.get("lang", lang)
        front_end = FrontEnd(locale, prominence=Style(locale).model("prominence"))
        names = [*example.get("after", ()), spec["name"]]
        rules = [Rule(one, locale) for one in rule_specs(locale) if one["name"] in names]
        monkeypatch.setattr("ttsprosody.text.phonology.postlexical._rules", lambda *_, only=rules: only)
        utt = front_end.utterance(example["text"])
        assert " ".join(utt.phones.symbol) == canonical_ipa(example["phones"]), example["text"]
        if "stress" in example:
            assert utt.syllables.stress.tolist() == example["stress"]
        applied.append(any(change.rule == spec["name"] for change in utt.changes))
    assert "stress" in spec or set(applied) == {True, False}, "a rule needs a hit and a near miss"
