"""The choices in which the authors' toolkit and their paper differ."""

from typing import NamedTuple

from ttsprosody.errors import InputError, unknown_choice

SIGNALS = ("f0", "energy", "duration")


class Recipe(NamedTuple):
    compresses_amplitude: bool
    """Energy is the cube root of the amplitude, and not the level in dB."""
    times_phones: bool
    """Duration is logarithmic, of phones and words, and dips in a pause; or else it is the words' alone."""
    duration_weight: float
    shares_signal: bool
    """Boundaries come from the sum for prominence, and not from filled energy and the slope of duration."""
    removes_trend: bool
    finest_octave: int
    """Of the peaks, from the scale whose period is a word's mean length. Valleys start an octave higher."""
    scales_per_octave: int
    places_at_middle: bool
    """A line belongs where it is halfway up, and not at its finest scale."""
    class_powers: tuple[float, float]
    """Of peaks and valleys, before k-means. Without them the lowest class holds too many words or too few."""
    signals: tuple[str, ...] = SIGNALS

    def given(self, has_audio: bool) -> "Recipe":
        """Durations alone take the paper's: in the toolkit's, their valleys are only the short words."""
        return (
            self if has_audio and set(self.signals) != {"duration"} else PAPER._replace(signals=self.signals)
        )


TOOLKIT = Recipe(
    compresses_amplitude=True,
    times_phones=True,
    duration_weight=0.5,
    shares_signal=True,
    removes_trend=True,
    # It counts three octaves down, but from a scale whose period is two words: a word is one hump of it.
    finest_octave=-2,
    scales_per_octave=4,
    places_at_middle=True,
    class_powers=(1.0, 1.5),
)
PAPER = Recipe(
    compresses_amplitude=False,
    times_phones=False,
    duration_weight=1.0,
    shares_signal=False,
    removes_trend=False,
    finest_octave=-1,
    scales_per_octave=2,
    places_at_middle=False,
    class_powers=(0.5, 1.0),
)
_RECIPES = {"toolkit": TOOLKIT, "paper": PAPER}


def choose_recipe(name: str, signals: tuple[str, ...] = SIGNALS) -> Recipe:
    if name not in _RECIPES:
        raise InputError(unknown_choice("recipe", name, _RECIPES))
    for signal in signals or [""]:
        if signal not in SIGNALS:
            raise InputError(unknown_choice("signal", signal, SIGNALS))
    return _RECIPES[name]._replace(signals=signals)
