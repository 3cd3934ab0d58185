"""The thesis's general formulas, as the models give them. Each function takes the symbols of its record."""

import math
from typing import Any

from mechbook import beams, numerics, shear
from mechbook.published.shear.drum import free_span
from mechbook.units import daN, daN_mm2, mm, rpm


def _lengths() -> dict[str, Any]:
    def knife(V: float, alpha: float) -> float:
        return shear.plain_shear(1, shear.matched_radius(1, cut_angle=alpha), V).knife_speed

    def speed_ratio(n_c: float, n_r: float) -> float:
        return shear.geared_line(1, 1 / math.pi, 1 / n_c, 1 / n_r).cut_length  # is i_1/i_2, by (5)

    return {
        "1": lambda V, t: shear.geared_line(1, 2 * V, t / math.tau, 1).cut_length,
        "2": lambda n_c, k: shear.geared_line(n_c * rpm, 1, 1, 1, k).period,
        "3": lambda d_r, n_r: shear.geared_line(n_r * rpm, d_r, 1, 1).strip_speed,
        "4_drum": lambda n, i_1: shear.geared_line(n, 1, i_1, 1).drum_speed,
        "4_roller": lambda n, i_2: shear.geared_line(n, 1, 1, i_2).roller_speed,
        "5": lambda d_r, k, i_1, i_2: shear.geared_line(1, d_r, i_1, i_2, k).cut_length,
        "ratio": speed_ratio,
        "6": knife,
        "6_again": knife,
        "7": lambda R, V, V_c: shear.plain_shear(V_c, R, V).knife_speed,  # L and V_c may change places in (7)
        "8": lambda L, alpha: shear.matched_radius(L, cut_angle=alpha),
    }


def _linkage() -> dict[str, Any]:
    def given(quantity: Any) -> Any:
        return lambda e, r, alpha, omega_1=1, **_: quantity(shear.two_cranks(e / r, alpha), r, omega_1)

    def setting(L: float, L_b: float, omega_1: float = 1) -> shear.Synchroniser:
        return shear.synchroniser(L, L_b / math.tau, omega_1 * L / math.tau)

    return {
        "9": given(lambda at, r, _: r * at.driving_radius),
        "10": given(lambda at, r, _: r * at.driven_radius),
        "11": given(lambda at, r, speed: r * speed * at.crank_ratio),
        "12": given(lambda at, _, speed: speed * at.speed_ratio),
        "13": given(lambda at, *_: 1 / at.speed_ratio),
        "14": given(lambda at, *_: math.sin(at.driven_lean)),
        "15": lambda e, r, phi, **_: math.tan(shear.two_cranks(-e / r, phi).drum_angle),
        "16": given(lambda at, *_: math.sin(at.driving_lean)),
        "17": given(lambda at, *_: math.tan(at.drum_angle)),
        "18": lambda omega_1, L, L_b: setting(L, L_b, omega_1).greatest_speed,
        "19": lambda e, r: shear.two_cranks(e / r, 0).speed_ratio,
        "20": lambda r, L, L_b: r * setting(L, L_b).eccentricity_ratio,
        "short_mean": lambda V, K_va: shear.plain_shear(math.tau / K_va, 1, V).knife_speed,
        "short_speed": lambda e, r, phi, omega_1, **_: omega_1 * shear.two_cranks(-e / r, phi).speed_ratio,
        "long_speed": given(lambda at, _, speed: speed * at.speed_ratio),
    }


def _inertia() -> dict[str, Any]:
    return {
        "weight": lambda rho, g, d, l_i: g * shear.cylinder(l_i, d, density=rho).mass,
        "cylinder": lambda M, r: M * shear.cylinder(1, 2 * r).inertia / shear.cylinder(1, 2 * r).mass,
    }


def _cutting() -> dict[str, Any]:
    def cut(delta: float, alpha: float, E_pc: float = 0.3, sigma_r: float = 65, b: float = 1000) -> shear.Cut:
        return shear.raked_cut(delta * mm, b * mm, sigma_r * daN_mm2, alpha, E_pc)

    def drums(R: float, P_c: float, T_c: float, phi: float) -> shear.DrumTorques:
        gap = R * (1 - math.cos(phi))
        return shear.drum_torques(P_c, T_c, gap, gap, gap, R)

    return {
        "engaged": lambda **symbols: cut(**symbols).engaged_width / mm / 2,
        "force": lambda **symbols: cut(**symbols).force / daN,
        "overlap": lambda **symbols: cut(**symbols).overlap / mm,
        "start": lambda a, delta, R: math.cos(shear.drum_torques(0, 0, delta, a, 0, R).start_angle),
        "fracture": lambda a, delta, E_pc, R: math.cos(
            shear.drum_torques(0, 0, delta, a, cut(delta, 0.1, E_pc).fracture_gap / mm, R).fracture_angle
        ),
        "lower": lambda **symbols: drums(**symbols).lower,
        "upper": lambda **symbols: drums(**symbols).upper,
        "loss": lambda eta, M_2, M_d: shear.drive_torque(0, M_2, M_d, 1, 1, eta).gear_loss,
        "braking": lambda I_t, n, t, eta: shear.drive_torque(0, 0, I_t, n * rpm, t).braking,
        "speed": lambda V, K_va, D: shear.plain_shear(math.pi * D / K_va, D / 2, V).drum_speed / rpm,
    }


def _leveller() -> dict[str, Any]:
    usual = shear.leveller(0.6 * mm, 1)

    def friction(P: float, torque: str, **given: float) -> float:
        return P * getattr(shear.leveller(0.6 * mm, 1, **given), torque) / usual.roll_force

    return {
        "bending": lambda sigma_e, b, delta, d, E, a: (
            a / usual.plastic_factor * shear.leveller(delta, b, sigma_e, roll_diameter=d, pitch=d, modulus=E).bending
        ),
        "plastic_factor": lambda n, C: shear.leveller(1, 1, rolls=n, overstrain=C).plastic_factor,
        "elastic": lambda sigma_e, b, delta: shear.leveller(delta, b, sigma_e).elastic_moment,
        "plastic": lambda M_e: shear.leveller(1, 6, M_e).plastic_moment,
        "roll_force": lambda sigma_e, b, delta, t, n: shear.leveller(delta, b, sigma_e, rolls=n, pitch=t).roll_force,
        "rolling": lambda P, mu: friction(P, "strip_rolling", rolling_arm=mu),
        "bearings": lambda P, f, d: friction(P, "backup_bearings", bearing_friction=f, backup_journal=d),
    }


def _area(l_1: float, l_2: float, M_1: float, M_max: float) -> float:
    span = free_span(0, 2 * l_1 + l_2, (l_1, l_1 + l_2, 8 * (M_max - M_1) / l_2**2))
    return 2 * (numerics.integrate(span.moment, 0, l_1) + numerics.integrate(span.moment, l_1, l_1 + l_2 / 2))


def _support_moment(A_1: float, A_2: float, L_1: float, L_2: float, **_: float) -> float:
    """For two evenly loaded spans whose free moment diagrams have these areas."""
    end = L_1 + L_2
    loads = [(0, L_1, 12 * A_1 / L_1**3), (L_1, end, 12 * A_2 / L_2**3)]
    return beams.continuous_beam([0, L_1, end], [(0, end, 1)], loads).moment(L_1)


def _drum() -> dict[str, Any]:
    unit = (32 / math.pi) ** (1 / 3)  # the diameter whose section modulus is 1
    return {
        "area": _area,
        "three_moments": _support_moment,
        "n_sigma": lambda sigma_e, sigma: shear.static_safety(sigma, 0, unit, sigma_e).bending_factor,
        "n_tau": lambda sigma_e, tau: shear.static_safety(0, 2 * tau, unit, sigma_e).torsion_factor,
        "n": lambda n_sigma, n_tau: shear.static_safety(1.2 / n_sigma, 1.2 / n_tau, unit, 1).factor,
    }


def computed() -> dict[str, Any]:
    """A function for each formula's record."""
    groups = {"lengths": _lengths, "linkage": _linkage, "inertia": _inertia}
    groups |= {"cutting": _cutting, "leveller": _leveller, "drum": _drum}
    return {f"formula.{group}.{key}": value for group, make in groups.items() for key, value in make().items()}
