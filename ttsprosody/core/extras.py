"""Optional dependencies: a missing one gives the install command."""

from importlib.util import find_spec

from ttsprosody.core.errors import InputError

_MODULES = {
    "train": ("parselmouth", "scipy", "threadpoolctl"),
    "experiment": ("parselmouth", "scipy", "starlette", "threadpoolctl", "uvicorn"),
    "server": ("starlette", "uvicorn"),
    "cluster": ("distributed",),
}


def require_extra(extra: str, purpose: str) -> None:
    """Raise unless the packages of `extra` are installed. Nothing is imported."""
    missing = [module for module in _MODULES[extra] if find_spec(module) is None]
    if missing:
        raise InputError(
            f"{purpose} needs the '{extra}' extra (missing: {', '.join(missing)}). "
            f'In the ttsprosody source folder, run: pip install ".[{extra}]"'
        )
