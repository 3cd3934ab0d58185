"""Outlines to be cut or machined, written at true scale in millimetres as SVG, CSV or DXF."""

import io
import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbook import units
from mechbook.checks import check, require, rows
from mechbook.escaping import escape

__all__ = ["Outline"]

_MARGIN = 2.0  # mm of paper around an SVG outline, so that its stroke is not clipped


@dataclass(frozen=True)
class Outline:
    """A polyline in metres, with y up and the origin on the part's axis.

    Args:
        points: Its corners, as (x, y).
        closed: Whether the last corner joins the first.
        name: The title written into an SVG file.

    >>> print(Outline([(0, 0), (0.01, 0.02)], closed=False).csv())
    x_mm,y_mm
    0.000000,0.000000
    10.000000,20.000000
    <BLANKLINE>
    """

    points: Sequence[tuple[float, float]]
    closed: bool = True
    name: str = "Outline"

    def __post_init__(self) -> None:
        points = tuple(rows("points", self.points, 2, most=1_000_000))
        require(len(points) >= 2, "points", points, "must hold at least two points")
        check.flag(closed=self.closed)
        check.instance(str, name=self.name)
        object.__setattr__(self, "points", points)

    def _millimetres(self) -> list[tuple[float, float]]:
        return [(x / units.mm, y / units.mm) for x, y in self.points]

    def csv(self) -> str:
        """The corners as comma-separated text."""
        return "x_mm,y_mm\n" + "".join(f"{x:.6f},{y:.6f}\n" for x, y in self._millimetres())

    def svg(self) -> str:
        """An SVG file that prints at true scale."""
        xs, ys = zip(*((x, -y) for x, y in self._millimetres()), strict=True)
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        width, height = max(xs) + _MARGIN - left, max(ys) + _MARGIN - top
        corners = " ".join(f"{x:.4f},{y:.4f}" for x, y in zip(xs, ys, strict=True))
        title = escape("".join(filter(str.isprintable, self.name)))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.4f}mm" height="{height:.4f}mm" '
            f'viewBox="{left:.4f} {top:.4f} {width:.4f} {height:.4f}"><title>{title}</title>'
            f'<{"polygon" if self.closed else "polyline"} points="{corners}" '
            'fill="none" stroke="black" stroke-width="0.2"/></svg>\n'
        )

    def dxf(self) -> str:
        """A DXF drawing. Needs ezdxf, the package's ``dxf`` extra."""
        try:
            import ezdxf
        except ImportError as error:
            raise ImportError('DXF export needs ezdxf: run pip install ".[dxf]" in the project') from error
        drawing = ezdxf.new(units=ezdxf.units.MM)
        drawing.modelspace().add_lwpolyline(self._millimetres(), close=self.closed)
        text = io.StringIO()
        drawing.write(text)
        return text.getvalue()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the outline in the format that the name ends with: ``.svg``, ``.csv`` or ``.dxf``."""
        require(isinstance(path, str | os.PathLike), "path", path, "must be a file name")
        writers = {".svg": self.svg, ".csv": self.csv, ".dxf": self.dxf}
        suffix = Path(path).suffix.lower()
        require(suffix in writers, "path", str(path), "must end with .svg, .csv or .dxf")
        Path(path).write_text(writers[suffix](), encoding="utf-8")
