"""The sprocket's profile: hollow seats joined by convex flanks, as in the paper's Fig. 4."""

import math
from dataclasses import dataclass

from mechbook import numerics
from mechbook.chains.inputs import check_clearance
from mechbook.chains.seats import angular_pitch, seat_limit, theoretical_pitch
from mechbook.checks import check, require
from mechbook.outlines import Outline

Point = tuple[float, float]


def _arc(centre: Point, radius: float, start: float, stop: float, step: float) -> list[complex]:
    """Points along an arc, without its last."""
    angles = numerics.linspace(start, stop, math.ceil(abs(stop - start) / step) + 1)[:-1]
    return [complex(centre[0] + radius * math.cos(t), centre[1] + radius * math.sin(t)) for t in angles]


@dataclass(frozen=True)
class Sprocket:
    """A sprocket's dimensions in metres, from :func:`sprocket`. One seat lies on the x axis.

    Attributes:
        teeth: Their number.
        root_radius: To the bottom of a seat.
        pitch_radius: To the centre of a pin that lies there.
        seat_radius: The pin's radius plus the clearance.
        flank_radius: Of the convex flank, which is struck from the centre of the next seat.
        tip_radius: To the top of a tooth.
        guard_radius: Inside a guard ring that stops the pins at the seat's limit.
    """

    teeth: int
    root_radius: float
    pitch_radius: float
    seat_radius: float
    flank_radius: float
    tip_radius: float
    guard_radius: float

    def _half_tooth(self, step: float) -> list[complex]:
        """From the bottom of the first seat up to the middle of the tooth that follows it."""
        pitch, limit = angular_pitch(self.teeth), seat_limit(self.teeth)
        centres = self.root_radius + self.seat_radius
        neighbour = centres * math.cos(pitch), centres * math.sin(pitch)
        # The triangle of the axis, the next seat's centre and the tooth's corner.
        cosine = (centres**2 + self.flank_radius**2 - self.tip_radius**2) / (2 * centres * self.flank_radius)
        opening = math.acos(cosine)
        inward = pitch - math.pi
        corner = (
            neighbour[0] + self.flank_radius * math.cos(inward + opening),
            neighbour[1] + self.flank_radius * math.sin(inward + opening),
        )
        edge = math.atan2(corner[1], corner[0])
        return [
            *_arc((centres, 0), self.seat_radius, math.pi, math.pi - limit, step),
            *_arc(neighbour, self.flank_radius, inward + limit, inward + opening, step),
            *(_arc((0, 0), self.tip_radius, edge, pitch / 2, step) if pitch / 2 - edge > 1e-9 else []),
        ]

    def points(self, step: float = 0.01) -> list[Point]:
        """The corners of the profile, anticlockwise, each arc being cut into pieces of at most ``step`` radians.

        A chord then strays from its arc by at most step²/8 of the arc's radius. The least step is 0.002.

        >>> sprocket(teeth=8, root_radius=0.25, pin_radius=0.045, clearance=0.002).points(step=0.5)[0][0]
        0.25
        """
        check.between(0.002, 1, step=step)
        rising, pitch = self._half_tooth(step), angular_pitch(self.teeth)
        turn = complex(math.cos(pitch), math.sin(pitch))
        tooth = [*rising, self.tip_radius * turn**0.5, *(turn * z.conjugate() for z in rising[:0:-1])]
        profile = [z * spin for spin in (turn**i for i in range(self.teeth)) for z in tooth]
        return [(z.real, z.imag) for z in profile]

    def outline(self) -> Outline:
        """The profile to cut, which saves as SVG, CSV or DXF at true scale."""
        return Outline(self.points(), name=f"Sprocket with {self.teeth} teeth")


def sprocket(
    teeth: int, root_radius: float, pin_radius: float, clearance: float, tip_radius: float | None = None
) -> Sprocket:
    r"""The sprocket for a chain's pins.

    Args:
        teeth: Their number, :math:`n`.
        root_radius: :math:`r`, in m.
        pin_radius: :math:`a`, in m.
        clearance: :math:`\varepsilon`, the seat's radius less the pin's, in m.
        tip_radius: The paper gives none. By default the teeth stand level with the tops of the seated pins, at
            :math:`r + 2a`, unless they come to a point first.

    >>> wheel = sprocket(teeth=8, root_radius=0.25, pin_radius=0.045, clearance=0.002)
    >>> round(wheel.tip_radius, 4), round(wheel.guard_radius, 4)
    (0.34, 0.3412)
    """
    check.finite(teeth=teeth, clearance=clearance)
    check.positive(root_radius=root_radius, pin_radius=pin_radius)
    check_clearance(clearance)
    require(clearance < pin_radius, "clearance", clearance, "must be less than {bound}, the pin's radius", pin_radius)
    half, seat = angular_pitch(teeth) / 2, pin_radius + clearance
    smallest = 1e-4 * root_radius
    require(pin_radius >= smallest, "pin_radius", pin_radius, "must be at least {bound} on this sprocket", smallest)
    least = seat / math.sin(half) - seat
    problem = "must be more than {bound}, or the seats of these pins run together and leave no teeth"
    require(root_radius > least, "root_radius", root_radius, problem, least)

    centres = root_radius + seat
    spacing, to_chord = theoretical_pitch(teeth, centres), centres * math.cos(half)
    flank = spacing - seat
    shoulder = math.hypot(to_chord, spacing / 2 - seat)
    point = to_chord + math.sqrt(flank**2 - (spacing / 2) ** 2)
    tip = min(root_radius + 2 * pin_radius, point) if tip_radius is None else tip_radius
    check.finite(tip_radius=tip)
    require(tip > shoulder, "tip_radius", tip, "must be more than {bound}, where the seat ends", shoulder)
    require(tip <= point, "tip_radius", tip, "must be at most {bound}, where the tooth comes to a point", point)
    guard = math.hypot(to_chord, spacing / 2 - clearance) + pin_radius
    return Sprocket(int(teeth), root_radius, root_radius + pin_radius, seat, flank, tip, guard)
