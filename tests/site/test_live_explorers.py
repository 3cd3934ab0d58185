"""Every explorer in the built site, live in a real browser."""

import csv
import io
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from mechbook import explore
from mechbook.explore import Number
from mechbook.explore.engine.session import Session
from tests.site.pages import EXPLORERS, in_cpython

pytestmark = pytest.mark.usefixtures("runtime")


def test_every_declared_explorer_is_on_one_page(site):
    shown = sorted(name for names in EXPLORERS.values() for name in names)
    assert shown == sorted(explorer.id for explorer in explore.every())


def check_controls(live, explorer):
    session, start, drawings = Session(explorer), live.drawing, set()
    assert live.readouts == in_cpython(session)
    for item in [item for item in explorer.inputs if isinstance(item, Number)][:4]:
        slider = live.part(item.name, "input[type=range]")
        slider.press("PageDown" if item.default > (item.low + item.high) / 2 else "PageUp")
        live.settle()
        session.slide(item.name, slider.input_value())
        assert live.readouts == in_cpython(session), item.name
        assert live.field(item.name).input_value() == session.text(item.name)
        drawings.add(live.drawing)
    assert drawings - {start}
    for name in explorer.presets:
        live.press(name)
        session.preset(name)
        assert live.readouts == in_cpython(session), name
    if explorer.source_units:
        live.root.get_by_label("Units").select_option("source")
        session.switch_units("source")
        assert live.settle().readouts == in_cpython(session)


def check_recovery(live, explorer):
    live.press("Reset")
    name = next(item.name for item in explorer.inputs if isinstance(item, Number))
    good, drawing, readouts = live.field(name).input_value(), live.drawing, live.readouts
    for bad in "<b>x</b>", "1e200":
        live.type(name, bad)
        assert live.part(name, ".mb-message").inner_text()
        assert (live.stale, live.drawing, live.readouts) == (True, drawing, readouts)
    live.type(name, f" {good} ")
    assert (live.stale, live.part(name, ".mb-message").inner_text()) == (False, "")


def check_downloads(live, explorer, tab):
    assert ElementTree.fromstring(live.download("Drawing (SVG)")).tag.endswith("svg")
    rows = list(csv.DictReader(io.StringIO(live.download("Curves (CSV)"))))
    assert len({float(row["x"]) for row in rows}) > 2
    if explorer.outline:
        assert ElementTree.fromstring(live.download("Outline, true scale (SVG)")).get("width").endswith("mm")
    sheet = tab.page.context.new_page()
    sheet.set_content(live.download("Calculation sheet"))
    assert set(live.readouts) <= set(sheet.locator("td").all_text_contents())
    for paper in "A4", "Letter":
        assert len(PdfReader(io.BytesIO(sheet.pdf(format=paper))).pages) == 1
    sheet.close()


def check_play(live, explorer):
    live.press("Reset")
    field, drawing = live.field(explorer.animate), live.drawing
    before = field.input_value()
    live.root.get_by_role("button", name="Play").click()
    expect(field).not_to_have_value(before)
    live.page.wait_for_function(
        "([node, old]) => node.innerHTML !== old", arg=[live.root.locator(".mb-drawing").element_handle(), drawing]
    )
    live.press("Pause")
    live.page.emulate_media(reduced_motion="reduce")
    paused = field.input_value()
    live.press("Step")
    assert field.input_value() != paused
    assert live.root.get_by_role("button", name="Pause").count() == 0
    live.page.emulate_media(reduced_motion="no-preference")


@pytest.mark.parametrize("page", EXPLORERS)
def test_explorers_work(new_tab, page):
    tab = new_tab().open(page)
    for name in EXPLORERS[page]:
        live, explorer = tab.explorer(name).wake(), explore.find(name)
        check_controls(live, explorer)
        check_recovery(live, explorer)
        check_downloads(live, explorer, tab)
        if explorer.animate:
            check_play(live, explorer)
    assert sum(url.endswith(".wasm") for url in tab.requests) == 1
