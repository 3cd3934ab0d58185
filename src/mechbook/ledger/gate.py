"""The drift gate: recomputes every record of a source and holds it to its verdict and its pin."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from mechbook.ledger import formulas, printed
from mechbook.ledger.records import VERDICTS, Record
from mechbook.ledger.sources import Source, load

FORMULA_TOLERANCE = 1e-7
"""How closely a model must follow a printed formula, as a share of the largest value compared."""


@dataclass(frozen=True)
class Finding:
    """A record, the value computed for it in its printed unit, and what the gate holds against it.

    For a formula, ``computed`` is the model's root mean square over the sample points.
    """

    record: Record
    computed: float | None
    problems: tuple[str, ...]
    replayed: float | None = None


@dataclass(frozen=True)
class Report:
    """The findings for one source, by record id, and any problems that belong to no record."""

    source: Source
    findings: Mapping[str, Finding]
    strays: tuple[str, ...]

    @property
    def counts(self) -> dict[str, int]:
        """How many records have each verdict."""
        counted = Counter(record.verdict for record in self.source.records.values())
        return {verdict: counted[verdict] for verdict in VERDICTS}

    @property
    def drift(self) -> list[str]:
        """One line for each problem; empty when the source passes."""
        name = self.source.name
        return [f"{name}: {stray}" for stray in self.strays] + [
            f"{name}: {key} ({finding.record.where}): {problem}"
            for key, finding in self.findings.items()
            for problem in finding.problems
        ]


def pin_for(record: Record, computed: float) -> float:
    """The value to six figures; zero if it is only rounding noise beside the printed precision."""
    noise = 1e-9 if record.at else 1e-6 * printed.read(record.printed).step
    return 0.0 if abs(computed) < noise else float(f"{computed:.6g}")


def _pin_problems(record: Record, computed: float, pin: float | None) -> Iterator[str]:
    if pin is None:
        yield f"computed {computed:.6g}, but it has no pin: run `mechbook pin`"
        return
    sixth_figure = 10.0 ** (math.floor(math.log10(abs(pin))) - 5) if pin and math.isfinite(pin) else 0.0
    if pin_for(record, computed) != pin and not abs(computed - pin) <= sixth_figure:
        yield f"printed {record.printed}, pinned at {pin:.6g}, but computed {computed:.6g} {record.unit}".strip()


def _number_problems(record: Record, computed: float, replayed: float | None) -> Iterator[str]:
    seen = printed.read(record.printed)
    both = f"printed {record.printed}, computed {computed:.6g} {record.unit}".strip()
    if record.verdict == "agrees" and not seen.matches(computed):
        yield f"{both}: they differ by more than one unit of the last printed digit"
    if record.verdict in ("rounded", "erratum") and seen.matches(computed):
        yield f"{both}: the print now agrees, so the verdict {record.verdict!r} is wrong"
    if record.verdict in ("rounded", "adopted") and abs(seen.value - computed) > record.bound * abs(computed):
        yield f"{both}: they differ by more than the stated {100 * record.bound:g} %"
    excess = (abs(seen.value) - abs(computed)) * {"above": 1, "below": -1}.get(record.relation, 0)
    if excess < -1e-9 * abs(computed):
        yield f"{both}: the adopted value is not {record.relation} the computed one"
    if record.corrected and not printed.read(record.corrected).matches(computed):
        yield f"{both}: the documented correction is {record.corrected}"
    if record.replay != (replayed is not None):
        yield f"{both}: `replay = true` and a value from replayed() must go together"
    elif replayed is not None and not seen.matches(replayed, record.bound):
        yield f"{both}: replaying the slip gives {replayed:.6g}, not the print"


def _formula_problems(record: Record, values: list[float]) -> Iterator[str]:
    def departure(formula: str) -> str:
        tolerance = FORMULA_TOLERANCE * max(map(abs, values))
        for sample, value in zip(record.samples, values, strict=True):
            if not abs((given := formulas.evaluate(formula, sample)) - value) <= tolerance:
                return f"{formula} gives {given:.8g} at {sample}, but the model computes {value:.8g}"
        return ""

    if problem := departure(record.corrected or record.printed):
        yield problem
    if record.corrected and not departure(record.printed):
        yield f"printed {record.printed}: the print now agrees, so the verdict 'erratum' is wrong"


def _examine(record: Record, result: Any, replay: Any, pin: float | None, *, pins: bool) -> Finding:
    if record.verdict == "unverifiable":
        return Finding(record, None, () if result is None else ("it is 'unverifiable', yet it is computed",))
    if result is None:
        return Finding(record, None, (f"printed {record.printed}, but it has no computation",))
    try:
        replayed = None if replay is None else float(replay) / record.measure
        if record.at:
            values = [float(result(**sample)) for sample in record.samples]
            computed = math.hypot(*values) / math.sqrt(len(values))
            problems = list(_formula_problems(record, values))
        else:
            computed = float(result) / record.measure
            problems = list(_number_problems(record, computed, replayed))
    except Exception as error:  # whatever a changed model raises is drift, and must name the record
        return Finding(record, None, (f"printed {record.printed}, but computing it raised {error!r}",))
    if not math.isfinite(computed) and record.printed != "∞":
        return Finding(record, None, (f"printed {record.printed}, but computed {computed}",))
    if pins:
        problems += _pin_problems(record, computed, pin)
    return Finding(record, computed, tuple(problems), replayed)


def compare(source: Source, computed: Mapping[str, Any], replayed: Mapping[str, Any], *, pins: bool = True) -> Report:
    """Hold SI results, keyed by record id, to the source's verdicts and (unless told not to) its pins."""
    findings = {
        key: _examine(record, computed.get(key), replayed.get(key), source.pins.get(key), pins=pins)
        for key, record in source.records.items()
    }
    keyed = {"computed": computed, "replayed": replayed, "pinned": source.pins if pins else {}}
    strays = [f"{key} is {how}, but has no record" for how in keyed for key in keyed[how] if key not in findings]
    return Report(source, findings, tuple(strays))


def check(source: str | Source, *, pins: bool = True) -> Report:
    """Recompute a source's records with the models, and report on each.

    Raises:
        LedgerError: If the source's files are malformed.
    """
    if not isinstance(source, Source):
        source = load(source)
    try:
        module = import_module(f"mechbook.published.{source.name}.recompute")
        computed, replayed = module.computed(), module.replayed()
    except Exception as error:  # a changed model may refuse the published example outright
        import traceback

        trace = "".join(traceback.format_exception(error))
        return Report(source, {}, (f"none of its records could be recomputed:\n{trace}",))
    return compare(source, computed, replayed, pins=pins)


def pin(source: str | Source) -> Report:
    """Write the source's pins afresh, unless a verdict fails: pinning never excuses one."""
    report = check(source, pins=False)
    if not report.drift:
        lines = [
            f'"{key}" = {pin_for(finding.record, finding.computed)!r}\n'
            for key, finding in report.findings.items()
            if finding.computed is not None
        ]
        heading = "# Our own values to six figures, in each record's unit. Written by `mechbook pin`.\n"
        (report.source.folder / "pins.toml").write_text(heading + "".join(lines), encoding="utf-8")
    return report
