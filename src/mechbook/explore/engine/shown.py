"""A result as the reader sees it: drawn and written out, beside any ghost, with its handles."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from mechbook.drawing import Plot, Sketch, svg
from mechbook.drawing.sketch import Placing
from mechbook.explore.engine.declaration import Outcome, Readout
from mechbook.explore.engine.handles import Drag
from mechbook.explore.engine.systems import US_UNITS, with_customary
from mechbook.units import Unit

_Panel = TypeVar("_Panel", Plot, Sketch)


@dataclass(frozen=True)
class Shown:
    """The last good result, with the inputs that gave it. ``placings`` say how each sketch lies, by its panel."""

    values: Mapping[str, Any]
    outcome: Outcome
    images: list[str]
    readouts: list[tuple[str, str]]
    swaps: Mapping[Unit, Unit] = field(default_factory=dict)
    ghost: Outcome | None = None
    placings: Mapping[int, Placing] = field(default_factory=dict)

    @property
    def warnings(self) -> list[str]:
        """The outcome's warnings, as the reader sees them."""
        return [_worded(warning, self.swaps) for warning in self.outcome.warnings]

    def looks_like(self, other: "Shown") -> bool:
        """Whether a reader would see no difference."""
        ours, theirs = self.outcome, other.outcome
        if (self.readouts, self.images) != (other.readouts, other.images):
            return False
        return (list(ours.warnings), list(ours.conditions)) == (list(theirs.warnings), list(theirs.conditions))

    def with_handles(self) -> list[str]:
        """The images, with a ring on each point that can be dragged."""
        images = list(self.images)
        for number, handle in enumerate(self.outcome.handles):
            at = self.placings[handle.panel].pixel(handle.at)
            reach, ring = svg.circle(at, 26, 'fill="transparent"'), svg.circle(at, 7, svg.style("blue", 2, fill=0.25))
            mark = f'<g class="mb-handle" data-handle="{number}">{reach}{ring}</g>'
            images[handle.panel] = svg.overlaid(images[handle.panel], mark)
        return images


def _worded(sentence: str, swaps: Mapping[Unit, Unit]) -> str:
    return with_customary(sentence) if swaps is US_UNITS else sentence


def _written(readout: Readout, swaps: Mapping[Unit, Unit]) -> str:
    return _worded(readout.value, swaps) if isinstance(readout.value, str) else readout.text(swaps)


def ghost_of(panel: _Panel, place: int, ghost: Outcome | None) -> _Panel | None:
    """The kept panel in the same place, if it can be drawn under this one: a plot must have the same quantities."""
    if ghost is None or place >= len(ghost.panels):
        return None
    kept = ghost.panels[place]
    if not isinstance(kept, type(panel)):
        return None
    if isinstance(panel, Plot) and (kept.x.label, kept.y.label) != (panel.x.label, panel.y.label):
        return None
    return kept


def draw(
    values: Mapping[str, Any], outcome: Outcome, swaps: Mapping[Unit, Unit], ghost: Outcome | None, drag: Drag | None
) -> Shown:
    """Draw an outcome. A sketch that is being dragged holds still under the pointer, unless it outgrows its panel."""
    images, placings = [], {}
    for place, panel in enumerate(outcome.panels):
        if isinstance(panel, Sketch):
            kept = ghost_of(panel, place, ghost)
            placings[place] = panel.placing(kept)
            if drag and drag.handle.panel == place and drag.placing.scale <= placings[place].scale:
                placings[place] = drag.placing
            images.append(panel.svg(swaps, kept, placings[place]))
        else:
            images.append(panel.svg(swaps, ghost_of(panel, place, ghost)))
    readouts = [(readout.label, _written(readout, swaps)) for readout in outcome.readouts]
    return Shown(dict(values), outcome, images, readouts, swaps, ghost, placings)
