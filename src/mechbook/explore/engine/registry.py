"""Finds explorers by looking in the modules beside the engine, so that adding one takes no list."""

from importlib import import_module
from importlib.util import find_spec

from mechbook.checks import check, require
from mechbook.explore.engine.declaration import Explorer


def _declared_in(part: str) -> dict[str, Explorer]:
    found = vars(import_module(f"mechbook.explore.{part}")).values()
    return {item.id: item for item in found if isinstance(item, Explorer)}


def every() -> list[Explorer]:
    """All the package's explorers."""
    from pkgutil import iter_modules  # slow to import in the browser, which never needs it

    parts = iter_modules(import_module("mechbook.explore").__path__)
    return [explorer for part in parts for explorer in _declared_in(part.name).values()]


def find(name: str) -> Explorer:
    """The explorer with an id such as ``belts.capstan``. Only its own part is imported."""
    check.instance(str, name=name)
    part = name.partition(".")[0]
    known = part.isidentifier() and find_spec(f"mechbook.explore.{part}") is not None
    require(known, "name", name, "must begin with the name of a part, as 'belts.capstan' does")
    explorers = _declared_in(part)
    check.one_of(explorers, name=name)
    return explorers[name]
