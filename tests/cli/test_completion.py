import shutil
import subprocess

import pytest


def bash_completes(script, line, folder):
    words = line.split(" ")
    program = f"""
        {script}
        COMP_WORDS=({" ".join(f"'{word}'" for word in words)}) COMP_CWORD={len(words) - 1}
        $(complete -p ttsprosody | sed 's/.*-F \\([^ ]*\\).*/\\1/')
        printf '%s\\n' "${{COMPREPLY[@]}}"
    """
    return subprocess.run(["bash"], input=program, cwd=folder, capture_output=True, text=True).stdout.split()


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("ttsprosody sti", ["stimuli"]),
        ("ttsprosody say --pitch-s", ["--pitch-shift"]),
        ("ttsprosody say --lang en", ["en-GB", "en-US"]),
        ("ttsprosody say --duration k", ["klatt"]),
        ("ttsprosody say --voice us", ["us-bdl", "us-slt", "us1", "us2", "us3"]),
        ("ttsprosody say -f st", ["story.txt", "study"]),
        ("ttsprosody listen serve st", ["study"]),
    ],
)
@pytest.mark.linux
def test_bash_completes_commands_flags_names_and_paths(cli, tmp_path, line, expected):
    (tmp_path / "story.txt").touch()
    (tmp_path / "study").mkdir()
    assert sorted(bash_completes(cli("completion", "bash").out, line, tmp_path)) == expected


@pytest.mark.parametrize("shell", ["zsh", "fish"])
def test_other_shells_accept_their_script(cli, shell):
    script = cli("completion", shell).out
    assert "pitch-shift" in script
    if not shutil.which(shell):
        pytest.skip(f"{shell} is not on PATH.")
    assert subprocess.run([shell, "-n"], input=script, text=True).returncode == 0
