import logging
import multiprocessing
import os
import signal
import subprocess
import sys
import time
from itertools import count, islice

import pytest

from ttsprosody.errors import BackendError, InputError, TextError
from ttsprosody.files.writing import add_to_file, staged
from ttsprosody.parallel.batches import labelled
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.transfer import contents
from ttsprosody.parallel.workers import in_order

logger = logging.getLogger("ttsprosody.testing")
needs_fork = pytest.mark.linux  # Only a fork takes a local function along.


@pytest.mark.parametrize("jobs", [1, pytest.param(3, marks=needs_fork)])
def test_results_warnings_and_the_error_come_in_the_order_of_the_items(jobs, caplog):
    def work(number):
        time.sleep(0.02 * (number < 2))
        if number == 7:
            raise TextError("seven")
        logger.warning("100%% of %d", number)
        return -number

    results = []
    with pytest.raises(TextError, match="seven"):
        results.extend(in_order(work, range(30), jobs, characters=lambda _: 200))
    assert results == [-number for number in range(7)]
    assert caplog.messages == [f"100% of {number}" for number in range(7)]
    assert not multiprocessing.active_children()


@needs_fork
def test_a_label_travels_with_a_workers_warning(caplog):
    def work(number):
        with labelled(f"{number}%"):
            logger.warning("odd")

    list(in_order(work, [1, 2], 2))
    assert caplog.messages == ["1%: odd", "2%: odd"]


@needs_fork
def test_only_a_few_items_are_taken_ahead_of_a_slow_one():
    items = count()
    results = in_order(lambda number: time.sleep(0.2 * (number == 0)), items, 2)
    next(results)
    assert next(items) <= 7
    results.close()


def test_leaving_early_stops_a_worker_in_the_middle_of_its_item():
    results = in_order(time.sleep, [0, 3600, 3600], 2)
    assert list(islice(results, 1)) == [None]
    results.close()
    assert not multiprocessing.active_children()


@needs_fork
def test_a_killed_worker_is_an_error_and_ends_the_others():
    with pytest.raises(BackendError, match="worker process died"):
        list(in_order(lambda kills: os.kill(os.getpid(), 9) if kills else time.sleep(3600), [0, 1], 2))
    assert not multiprocessing.active_children()


def test_workers_leave_ctrl_c_to_the_caller():
    before = signal.getsignal(signal.SIGINT)
    assert list(in_order(signal.getsignal, [signal.SIGINT] * 2, 2)) == [signal.SIG_IGN] * 2
    assert signal.getsignal(signal.SIGINT) == before


def test_without_fork_work_that_can_be_sent_is_spread_and_other_work_is_done_here(monkeypatch, caplog):
    monkeypatch.setattr("ttsprosody.parallel.workers._CAN_FORK", False)
    assert list(in_order(signal.getsignal, [signal.SIGINT] * 2, 2)) == [signal.SIG_IGN] * 2
    assert set(in_order(lambda _: os.getpid(), range(4), 2)) == {os.getpid()}
    assert "one process" in caplog.text


def test_the_bar_shows_its_title_and_share_on_a_terminal_and_is_wiped(monkeypatch, capsys):
    monkeypatch.setattr("ttsprosody.parallel.progress._FIRST_S", 0)
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert list(counted("abcd", 4, "Aligning")) == list("abcd")
    shown = capsys.readouterr().err
    assert shown.startswith("\rAligning █") and " 25%" in shown and shown.endswith(" " * 40 + "\r")


@pytest.mark.parametrize("name", ["../outside", "sub/inside", ".."])
def test_a_staged_name_never_leads_out_of_its_folder_and_a_failure_keeps_what_was_there(name, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "table").write_text("earlier")
    with pytest.raises(InputError), staged(tmp_path / "out") as scratch:
        add_to_file(scratch, "table", "later")
        add_to_file(scratch, name, "text")
    assert contents(tmp_path) == {"out/table": b"earlier"}
    assert len(list(tmp_path.rglob("*"))) == 2


def test_a_second_ctrl_c_does_not_cut_the_tidying_short():
    program = """
import signal
from ttsprosody.parallel.stopping import unwinding_when_stopped

signal.signal(signal.SIGINT, signal.default_int_handler)
with unwinding_when_stopped():
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        signal.raise_signal(signal.SIGINT)
        print("tidied")
"""
    assert (
        subprocess.run([sys.executable, "-c", program], capture_output=True).stdout
        == f"tidied{os.linesep}".encode()
    )
