"""From a design file to a folder of measured stimuli. `docs/stimuli.md` has the format."""

from ttsprosody.experiment.stimuli.build import build_stimuli

__all__ = ["build_stimuli"]
