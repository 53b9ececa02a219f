import csv
from types import SimpleNamespace

import pytest
import soundfile

from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.mbrola.pho import read_pho


@pytest.fixture
def build(cli, tmp_path, monkeypatch):
    """Build a design, given without its first three lines, and read the manifest by stimulus."""
    monkeypatch.setattr("ttsprosody.corpus.measure.audio_file.cache_directory", lambda: tmp_path / "cache")

    def run(body, *options, voice="en1", out="out", sheets=False):
        design, folder = tmp_path / "design.yaml", tmp_path / out
        design.write_text(f"version: 1\nvoice: {voice}\nstyle: rules\n{body}", encoding="utf-8")
        with monkeypatch.context() as patch:
            if not sheets:  # Drawing takes longer than all the rest.
                patch.setattr("ttsprosody.experiment.stimuli.write_contact_sheets", lambda *_: None)
            result = cli("stimuli", design, "-o", folder, *options)
        rows = {}
        if not result.code:
            with (folder / "manifest.csv").open(encoding="utf-8", newline="") as file:
                rows = {row["stimulus"]: row for row in csv.DictReader(file)}

        def samples(id_, tier=None, index=0):
            audio, rate = soundfile.read(folder / rows[id_]["file"])
            if tier is None:
                return audio
            one = [one for one in read_textgrid(folder / rows[id_]["textgrid_file"])[tier] if one.label][
                index
            ]
            return audio[round(one.start * rate) : round(one.end * rate)]

        return SimpleNamespace(
            samples=samples,
            code=result.code,
            err=result.err,
            folder=folder,
            rows=rows,
            value=lambda id_, column: float(rows[id_][column]),
            pho=lambda id_: [line[:3] for line in read_pho(folder / rows[id_]["pho_file"])],
        )

    return run
