"""A MkDocs hook that turns each `COMMAND --help` block of the command reference into that help."""

import argparse
import re
import textwrap
from html import escape

from mkdocs.exceptions import PluginError

from ttsprosody.cli.espeak.flags import HELP
from ttsprosody.cli.main import COMMANDS, build_parser

PAGE = "reference/commands.md"
ASKED = re.compile(r"^```console\n(.*) --help\n```$", re.MULTILINE)


def _parsers(name, parser):
    yield name, parser
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, subparser in action.choices.items():
                yield from _parsers(f"{name} {word}", subparser)


def _prose(text):
    text = escape(text, quote=False).replace("*", "&#42;").replace("|", "&#124;")
    return re.sub(r"(?<![\w`-])--[a-z][\w-]*", r"`\g<0>`", text)


def _rows(action, formatter, name):
    if isinstance(action, argparse._SubParsersAction):
        for choice in action._choices_actions:
            anchor = "-".join([*name.split()[1:], choice.dest])
            yield f"| [`{choice.dest}`](#{anchor}) | {_prose(choice.help)} |"
    elif action.dest != "help" and action.help != argparse.SUPPRESS:
        value = formatter._format_args(action, action.dest.upper()) if action.nargs != 0 else ""
        flags = ", ".join(action.option_strings)
        required = " (required)" * bool(flags and action.required)
        yield f"| `{f'{flags} {value}'.strip()}` | {_prose(formatter._expand_help(action))}{required} |"


def _help(name, parser):
    formatter = argparse.HelpFormatter(name, width=1000)
    needed = [action for action in parser._actions if action.required or not action.option_strings]
    formatter.add_usage(None, needed, [], prefix="")
    usage = formatter.format_help().strip() + " [options]" * (len(parser._actions) > len(needed) + 1)
    parts = [_prose(parser.description), f"```text\n{usage}\n```"]
    for group in parser._action_groups:
        if rows := [row for action in group._group_actions for row in _rows(action, formatter, name)]:
            title = group.title.removeprefix("positional ").capitalize()
            parts.append("\n".join([f"| {title} | |", "|---|---|", *rows]))
    if parser.epilog:
        examples = textwrap.dedent(parser.epilog.partition(":")[2]).strip()
        parts.append(f'```sh title="Examples"\n{examples}\n```')
    return "\n\n".join(parts)


def on_page_markdown(markdown, page, **_):
    if page.file.src_uri != PAGE:
        return markdown
    helps = {name: _help(name, parser) for name, parser in _parsers("ttsprosody", build_parser(COMMANDS))}
    helps["ttsprosody-espeak"] = f"```text\n{HELP}```"
    if wrong := helps.keys() ^ set(ASKED.findall(markdown)):
        raise PluginError(f"docs/{PAGE} needs a section per command. See to: {', '.join(sorted(wrong))}")
    return ASKED.sub(lambda asked: helps[asked[1]], markdown)
