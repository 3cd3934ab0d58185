"""Fetches the pinned Pyodide runtime with npm, checks it, and keeps it in a cache."""

import hashlib
import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

from sphinx.errors import SphinxError

VERSION = "314.0.8"
SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
CDN = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


class Unavailable(Exception):
    """The runtime is not in the cache, and npm cannot supply it."""


def cache_folder() -> Path:
    """``MECHBOOK_CACHE``, or ``.cache`` in the checkout."""
    return Path(os.environ.get("MECHBOOK_CACHE") or Path(__file__).resolve().parents[3] / ".cache")


def _is_pinned(path: Path) -> bool:
    return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == SHA256


def tarball() -> Path:
    """The runtime's npm package. A cached copy is checked every time, and fetched again if it is damaged."""
    cached = cache_folder() / f"pyodide-{VERSION}.tgz"
    if _is_pinned(cached):
        return cached
    if (npm := shutil.which("npm")) is None:
        raise Unavailable("npm is not installed")
    cached.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=cached.parent) as folder:
        result = subprocess.run([npm, "pack", f"pyodide@{VERSION}"], cwd=folder, capture_output=True, text=True)
        if result.returncode:
            raise Unavailable(f"npm could not fetch it:\n{result.stderr.strip()}")
        if not _is_pinned(fetched := Path(folder) / cached.name):
            raise SphinxError(f"npm's pyodide {VERSION} does not have the pinned SHA-256 {SHA256}")
        fetched.replace(cached)
    return cached


def unpack(package: Path, folder: Path) -> None:
    """Put the files that a browser needs in ``folder``."""
    folder.mkdir(parents=True, exist_ok=True)
    with tarfile.open(package) as archive:
        for member in archive:
            if (name := member.name.removeprefix("package/")) in FILES and (file := archive.extractfile(member)):
                (folder / name).write_bytes(file.read())
