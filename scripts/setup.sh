# shellcheck shell=bash
# The set-up that the scripts share. Each step does nothing if its work is already done.
# PYTHON names the interpreter to build the virtual environment from.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
venv=$root/.venv

note() { printf '==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Fails, having said what to do, where packages cannot be installed.
install_packages() {
    if ! have apt-get; then
        note "This system has no apt-get. Install $* with its package manager, then run this again."
        note "To speak, pip is enough: see the README."
        return 1
    fi
    if [ "$(id -u)" != 0 ] && ! have sudo; then
        note "Without root or sudo, ask an administrator to run: apt-get install $*"
        return 1
    fi
    note "Installing $*"
    # A broken source of some other program must not stop us, and the install shows whether it mattered.
    as_root apt-get -qq update || true
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "$@" >/dev/null || {
        note "That failed. Check the network, or run as root: apt-get install $*"
        return 1
    }
}

is_recent() { "$1" -c 'import sys; sys.exit(sys.version_info < (3, 10))' 2>/dev/null; }

find_python() {
    local candidate
    for candidate in "${PYTHON:-python3}" python3.{14,13,12,11,10}; do
        if is_recent "$candidate"; then
            echo "$candidate"
            return
        fi
        [ -z "${PYTHON:-}" ] || return 1
    done
    return 1
}

make_venv() {
    local python
    if is_recent "$venv/bin/python" && "$venv/bin/python" -c 'import pip' 2>/dev/null; then
        return
    fi
    [ -w "$root" ] || fail "Cannot write to $root. Clone the project into a folder of your own."
    if [ -z "${PYTHON:-}" ] && ! have python3; then
        install_packages python3 python3-venv ca-certificates || fail "Python is missing."
    fi
    python=$(find_python) || fail "Python 3.10 or later is needed. Install it, and name it in PYTHON."
    # Debian and Ubuntu keep the part of venv that brings pip in a package of its own.
    if ! "$python" -c 'import ensurepip' 2>/dev/null; then
        install_packages "$("$python" -c 'import sys; print("python%d.%d-venv" % sys.version_info[:2])')" \
            ca-certificates || fail "Python's venv module is missing."
    fi
    note "Making a virtual environment in $venv"
    "$python" -m venv --clear "$venv" || fail "Cannot make $venv. Remove it and run this again."
}

# install_project [EXTRA]
install_project() {
    local stamp=$venv/installed-${1:-base} state
    # The checkout's path is part of the state, because an editable install does not survive a move.
    state="$root $(cksum <"$root/pyproject.toml") $(grep '^__version__' "$root/ttsprosody/__init__.py")"
    [ "$(cat "$stamp" 2>/dev/null)" != "$state" ] || return 0
    [ -w "$venv" ] || fail "$venv belongs to another user. Run this as that user, or remove the folder."
    note "Installing ttsprosody and what it needs"
    (cd "$root" && "$venv/bin/python" -m pip install --quiet --disable-pip-version-check -e ".${1:+[$1]}") ||
        fail "pip could not install the project. Check the network, and run this again."
    echo "$state" >"$stamp"
}

install_espeak() { have espeak-ng || install_packages espeak-ng; }

ttsprosody() { "$venv/bin/python" -m ttsprosody "$@"; }

# The browser tests skip without one, so going on is better than stopping.
install_chromium() {
    if have chromium || have chromium-browser || have google-chrome; then
        return
    fi
    if grep -Eqs '^ID(_LIKE)?=.*ubuntu' /etc/os-release; then
        note "Ubuntu's Chromium is a snap, which this script does not install."
    elif install_packages chromium; then
        return
    fi
    note "Going on without the browser tests. To run them, put chromium or google-chrome on PATH."
}

# The export's tests run the release of jsPsych that its page names. They skip without it.
install_jspsych() {
    local release folder
    release=$(grep -o -m1 'jspsych@[0-9.]*' "$root/ttsprosody/experiment/export/jspsych/runner.js")
    folder=$venv/$release
    if [ ! -f "$folder/package/dist/index.browser.min.js" ]; then
        have npm && mkdir -p "$folder" || return 1
        note "Fetching $release"
        (cd "$folder" && npm pack --silent --fetch-retries=0 --fetch-timeout=20000 "$release" >/dev/null &&
            tar xzf ./*.tgz) || return 1
    fi
    export TTSPROSODY_JSPSYCH=$folder/package/dist/index.browser.min.js
}

prepare_tests() {
    make_venv
    install_project dev &  # pip and apt each keep one core busy.
    local installing=$!
    install_espeak || fail "The tests need espeak-ng."
    have curl || install_packages curl || fail "The manual's commands need curl."
    install_chromium
    # Playwright's driver needs it, and a minimal system lacks it.
    [ ! -d /var/lib/dpkg ] || dpkg -s libatomic1 >/dev/null 2>&1 || install_packages libatomic1 || true
    install_jspsych || note "Going on without the tests that run jsPsych. They need npm."
    wait "$installing" || exit 1
    # The tests start hundreds of processes, and with PYTHONDONTWRITEBYTECODE each would compile the source again.
    "$venv/bin/python" -m compileall -q "$root/ttsprosody"
    ttsprosody voices install --quiet en1 us1 us2 us3 de2 de4 de7 es1 es2 es3 fr1 fr4 mx1 it3 nl2 >/dev/null

    # Tests that move the user's folders elsewhere must still find the program and the voices.
    local data=${XDG_DATA_HOME:-$HOME/.local/share}/ttsprosody
    export PATH=$venv/bin:$PATH:$data/bin
    export TTSPROSODY_VOICES=${TTSPROSODY_VOICES:+$TTSPROSODY_VOICES:}$data/voices
    export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
}

failed=
check() {
    note "$*"
    "$@" || failed="$failed${failed:+; }$*"
}
