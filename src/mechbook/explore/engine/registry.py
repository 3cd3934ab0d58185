"""Finds explorers by looking in the modules beside the engine, so that adding one takes no list."""

from importlib import import_module
from pathlib import Path

from mechbook.checks import check
from mechbook.explore.engine.declaration import Explorer


def _parts() -> list[str]:
    paths = Path(__file__).parent.parent.iterdir()
    return sorted({path.stem for path in paths if path.stem.isidentifier() and path.stem[0] != "_"} - {"engine"})


def _declared_in(part: str) -> dict[str, Explorer]:
    found = vars(import_module(f"mechbook.explore.{part}")).values()
    return {item.id: item for item in found if isinstance(item, Explorer)}


def every() -> list[Explorer]:
    """All the package's explorers."""
    return [explorer for part in _parts() for explorer in _declared_in(part).values()]


def find(name: str) -> Explorer:
    """The explorer with an id such as ``belts.capstan``. Only its own part is imported."""
    check.instance(str, name=name)
    part = name.partition(".")[0]
    check.one_of(_parts(), part=part)
    explorers = _declared_in(part)
    check.one_of(explorers, name=name)
    return explorers[name]
