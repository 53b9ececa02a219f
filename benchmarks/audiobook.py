"""Whether an EPUB becomes a whole audiobook, and the memory that this takes.

    python -m benchmarks.audiobook CORPORA [WORDS ...]

Each book is made of English corpus sentences, with the markup of a real one. It is spoken fast, on one core
and without trained models, to .m4b, .json and .srt. It exits with 1 if a word or a chapter is wrong.
"""

import argparse
import json
import os
import random
import re
import subprocess
import sys
import tempfile
import zipfile
from html import escape
from pathlib import Path

from ttsprosody.text.normalise import normalise

CHAPTER_WORDS = 2000
MARKUP = (
    "{}",
    "{}",
    "<em>{}</em>",
    '<span class="first">{}</span><a epub:type="noteref" href="#n">7</a>',
    '<span epub:type="pagebreak">12</span>{}<!-- unsaid -->',
)
CONTAINER = '<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>'
PACKAGE = """<package><metadata><title>Sentences</title><creator>Many Hands</creator></metadata>
<manifest><item id="nav" href="nav.xhtml" properties="nav"/>{}</manifest><spine>{}</spine></package>"""
PAGE = '<?xml version="1.0"?>\n<html><head><style>p {{margin: 0}}</style></head><body>{}</body></html>'


def write_book(path: Path, sentences: list[str], n_words: int) -> tuple[list[str], list[str]]:
    """The chapters' titles, and every paragraph as plain text."""
    rng, paragraphs = random.Random(0), []
    titles = [f"Chapter {number + 1}" for number in range(n_words // CHAPTER_WORDS)]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for number, title in enumerate(titles):
            body, count = f"<h1>{title}</h1>", 0
            paragraphs.append(title)
            while count < CHAPTER_WORDS:
                chosen = rng.sample(sentences, rng.randint(1, 8))
                paragraphs.append(" ".join(chosen))
                count += len(paragraphs[-1].split())
                marked = "\n".join(rng.choice(MARKUP).format(escape(one)) for one in chosen)
                body += f"<p>{marked}</p>\n" + "<hr/>" * (rng.random() < 0.05)
            book.writestr(f"c{number}.xhtml", PAGE.format(body))
        links = "".join(f'<li><a href="c{n}.xhtml">{title}</a></li>' for n, title in enumerate(titles))
        items = "".join(f'<item id="c{n}" href="c{n}.xhtml"/>' for n in range(len(titles)))
        spine = "".join(f'<itemref idref="c{n}"/>' for n in range(len(titles)))
        book.writestr("nav.xhtml", PAGE.format(f"<nav><ol>{links}</ol></nav>"))
        book.writestr("book.opf", PACKAGE.format(items, spine))
        book.writestr("META-INF/container.xml", CONTAINER)
    return titles, paragraphs


def measure(sentences: list[str], n_words: int, folder: Path) -> bool:
    titles, paragraphs = write_book(folder / "book.epub", sentences, n_words)
    options = "say -f book.epub --style rules --rate 4 --jobs 1 -o book.m4b -o book.json -o book.srt"
    process = subprocess.Popen([sys.executable, "-m", "ttsprosody", *options.split()], cwd=folder)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        return False
    probe = ["ffprobe", "-v", "error", "-of", "json", "-show_chapters", folder / "book.m4b"]
    chapters = json.loads(subprocess.run(probe, capture_output=True, check=True).stdout)["chapters"]
    timings = json.loads((folder / "book.json").read_bytes())
    said = [word["text"] for word in timings["words"]]
    body = [word.text for text in paragraphs for draft in normalise(text, "en-US") for word in draft.words]
    is_listed = [chapter["tags"]["title"] for chapter in chapters] == titles
    has_tags = bool(re.search(r"<|&\w+;", (folder / "book.srt").read_text(encoding="utf-8")))
    print(
        f"{len(body):,} words in the body, {len(said):,} said, the same: {said == body}; "
        f"{len(chapters)} chapters, as written: {is_listed}; markup in the subtitles: {has_tags}; "
        f"{timings['duration'] / 60:.0f} min, {usage.ru_utime + usage.ru_stime:.0f} CPU s, "
        f"peak {usage.ru_maxrss / 1024:.0f} MB"
    )
    return said == body and is_listed and not has_tags


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("words", type=int, nargs="*", default=[2000, 50_000])
    args = parser.parse_args()
    texts = (
        (args.corpora / "en" / name / "sentences.txt").read_text("utf-8") for name in ("sentences", "harvard")
    )
    sentences = [line for text in texts for line in text.splitlines() if line.strip()]
    for n_words in args.words:
        with tempfile.TemporaryDirectory() as folder:
            if not measure(sentences, n_words, Path(folder)):
                sys.exit(1)


if __name__ == "__main__":
    main()
