import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

from mechbook import InputError, belts
from mechbook.units import MPa, deg, kW, mm


def test_khurmi_gupta_11_10_as_read_in_the_fossee_companion():
    speed = belts.best_speed(2 * MPa, density=1000)
    assert speed == approx(25.82, abs=0.01)
    assert belts.power_capacity(6e-4, 2 * MPa, speed, 0.3, 120 * deg, grip_factor=1) / kW == approx(9.64, abs=0.01)


def test_best_speed_is_the_numerical_maximum():
    def loss(speed):
        return -belts.power_capacity(1e-4, 3 * MPa, speed, 0.3, 3, density=1200)

    assert belts.best_speed(3 * MPa, 1200) == approx(minimize_scalar(loss, bounds=(0, 49)).x, rel=1e-5)


def test_the_section_works_at_exactly_the_allowable_stress():
    area = belts.section(belts.tensions(2000, 0.3, 3).tight, 3 * MPa, speed=25, density=1100)
    assert belts.tensions(2000, 0.3, 3, mass_per_length=1100 * area, speed=25).tight / area == approx(3 * MPa)
    assert belts.power_capacity(area, 3 * MPa, 25, 0.3, 3, density=1100) == approx(2000 * 25)
    assert belts.section(3000, 3 * MPa) == approx(1e-3)


def test_a_speed_that_uses_up_the_stress_is_refused():
    with pytest.raises(InputError, match="speed = 50: must be less than 50, at which centrifugal"):
        belts.section(100, 2.5 * MPa, speed=50)


def test_thickness_changes_rule_at_half_a_metre():
    assert [belts.usual_thickness(d) / mm for d in (0.1, 0.5, 0.6)] == approx([3, 5, 6])


def test_the_tables_are_consistent():
    for friction in belts.FRICTIONS.values():
        assert friction.typical == approx((friction.low + friction.high) / 2, abs=0.0051)
    for material in belts.MATERIALS.values():
        if material.breaking_stress:
            assert 10 * material.working_stress[0] == approx(material.breaking_stress[0])
            assert 10 * material.working_stress[1] <= material.breaking_stress[1] * (1 + 1e-12)
