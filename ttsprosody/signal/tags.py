"""The title, author and chapters of an audiobook, as each kind of file holds them."""

import re
from typing import NamedTuple

from ttsprosody.errors import BackendError

_MOST_ID3_ENTRIES = 255


class Chapter(NamedTuple):
    title: str
    start_ms: int
    end_ms: int


class Tags(NamedTuple):
    title: str
    album: str
    author: str
    chapters: list[Chapter]


def ffmetadata(tags: Tags) -> str:
    """The tags in ffmpeg's text format."""

    def line(key: str, value: str) -> str:
        # ffmpeg takes a backslash at a line's end for a joint, even if it is escaped.
        return key + "=" + re.sub(r"[=;#\\]", r"\\\g<0>", " ".join(value.rstrip("\\ ").split())) + "\n"

    named = {"title": tags.title, "album": tags.album, "artist": tags.author, "genre": "Audiobook"}
    return "".join(
        [";FFMETADATA1\n", *(line(key, value) for key, value in named.items() if value)]
        + [
            f"[CHAPTER]\nTIMEBASE=1/1000\nSTART={start}\nEND={end}\n{line('title', title)}"
            for title, start, end in tags.chapters
        ]
    )


def _tag_mp3(path: str, tags: Tags) -> None:
    from mutagen import id3

    # mutagen sorts frames by size and then by id, and some players list them as they stand. So ids pad them.
    sizes = [len(chapter.title.encode("utf-16")) for chapter in tags.chapters]
    found, ids = id3.ID3(), [f"{number:05}" + "_" * (max(sizes) - size) for number, size in enumerate(sizes)]
    for frame, value in ((id3.TIT2, tags.title), (id3.TALB, tags.album), (id3.TPE1, tags.author)):
        if value:
            found.add(frame(text=value))
    for name, (title, start, end) in zip(ids, tags.chapters, strict=True):
        found.add(
            id3.CHAP(element_id=name, start_time=start, end_time=end, sub_frames=[id3.TIT2(text=title)])
        )
    if 0 < len(ids) <= _MOST_ID3_ENTRIES:  # Players list the chapters without this table too.
        flags = id3.CTOCFlags.TOP_LEVEL | id3.CTOCFlags.ORDERED
        found.add(id3.CTOC(element_id="toc", flags=flags, child_element_ids=ids))
    found.save(path, v2_version=3)


def _tag_ogg(path: str, tags: Tags) -> None:
    import mutagen

    found = mutagen.File(path)
    named = {"title": tags.title, "album": tags.album, "artist": tags.author}
    for number, (title, ms, _) in enumerate(tags.chapters):
        clock = f"{ms // 3_600_000:02}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}.{ms % 1000:03}"
        named |= {f"CHAPTER{number:03}": clock, f"CHAPTER{number:03}NAME": title}
    found.update({key: value for key, value in named.items() if value})
    found.save()


def write_tags(path: str, kind: str, tags: Tags) -> None:
    """Into a finished ``mp3``, ``opus``, ``ogg`` or ``flac`` file."""
    from mutagen import MutagenError

    try:
        (_tag_mp3 if kind == "mp3" else _tag_ogg)(path, tags)
    except MutagenError as error:
        raise BackendError(f"Cannot write the chapters of .{kind}: {error}. Check the free space.") from None
