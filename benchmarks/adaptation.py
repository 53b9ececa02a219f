"""`best` after twenty utterances of slt, over a prior that never heard her, scored on her last tenth.

python -m benchmarks.adaptation CORPORA
"""

import argparse
from pathlib import Path

from ttsprosody.corpus.measure import measure_corpus
from ttsprosody.corpus.read import read_corpus
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.training import fit_style, load_examples, score_style

LANG, N_ADAPTED, N_PRIOR = "en-US", 20, 500
MODELS = ["duration.best", "pitch.best"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    english = parser.parse_args().corpora / "en"
    slt = load_examples(english / "slt", LANG, jobs=None).examples
    held_out = slt[-(len(slt) // 10) :]
    front_end = rule_front_end(LANG)
    from_audio = measure_corpus(read_corpus(english / "slt", limit=N_ADAPTED, alignments=False), front_end)
    # bdl reads the same prompts in the same order, so his first utterances hold none of the held-out ones.
    prior = fit_style(load_examples(english / "bdl", LANG, limit=N_PRIOR, jobs=None).examples, models=MODELS)
    assert not {one.id for one in held_out} & {
        one.id for one in read_corpus(english / "bdl", limit=N_PRIOR).recordings
    }
    print("| Trained on | Duration r | F0 r | F0 spread |\n|---|---|---|---|")
    for label, style in {
        f"{N_PRIOR} utterances of bdl: the prior": prior,
        f"{N_ADAPTED} of slt, without it": fit_style(slt[:N_ADAPTED], models=MODELS),
        f"{N_ADAPTED} of slt over it, with their TextGrids": fit_style(
            slt[:N_ADAPTED], prior=prior, models=MODELS
        ),
        f"{N_ADAPTED} of slt over it, from audio and text": fit_style(
            from_audio.examples, prior=prior, models=MODELS
        ),
    }.items():
        scores = score_style(style, held_out)
        duration, pitch = scores["duration"]["best"], scores["pitch"]["best"]
        print(f"| {label} | {duration.r:.3f} | {pitch.r:.3f} | {pitch.spread:.2f} |", flush=True)


if __name__ == "__main__":
    main()
