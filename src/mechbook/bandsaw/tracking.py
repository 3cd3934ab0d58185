"""The direct problem: where does the blade go under a given load, and does it stay?"""

from dataclasses import dataclass

from mechbook import numerics
from mechbook.bandsaw import equilibrium
from mechbook.bandsaw.cone import room
from mechbook.bandsaw.equilibrium import SAMPLES, Blade, demand, steering
from mechbook.bandsaw.machine import Saw
from mechbook.bandsaw.stress import LIFTS, seating_tension
from mechbook.checks import check, require

_WARNINGS = {
    "several": "The blade can balance in more than one place, so where it runs depends on where it started.",
    "unstable": "The balance is unstable: the least disturbance sends the blade off. The rims need more crown.",
    "neutral": "Nothing holds the blade in one place: it will wander. The rims need a crown where it runs.",
    "runs off the back": "The blade runs off the back of the wheels.",
    "runs off the front": "The blade runs off the front of the wheels.",
}


@dataclass(frozen=True)
class Tracking:
    """What the blade does under a load.

    Attributes:
        state: ``"stable"``, ``"several"`` (more than one equilibrium, at least one of them stable),
            ``"unstable"``, ``"neutral"``, ``"runs off the back"`` or ``"runs off the front"``.
        blade: The stable equilibrium, or of several the nearest to x = 0; ``None`` if there is none.
        equilibria: Every equilibrium that was found on the wheels, from back to front.
        warnings: The state in a sentence, unless it is ``"stable"``; and whether the blade is too slack to seat.
    """

    state: str
    blade: Blade | None
    equilibria: tuple[Blade, ...]
    warnings: tuple[str, ...]


def track(saw: Saw, thrust: float = 0.0, moment: float = 0.0) -> Tracking:
    """Solve the paper's (8) and (9) for the blade's position, which the paper finds by trial.

    The search starts from 49 positions across the upper wheel, so it may miss a pair of equilibria that lie
    between two of them. *Stable* means that a displaced blade is steered back; vibration is not considered.

    Args:
        saw: The machine.
        thrust: :math:`H`, in N.
        moment: :math:`M`, in N·m.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(track(GUILLET, thrust=100).blade.position, 4)
    -0.0131
    >>> track(GUILLET, thrust=200).state
    'runs off the back'
    """
    check.instance(Saw, saw=saw)
    check.finite(thrust=thrust, moment=moment)
    needed = demand(saw, thrust, moment)

    def surplus(position: float) -> float:
        return equilibrium.denoised(steering(saw, position) - needed)

    positions = numerics.roots(surplus, *room(saw.upper, saw.blade_width), SAMPLES)
    found = [equilibrium.blade_at(saw, e, thrust, moment) for e in positions if equilibrium.on_lower_wheel(saw, e)]
    stable = sorted((blade for blade in found if blade.stiffness > 0), key=lambda blade: abs(blade.position))
    if stable:
        state = "stable" if len(found) == 1 else "several"
    elif found:
        state = "neutral" if any(blade.stiffness == 0 for blade in found) else "unstable"
    else:
        state = "runs off the front" if surplus(equilibrium.limits(saw)[0]) > 0 else "runs off the back"
    warnings: tuple[str, ...] = (_WARNINGS[state],) if state in _WARNINGS else ()
    if stable and saw.tension < seating_tension(stable[0]):
        warnings += (LIFTS,)
    return Tracking(state, stable[0] if stable else None, tuple(found), warnings)


def greatest_thrust(saw: Saw, moment: float = 0.0) -> Blade:
    """The blade under the most thrust that it can bear, as it recoils from where it idles.

    Usually that is when its back reaches the edge of a wheel. If the crown flattens, it is sooner.

    Args:
        saw: A machine whose blade has a stable position at idle.
        moment: :math:`M`, in N·m.

    >>> from mechbook.published.bandsaw.example import GUILLET
    >>> round(greatest_thrust(GUILLET).thrust)
    135
    """
    start = idle(saw).position
    edges = [edge for edge in equilibrium.limits(saw)[:-1] if edge <= start]
    position = numerics.maximum(lambda e: steering(saw, e), max(edges, default=start), start, SAMPLES)
    return equilibrium.hold(saw, position, moment)


def idle(saw: Saw) -> Blade:
    """The stable blade under no load."""
    found = track(saw)
    require(found.blade is not None, "saw", found.state, "must hold its blade in a stable position at idle")
    return found.blade  # type: ignore[return-value]
