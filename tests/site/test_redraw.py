"""The script that changes only what differs in a drawing must end where a fresh parse would."""

import json
import random

import pytest

from mechbook import explore
from mechbook.explore import Number
from mechbook.explore.engine import bridge
from tools import ROOT

DIFFERENT = """steps => {
    const [node, fresh] = [document.createElement("div"), document.createElement("div")];
    return steps.filter(markup => {
        mechbook.redraw(node, markup);
        fresh.innerHTML = markup;
        return !node.isEqualNode(fresh);
    });
}"""


@pytest.fixture(scope="module")
def blank(browser):
    with browser.new_page() as page:
        page.add_script_tag(path=ROOT / "book" / "_static" / "redraw.js")
        yield page


def test_every_explorers_moves(blank, monkeypatch):
    monkeypatch.setattr(bridge, "_visits", {})
    draw = random.Random(1)
    for key, explorer in enumerate(explore.every()):
        views = []
        for item in explorer.inputs:
            if isinstance(item, Number):
                low, high, step = item.slider
                far = draw.uniform(low, high - step)
                for action in ["slide", item.name, far], ["slide", item.name, far + step], ["preset", ""]:
                    request = {"key": key, "explorer": explorer.id, "actions": [action]}
                    views.append(json.loads(bridge.answer(json.dumps(request))))
        for part in "panels", "chief", "others", "conditions":
            assert blank.evaluate(DIFFERENT, ["".join(view[part]) for view in views]) == [], (explorer.id, part)


def test_awkward_changes_in_either_order(blank):
    forms = [
        "",
        "bare",
        '<p title="a">one</p>',
        '<p title="a &amp; b">one</p>',
        '<p title="a">&lt;b&gt;one&lt;/b&gt;</p>',
        '<p title="a"></p>',
        '<p title="a">one</p>after',
        '<p lang="a">one</p>',
        '<p title="a" hidden="">one</p>',
        '<p title="it&#x27;s &quot;a/b&quot;">&amp;lt; 1/2</p>',
        '<i title="a">one</i>',
        "<p>one<br/>two</p>",
        "<p>one<br/>one</p>",
        "<p><b>one</b></p>",
        "<p></p><b>one</b>",
        '<table><tbody><tr title="a"><td>1</td></tr></tbody></table>',
        '<table><tbody><tr title="b"><td>2</td></tr></tbody></table>',
        '<svg viewBox="0 0 1 1"><circle r="1"/></svg>',
        '<svg viewBox="0 0 2 2"><circle r="2"/></svg>',
    ]
    assert blank.evaluate(DIFFERENT, [form for first in forms for second in forms for form in (first, second)]) == []


def test_random_trees(blank):
    draw = random.Random(2)

    def tree(depth):
        names = [draw.choice(["g", "text", "circle"]) for _ in range(draw.randrange(5 if depth else 1))]
        inside = [draw.choice(["", "a", "b"]) + tree(depth - 1) for _ in names]
        return "".join(f'<{n} class="{draw.choice("xy")}">{i}</{n}>' for n, i in zip(names, inside, strict=True))

    assert blank.evaluate(DIFFERENT, [f"<svg>{tree(3)}</svg>" for _ in range(300)]) == []


def test_what_came_with_the_page_is_kept_and_brought_up_to_date(blank):
    after = blank.evaluate("""() => {
        const node = document.createElement("div");
        node.innerHTML = '<p title="a" lang="fr">1 mm</p><!-- a remark --><i>gone</i>';
        const first = node.firstChild;
        mechbook.redraw(node, '<p title="b">2 mm</p>');
        return [node.innerHTML, node.firstChild === first];
    }""")
    assert after == ['<p title="b">2 mm</p>', True]


def test_one_more_shape_in_the_middle_touches_nothing_else(blank):
    changes = blank.evaluate("""() => {
        const node = document.createElement("div"), watcher = new MutationObserver(() => {});
        const drawing = pins => `<svg>${'<circle class="pin"/>'.repeat(pins)}<path d="M0,0"/><text>T</text></svg>`;
        mechbook.redraw(node, drawing(2));
        watcher.observe(node, {subtree: true, childList: true, attributes: true, characterData: true});
        mechbook.redraw(node, drawing(3));
        return watcher.takeRecords().map(({type, addedNodes}) => [type, addedNodes[0]?.localName]);
    }""")
    assert changes == [["childList", "circle"]]


def test_text_that_a_translator_replaced_still_follows_the_results(blank):
    after = blank.evaluate("""() => {
        const node = document.createElement("div");
        mechbook.redraw(node, "<p>stable</p>");
        node.firstChild.innerHTML = "<font>stabil</font>";
        mechbook.redraw(node, "<p>runs off</p>");
        return node.innerHTML;
    }""")
    assert after == "<p>runs off</p>"
