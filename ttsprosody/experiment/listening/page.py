"""The listener's page, as one file."""

import json
from html import escape
from pathlib import Path
from string import Template

from ttsprosody.experiment.listening.protocol import Protocol

STATIC = Path(__file__).with_name("static")
_SHARED = ("listener.js", "player.js", "pages.js", "answers.js", "trials.js")


def page_parts(protocol: Protocol, host: Path) -> tuple[str, str, str]:
    """The HTML, and the style and script in it. `host` is the script that fetches pages and keeps answers."""
    template, style, *scripts = (
        (STATIC / name).read_text(encoding="utf-8") for name in ("index.html", "style.css", *_SHARED, host)
    )
    script = "\n".join(scripts)
    html = Template(template).substitute(
        language=protocol.language,
        title=escape(protocol.words["title"]),
        words=escape(json.dumps(protocol.words)),
        style=style,
        script=script,
    )
    return html, style, script
