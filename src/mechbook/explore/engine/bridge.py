"""What the website's Web Worker calls: a batch of the reader's actions in, everything to show out."""

import json
from collections.abc import Callable
from typing import Any

from mechbook.errors import InputError
from mechbook.explore.engine import page
from mechbook.explore.engine.declaration import Number
from mechbook.explore.engine.registry import find
from mechbook.explore.engine.session import Session, Shown

_sessions: dict[int, Session] = {}


def _view(session: Session, shown: Shown) -> dict[str, Any]:
    messages = session.messages
    fields = {
        name: {
            "text": session.text(name),
            "unit": session.unit(name).symbol,
            "position": item.position(session.values[name]) if isinstance(item, Number) else None,
            "message": messages.get(name, ""),
        }
        for name, item in session.inputs.items()
    }
    return {
        "fields": fields,
        "system": session.system,
        "notice": session.notice,
        "stale": bool(messages),
        "drawing": "".join(shown.images),
        "results": page.readouts(shown),
    }


def _take_away(kind: str, session: Session, shown: Shown) -> dict[str, Any]:
    from mechbook.explore.engine import downloads, links  # not needed for the first answer

    if session.messages:
        return {"notice": "Mend the marked input first: what is shown is out of date."}
    if kind == "link":
        return {"link": links.write(session.explorer, shown.values, session.system)}
    try:
        return {"file": downloads.make(kind, session, shown)}
    except InputError as error:
        return {"notice": f"There is nothing to download: {error}."}


def answer(request: str) -> bytes:
    """Apply ``{"key", "explorer", "actions": [[verb, ...], ...], "take"}`` and return the view, both as JSON.

    ``key`` tells apart the explorers of one page. ``take`` asks for a link or a download as well.
    """
    message = json.loads(request)
    if message["key"] not in _sessions:
        _sessions[message["key"]] = Session(find(message["explorer"]))
    session = _sessions[message["key"]]
    verbs: dict[str, Callable[..., None]] = {
        "type": session.type,
        "slide": session.slide,
        "preset": session.preset,
        "units": session.switch_units,
        "open": session.open_link,
    }
    for verb, *arguments in message["actions"]:
        verbs[verb](*arguments)
    shown = session.refresh()
    extra = _take_away(message["take"], session, shown) if message.get("take") else {}
    return json.dumps(_view(session, shown) | extra).encode()
