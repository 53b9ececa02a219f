import os
import shutil
import signal
import subprocess
import sys
from types import SimpleNamespace

import pytest
from hypothesis import settings

from ttsprosody.cli.main import main
from ttsprosody.mbrola import voice as voices

# A shell's background job ignores Ctrl-C, and the commands that tests interrupt would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")
if n_examples := os.environ.get("FUZZ_EXAMPLES"):  # Set by scripts/fuzz.
    settings.register_profile(
        "fuzz", derandomize=False, max_examples=int(n_examples), print_blob=True, parent=settings.default
    )
    settings.load_profile("fuzz")


def pytest_configure():
    """Elsewhere than on Linux, a test that asks for a classic voice which is not installed is skipped."""
    if sys.platform == "linux":
        return
    explain = voices._absence

    def skip_or_explain(name, description, folders):
        if (description.database or name) in voices.packaged_voices():
            pytest.skip(f"It needs the classic voice {name}.", allow_module_level=True)
        return explain(name, description, folders)

    voices._absence = skip_or_explain


def pytest_runtest_setup(item):
    if sys.platform != "linux" and item.get_closest_marker("linux"):
        pytest.skip("It needs Linux.")


def pytest_sessionfinish(session):
    """scripts/test-all installs all that any test needs, so there a skip is a failure."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("TTSPROSODY_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture
def cli(capsys):
    """Run the command line in this process: `cli("say", "Hi")` gives `.code`, `.out` and `.err`."""

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return run


@pytest.fixture
def command():
    """Run the command line in a new process, for what needs real pipes or another environment."""

    def run(*arguments, stdin=b"", env=None):
        return subprocess.run(
            [sys.executable, "-m", "ttsprosody", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            env=os.environ | (env or {}),
        )

    return run


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not chromium:
        pytest.skip("Chromium is not on PATH.")
    flags = [
        "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
        "--disable-sync", "--autoplay-policy=document-user-activation-required",
    ]  # fmt: skip
    with pytest.importorskip("playwright.sync_api").sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=flags)


@pytest.fixture
def look():
    """A page fits a phone without scrolling sideways. TTSPROSODY_SCREENSHOTS names a folder for pictures."""

    def check(page, name):
        for width in (360, 1280):
            page.set_viewport_size({"width": width, "height": 720})
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            if folder := os.environ.get("TTSPROSODY_SCREENSHOTS"):
                page.screenshot(path=f"{folder}/{name}-{width}.png", full_page=True)

    return check
