"""A knife driven by its own servo motor, to compare with the linkage. The thesis does not treat it."""

import math
from dataclasses import dataclass

from mechbook.arrays import Real, where
from mechbook.checks import check, check_arrays, require
from mechbook.units import deg


@dataclass(frozen=True)
class ServoKnife:
    """The speed profile of a servo-driven knife. Speeds are in rad/s.

    Attributes:
        cutting_speed: Held right through the cutting window.
        far_speed: Half a cycle from the cut.
        peak_acceleration: The magnitude on both ramps, in rad/s².
        period: Between two cuts, in s.
        window_time: Spent at the cutting speed, in s.
        ramp_time: Spent on each ramp, in s.
        dwell_time: Spent at rest, in s.
    """

    cutting_speed: float
    far_speed: float
    peak_acceleration: float
    period: float
    window_time: float
    ramp_time: float
    dwell_time: float

    def drum_speed(self, input_angle: Real) -> Real:
        """The drums' speed, with time counted as the linkage's input counts it: 2π from cut to cut.

        >>> servo_knife(2.0, 0.114, 5).drum_speed(input_angle=3.0)
        0.0
        """
        check_arrays.finite(input_angle=input_angle)
        from_cut = abs((input_angle + math.pi) % math.tau - math.pi) * (self.period / math.tau)
        share = (from_cut - self.window_time / 2) / self.ramp_time
        share = where(share < 0, 0.0, where(share > 1, 1.0, share))
        return self.cutting_speed + share * (self.far_speed - self.cutting_speed)


def servo_knife(cut_length: float, knife_radius: float, strip_speed: float, window: float = 20 * deg) -> ServoKnife:
    r"""The profile with the least peak acceleration that matches the strip through a window and never reverses.

    Outside the window :math:`w`, the knife covers :math:`2\pi - w` in the time :math:`t` that is left, on two
    ramps of constant acceleration:

    .. math:: \varepsilon = \frac{4\,|L - L_b|}{R\,t^2}, \qquad t = \frac{L - wR}{V}

    For a long sheet the ramps would pass zero speed, so the knife stops and waits.

    Args:
        cut_length: :math:`L`, in m.
        knife_radius: :math:`R`, in m.
        strip_speed: :math:`V`, in m/s.
        window: :math:`w`, centred on the cut; up to π.

    >>> round(servo_knife(cut_length=0.5, knife_radius=0.114, strip_speed=5).peak_acceleration)
    896
    """
    check.positive(cut_length=cut_length, knife_radius=knife_radius, strip_speed=strip_speed)
    check.between(0, math.pi, window=window)
    matched = window * knife_radius
    problem = "must be more than {bound}, the strip that passes during the cutting window"
    require(cut_length > matched, "cut_length", cut_length, problem, matched)
    speed, angle, time = strip_speed / knife_radius, math.tau - window, (cut_length - matched) / strip_speed
    far = max(2 * angle / time - speed, 0.0)
    ramp = min(time / 2, angle / speed)
    period = cut_length / strip_speed
    return ServoKnife(speed, far, abs(far - speed) / ramp, period, window / speed, ramp, time - 2 * ramp)
