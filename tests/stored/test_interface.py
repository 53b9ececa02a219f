"""What programs may rely on, a line each in interface.txt. Once released, a line never changes or goes.

`python tests/stored/test_interface.py` adds the lines of what is new.
"""

import argparse
import dataclasses
import inspect
import io
import json
import re
import tempfile
from contextlib import redirect_stdout
from functools import cache
from importlib import import_module
from pathlib import Path

import ttsprosody
from ttsprosody import training
from ttsprosody.cli.espeak import flags as espeak_flags
from ttsprosody.cli.main import COMMANDS, build_parser, main
from ttsprosody.features.registry import FEATURES
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.registry import ENTRY_POINT_GROUP, list_models
from ttsprosody.server import openapi

PROMISED = Path(__file__).with_name("interface.txt")
# These were promised by their members before they had public names.
GIVEN_OUT = {
    "core.utterance": ("Tokens", "Sentences", "Phrases", "Words", "Syllables", "Phones"),
    "synthesis.timeline": ("WordTiming", "SyllableTiming", "PhoneTiming", "Mark", "PitchPoint"),
    "synthesis.pipeline": ("Stream",),
}


# Members that the package needs across its modules, and that the manual does not offer.
INTERNAL = re.compile(
    r"(?<!Synthesizer)\.(from_rows|replace)\(|Utterance\.(memo|changes|inventory)|Example\.(?!id|utt|prosody)"
    r"|Voice\.(database|description|phone_map)"
)
# The package makes these, and nobody else.
CONSTRUCTORS = re.compile(
    r"\.(Example|Score|Speech|Target|Utterance|Voice|Stream|Mark|PitchPoint|\w+Timing"
    r"|Tokens|Sentences|Phrases|Words|Syllables|Phones)(\(| takes )"
)


def parameters(name, function):
    """The required ones share a line, so that one more of them is a break and not an addition."""
    given = [one for one in inspect.signature(function).parameters.values() if one.name != "self"]
    required = [
        one.name + "=" * (one.kind is one.KEYWORD_ONLY)
        for one in given
        if one.default is one.empty and "VAR" not in one.kind.name
    ]
    yield f"{name}({', '.join(required)})"
    for index, one in enumerate(given):
        if one.default is not one.empty:
            place = "" if one.kind is one.KEYWORD_ONLY else f" as argument {index + 1}"
            is_plain = isinstance(one.default, str | int | float | tuple | None)
            yield f"{name} takes {one.name}={repr(one.default) if is_plain else '…'}{place}"


def members(name, kind):
    ours = [base for base in kind.__mro__ if base.__module__.startswith("ttsprosody")]
    declared = {member for base in ours for member in (*vars(base), *inspect.get_annotations(base))}
    for member in sorted(one for one in declared if not one.startswith("_")):
        value = getattr(kind, member, None)
        yield from parameters(f"{name}.{member}", value) if callable(value) else [f"{name}.{member}"]


def python_lines(prefix, module):
    for short in module.__all__:
        name, value = f"{prefix}.{short}", getattr(module, short)
        if inspect.ismodule(value):
            yield from python_lines(name, value)
        elif inspect.isclass(value) and issubclass(value, Exception):
            yield f"{name} is a {value.__base__.__name__}"
        elif inspect.isclass(value):
            yield from parameters(name, value) if not getattr(value, "_is_protocol", False) else [name]
            yield from members(name, value)
        else:
            yield from parameters(name, value) if callable(value) else [name]


def command_lines(name, parser):
    yield name
    for position, action in enumerate(parser._get_positional_actions(), 1):
        if isinstance(action, argparse._SubParsersAction):
            for word, subparser in action.choices.items():
                yield from command_lines(f"{name} {word}", subparser)
        else:
            yield f"{name}: argument {position} is {action.dest}{'' if action.required else ', optional'}"
    for action in parser._get_optional_actions():
        for flag in set(action.option_strings) - {"-h", "--help"}:
            yield f"{name} {flag}{'' if action.nargs == 0 else ' X'}{', required' if action.required else ''}"


def field_names(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        yield from [schema["name"]] if "in" in schema else []
    for part in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        yield from field_names(part)


def route_lines():
    for path, methods in openapi.description()["paths"].items():
        for method, operation in methods.items():
            route = f"{method.upper()} {path}"
            yield route
            yield from (f"{route} gives {name}" for name in field_names(operation.pop("responses")))
            yield from (f"{route} takes {name}" for name in field_names(operation))


def model_lines():
    yield f"entry points in {ENTRY_POINT_GROUP}"
    for slot in SLOTS:
        for name in list_models(slot):
            kind = ttsprosody.model_class(slot, name)
            # What `best` stands for may change, and its settings with it.
            if kind.__module__.startswith("ttsprosody."):
                yield f"model {slot}.{name}"
                if dataclasses.is_dataclass(kind) and name != "best":
                    settings = inspect.signature(kind).parameters
                    yield from (f"model {slot}.{name} takes {setting}" for setting in settings)
    yield from (f"feature {name} of a {feature.level}" for name, feature in FEATURES.items())


def output_lines(folder):
    """The keys and columns of what the commands write."""

    def run(*arguments):
        with redirect_stdout(io.StringIO()) as out:
            assert main([*map(str, arguments)]) == 0
        return out.getvalue()

    def keys(name, value):
        for key, part in value.items() if isinstance(value, dict) else ():
            yield f"{name} has {key}"
            yield from keys(f"{name} {key}", part[0] if isinstance(part, list) and part else None)

    (folder / "a.txt").write_text(text := "The ferry leaves at nine.")
    run("say", text, "-o", folder / "a.json", "-o", folder / "a.wav")
    yield from keys("say's JSON", json.loads((folder / "a.json").read_text(encoding="utf-8")))
    yield from keys("label's JSON", json.loads(run("label", text, "--json")))
    voices = json.loads(run("voices", "--json"))
    yield from keys("voices' JSON", voices | {"voices": [v for v in voices["voices"] if v["name"] == "us1"]})
    for command, table in (("align", "confidence.csv"), ("annotate", "words.csv")):
        run(command, folder, "--lang", "en-US", "-o", folder.with_name(command))
        header = (folder.with_name(command) / table).read_text(encoding="utf-8").splitlines()[0]
        yield from (f"{table} has {column}" for column in header.split(","))


@cache
def interface():
    lines = {
        *python_lines("ttsprosody", ttsprosody),
        *python_lines("ttsprosody.training", training),
        *command_lines("ttsprosody", build_parser(COMMANDS)),
        *(f"ttsprosody-espeak -{flag}" for flag in re.findall(r"\w:?", espeak_flags._SHORT)),
        *(f"ttsprosody-espeak --{flag}" for flag in espeak_flags._LONG),
        *route_lines(),
        *model_lines(),
    }
    with tempfile.TemporaryDirectory() as scratch:
        (folder := Path(scratch, "corpus")).mkdir()
        lines.update(output_lines(folder))
    for one in (ttsprosody.Voice.load("us1"), ttsprosody.Style("en-US"), ttsprosody.Synthesizer("us1")):
        lines.update(f"ttsprosody.{type(one).__name__}.{name}" for name in vars(one) if name[0] != "_")
    for module, names in GIVEN_OUT.items():
        for name in names:
            lines.update(members(name, getattr(import_module(f"ttsprosody.{module}"), name)))
    return {line for line in lines if not INTERNAL.search(line) and not CONSTRUCTORS.search(line)}


def promised():
    return set(PROMISED.read_text(encoding="utf-8").splitlines())


def test_everything_that_was_promised_still_stands():
    assert sorted(promised() - interface()) == []


def test_nothing_becomes_public_by_accident():
    assert sorted(interface() - promised()) == [], "Hide these, or run this file to promise them."


if __name__ == "__main__":
    PROMISED.write_text("\n".join(sorted(promised() | interface())) + "\n", encoding="utf-8")
