"""`results.sqlite`: the test as it was served, each listener's pages, and every answer."""

import json
import secrets
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import asdict, dataclass
from datetime import datetime, timezone
from itertools import dropwhile
from pathlib import Path
from typing import Any

from ttsprosody.errors import BackendError, InputError, some_of
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.staircase import State
from ttsprosody.experiment.listening.study import Study
from ttsprosody.files.reading import PathLike, check_format_version

FILE_NAME = "results.sqlite"
FORMAT_VERSION = 2
"""Version 1 has the same tables. Its study and steps lack the keys that have a default here."""
CODE_LETTERS = "ACDHJKMNPRTUVWXY"
_SCHEMA = (
    "CREATE TABLE study (content TEXT NOT NULL)",
    """CREATE TABLE listeners (
        number INTEGER PRIMARY KEY, token_hash TEXT UNIQUE, participant TEXT UNIQUE, list TEXT NOT NULL,
        code TEXT NOT NULL, n_steps INTEGER NOT NULL, consented_at TEXT NOT NULL)""",
    """CREATE TABLE steps (
        listener INTEGER NOT NULL, position INTEGER NOT NULL, content TEXT NOT NULL,
        plays INTEGER NOT NULL DEFAULT 0, first_played_s REAL, PRIMARY KEY (listener, position))""",
    """CREATE TABLE answers (
        listener INTEGER NOT NULL, position INTEGER NOT NULL, response TEXT NOT NULL, response_ms REAL,
        answered_at TEXT NOT NULL, PRIMARY KEY (listener, position))""",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)
_LISTENERS = """SELECT number, participant, list, code, n_steps, consented_at,
    (SELECT count(*) FROM answers WHERE listener = number) FROM listeners"""


@dataclass(frozen=True)
class Listener:
    number: int
    participant: str | None
    list: str
    code: str
    n_steps: int
    consented_at: str
    position: int
    """The first page without an answer."""


@dataclass(frozen=True)
class Response:
    listener: int
    step: Step
    response: Any
    """As `stored_response` gives it: text, a MUSHRA page's ratings, the replies by name, or None."""
    response_ms: float | None
    plays: int
    answered_at: str


def _now() -> str:
    return datetime.now(timezone.utc).isoformat(timespec="milliseconds")


def _write_steps(database: sqlite3.Connection, number: int, steps: list[Step], first: int = 0) -> None:
    database.executemany(
        "INSERT OR REPLACE INTO steps (listener, position, content) VALUES (?, ?, ?)",
        [(number, position, json.dumps(step.plain())) for position, step in enumerate(steps, first)],
    )


class Store:
    """Every method is one transaction, which is on the disk when it returns.

    The rollback journal is kept, not WAL, so that a copy of the one file always holds every answer.
    """

    def __init__(self, path: PathLike) -> None:
        self.path = Path(path)
        # Threads queue here in turn; SQLite's own waiting polls, and can starve one.
        self._lock = threading.Lock()

    @contextmanager
    def _transaction(self, *, write: bool = False, create: bool = False) -> Iterator[sqlite3.Connection]:
        address = f"{self.path.resolve().as_uri()}?mode={'rwc' if create else 'rw'}"
        try:
            with (
                self._lock,
                closing(sqlite3.connect(address, 30, isolation_level=None, uri=True)) as database,
            ):
                # The default leaves the journal's removal unsynced, so a power cut could undo a commit.
                database.execute("PRAGMA synchronous = EXTRA")
                database.execute("BEGIN IMMEDIATE" if write else "BEGIN")
                if create and not database.execute("SELECT 1 FROM sqlite_master").fetchone():
                    for statement in _SCHEMA:
                        database.execute(statement)
                version = database.execute("PRAGMA user_version").fetchone()[0]
                check_format_version(version, FORMAT_VERSION, self.path)
                yield database
                database.execute("COMMIT")
        except sqlite3.OperationalError as error:
            with suppress(OSError):
                if create and not self.path.stat().st_size:
                    self.path.unlink()
            raise BackendError(
                f"Cannot use {self.path}: {error}. Free some space, or check its permissions."
            ) from None
        except sqlite3.DatabaseError as error:
            raise InputError(f"{self.path} is damaged ({error}). Restore it from a copy.") from None

    @contextmanager
    def _decoding(self) -> Iterator[None]:
        try:
            yield
        except (AttributeError, LookupError, TypeError, ValueError):
            raise InputError(f"{self.path} is damaged. Restore it from a copy.") from None

    def begin(self, study: Study) -> None:
        """Record the test, unless answers to a different one are here."""
        with self._transaction(write=True, create=True) as database:
            stored = database.execute("SELECT content FROM study").fetchone()
            with self._decoding():
                changes = study.changes_from(Study.from_plain(json.loads(stored[0]))) if stored else []
            if changes and database.execute("SELECT 1 FROM answers").fetchone():
                raise InputError(
                    f"{self.path} holds answers to an earlier form of this test; changed since: "
                    f"{some_of(changes, 3)}. Restore the earlier design, or move that file "
                    "elsewhere to start afresh. `listen analyse` reads it wherever it is."
                )
            for table in ("study", "listeners", "steps") if changes else ("study",):
                database.execute(f"DELETE FROM {table}")
            database.execute("INSERT INTO study VALUES (?)", (json.dumps(asdict(study)),))
            database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")

    def join(self, token_hash: str, participant: str | None, planner: SessionPlanner) -> bool:
        """Enrol a listener, once however often asked. False if the participant is another token's."""
        with self._transaction(write=True) as database:
            if database.execute("SELECT 1 FROM listeners WHERE token_hash = ?", (token_hash,)).fetchone():
                return True
            if database.execute("SELECT 1 FROM listeners WHERE participant = ?", (participant,)).fetchone():
                claim = "UPDATE listeners SET token_hash = ? WHERE participant = ? AND token_hash IS NULL"
                return bool(database.execute(claim, (token_hash, participant)).rowcount)
            number = database.execute("SELECT coalesce(max(number), 0) + 1 FROM listeners").fetchone()[0]
            steps = planner.steps(number)
            code = "".join(secrets.choice(CODE_LETTERS) for _ in range(8))
            database.execute(
                "INSERT INTO listeners VALUES (?, ?, ?, ?, ?, ?, ?)",
                (number, token_hash, participant, planner.list_of(number), code, len(steps), _now()),
            )
            _write_steps(database, number, steps)
            return True

    def release(self, participant: str) -> None:
        """Let the next browser that brings this participant's id go on where they were."""
        with self._transaction(write=True) as database:
            release = "UPDATE listeners SET token_hash = NULL WHERE participant = ?"
            if not database.execute(release, (participant,)).rowcount:
                raise InputError(
                    f"{self.path} has no participant {participant!r}. See listeners.csv for the ids."
                )

    def listener(self, token_hash: str) -> Listener | None:
        with self._transaction() as database:
            row = database.execute(f"{_LISTENERS} WHERE token_hash = ?", (token_hash,)).fetchone()
        return Listener(*row) if row else None

    def step(self, listener: Listener, position: int) -> tuple[Step, int, float | None]:
        """A page, how often it was played, and when first."""
        with self._transaction() as database:
            content, plays, first_played_s = database.execute(
                "SELECT content, plays, first_played_s FROM steps WHERE listener = ? AND position = ?",
                (listener.number, position),
            ).fetchone()
        with self._decoding():
            return Step.from_plain(json.loads(content)), plays, first_played_s

    def note_play(self, listener: Listener, count: int, now_s: float) -> None:
        with self._transaction(write=True) as database:
            database.execute(
                """UPDATE steps SET plays = plays + (? > plays), first_played_s = coalesce(first_played_s, ?)
                WHERE listener = ? AND position = ?""",
                (count, now_s, listener.number, listener.position),
            )

    def note_answer(
        self, listener: Listener, response: Any, response_ms: float | None, state: State | None = None
    ) -> None:
        """Of two answers to one page, the first stands.

        Staircase trials that follow are settled with it: the next by `state`, or without one all are dropped.
        """
        number, position = listener.number, listener.position
        with self._transaction(write=True) as database, self._decoding():
            is_new = database.execute(
                "INSERT OR IGNORE INTO answers VALUES (?, ?, ?, ?, ?)",
                (number, position, json.dumps(response), response_ms, _now()),
            ).rowcount
            later = "FROM steps WHERE listener = ? AND position > ?"
            rows = database.execute(f"SELECT content {later} ORDER BY position", (number, position))
            steps = (Step.from_plain(json.loads(content)) for (content,) in rows)
            following = next(steps, None)
            if not (is_new and following and following.rungs):
                rows.close()
                return
            settled = [following.at(state)] if state else list(dropwhile(lambda step: step.rungs, steps))
            rows.close()
            if not state:
                database.execute(f"DELETE {later}", (number, position))
                shorten = "UPDATE listeners SET n_steps = ? WHERE number = ?"
                database.execute(shorten, (position + 1 + len(settled), number))
            _write_steps(database, number, settled, position + 1)

    def last_answer(self, listener: Listener) -> Any:
        with self._transaction() as database:
            query = "SELECT response FROM answers WHERE listener = ? AND position = ?"
            (response,) = database.execute(query, (listener.number, listener.position - 1)).fetchone()
        with self._decoding():
            return json.loads(response)

    def contents(self) -> tuple[Study, list[Listener], list[Response]]:
        """Everything, as it stood at one moment."""
        with self._transaction() as database:
            study = database.execute("SELECT content FROM study").fetchone()
            listeners = database.execute(f"{_LISTENERS} ORDER BY number").fetchall()
            rows = database.execute(
                """SELECT listener, content, response, response_ms, plays, answered_at
                FROM answers JOIN steps USING (listener, position) ORDER BY listener, position"""
            ).fetchall()
        with self._decoding():
            responses = [
                Response(number, Step.from_plain(json.loads(step)), json.loads(response), *rest)
                for number, step, response, *rest in rows
            ]
            return Study.from_plain(json.loads(study[0])), [Listener(*row) for row in listeners], responses
