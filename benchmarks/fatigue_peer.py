"""What one would write with polars and pyLife: `python -m benchmarks.fatigue_peer EXPORTED.csv WALL_MM`.

It prints the worst of 16 angles' damage on curve D with cathodic protection. It knows nothing of gaps.
"""

import sys

import numpy as np
import polars as pl
from pylife.stress import rainflow

COLUMNS = ["RIG_1_AXIAL_STRESS [MPa]", "RIG_1_MAX_BENDING_STRESS [MPa]", "RIG_1_BENDING_DIR [deg]"]


def miner(ranges_mpa, wall_mm):
    stress = ranges_mpa * (max(wall_mm, 25) / 25) ** 0.2
    steep = stress**3 / 10**11.764
    return np.where(steep < 1e-6, stress**5 / 10**15.606, steep).sum()


def damage(stress_mpa, wall_mm):
    cycles = rainflow.LoopValueRecorder()
    detector = rainflow.FourPointDetector(recorder=cycles).process(stress_mpa)
    full, halves = np.abs(cycles.values_to - cycles.values_from), np.abs(np.diff(detector.residuals))
    return miner(full, wall_mm) + miner(halves, wall_mm) / 2


if __name__ == "__main__":
    axial, bending, direction = pl.read_csv(sys.argv[1], columns=COLUMNS).select(COLUMNS).to_numpy().T
    stresses = (axial + bending * np.cos(np.radians(22.5 * i - direction)) for i in range(16))
    print(max(damage(stress, float(sys.argv[2])) for stress in stresses))
