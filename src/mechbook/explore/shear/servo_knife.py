"""The explorer for a knife with its own servo motor."""

from typing import TYPE_CHECKING, Any

from mechbook import shear
from mechbook.explore import Explorer, Number, Outcome, Readout
from mechbook.explore.shear.common import (
    BOOK,
    LENGTH,
    OVERSPEED,
    PARTS,
    RADIUS,
    SPEED,
    THESIS,
    UNITS,
    without_unit_hints,
)
from mechbook.figures.shear import plots
from mechbook.published.shear import example
from mechbook.shear import lengths
from mechbook.shear.servo import WINDOW
from mechbook.units import (
    deg,
    kgm2,
    kNm,
    mm,
    ms,
    one,
    percent,
    rad_s,
    rad_s2,
    rad_s3,
)

if TYPE_CHECKING:
    from mechbook.worked import Working


def _knife(inputs: dict[str, Any]) -> shear.ServoKnife:
    return shear.servo_knife(
        inputs["cut_length"],
        inputs["knife_radius"],
        inputs["strip_speed"],
        inputs["window"],
        knives=inputs["knives"],
        overspeed=inputs["overspeed"],
        smoothing=inputs["smoothing"],
    )


def _servo(
    inertia: float, cut_torque: float, start_angle: float, rated_torque: float, torque_limit: float, **motion: float
) -> Outcome:
    knife = _knife(motion)
    drive = shear.servo_drive(
        knife, inertia, cut_torque, start_angle, rated_torque=rated_torque, torque_limit=torque_limit
    )
    readouts = [
        Readout("Turn from cut to cut", knife.cycle, deg),
        Readout("Speed at the cut ω_c", knife.cutting_speed, rad_s),
        Readout("Far speed ω_f", knife.far_speed, rad_s),
        Readout("Wait between cuts", knife.dwell_time, ms, 3),
        Readout("Peak acceleration", knife.peak_acceleration, rad_s2),
        Readout("Peak jerk", "unbounded" if knife.peak_jerk is None else knife.peak_jerk, rad_s3, 3),
        Readout("Peak torque", drive.peak_torque, kNm, 3, chief=True),
        Readout("RMS torque", drive.rms_torque, kNm, 3),
        Readout("Share of the motor's peak used", drive.peak_torque / torque_limit, percent, 2, chief=True),
        Readout("Share of its rating used", drive.rms_torque / rated_torque, percent, 2, chief=True),
        Readout("Speed error at first contact", knife.speed_error(start_angle), percent, 2),
    ]
    panels = [plots.servo_speed(knife), plots.servo_torque(knife, inertia, drive.rms_torque)]

    def working() -> "Working":
        from mechbook.worked import shear as by_hand  # only the calculation sheet needs it

        return by_hand.servo_duty(knife, motion["knife_radius"], inertia, cut_torque, start_angle)

    return Outcome(panels, readouts, without_unit_hints(drive.warnings), drive.conditions, working)


def _cam_table(**inputs: float) -> list[list[float | str]]:
    table: list[list[float | str]] = [
        ["strip travel (mm)", "drum angle (deg)", "slope (deg/mm)", "curvature (deg/mm^2)"]
    ]
    for row in _knife(inputs).cam_table():
        values = row.strip_travel / mm, row.drum_angle / deg, row.slope / deg * mm, row.curvature / deg * mm * mm
        table.append([float(f"{value:.9g}") for value in values])
    return table


_THESIS_CUT = shear.design(example.THICKNESS, example.WIDTH, example.STRIP_SPEED, example.SHORTEST).torques

servo = Explorer(
    id="shear.servo",
    title="A servo-driven knife",
    inputs=[
        LENGTH,
        RADIUS,
        SPEED,
        Number("knives", "Knives on each drum z", one, 1, 1, 4, whole=True),
        Number("window", "Window w", deg, WINDOW, 5 * deg, 60 * deg),
        OVERSPEED,
        Number("smoothing", "Share of each ramp rounded", percent, 0.5, 0, 1, rare=True),
        Number("inertia", "Inertia, with the motor's", kgm2, round(PARTS.upper + PARTS.lower, 2), 0.1, 20),
        Number("cut_torque", "Torque of the cut M_c", kNm, round(_THESIS_CUT.total), 0, 5 * kNm, rare=True),
        Number(
            "start_angle",
            "First contact φ_1",
            deg,
            round(_THESIS_CUT.start_angle / deg, 2) * deg,
            0,
            20 * deg,
            rare=True,
        ),
        Number("rated_torque", "Motor's rated torque, at the drums", kNm, 5 * kNm, 0.5 * kNm, 15 * kNm),
        Number("torque_limit", "Motor's peak torque, at the drums", kNm, 10 * kNm, 0.5 * kNm, 30 * kNm),
    ],
    run=_servo,
    basis=[
        f"The knife's speed along the strip: {THESIS}, equation (6).",
        f"The motion, the cam table and the torques: {BOOK}. The motor's two limits are assumed.",
    ],
    presets={
        "Shortest sheet": {},
        "Two knives": {"knives": 2},
        "Longest sheet": {"cut_length": example.LONGEST},
        "Straight ramps": {"smoothing": 0},
        "With overspeed": {"overspeed": lengths.OVERSPEED},
    },
    source_units=UNITS,
    tables={"Cam table (CSV)": _cam_table},
)
