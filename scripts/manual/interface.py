"""A MkDocs hook that turns each `help(NAME)` of the Python reference into that name's docstrings.

A class shows only the members that tests/stored/interface.txt promises.
"""

import json
import re
from pathlib import Path

from mkdocs.exceptions import PluginError

PAGE = "reference/python.md"
PROMISED = Path(__file__).parents[2] / "tests/stored/interface.txt"
BLOCK = re.compile(r"^```pycon\n((?:>>> help\(.*\)\n)+)```$", re.MULTILINE)
ASKED = re.compile(r'^>>> help\("(.*)"\)$', re.MULTILINE)
LINE = re.compile(r"^(ttsprosody\.(?:edits\.|training\.)?\w+)(?:\.(\w+))?", re.MULTILINE)


def _directive(name, promised):
    members = [member for owner, member in promised if owner == name]
    options = {
        "filters": [f"^({'|'.join(members)})$"],
        "members_order": "source",
        # Users are given some classes, and never make one.
        "merge_init_into_class": "" in members,
        "show_bases": name.endswith("Error"),
    }
    return f"::: {name}\n    options: {json.dumps(options)}\n"


def on_page_markdown(markdown, page, **_):
    if page.file.src_uri != PAGE:
        return markdown
    page.meta["search"] = {"boost": 0.2}  # Or its many short headings would come before every guide.
    promised = LINE.findall(PROMISED.read_text(encoding="utf-8"))
    if missing := {name for name, _ in promised} - set(ASKED.findall(markdown)):
        raise PluginError(f"docs/{PAGE} leaves out: {', '.join(sorted(missing))}")
    return BLOCK.sub(
        lambda block: "\n".join(_directive(name, promised) for name in ASKED.findall(block[1])), markdown
    )
