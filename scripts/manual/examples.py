"""A MkDocs hook that speaks a page's examples, and puts a contour and a player under each.

An example is a fenced block with `<!-- listen -->` after it, or with a link to its committed copy in
docs/samples/, which a git host can offer. A `sh` block is one command, which runs as it stands, with this
hook in the loudspeaker's place. A `python` block leaves its result in `speech`.
"""

import hashlib
import json
import os
import re
import shlex
import shutil
import tempfile
from html import escape
from pathlib import Path
from unittest.mock import patch

from contour import contours, trace
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File
from mkdocs.utils import get_relative_url

from ttsprosody import Voice
from ttsprosody.cli.main import main
from ttsprosody.synthesis.speech import join_speech

ROOT = Path(__file__).parents[2]
CACHE = ROOT / ".cache/examples"
SOURCES = ("ttsprosody", "rules", "lexicon", "voices", "scripts/manual")
EXAMPLE = re.compile(
    r"^(?P<block>```(?P<kind>sh|python)\n(?P<code>(?:(?!```).*\n)+)```)\n+"
    r"(?:<!-- listen -->|\[Listen\]\((?P<sample>samples/[\w-]+\.mp3)\))$",
    re.MULTILINE,
)
_traces = {}


def _name(example):
    return hashlib.sha256(example["code"].encode()).hexdigest()[:12]


def _current_cache():
    """The folder for what today's sources say. Those of earlier sources are removed."""
    paths = [path for folder in SOURCES for path in (ROOT / folder).rglob("*.*") if path.suffix != ".pyc"]
    state = [(str(path), path.stat().st_mtime_ns) for path in sorted(paths)]
    folder = CACHE / hashlib.sha256(repr(state).encode()).hexdigest()[:12]
    if not folder.exists():
        shutil.rmtree(CACHE, ignore_errors=True)
        folder.mkdir(parents=True)
    return folder


def _run_python(code):
    """In a folder of its own, as it may save files."""
    names, before = {}, Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            exec(code, names)
        finally:
            os.chdir(before)
    return names["speech"]


def speak(kind, code):
    if kind == "python":
        speech = _run_python(code)
    else:
        program, *arguments = shlex.split(code.replace("\\\n", " "))
        played = []
        with patch("ttsprosody.cli.playback.play", played.extend):
            if program != "ttsprosody" or main(arguments) != 0 or not played:
                raise PluginError(f"This example fails, or plays nothing: {code}")
        speech = join_speech(played)
    if not all(Voice.load(part.voice).bundled for part in speech.parts or [speech]):
        raise PluginError(f"Classic voices' audio may not be published. Name a bundled one in: {code}")
    return speech


def on_files(files, config):
    cache = _current_cache()
    for page in files.documentation_pages():
        for example in EXAMPLE.finditer(page.content_string):
            name = _name(example)
            audio, drawn = cache / f"{name}.mp3", cache / f"{name}.json"
            if not drawn.exists():
                speech = speak(example["kind"], example["code"])
                speech.save(audio)
                drawn.write_text(json.dumps(trace(speech)), encoding="utf-8")
            _traces[name] = json.loads(drawn.read_text(encoding="utf-8"))
            if f"audio/{name}.mp3" not in files.src_uris:
                files.append(File.generated(config, f"audio/{name}.mp3", abs_src_path=str(audio)))
            if example["sample"]:
                sample = Path(config.docs_dir, example["sample"])
                if os.environ.get("RENEW_SAMPLES"):
                    shutil.copyfile(audio, sample)
                elif not sample.exists():
                    raise PluginError(f"{sample} is missing. Run: scripts/site samples")


def _with_players(section, page):
    """A section's contours share their axes, so that they can be compared."""
    pictures = iter(contours([_traces[_name(example)] for example in EXAMPLE.finditer(section)]))

    def figure(example):
        source = get_relative_url(f"audio/{_name(example)}.mp3", page.url)
        words = escape(" ".join(word for word, *_ in _traces[_name(example)]["words"]))
        player = f'<audio controls preload="metadata" src="{source}" aria-label="{words}"></audio>'
        shown = f'<figure class="example" data-search-exclude>{player}{next(pictures)}</figure>'
        return f"{example['block']}\n\n{shown}"

    return EXAMPLE.sub(figure, section)


def on_page_markdown(markdown, page, **_):
    return "".join(_with_players(section, page) for section in re.split(r"(?m)^(?=## )", markdown))
