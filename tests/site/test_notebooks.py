"""The downloadable notebooks, in a plain kernel and in a real JupyterLab."""

import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
import zipfile

import nbclient
import nbformat
import pytest
from playwright.sync_api import expect

from tests.site.pages import EXPLORERS, PAGES, Tab
from tools.lab import copy_missing

CHAPTERS = [page for page in PAGES if not page.endswith("/api.html")]
WIDGET = "application/vnd.jupyter.widget-view+json"


def notebook_of(page):
    return f"notebooks/{page.removeprefix('book/').removesuffix('.html')}.ipynb"


def shown(notebook, pattern):
    outputs = (output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", []))
    return sum(len(re.findall(pattern, data.get("text/html", ""))) for data in outputs)


@pytest.mark.parametrize("page", CHAPTERS)
def test_notebook_reads_well_and_runs(site, page, tmp_path):
    path, html = site / notebook_of(page), (site / page).read_text(encoding="utf-8")
    assert f'{notebook_of(page)}" download' in html
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    prose = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
    assert re.findall(r"\{[\w-]+\}`|:::|```\{|^\(\S+\)=$|\.md[#)]", prose, re.MULTILINE) == []
    assert all((path.parent / link).exists() for link in re.findall(r"\]\(([\w./-]+\.ipynb)\)", prose))
    drawings = len(re.findall(r'class="mb-(?:panel|graph)"', html))
    assert (shown(notebook, "<img "), shown(notebook, "<svg")) == (drawings, 0)

    nbclient.execute(notebook, cwd=tmp_path)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    assert shown(notebook, r'class="mb-(?:panel|graph)"') == drawings
    assert sum(WIDGET in output.get("data", {}) for output in outputs) == len(EXPLORERS.get(page, []))


def test_quoted_numbers_are_filled_in_where_they_belong(site):
    prose = " ".join(cell.source for cell in nbformat.read(site / "notebooks/belts/capstan.ipynb", 4).cells)
    assert "The course's 450\u00a0kgf is as near" in prose
    assert "You need 4 turns, which leave 75\u00a0N" in prose


def test_the_zip_holds_every_notebook(site):
    names = zipfile.ZipFile(site / "notebooks.zip").namelist()
    assert {name for name in names if name.endswith(".ipynb")} == set(map(notebook_of, CHAPTERS))


def test_a_readers_notebook_is_never_overwritten(site, tmp_path):
    (tmp_path / "belts").mkdir()
    (tmp_path / "belts/capstan.ipynb").write_text("mine")
    copy_missing(site / "notebooks", tmp_path)
    assert (tmp_path / "belts/capstan.ipynb").read_text() == "mine"
    assert (tmp_path / "belts/drive.ipynb").exists()


@pytest.fixture
def jupyterlab(site, tmp_path):
    shutil.copy(site / "notebooks/belts/capstan.ipynb", tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port, token = free.getsockname()[1], secrets.token_hex(16)
    options = [f"--port={port}", "--ip=127.0.0.1", "--no-browser", "--allow-root", f"--IdentityProvider.token={token}"]
    options += ["--expose-app-in-browser", "--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    homes = {f"JUPYTER_{kind}_DIR": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    command = [sys.executable, "-m", "jupyterlab", *options]
    with subprocess.Popen(command, cwd=tmp_path, env=os.environ | homes, stderr=subprocess.DEVNULL) as server:
        try:
            for _ in range(600):
                with socket.socket() as probe:
                    if probe.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}/", token
        finally:
            server.terminate()


def test_an_explorer_works_in_jupyterlab(browser, jupyterlab, tmp_path):
    address, token = jupyterlab
    page = Tab(browser, address).open(f"lab/tree/capstan.ipynb?token={token}").page
    page.set_viewport_size({"width": 1300, "height": 5000})
    expect(page.locator(".jp-RenderedHTML img").first).to_be_visible()
    page.wait_for_function("jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'")
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    field = page.locator(".widget-text input").first
    field.fill("360,0")
    field.press("Enter")
    expect(page.locator(".widget-html dd")).to_have_text(["3.099", "9116 N", "949.4 N"])
    page.screenshot(path=tmp_path / "jupyterlab.png")
    page.context.close()
