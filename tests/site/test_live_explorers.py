"""Every explorer in the built site, live in a real browser."""

import csv
import io
from xml.etree import ElementTree

import ezdxf
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from mechbook import explore
from mechbook.explore import Number
from mechbook.explore.engine import results
from mechbook.explore.engine.session import Session
from tests.site.pages import EXPLORERS, in_cpython
from tools.browser import NEVER_NEAR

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
    for system in results.systems(explorer):
        live.root.locator(".mb-units").select_option(system)
        session.switch_units(system)
        assert live.settle().readouts == in_cpython(session), system
    live.root.locator(".mb-units").select_option("si")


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
        for label, version in ("Outline (DXF)", "AC1015"), ("Outline (DXF R12)", "AC1009"):
            drawing = ezdxf.read(io.StringIO(live.download(label)))
            assert (drawing.dxfversion, len(drawing.modelspace()), drawing.audit().has_errors) == (version, 3, False)
    sheet = tab.page.context.new_page()
    sheet.set_content(live.download("Calculation sheet"))
    assert set(live.readouts) <= set(sheet.locator("td").all_text_contents())
    outcome = explorer()
    if not outcome.working:  # the steps take as many pages as they need
        for paper in "A4", "Letter":
            assert len(PdfReader(io.BytesIO(sheet.pdf(format=paper))).pages) <= (2 if outcome.conditions else 1)
    sheet.close()


def check_handles(live, explorer):
    """The mouse takes each handle some way, and its input follows as it does in CPython."""
    for number, handle in enumerate(explorer().handles):
        live.press("Reset")
        ring = live.root.locator(f'[data-handle="{number}"]')
        ring.evaluate("ring => ring.scrollIntoView({block: 'center', behavior: 'instant'})")
        session = Session(explorer)
        x, y = session.refresh().placings[handle.panel].pixel(handle.at)
        before = session.text(handle.name)
        for end in (x + 25, y - 15), (x - 25, y + 15):  # the second, for a handle that starts at the end of its range
            session.grab(number, x, y)
            session.drag(*end)
            if session.text(handle.name) != before:
                break
        live.page.mouse.move(*live.on_screen(handle.panel, (x, y)))
        live.page.mouse.down()
        live.settle().page.mouse.move(*live.on_screen(handle.panel, end))
        expect(live.field(handle.name)).not_to_have_value(before)
        live.page.mouse.up()
        item = session.inputs[handle.name]
        reached = float(live.settle().part(handle.name, "input[type=range]").input_value())
        assert reached == pytest.approx(item.position(session.values[handle.name]), abs=1.5 * item.slider.step)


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
        live, explorer = tab.explorer(name).wake().unfold(), explore.find(name)
        check_controls(live, explorer)
        check_recovery(live, explorer)
        check_downloads(live, explorer, tab)
        check_handles(live, explorer)
        if explorer.animate:
            check_play(live, explorer)
    assert tab.page.evaluate("mechbook.kept") == "complete"
    assert sum(url.endswith(".wasm") for url in tab.requests) == 2  # for all the explorers, and to prepare later pages


# With each control scrolled to the foot of the window, and again as high as it will go. Nothing may lie over it.
HIDDEN = """root => {
    const faults = [], box = selector => root.querySelector(selector).getBoundingClientRect();
    const onTop = node => {
        const {x, y, width, height} = node.getBoundingClientRect();
        return node.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    for (const control of root.querySelectorAll(".mb-controls :is(input, select, textarea, button)")) {
        const name = control.closest(".mb-field")?.dataset.name ?? control.textContent;
        control.scrollIntoView({block: "end", behavior: "instant"});
        scrollBy({top: Math.max(box(".mb-view").bottom - innerHeight, 0) + 2, behavior: "instant"});
        if (!onTop(control)) faults.push(`${name} is covered`);
        if (box(".mb-drawing").top < 0 || box(".mb-chief").bottom > innerHeight) faults.push(`${name} hides the view`);
        if (!onTop(root.querySelector(".mb-chief dd"))) faults.push(`the results are covered at ${name}`);
    }
    if (box(".mb-drawing").height < 150) faults.push("the drawing is too small to read");
    return faults;
}"""


@pytest.mark.parametrize("page", EXPLORERS)
def test_the_drawing_and_chief_results_stay_in_view_of_every_control(new_tab, page):
    tab = new_tab()
    tab.page.add_init_script(NEVER_NEAR)
    tab.open(page).page.evaluate("document.documentElement.classList.add('mb-has-live')")
    for width, height in (375, 667), (667, 375), (1280, 720):
        tab.page.set_viewport_size({"width": width, "height": height})
        for name in EXPLORERS[page]:
            assert tab.explorer(name).unfold().root.evaluate(HIDDEN) == [], (name, width)


def test_on_a_phone_nothing_jumps_as_python_starts_and_a_long_ghost_fits(new_tab):
    tab = new_tab(width=375)
    tab.page.add_init_script(NEVER_NEAR)
    live = tab.open("book/balancer/design.html").explorer("balancer.hatch")
    heights = live.root.evaluate("""root => {
        const status = root.querySelector(".mb-status"), before = status.offsetHeight;
        root.dispatchEvent(new Event("pointerdown"));
        return [before, status.offsetHeight];
    }""")
    assert heights[0] == heights[1]
    live.settle().press(results.KEEP)
    spare = live.root.locator(".mb-chief").evaluate("""chief => [...chief.querySelectorAll(".mb-was")]
        .map(ghost => chief.getBoundingClientRect().right - ghost.getBoundingClientRect().right)""")
    assert len(spare) == 3 and min(spare) >= 0
