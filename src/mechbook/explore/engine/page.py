"""An explorer as HTML: the form that the website's script brings to life, or a still view."""

from collections.abc import Mapping

from mechbook import journal
from mechbook.drawing import Plot
from mechbook.drawing.svg import as_html, unmarked
from mechbook.escaping import escape
from mechbook.explore.engine import results
from mechbook.explore.engine.declaration import Declaration
from mechbook.explore.engine.inputs import Choice, Input, Number, Table
from mechbook.explore.engine.session import Session
from mechbook.explore.engine.shown import Shown
from mechbook.readings import LARGEST_FILE

NOT_LIVE = (
    "This is the default view. For live controls, open the book from a web server "
    "(<code>make serve</code>) with scripts on."
)


def readouts(shown: Shown) -> str:
    """All the results: the chief ones, any warnings, the others, then the conditions."""
    return results.chief(shown) + results.others(shown) + results.conditions(shown)


def still(explorer: Declaration) -> str:
    """The default view with no controls, for a notebook that is read without being run."""
    shown = Session(explorer).refresh()
    return f"<p><b>{as_html(explorer.title)}</b></p>{''.join(shown.images)}{readouts(shown)}"


def _options(labels: Mapping[str, str]) -> str:
    return "".join(f'<option value="{escape(value)}">{escape(label)}</option>' for value, label in labels.items())


def _number(session: Session, item: Number, key: str) -> str:
    low, high, step = item.slider
    return (
        f'<input id="{key}" type="text" value="{session.text(item.name)}" maxlength="40" autocomplete="off" '
        f'spellcheck="false" aria-describedby="{key}-unit {key}-note {key}-message">'
        f'<span class="mb-unit" id="{key}-unit">{escape(results.unit_label(item.unit))}</span>'
        f'<input type="range" min="{low}" max="{high}" step="{step}" value="{item.position(item.default)}" '
        f'autocomplete="off" aria-label="{escape(unmarked(item.label))}, slider">'
    )


def _table(session: Session, item: Table, key: str) -> str:
    columns = escape(unmarked(" and ".join(item.headings)))
    return (
        f'<textarea id="{key}" rows="5" autocomplete="off" spellcheck="false" '
        f'aria-describedby="{key}-hint {key}-note {key}-message">{escape(session.text(item.name))}</textarea>'
        f'<input type="file" data-largest="{LARGEST_FILE}" aria-label="{escape(unmarked(item.label))}: open a file">'
        f'<span class="mb-columns" id="{key}-hint">Paste or open two columns: {columns}. '
        "For other units, name them in a heading. The readings stay on your machine.</span>"
    )


def _control(session: Session, item: Input) -> str:
    key = f"{session.explorer.id}.{item.name}".replace(".", "-")
    if isinstance(item, Choice):
        options = _options({option: option for option in item.options})
        kind = "choice"
        entry = f'<select id="{key}" autocomplete="off" aria-describedby="{key}-note {key}-message">{options}</select>'
    elif isinstance(item, Table):
        kind, entry = "points", _table(session, item, key)
    else:
        kind, entry = "number", _number(session, item, key)
    unused = "" if session.is_used(item.name) else " data-unused"
    return (
        f'<div class="mb-field mb-{kind}" data-name="{item.name}"{unused}>'
        f'<label for="{key}">{as_html(item.label)}</label>{entry}'
        f'<span class="mb-note" id="{key}-note" aria-live="polite">{escape(unmarked(session.note(item.name)))}</span>'
        f'<span class="mb-message" id="{key}-message" role="alert"></span></div>'
    )


def _fields(session: Session) -> str:
    """Folds are open in the page, for print and for a reader with no scripts. The script closes them."""
    folded = session.explorer.folded
    usual = "".join(_control(session, item) for item in session.explorer.inputs if item not in folded)
    if not folded:
        return usual
    title = results.fold_title(session, [item.name for item in folded])
    rare = "".join(_control(session, item) for item in folded)
    return f'{usual}<details class="mb-more" open><summary>{title}</summary>{rare}</details>'


def _button(action: str, label: str, value: str = "") -> str:
    return f'<button type="button" data-action="{action}" value="{escape(value)}">{escape(label)}</button>'


def _tools(explorer: Declaration, shown: Shown) -> str:
    """The buttons that stay with the drawing. A phone shows one panel at a time, so it has one for each."""
    names = ["Graph" if isinstance(panel, Plot) else "Sketch" for panel in shown.outcome.panels]
    buttons = []
    if len(names) > 1:
        for place, name in enumerate(names):
            label = f"{name} {names[: place + 1].count(name)}" if names.count(name) > 1 else name
            buttons.append(_button("panel", label, str(place)))
    if explorer.animate:
        buttons.append(_button("play", "Play", explorer.animate))
    return "".join([*buttons, _button("ghost", results.KEEP)])


def _view(explorer: Declaration, preset: str = "") -> tuple[Session, Shown]:
    """The explorer at a preset, or at its defaults. A build's journal gets its inputs and all that it shows."""
    session = Session(explorer)
    session.preset(preset)
    with journal.under(f"Explorer {explorer.id}, {f'preset “{preset}”' if preset else 'defaults'}"):
        shown = session.refresh()
        if session.messages:
            raise ValueError(f"{explorer.id} refuses {preset or 'its own defaults'}: {session.messages}")
        if journal.is_open():
            names = explorer.presets[preset] if preset else session.inputs
            journal.note("inputs", "; ".join(f"{name} {session.write(name, session.values[name])}" for name in names))
            for label, text in shown.readouts:
                journal.note(label, text)
            for warning in shown.outcome.warnings:
                journal.note("warning", warning)
            for condition in shown.outcome.conditions:
                journal.note("condition", str(condition))
            if shown.outcome.working:
                shown.outcome.working().lines()  # checks the calculation sheet's steps against the model
    return session, shown


def live_form(explorer: Declaration) -> str:
    """The default view inside its controls. They stay disabled until the website's script takes them over."""
    session, shown = _view(explorer)
    if journal.is_open():
        for name, changes in explorer.presets.items():
            if changes:
                _view(explorer, name)
    top = [_button("preset", name, name) for name in explorer.presets] + [_button("preset", "Reset")]
    systems, decimals = _options(results.systems(explorer)), _options(results.DECIMALS)
    top.append(f'<label>Units <select class="mb-units" autocomplete="off">{systems}</select></label>')
    bottom = [_button("link", "Copy link")]
    bottom += [_button("download", label, kind) for kind, label in results.files(explorer).items()]
    bottom.append(f'<label>CSV numbers <select class="mb-decimal" autocomplete="off">{decimals}</select></label>')
    title, others = results.conditions_title(shown), results.others(shown)
    return (
        f'<div class="mb-explorer" data-explorer="{explorer.id}" data-state="still" role="group" '
        f'aria-label="Explorer: {escape(unmarked(explorer.title))}">'
        f'<div class="mb-head"><p class="mb-title">{as_html(explorer.title)}</p>'
        f'<p class="mb-status" role="status">{NOT_LIVE}</p></div>'
        f'<div class="mb-body"><div class="mb-view">'
        f'<fieldset class="mb-bar mb-tools" disabled>{_tools(explorer, shown)}</fieldset>'
        f'<div class="mb-drawing">{"".join(shown.images)}</div><div class="mb-chief">{results.chief(shown)}</div>'
        f'<p class="mb-stale" hidden>{results.STALE}</p><p class="mb-spoken" role="status"></p></div>'
        f'<div class="mb-controls"><fieldset class="mb-bar" disabled>{"".join(top)}</fieldset>'
        f'<fieldset class="mb-fields" disabled>{_fields(session)}</fieldset></div>'
        f'<div class="mb-results"{"" if title or others else " hidden"}><div class="mb-others">{others}</div>'
        f'<details class="mb-checks" open{"" if title else " hidden"}><summary>{title}</summary>'
        f"<div>{results.conditions(shown)}</div></details></div></div>"
        f'<fieldset class="mb-bar mb-files" disabled>{"".join(bottom)}</fieldset>'
        '<p class="mb-taken" role="status"></p></div>'
    )
