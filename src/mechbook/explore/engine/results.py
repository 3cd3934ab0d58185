"""An explorer's results as HTML, and the other words that both front ends show."""

from functools import lru_cache

from mechbook.conditions import Condition
from mechbook.drawing.svg import as_html, unmarked
from mechbook.escaping import escape
from mechbook.explore.engine.declaration import Declaration
from mechbook.explore.engine.session import Session
from mechbook.explore.engine.shown import Shown
from mechbook.explore.engine.systems import SYSTEMS
from mechbook.units import Unit

STALE = "Out of date: this is the last good result. Mend the marked input."
MEND_FIRST = "Mend the marked input first: what is shown is out of date."
KEEP, FORGET = "Keep as ghost", "Clear ghost"
DECIMALS = {".": "1.5 (English)", ",": "1,5 (French, German)"}
"""The decimal marks that a CSV file can have, with their labels."""

_SPELT_OUT = {"′": "arcmin", "″": "arcsec"}  # alone beside a field, a prime is hardly seen


def unit_label(unit: Unit) -> str:
    """A unit as it stands beside a field."""
    return _SPELT_OUT.get(unit.symbol, unit.symbol)


def systems(explorer: Declaration) -> dict[str, str]:
    """The systems of units on an explorer's switch, with their labels."""
    return {name: label for name, label in SYSTEMS.items() if name != "source" or explorer.source_units}


def files(explorer: Declaration) -> dict[str, str]:
    """The kinds of download that an explorer offers, with their labels."""
    offered = {"svg": "Drawing (SVG)", "csv": "Curves (CSV)", "sheet": "Calculation sheet"}
    if explorer.outline:
        offered["outline"] = "Outline, true scale (SVG)"
        offered |= {"outline dxf": "Outline (DXF)", "outline r12": "Outline (DXF R12)", "outline csv": "Outline (CSV)"}
    return offered | {f"table {label}": label for label in explorer.tables}


def fold_title(session: Session, names: list[str]) -> str:
    """The heading of the folded inputs, which tells if any of them is not at its default."""
    changed = sum(session.values[name] != session.defaults[name] for name in names)
    return f"More inputs ({len(names)}{f', {changed} changed' if changed else ''})"


def _readouts(shown: Shown, *, chief: bool) -> str:
    kept = {readout.label: readout.text(shown.swaps) for readout in shown.ghost.readouts} if shown.ghost else {}
    pairs = []
    for (label, text), is_chief in zip(shown.readouts, shown.outcome.chief, strict=True):
        if is_chief == chief:
            pair = f"<dt>{as_html(label)}</dt><dd>{escape(text)}</dd>"
            if label in kept:
                pairs.append(
                    f'<div class="mb-compared">{pair}<dd class="mb-was">ghost {escape(kept[label])}</dd></div>'
                )
            else:
                pairs.append(f"<div>{pair}</div>")
    return f'<dl class="mb-readouts">{"".join(pairs)}</dl>' if pairs else ""


@lru_cache(maxsize=128)  # a move of one slider leaves many conditions as they were
def _row(condition: Condition, unit: Unit) -> str:
    value, limit = map(escape, condition.texts({condition.unit: unit}))
    return (
        f'<tr><th scope="row">{as_html(condition.name)}</th><td>{value}</td><td>{limit}</td>'
        f'<td class="mb-{condition.verdict}">{condition.verdict}</td></tr>'
    )


def conditions(shown: Shown) -> str:
    """The design's conditions as a table, each with its value, its limit and its verdict."""
    rows = [_row(condition, shown.swaps.get(condition.unit, condition.unit)) for condition in shown.outcome.conditions]
    body = f"<tbody>{''.join(rows)}</tbody>"
    return f'<table class="mb-conditions" aria-label="Conditions">{body}</table>' if rows else ""


def _failing(shown: Shown) -> list[str]:
    failures = []
    for condition in shown.outcome.conditions:
        if not condition.holds:
            value, limit = condition.texts(shown.swaps)
            failures.append(f"{condition.name} {value} ({limit})")
    return failures


def _warned(shown: Shown) -> str:
    count = len(shown.outcome.warnings)
    return f"{count} warning{'s' if count > 1 else ''}, under the controls." if count else ""


def chief(shown: Shown) -> str:
    """What stays in view with the drawing: the chief readouts, each condition that fails, and word of any warning."""
    flags = []
    if failing := _failing(shown):
        count = f"{len(failing)} fail" if len(failing) > 1 else "Fails"
        flags.append(f'<span class="mb-fails"><b>{count}:</b> {as_html("; ".join(failing))}.</span>')
    elif shown.outcome.conditions:
        flags.append("Every condition holds.")
    if warned := _warned(shown):
        flags.append(f'<span class="mb-warned">{warned}</span>')
    return _readouts(shown, chief=True) + (f'<p class="mb-flags" tabindex="0">{" ".join(flags)}</p>' if flags else "")


def others(shown: Shown) -> str:
    """Any warnings, then the readouts that are not chief."""
    warnings = "".join(f"<li>{escape(warning)}</li>" for warning in shown.warnings)
    return (f'<ul class="mb-warnings">{warnings}</ul>' if warnings else "") + _readouts(shown, chief=False)


def conditions_title(shown: Shown) -> str:
    """The heading of the folded conditions; nothing if there are none."""
    listed = shown.outcome.conditions
    return f"Conditions ({sum(condition.holds for condition in listed)} of {len(listed)} hold)" if listed else ""


def spoken(shown: Shown) -> str:
    """What :func:`chief` shows, in plain words for a screen reader."""
    pairs = zip(shown.readouts, shown.outcome.chief, strict=True)
    sentences = [f"{label}: {text}." for (label, text), is_chief in pairs if is_chief]
    sentences += [f"Fails: {failure}." for failure in _failing(shown)]
    return unmarked(" ".join([*sentences, _warned(shown)]).strip())
