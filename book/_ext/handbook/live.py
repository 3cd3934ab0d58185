"""Gives the site what its live parts need: Pyodide, the package as a zip, and the scripts."""

import hashlib
import io
import re
import sys
import zipfile
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from handbook import SOURCE, npm, pyodide
from handbook.gate import package_files

_STATIC = Path(__file__).resolve().parents[2] / "_static"
_SCRIPTS = {  # each script, and the sign that a page needs it
    "redraw.js": 'data-explorer="',
    "explorer.js": 'data-explorer="',
    "exercise.js": 'data-exercise="',
    "cell.js": "mb-cell-",
}
_TWO_CHILDREN = r"div\.cell:has\(> \*:nth-child\(2\)\) (\S+-child)"
_UNUSED_HAS = r":has\((?:img|\+ details\.below-input)\)"


def digest(content: bytes) -> str:
    """A short hash, for an address that must change with its content."""
    return hashlib.sha256(content).hexdigest()[:12]


def package_archive() -> bytes:
    """The package's code and ledgers. The same files always give the same bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path in package_files():
            entry = zipfile.ZipInfo(path.relative_to(SOURCE).as_posix())
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _install(app: Sphinx, config: Config) -> None:
    """Every address carries a version or a hash of its content, so that no stale copy can be served for it."""
    static = Path(app.outdir) / "_static"
    static.mkdir(parents=True, exist_ok=True)
    runtime = f"pyodide-{pyodide.PACKAGE.version}/"
    try:
        pyodide.PACKAGE.unpack(pyodide.FILES, static / runtime)
    except npm.Unavailable as reason:
        runtime = pyodide.CDN
        print(f"NOTE: Pyodide is not hosted with the site, so explorers will load it from {runtime}", file=sys.stderr)
        print(f"      The reason: {reason}", file=sys.stderr)
    content = package_archive()
    for old in static.glob("mechbook-*.zip"):
        old.unlink()
    archive = f"mechbook-{digest(content)}.zip"
    (static / archive).write_bytes(content)
    worker = f"runtime-worker.js?v={digest((_STATIC / 'runtime-worker.js').read_bytes())}"
    scripts = digest(b"".join(path.read_bytes() for path in sorted(_STATIC.iterdir())))
    config.handbook_live = {"data-runtime": runtime, "data-archive": archive, "data-worker": worker}
    config.handbook_static = scripts


def _add_script(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    scripts = [script for script, sign in _SCRIPTS.items() if sign in context.get("body", "")]
    if scripts:
        app.add_js_file("runtime.js", **app.config.handbook_live)
    for script in scripts:
        app.add_js_file(script)


def _free_explorers(app: Sphinx, page: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    """The theme searches every ``text_html`` output with ``:has()``, so each redrawing would restyle the whole cell."""
    if "body" in context:
        explorer = '<div class="mb-explorer"'
        context["body"] = context["body"].replace(f'"output text_html">{explorer}', f'"mb-output">{explorer}')


def _free_cells(app: Sphinx, error: Exception | None) -> None:
    """myst-nb's ``:has()`` rules would too, on some loads. One pair can do without it, and no page uses the others."""
    with_sibling = "div.cell > :not(:only-child)"
    for sheet in (Path(app.outdir) / "_static").glob("mystnb.*.css"):
        rules = sheet.read_text(encoding="utf-8")
        rules = re.sub(_TWO_CHILDREN, rf"\1:is({with_sibling}, {with_sibling} *)", rules)
        sheet.write_text(re.sub(_UNUSED_HAS, ":not(*)", rules), encoding="utf-8")


def setup(app: Sphinx) -> None:
    """Both settings are worked out here. They are settings so that Sphinx rewrites the pages when they change."""
    app.add_config_value("handbook_live", {}, "html")
    app.add_config_value("handbook_static", "", "html")
    app.connect("config-inited", _install)
    app.connect("html-page-context", _add_script)
    app.connect("html-page-context", _free_explorers)
    app.connect("build-finished", _free_cells, priority=900)  # after myst-nb has copied its style sheet
