"""Word error rate of a recogniser on fast speech: ours, and eSpeak's at the same pace on the same voice.

    python -m benchmarks.fast_speech CORPORA --voice us1 --sentences 40

A recogniser has had no practice with fast speech, as the users of screen readers have, so compare the systems
and not the rates. Needs torch and transformers.
"""

import argparse
from pathlib import Path

from benchmarks import peers
from benchmarks.intelligibility import errors_per_sentence, ratio_of, sentences_for
from benchmarks.recognisers import WAV2VEC2, WHISPER, words
from ttsprosody import Voice


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--voice", default="us1")
    parser.add_argument("--style", help="in place of the voice's own")
    parser.add_argument("--rates", type=float, nargs="+", default=[2, 3])
    parser.add_argument("--split", default="report", choices=["report", "tune"])
    parser.add_argument("--sentences", type=int, default=40)
    args = parser.parse_args()
    lang = Voice.load(args.voice).lang
    recogniser = WAV2VEC2 if lang.startswith("en") else WHISPER
    sentences = sentences_for(args.corpora, lang, args.split)[: args.sentences]
    n_words = sum(len(words(sentence, lang)) for sentence in sentences)
    print("| Rate | System | Words a minute | Word errors | Our errors / theirs (95% interval) |")
    print("|---|---|---|---|---|")
    for rate in args.rates:
        ours = peers.ours(sentences, args.voice, rate=rate, style=args.style)
        theirs, speed = peers.espeak_at_pace(sentences, args.voice, peers.speaking_time_s(ours))
        our_errors, their_errors = (
            errors_per_sentence(sentences, clips, recogniser, lang, show=False) for clips in (ours, theirs)
        )
        for name, clips, errors, ratio in (
            ("ttsprosody", ours, our_errors, ""),
            (f"eSpeak -s {speed}", theirs, their_errors, ratio_of(our_errors, their_errors)),
        ):
            pace = 60 * n_words / peers.speaking_time_s(clips)
            print(f"| {rate:g} | {name} | {pace:.0f} | {errors.sum() / n_words:.1%} | {ratio} |", flush=True)


if __name__ == "__main__":
    main()
