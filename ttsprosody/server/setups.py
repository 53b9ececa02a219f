"""The voices and models that recent requests have loaded."""

import threading
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ttsprosody.core.languages import base_language
from ttsprosody.server.catalogue import Catalogue
from ttsprosody.server.request_limits import Limits
from ttsprosody.synthesis.setup import Options, Setup
from ttsprosody.synthesis.voice_selection import choose_language

MOST_KEPT = 16
"""Each keeps an mbrola process waiting."""


class Setups:
    """One for each combination of settings in recent use. Threads may share it.

    `lexicon` holds for the language of the default voice.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        limits: Limits,
        *,
        lexicon: str | None = None,
        engine: str = "auto",
        mbrola: str | None = None,
    ) -> None:
        self.catalogue, self.limits = catalogue, limits
        self._lexicon, self._engine, self._mbrola = lexicon, engine, mbrola
        self._kept: dict[frozenset[tuple[str, Any]], Setup] = {}
        self._lock = threading.Lock()

    def _make(
        self, voice: str | None = None, lang: str | None = None, style: str | None = None, **options: Any
    ) -> Setup:
        catalogue = self.catalogue
        chosen = catalogue.voice_named(voice) if voice else catalogue.voice_for(lang)
        lang = choose_language(catalogue.language(lang) if lang else None, chosen, None, ())
        has_lexicon = base_language(lang) == base_language(catalogue.default_voice.lang or "")
        given = Options(
            voice=chosen,
            lang=lang,
            style=catalogue.style(style, chosen, lang),
            lexicon=self._lexicon if has_lexicon else None,
            engine=self._engine,
            mbrola=self._mbrola,
            voice_dirs=catalogue.folders,
            **options,
        )
        return replace(Setup.load(given), check_seconds=self.limits.check_seconds)

    def get(self, settings: Mapping[str, Any]) -> Setup:
        """The one for these keyword arguments of `Synthesizer`, in which every name is the catalogue's."""
        if not (settings.get("voice") or settings.get("lang")):
            settings = {**settings, "voice": self.catalogue.default_voice.name}
        key = frozenset(settings.items())
        # Made outside the lock, as loading models would hold up every other request.
        setup = self._kept.get(key) or self._make(**settings)
        with self._lock:
            setup = self._kept[key] = self._kept.pop(key, setup)
            oldest = self._kept.pop(next(iter(self._kept))) if len(self._kept) > MOST_KEPT else None
        if oldest is not None:
            oldest.engine.close()
        return setup

    def close(self) -> None:
        with self._lock:
            while self._kept:
                self._kept.popitem()[1].engine.close()
