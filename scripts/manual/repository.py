"""A MkDocs hook for links that leave docs/: whatever they lead to gets a page under repository/.

Markdown is shown as a page, other text as code, and a folder as its README with a list of its files.
"""

import posixpath
import re
from pathlib import Path

from mkdocs.structure.files import File

ROOT = Path(__file__).parents[2]
LINK = re.compile(r"(?<=\]\()(?![a-z]+:)[^)#\s]+(?=[#)])")
ALWAYS = ("CHANGELOG.md", "CONTRIBUTING.md")
LEFT_OUT = re.compile(r"\..*|__pycache__|.*\.egg-info|build|README\.md")


def _uri(path):
    """Where a path of the repository stands on the site."""
    if path.startswith("docs/"):
        return path.removeprefix("docs/")
    return "repository/" + re.sub(r"(^|/)\.", r"\1", path) + ("" if path.endswith(".md") else ".md")


def _markdown(path):
    source = ROOT / path
    if source.is_dir():
        names = sorted(one.name for one in source.iterdir() if not LEFT_OUT.fullmatch(one.name))
        readme = source / "README.md"
        opening = readme.read_text(encoding="utf-8") if readme.exists() else f"# {path}\n"
        return opening + "\n## Files\n\n" + "".join(f"- [{name}]({name})\n" for name in names)
    try:
        text = source.read_text(encoding="utf-8")
    except UnicodeDecodeError:
        return f"# {source.name}\n\n`{path}` is not text. You find it in the repository.\n"
    if source.suffix == ".md":
        return text
    return f'# {source.name}\n\n`````{source.suffix[1:] or "text"} title="{path}"\n{text.rstrip()}\n`````\n'


def _relinked(markdown, path, wanted):
    """A page with its links as the site needs them. The paths outside docs/ are added to `wanted`."""
    folder = path if (ROOT / path).is_dir() else posixpath.dirname(path)

    def relink(link):
        target = posixpath.normpath(posixpath.join(folder, link[0]))
        if target.startswith("..") or not (ROOT / target).exists():
            return link[0]  # MkDocs reports it.
        if target == "docs":
            target = "docs/index.md"
        if not target.startswith("docs/"):
            wanted.append(target)
        return posixpath.relpath(_uri(target), posixpath.dirname(_uri(path)) or ".")

    parts = re.split(r"(?ms)(^`````.*?^`````$|^```.*?^```$)", markdown)
    return "".join(part if index % 2 else LINK.sub(relink, part) for index, part in enumerate(parts))


def on_files(files, config):
    wanted = list(ALWAYS)
    for page in files.documentation_pages():
        _relinked(page.content_string, f"docs/{page.src_uri}", wanted)
    for path in wanted:
        if _uri(path) not in files.src_uris:
            content = _relinked(_markdown(path), path, wanted)
            if not path.endswith(".md") or path == "README.md":
                content = "---\nsearch: {exclude: true}\n---\n" + content
            files.append(File.generated(config, _uri(path), content=content))


def on_page_markdown(markdown, page, **_):
    uri = page.file.src_uri
    return markdown if uri.startswith("repository/") else _relinked(markdown, f"docs/{uri}", [])
