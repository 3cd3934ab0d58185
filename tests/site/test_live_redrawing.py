"""A slider's move must leave the rest of its page alone. Work is counted here; the benchmark times it."""

import json

import pytest

from tests.site.pages import EXPLORERS
from tests.site.waiting import wait_for_typesetting
from tools.browser import NEVER_NEAR

pytestmark = pytest.mark.usefixtures("runtime")

EXPLORER = "chains.meshing"
(PAGE,) = (page for page, names in EXPLORERS.items() if EXPLORER in names)
PLACES = """() => [...document.querySelectorAll(".bd-article :is(h2, h3)")]
    .map(node => node.getBoundingClientRect()).map(box => [box.x, Math.round(box.y + scrollY)])"""


def searched_by_has(browser, live, teeth):
    """The elements that Chromium had to match against a :has() rule again, as the sprocket gained teeth."""
    browser.start_tracing(page=live.page, categories=["disabled-by-default-devtools.timeline.invalidationTracking"])
    live.type("teeth", teeth)
    events = [event["args"].get("data", {}) for event in json.loads(browser.stop_tracing())["traceEvents"]]
    return {event["nodeName"] for event in events if event.get("reason") == "Affected by :has()"}


def test_a_new_shape_sets_no_style_rule_searching(new_tab, browser):
    live = new_tab().open(PAGE).explorer(EXPLORER).wake()
    live.type("teeth", "9")
    assert searched_by_has(browser, live, "12") == set()

    live.root.evaluate("root => root.parentNode.classList.add('text_html')")  # as the notebook's output came
    live.page.evaluate("document.documentElement.dataset.theme = 'dark'")
    live.type("teeth", "13")
    assert searched_by_has(browser, live, "16")


@pytest.mark.parametrize("width", [375, 1280])
def test_nothing_shifts_when_the_sections_are_contained(new_tab, width):
    tab = new_tab(width=width)
    tab.page.add_init_script(NEVER_NEAR)
    wait_for_typesetting(tab.open(PAGE).page)
    before, live = tab.page.evaluate(PLACES), tab.explorer(EXPLORER)
    live.root.dispatch_event("pointerdown")
    assert live.settle().root.evaluate("root => getComputedStyle(root.closest('section')).contain") == "paint"
    assert tab.page.evaluate(PLACES) == before
