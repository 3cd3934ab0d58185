"""The sawyer's two settings: the tilts, and the tension."""

import math
from dataclasses import replace

from mechbook import numerics
from mechbook.bandsaw.cone import require_fit, room
from mechbook.bandsaw.equilibrium import SAMPLES, entry_moment, hold
from mechbook.bandsaw.machine import Saw
from mechbook.bandsaw.stress import seating_tension
from mechbook.bandsaw.tracking import track
from mechbook.checks import check, require
from mechbook.errors import InputError

_SETTLED, _MOST_ROUNDS = 1e-6, 60


def set_tilts(saw: Saw, position: float, lower_position: float | None = None) -> Saw:
    r"""The saw with its shafts tilted so that the blade idles at a chosen position: the paper's section 6.

    With no load, (9) gives the sum of the tilts, and (8) shares it between the two shafts:

    .. math:: \psi + \varphi = -(\alpha_1 + \alpha_2)\,\frac{EJ}{r}\,(\varepsilon + \mu)

    Args:
        saw: The machine.
        position: On the upper wheel, in m.
        lower_position: On the lower wheel. If it is left out, the lower shaft stays as it is.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(set_tilts(GUILLET, position=0.01).upper_tilt, 5)
    0.00267
    """
    check.instance(Saw, saw=saw)
    require_fit(saw.upper, saw.blade_width, position=position)
    near, far = saw.rotations.alpha_1, saw.rotations.alpha_2
    upper = entry_moment(saw, saw.cones[0](position))

    def tilts(below: float) -> tuple[float, float]:
        """Equations (7): at idle, each end of a strand has the moment of its own wheel."""
        lower, lean = entry_moment(saw, saw.cones[1](below)), (position - below) / saw.centre_distance
        return near * upper + far * lower + lean, far * upper + near * lower - lean

    if lower_position is not None:
        require_fit(saw.lower, saw.blade_width, lower_position=lower_position)
        upper_tilt, lower_tilt = tilts(lower_position)
        return replace(saw, upper_tilt=upper_tilt, lower_tilt=lower_tilt)
    found = numerics.roots(lambda below: tilts(below)[1] - saw.lower_tilt, *room(saw.lower, saw.blade_width), SAMPLES)
    require(bool(found), "position", position, "puts the blade over an edge of the lower wheel, unless that tilts too")
    return replace(saw, upper_tilt=tilts(min(found, key=lambda below: abs(below - position)))[0])


def least_tension(saw: Saw, thrust: float, moment: float = 0.0, position: float = 0.0) -> Saw:
    """The saw at the least tension that seats its blade across the whole width, both idle and cutting.

    This is the lower limit of tension that the paper describes, for a blade with no roll tensioning. The tension
    moves the blade a little, so the two are found together, starting from the saw's own tension.

    Args:
        saw: The machine. Its upper tilt is set afresh for each tension tried.
        thrust: :math:`H`, in N.
        moment: :math:`M`, in N·m.
        position: Where the blade is to idle on the upper wheel, in m.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(least_tension(GUILLET, thrust=60).tension, -1)
    2710.0
    """
    for _ in range(_MOST_ROUNDS):
        saw = set_tilts(saw, position)
        cutting = track(saw, thrust, moment)
        if cutting.blade is None:
            raise InputError("thrust", thrust, f"leaves the blade with no stable position ({cutting.state})")
        needed = max(seating_tension(cutting.blade), seating_tension(hold(saw, position)))
        if math.isclose(needed, saw.tension, rel_tol=_SETTLED):
            return saw
        saw = replace(saw, tension=needed)
    raise InputError("thrust", thrust, "gives no settled tension: the blade's position is too sensitive to it")
