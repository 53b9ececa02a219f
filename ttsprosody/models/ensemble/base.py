"""What the two ensembles share: fitting, adapting and storing networks that give values per phone."""

import copy
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, ClassVar, TypeVar

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError
from ttsprosody.models.ensemble.encoding import FeatureEncoder, Inputs, Matrix, join_inputs
from ttsprosody.models.ensemble.network import BATCH, Schedule, Weights, forward, initial, train
from ttsprosody.models.learning.predictors import check_numbers
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite, load_arrays, load_settings, save_model

T = TypeVar("T", bound="Ensemble")

_MOST_STEPS = 6000
_GENERAL = "general_"
_SHOWN_FEATURES = 12
_PROBED_PHONES = 500

SHARED_FEATURES = (
    "phone", "manner", "place", "voiced", "sonority", "height", "vowel_length", "syllable_part",
    "previous_phone", "next_phone", "previous_manner", "next_manner", "previous_voiced", "next_voiced",
    "next_syllable_part", "phone_in_syllable", "phones_to_syllable_end", "phone_in_word",
    "phones_to_word_end", "phone_in_phrase", "phones_to_phrase_end", "stress_level",
    "previous_stress_level", "next_stress_level", "accent", "previous_accent", "next_accent", "onset_size",
    "coda_size", "coda_is_voiceless", "syllables_after_nucleus", "syllables_after_word_head",
    "syllables_since_stress", "syllables_to_stress", "syllables_to_accent", "syllables_since_accent",
    "accents_before", "accents_after", "syllable_in_word", "syllables_to_word_end", "syllable_in_phrase",
    "syllables_to_phrase_end", "syllables_in_phrase", "syllables_to_sentence_end", "word", "pos",
    "previous_pos", "next_pos", "punctuation", "is_function", "previous_is_function", "next_is_function",
    "prominence_score", "previous_prominence", "next_prominence", "boundary_score", "previous_boundary",
    "words_to_phrase_end", "word_in_phrase", "words_to_chunk_end", "phrase_in_sentence",
    "phrases_to_sentence_end",
)  # fmt: skip


@dataclass(kw_only=True)
class Ensemble:
    """Several networks, trained alike from different starts."""

    FORMAT_VERSION: ClassVar[int] = 2
    NEEDS_TRAINING: ClassVar[bool] = True
    FEATURES: ClassVar[tuple[str, ...]]
    QUANTITY: ClassVar[str]

    n_networks: int = 3
    width: int = 128
    context: int = 24
    epochs: float = 16
    dropout: float = 0.2
    seed: int = 0

    def _targets(self, utt: Utterance, prosody: Prosody) -> Floats:
        """A row per phone, with NaN for what was not measured."""
        raise NotImplementedError

    def _standardise(self, targets: Matrix) -> Matrix:
        """Note the speaker's level and spread in `speaker_`, and take them out."""
        raise NotImplementedError

    def _gradient(self, outputs: Matrix, targets: Matrix) -> Matrix:
        raise NotImplementedError

    def _calibrate(self, outputs: Matrix, targets: Matrix, corpus: Examples) -> None:
        """Complete `speaker_` from what the trained networks make of the corpus."""

    def _check_settings(self) -> None:
        check_numbers(
            self,
            n_networks=(1, 100),
            width=(1, 2048),
            context=(0, 256),
            epochs=(0.0, 1e4),
            dropout=(0.0, 0.9),
            seed=(0, 2**64),
        )

    def _learn(self: T, corpus: Examples, prior: Weights | None) -> T:
        self._check_settings()
        measured = [(pair, own) for pair in corpus if np.isfinite(own := self._targets(*pair)).any()]
        corpus = [pair for pair, _ in measured]
        if not corpus:
            raise ModelError(f"The corpus has no measured {self.QUANTITY}. Train on recordings that have it.")
        if prior is None:
            self.learned_tunes: tuple[str, ...] = ()
            self.encoder_: FeatureEncoder = FeatureEncoder.fitted([utt for utt, _ in corpus], self.FEATURES)
        inputs = [self.encoder_.encode(utt) for utt, _ in corpus]
        self.speaker_: dict[str, Any] = {}
        self.general_: Weights | None = None
        targets = self._standardise(np.concatenate([own for _, own in measured], dtype=np.float32))
        by_utterance = np.split(targets, np.cumsum([len(one.rows) for one in inputs])[:-1])
        n_measured = int(np.isfinite(targets).any(axis=1).sum())
        steps = min(round(self.epochs * len(targets) / BATCH), _MOST_STEPS)
        # A little data should move a prior a little; a lot may move it as far as it needs.
        schedule = Schedule(max(steps, 150), 3e-3, self.dropout)
        if prior is not None:
            rate = min(1e-3 * (n_measured / 700) ** 0.25, 2e-3)
            schedule = Schedule(max(steps // 2, 30), rate, self.dropout, decay=0.4, unknown_share=0.03)
        members = []
        for number in range(self.n_networks):
            random = np.random.default_rng([self.seed, number])
            sizes = (
                self.encoder_.n_rows,
                inputs[0].numbers.shape[1],
                self.width,
                self.context,
                targets.shape[1],
            )
            start = initial(*sizes, random) if prior is None else Weights(*(array[number] for array in prior))
            members.append(train(start, inputs, by_utterance, self._gradient, schedule, random))
        # Stored at half precision, and so rounded here, to predict the same before and after saving.
        self.networks_ = Weights(
            *(np.stack(arrays).astype(np.float16).astype(np.float32) for arrays in zip(*members, strict=True))
        )
        self.n_phones_: int = n_measured + (0 if prior is None else self.n_phones_)
        self.importance_ = self._importance(inputs)
        self._calibrate(np.concatenate([forward(self.networks_, one) for one in inputs]), targets, corpus)
        return self

    def fit(self: T, corpus: Examples) -> T:
        return self._learn(corpus, None)

    def adapt(self: T, corpus: Examples) -> T:
        """Train a copy on from the general networks if there are any, and else from this one's own."""
        start = self.general_ or self.networks_
        return copy.copy(self)._learn(corpus, Weights(*(array.astype(np.float32) for array in start)))

    def keep_general(self, general: "Ensemble") -> None:
        """Keep the networks that this was adapted from: they are a better start for any other speaker."""
        self.general_ = general.networks_

    def _outputs(self, utt: Utterance) -> Floats:
        return forward(self.networks_, self.encoder_.encode(utt)).astype(float)

    def _importance(self, inputs: list[Inputs]) -> dict[str, float]:
        """Per feature, how far shuffling it moves the output, in the output's standard deviations."""
        random = np.random.default_rng(self.seed)
        chosen = random.permutation(len(inputs))
        n_enough = np.cumsum([len(inputs[index].rows) for index in chosen]).searchsorted(_PROBED_PHONES) + 1
        sample = join_inputs([inputs[index] for index in chosen[:n_enough]])
        one, shuffled = (
            Weights(*(array[:1] for array in self.networks_)),
            random.permutation(len(sample.rows)),
        )
        plain, moved = forward(one, sample), {}
        for name in self.encoder_.features:
            changed = sample._replace(rows=sample.rows.copy(), numbers=sample.numbers.copy())
            array: Any
            array, columns = (changed.numbers, self.encoder_.number_columns(name))
            if name in self.encoder_.categories:
                array, columns = changed.rows, [list(self.encoder_.categories).index(name)]
            array[:, columns] = array[shuffled][:, columns]
            moved[name] = round(float((forward(one, changed) - plain).std() / max(plain.std(), 1e-6)), 2)
        return dict(sorted(moved.items(), key=lambda item: -item[1])[:_SHOWN_FEATURES])

    def describe(self) -> str:
        lines = [
            f"The mean of {self.n_networks} networks with two hidden layers of {self.width} units, "
            f"which predict {self.QUANTITY} from {len(self.encoder_.features)} features. "
            f"They have learned from {self.n_phones_} phones.",
            "",
            "Speaker: " + ", ".join(f"{name} {value:.3g}" for name, value in self.speaker_.items()),
            *([f"Tunes that it makes itself: {', '.join(self.learned_tunes)}"] if self.learned_tunes else []),
            "",
            "How far the prediction moves when a feature is shuffled, in its standard deviations:",
        ]
        return "\n".join([*lines, *(f"  {name:<28}{value:.2f}" for name, value in self.importance_.items())])

    def save(self, directory: Path) -> None:
        encoder = self.encoder_
        settings = {
            "settings": asdict(self),
            "speaker": self.speaker_,
            "n_phones": self.n_phones_,
            "importance": self.importance_,
            "learned_tunes": self.learned_tunes,
            "categories": encoder.categories,
            "numbers": encoder.numbers,
        }
        arrays = {
            prefix + name: array.astype(np.float16)
            for prefix, networks in (("", self.networks_), (_GENERAL, self.general_))
            for name, array in (networks._asdict().items() if networks else ())
        }
        save_model(
            directory,
            self.FORMAT_VERSION,
            settings,
            arrays | {"centre": encoder.centre, "spread": encoder.spread},
        )

    @classmethod
    def load(cls: type[T], directory: Path) -> T:
        stored, arrays = load_settings(directory, cls.FORMAT_VERSION), load_arrays(directory)
        model = cls(**{"context": 0} | stored["settings"])
        if stored["format_version"] == 1:  # Its networks saw one phone at a time.
            empty = np.empty((model.n_networks, 0, model.width))
            arrays = {**arrays, "summary": empty.swapaxes(1, 2), "context": empty}
        model._check_settings()
        model.speaker_ = {name: float(finite(value, ())) for name, value in stored["speaker"].items()}
        model.n_phones_, model.importance_ = int(stored["n_phones"]), stored["importance"]
        model.learned_tunes = tuple(map(str, stored.get("learned_tunes", ())))
        model.encoder_ = FeatureEncoder(
            stored["categories"], stored["numbers"], arrays["centre"], arrays["spread"]
        )
        model.networks_ = Weights(*(arrays[name].astype(np.float32) for name in Weights._fields))
        model.general_ = None
        if f"{_GENERAL}table" in arrays:
            model.general_ = Weights(*(arrays[_GENERAL + name] for name in Weights._fields))
            if any(a.shape != b.shape for a, b in zip(model.general_, model.networks_, strict=True)):
                raise ValueError("its two sets of networks differ in shape")
        if model.networks_.table.shape != (model.n_networks, model.encoder_.n_rows, model.width):
            raise ValueError("its networks do not fit its settings and categories")
        return model
