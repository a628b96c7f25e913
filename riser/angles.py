"""Annex A: top angles from the IMU and the gyro. docs/calculations.md has the derivation."""

import numpy as np
from numpy.typing import NDArray

from riser.samples import Floats, explained


def wrap_deg(angle_deg: Floats) -> Floats:
    """Wrap into (−180, 180]."""
    wrapped = 180 - np.mod(180 - angle_deg, 360)
    return np.where(wrapped <= -180, 180.0, wrapped)  # mod() rounds a tiny negative up to 360


def top_angles_deg(
    roll_deg: Floats,
    pitch_deg: Floats,
    heading_deg: Floats,
    azimuth_deg: float,
    misalignment_deg: float | None,
) -> dict[str, Floats]:
    """With the misalignment stored, pitch, roll and top angle do not need the gyro."""
    roll = np.radians(roll_deg)
    pitch = np.radians(pitch_deg)
    turn = np.radians(azimuth_deg - heading_deg)
    sin_roll, cos_roll = np.sin(roll), np.cos(roll)
    sin_pitch, cos_pitch = np.sin(pitch), np.cos(pitch)
    sin_turn, cos_turn = np.sin(turn), np.cos(turn)
    psi = np.arctan2(sin_turn * cos_roll + cos_turn * sin_pitch * sin_roll, cos_turn * cos_pitch)
    beta = psi if misalignment_deg is None else np.radians(misalignment_deg)
    up_x = sin_pitch
    up_y = cos_pitch * sin_roll
    up_z = cos_pitch * cos_roll
    v_x = np.cos(beta) * up_x - np.sin(beta) * up_y
    v_y = np.sin(beta) * up_x + np.cos(beta) * up_y

    imu = (roll_deg, pitch_deg)
    both = (roll_deg, pitch_deg, heading_deg)
    tilt_inputs = both if misalignment_deg is None else imu
    return {
        "MISALIGNMENT": explained(wrap_deg(np.degrees(psi)), *both),
        "TOP_YAW": explained(wrap_deg(np.degrees(psi - beta)), *both),
        "TOP_PITCH": explained(np.degrees(np.arctan2(-v_x, up_z)), *tilt_inputs),
        "TOP_ROLL": explained(np.degrees(np.arcsin(np.clip(v_y, -1, 1))), *tilt_inputs),
        "TOP_ANGLE": explained(np.degrees(np.arctan2(np.hypot(up_x, up_y), up_z)), *imu),
    }


def phasor(angle_rad: Floats) -> NDArray[np.complex128]:
    """exp(iθ). NumPy's own calls the C library's cexp, which Wine, where the installer is tried, lacks."""
    return np.asarray(np.cos(angle_rad) + 1j * np.sin(angle_rad))
