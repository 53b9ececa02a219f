import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from ttsprosody import Voice

MODULE = Path(__file__).parents[2] / "integrations/speech-dispatcher/ttsprosody-generic.conf"
pytestmark = [
    pytest.mark.linux,
    pytest.mark.skipif(
        not all(map(shutil.which, ("speech-dispatcher", "spd-say", "curl"))),
        reason="speech-dispatcher or curl is not installed.",
    ),
]


@contextmanager
def dispatching(server, folder, *classic_voices):
    """The real spd-say and a private speech-dispatcher, with a file in place of the sound card."""
    heard, address = folder / "heard.wav", folder / "speechd.sock"
    (folder / "modules").mkdir()
    (folder / server.socket.name).symlink_to(server.socket)
    # The module offers the voices of one folder, and this machine's may be in several.
    for name in classic_voices:
        (folder / "voices" / name).mkdir(parents=True)
        (folder / "voices" / name / name).symlink_to(Voice.load(name).path)
    (folder / "modules" / MODULE.name).write_text(
        MODULE.read_text()
        .replace("$PLAY_COMMAND", f"cat > {heard}")
        .replace("/usr/share/mbrola", f"{folder}/voices")
    )
    (folder / "speechd.conf").write_text(
        f'AddModule "ttsprosody" "sd_generic" "{folder}/modules/{MODULE.name}"\n'
        'DefaultModule ttsprosody\nDefaultVolume 100\nAudioOutputMethod "libao"\n'
    )
    (folder / ".libao").write_text("default_driver=null\n")
    homes = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CACHE_HOME", "XDG_CONFIG_HOME"), str(folder))
    env = os.environ | homes | {"SPEECHD_ADDRESS": f"unix_socket:{address}", "LC_ALL": "C.UTF-8"}
    command = ["speech-dispatcher", "-s", "-t", "0", "-C", folder, "-S", address, "-P", folder / "pid"]
    with subprocess.Popen(command, env=env) as dispatcher:
        while not address.exists():
            assert dispatcher.poll() is None
            time.sleep(0.02)

        def run(*arguments):
            heard.unlink(missing_ok=True)
            subprocess.run(["spd-say", "--wait", *map(str, arguments)], env=env, check=True, timeout=120)
            return heard.read_bytes()[44:]

        def send(command):
            """As a screen reader does. spd-say cannot send the space key."""
            heard.unlink(missing_ok=True)
            with socket.socket(socket.AF_UNIX) as client:
                client.settimeout(60)
                client.connect(str(address))
                client.sendall(b"SET self LANGUAGE en\r\nSET self NOTIFICATION end on\r\n%s\r\n" % command)
                with client.makefile("rb") as replies:
                    assert b"702 END\r\n" in replies
            return heard.read_bytes()[44:]

        run.send = send
        try:
            yield run
        finally:
            dispatcher.terminate()


@pytest.fixture(scope="module")
def say(server, tmp_path_factory):
    with dispatching(server, tmp_path_factory.mktemp("speechd"), "us1", "en1", "es1") as run:
        yield run


def test_it_speaks_with_the_bundled_voices_alone(server, tmp_path, pcm):
    with dispatching(server, tmp_path) as say:
        for lang, voice in {"en-US": "us-bdl", "en-GB": "gb-emma", "de-AT": "de-kerstin"}.items():
            assert say("-l", lang, "12") == pcm("12", voice)


@pytest.mark.parametrize("language", [(), ("-l", "it-IT")], ids=["C.UTF-8", "one without a voice"])
def test_text_is_not_recoded_in_a_language_that_we_lack(say, pcm, language):
    assert say(*language, "It’s €5") == pcm("It’s €5")


def test_text_arrives_whole_whatever_the_shell_would_make_of_it(say, pcm):
    text = 'Dr. Lane\'s "café" costs $5 & `more`. Really?'
    assert say("-l", "en-US", "-y", "us1", text) == pcm(text)


def test_rate_pitch_and_punctuation_carry_over(say, pcm):
    expected = pcm("Well, yes.", "en1", rate=2.5, pitch_shift=-3, punctuation="all")
    assert say("-y", "en1", "-r", 50, "-p", -25, "-m", "all", "Well, yes.") == expected
    assert say("-y", "en1", "-r", -100, "Yes.") == pcm("Yes.", "en1", rate=0.5)


@pytest.mark.parametrize(("lang", "voice"), [("es", "es1"), ("es-ES", "es1"), ("en-GB", "en1")])
def test_a_language_picks_its_voice(say, pcm, lang, voice):
    assert say("-l", lang, "año 12") == pcm("año 12", voice)


def test_a_character_is_said_by_name(say, pcm):
    assert say("-y", "us1", "--character", "a") == pcm("a")
    assert say("-y", "us1", "--character", ",") == pcm(",", punctuation="all")
    assert say.send(b"CHAR space") == pcm("space", "us-bdl")
    assert say("-l", "es", " ") == pcm("espacio", "es1")
