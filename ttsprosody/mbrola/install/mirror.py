"""Reading files from a copy of the MBROLA-voices repository, in a folder or on a web server."""

import os
import re
import sys
from collections.abc import Iterator
from http.client import HTTPException
from pathlib import Path
from typing import Any
from urllib.error import HTTPError, URLError
from urllib.parse import SplitResult, quote, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener, url2pathname

from ttsprosody.errors import BackendError, InputError
from ttsprosody.mbrola.voice.folders import expand

Mirror = Path | SplitResult

_TIMEOUT_S = 30
_BLOCK_BYTES = 1 << 16
# An object store answers 403 for a file that it lacks.
_ABSENT_CODES = (403, 404, 410)
# A scheme has two letters or more, since one is a drive on Windows.
_URL = re.compile(r"[a-z][a-z0-9+.-]+://|file:", re.IGNORECASE)
_GITHUB_PAGE = re.compile(r"(?P<repository>/[^/]+/[^/]+?)(\.git)?(/(tree|blob|raw)(?P<place>/.+))?")
_CURE = "Give --from a folder, or an address that starts with https://, that holds a copy of MBROLA-voices."


class AbsentError(BackendError):
    """The mirror answers, but does not have the file."""


def _local(given: str, path: Path) -> Path:
    if os.path.isdir(path):  # noqa: PTH112  # Unlike Path.is_dir, this never raises.
        return path
    if not os.path.isfile(path):  # noqa: PTH113
        raise InputError(f"There is no folder {given}. {_CURE}")
    if path.suffix:
        raise InputError(f"{given} is a file. If it is an archive, unpack it, and give --from that folder.")
    return path.parent  # It is a database.


def _file_url_path(url: SplitResult) -> str:
    if url.netloc.endswith(":"):  # As in file://C:/voices.
        return url2pathname(f"/{url.netloc}{url.path}")
    return url2pathname(url.path if url.netloc in ("", "localhost") else f"//{url.netloc}{url.path}")


def find_mirror(given: str) -> Mirror:
    """The folder or address that a user means.

    Examples
    --------
    >>> find_mirror("https://github.com/numediart/MBROLA-voices/tree/master/data/").geturl()
    'https://raw.githubusercontent.com/numediart/MBROLA-voices/master/data'
    """
    # On Windows, "C:\my voices\" arrives with its closing quote, and a path copied in Explorer has both.
    given = given.strip().strip('"')
    if not given:
        raise InputError(f"The mirror's name is empty. {_CURE}")
    if not _URL.match(given):
        return _local(given, expand(given).absolute())
    try:
        url = urlsplit(given)
        if url.scheme == "file":
            return _local(given, Path(_file_url_path(url)).absolute())
        is_usable = url.scheme in ("http", "https") and url.hostname and url.port != 0
    except (ValueError, OSError):
        is_usable = False
    if not is_usable:
        raise InputError(f"Cannot download from {given}. {_CURE}")
    if url.username is not None:
        raise InputError("Cannot log in to a mirror. Download its files, and give --from their folder.")
    path = quote(url.path.rstrip("/"), safe="/%:@+", errors="replace")
    if url.hostname in ("github.com", "www.github.com") and (page := _GITHUB_PAGE.fullmatch(path)):
        return urlsplit(f"https://raw.githubusercontent.com{page['repository']}{page['place'] or '/HEAD'}")
    return url._replace(path=path, fragment="")


def address_of(mirror: Mirror, place: str = "") -> str:
    """The path or URL of a place such as ``data/us1/us1``."""
    if isinstance(mirror, Path):
        return str(mirror / place)
    return mirror._replace(path=f"{mirror.path}/{place}").geturl()


class _Redirects(HTTPRedirectHandler):
    def redirect_request(self, req: Request, fp: Any, *details: Any, **named: Any) -> Request | None:
        fp.close()  # urllib would read the whole body of a redirection, which need not end.
        return super().redirect_request(req, fp, *details, **named)


def _failure(url: str, error: Exception) -> BackendError:
    cause = error.reason if isinstance(error, URLError) and not isinstance(error, HTTPError) else error
    cure = "Check the network and any proxy, and try again, or name another mirror with --from."
    if "CERTIFICATE_VERIFY_FAILED" in str(cause):
        cure = "Check the clock, or set SSL_CERT_FILE to a file of the certificates that you trust."
        if sys.platform == "darwin":
            folder = f"/Applications/Python {sys.version_info.major}.{sys.version_info.minor}"
            cure = (
                "Python from python.org has no certificates until you run: "
                f'open "{folder}/Install Certificates.command"\nWith another Python: {cure}'
            )
    words = str(getattr(cause, "strerror", None) or cause).strip().rstrip(".")[:200]
    return BackendError(f"Cannot download {url}: {words if words.isprintable() else repr(words)}. {cure}")


def _downloaded(url: str) -> Iterator[bytes]:
    try:
        request = Request(url, headers={"User-Agent": "ttsprosody"})
        with build_opener(_Redirects).open(request, timeout=_TIMEOUT_S) as response:
            while block := response.read1(_BLOCK_BYTES):
                yield block
            if response.length:
                raise ConnectionError("the connection closed before the end of the file")
    except HTTPError as error:
        error.close()
        if error.code in _ABSENT_CODES:
            raise AbsentError(f"HTTP {error.code}") from None
        raise _failure(url, error) from None
    except (OSError, HTTPException, ValueError) as error:
        raise _failure(url, error) from None


def _copied(path: Path) -> Iterator[bytes]:
    try:
        if not path.is_file():
            raise AbsentError("no such file")
        with path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                yield block
    except OSError as error:
        raise BackendError(f"Cannot read {path}: {error.strerror}. Check its permissions.") from None


def blocks_of(mirror: Mirror, place: str, most_bytes: int) -> Iterator[bytes]:
    """A file's content, as it arrives. It ends early once more than `most_bytes` have come."""
    for block in (
        _copied(mirror / place) if isinstance(mirror, Path) else _downloaded(address_of(mirror, place))
    ):
        yield block
        most_bytes -= len(block)
        if most_bytes < 0:
            return
