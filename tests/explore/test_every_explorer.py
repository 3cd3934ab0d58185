"""What every explorer must do, whichever part declares it."""

import random
import re
from xml.etree import ElementTree

import pytest

from mechbook import InputError, explore
from mechbook.drawing import Plot
from mechbook.explore import Number, Table
from mechbook.explore.engine import downloads, results
from mechbook.explore.engine.session import Session
from mechbook.explore.engine.systems import US_UNITS, with_customary
from tests.support import EXPLORERS, EXTREME, SOURCES, run_bare

each_explorer = pytest.mark.parametrize("explorer", EXPLORERS, ids=lambda explorer: explorer.id)


def assert_sound(outcome, swaps, context):
    for panel in outcome.panels:
        image = panel.svg(swaps)
        assert not re.search(r"\b(nan|inf)\b", image), context
        assert len(image) < 400_000, context
    assert all(readout.text(swaps) for readout in outcome.readouts), context


def test_every_part_has_explorers():
    assert {explorer.id.partition(".")[0] for explorer in EXPLORERS} == set(SOURCES)


@each_explorer
def test_declaration_is_whole(explorer):
    assert explore.find(explorer.id) is explorer
    assert explorer.basis and explorer.presets
    assert explorer.animate in ["", *(item.name for item in explorer.inputs if isinstance(item, Number))]
    assert all(item.low <= item.default <= item.high for item in explorer.inputs if isinstance(item, Number))
    outcome = explorer()
    assert any(isinstance(panel, Plot) for panel in outcome.panels), "the CSV download needs a curve"
    for panel in outcome.panels:
        assert len(ElementTree.fromstring(panel.svg()).get("aria-label")) > 20


@each_explorer
def test_presets_run_in_every_system_of_units(explorer):
    for name, values in explorer.presets.items():
        for swaps in {}, explorer.source_units, US_UNITS:
            assert_sound(explorer(**values), swaps, name)


@each_explorer
def test_every_control_changes_something(explorer):
    def view(start, /, **change):
        try:
            outcome = explorer(**start | change)
        except InputError:
            return None
        return [panel.svg() for panel in outcome.panels], outcome.readouts

    for item in explorer.inputs:
        if isinstance(item, Table):
            continue  # only its part's tests know what readings suit it
        others = [item.low, (item.low + item.high) / 2, item.high] if isinstance(item, Number) else item.options
        starts = [{}, *explorer.presets.values()]
        if item.when:
            starts.append({item.when.name: item.when.values[0]})
        assert any(view(s, **{item.name: v}) not in (None, view(s)) for s in starts for v in others), item.name


@each_explorer
def test_no_metric_unit_is_left_in_us_customary(explorer):
    outcome = explorer()
    axes = [axis for panel in outcome.panels if isinstance(panel, Plot) for axis in (panel.x, panel.y)]
    numbers = [item for item in explorer.inputs if isinstance(item, Number)]
    symbols = {US_UNITS[shown.unit].symbol for shown in [*numbers, *axes, *outcome.readouts, *outcome.conditions]}
    metric = re.compile(r"(?<![a-z])([µmc]?m|kg|k?[NJW]|[MG]?Pa)(?![a-z])")
    assert not list(filter(metric.search, symbols)), "add its customary unit to engine/systems.py"


@each_explorer
def test_no_drawing_writes_a_quantity_that_the_switch_cannot_convert(explorer):
    for values in [{}, *explorer.presets.values()]:
        for panel in explorer(**values).panels:
            for text in ElementTree.fromstring(panel.svg(US_UNITS)).findall(".//{*}text"):
                words = "".join(text.itertext())
                assert with_customary(words) == words, "make it a readout"


def test_a_warning_gives_customary_values_too_when_the_reader_has_chosen_them():
    session = Session(explore.find("belts.designer"))
    assert "290 mm wide" in results.others(session.refresh())
    session.switch_units("us")
    shown = session.refresh()
    for text in results.others(shown), downloads.sheet(session, shown):
        assert "290 mm (11.4 in) wide" in text


@pytest.mark.parametrize(
    ("sentence", "added"),
    [
        ("a pull of −12\u202f345 N.", "(−2775 lbf)"),
        ("at 2.5 kN·m, then", "(1844 lbf·ft)"),
        ("at 1.500 m", "(4.92 ft)"),
        ("8 in all, for 3 s, at 960 rpm and 45°; 2 masses", ""),
        ("3.9 × 10⁻¹⁰ mm", ""),
    ],
)
def test_only_metric_quantities_in_a_sentence_gain_a_customary_value(sentence, added):
    assert "".join(re.findall(r"\(.*\)", with_customary(sentence))) == added


@each_explorer
def test_each_handle_is_on_a_sketch_and_moves_a_number(explorer):
    session = Session(explorer)
    shown = session.refresh()
    for handle in shown.outcome.handles:
        assert isinstance(session.inputs[handle.name], Number) and handle.panel in shown.placings


@each_explorer
def test_most_slider_positions_give_a_result(explorer):
    generator, good = random.Random(explorer.id), 0
    sliders = [item for item in explorer.inputs if isinstance(item, Number)]
    for _ in range(30):
        session = Session(explorer)
        for item in generator.sample(sliders, min(2, len(sliders))):
            session.slide(item.name, generator.uniform(item.slider.low, item.slider.high))
        try:
            assert_sound(explorer(**session.values), {}, session.values)
            good += 1
        except InputError:
            pass
    assert good >= 20


@each_explorer
def test_extreme_input_is_drawn_or_refused(explorer):
    faults = []
    for item in explorer.inputs:
        for value in EXTREME:
            try:
                assert_sound(explorer(**{item.name: value}), {}, "not finite, or too large")
            except InputError:
                pass
            except Exception as error:
                faults.append(f"{item.name} = {value!r:.30}: {error!r:.120}")
    assert not faults, "\n".join(faults[:12])


@pytest.mark.parametrize("part", SOURCES)
def test_models_and_explorers_need_only_the_standard_library(part):
    names = [explorer.id for explorer in EXPLORERS if explorer.id.startswith(f"{part}.")]
    drawing = f"for name in {names}: print(*[panel.svg()[:4] for panel in explore.find(name)().panels])"
    assert run_bare(f"from mechbook import explore\n{drawing}").count("<svg") >= len(names)


@pytest.mark.parametrize("name", ["balancer.hatch", "bandsaw.saw", "shear.designer"])
def test_a_large_parts_first_answer_does_not_wait_for_its_calculation_sheets(name):
    loaded = "print('mechbook.worked' in sys.modules)"
    script = f"from mechbook import explore\noutcome = explore.find({name!r})()\n{loaded}\noutcome.working()\n{loaded}"
    assert run_bare(script).split() == ["False", "True"]
