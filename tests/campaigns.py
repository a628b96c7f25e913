"""Loggers' tables of the reference riser: plain strains, and a dirty campaign beside its clean twin."""

import numpy as np
import polars as pl

from app.site.site_file import write_site
from simulator.sea import Sea
from simulator.sensors import readings
from tests.harness import T0, edited, reference_site

AREA_MM2 = np.pi / 4 * (273.05**2 - 223.05**2)
KN_PER_UE = 207_000e-6 * AREA_MM2 / 1000  # in plain tension
RE_ZERO_NM = 0.4  # about 1,300 kN, if it were taken for a load
FAULTS = {
    ("LONG_STRAIN_2", "outvoted"),
    ("LONG_STRAIN_6", "outvoted"),
    ("HOOP_STRAIN_4", "outvoted"),
    ("TEMPERATURE_3", "outvoted"),
    ("LONG_STRAIN_7", "frozen"),
}


def strains(tension_kn, noise_ue=0.0, seed=0):
    """Columns of an unbent pipe at its reference temperature."""
    long_ue = np.asarray(tension_kn, float) / KN_PER_UE
    noise = np.random.default_rng(seed).normal(0, noise_ue, (2, 8, len(long_ue)))
    columns = {f"LONG_STRAIN_{i + 1}": long_ue + noise[0, i] for i in range(8)}
    columns |= {f"HOOP_STRAIN_{i + 1}": -0.3 * long_ue + noise[1, i] for i in range(8)}
    return columns | {f"TEMPERATURE_{i}": np.full(len(long_ue), 20.0) for i in (1, 2, 3, 4)}


def write_rows(path, times_s, columns, append=False):
    times = np.rint(np.asarray(times_s) * 1000).astype("datetime64[ms]")
    frame = pl.DataFrame({"time_utc": times, **columns}).fill_nan(None)
    with path.open("ab" if append else "wb") as file:
        frame.write_csv(
            file, include_header=not append, float_precision=6, datetime_format="%Y-%m-%dT%H:%M:%S%.3fZ"
        )
    return path


def re_zeroed(site):
    def shift(document):
        for grating in document["riser"][0]["fbg"]["main"]["gratings"][:8]:
            grating["zero_nm"] += RE_ZERO_NM

    return edited(site, shift)


def write_twins(folder, hours):
    """Write clean.csv, dirty.csv and re-zeroed.toml. Return the time of the re-zero."""
    riser, sea = reference_site()[1], Sea()
    length_s = hours * 3600
    for first_s in range(0, length_s, 86_400):
        elapsed_s = np.arange(first_s, min(first_s + 86_400, length_s))
        random = np.random.default_rng(first_s)
        clean = readings(riser, sea.truth(1, T0 + elapsed_s.astype(float)), random)
        dirty = _spoiled(clean, elapsed_s / length_s, random)
        for name, columns in (("clean", clean), ("dirty", dirty)):
            write_rows(folder / f"{name}.csv", T0 + elapsed_s, columns, append=first_s > 0)
    write_site(folder / "re-zeroed.toml", re_zeroed(reference_site()))
    return T0 + length_s // 2


def _spoiled(clean, progress, random):
    """`progress` runs from 0 to 1 over the campaign."""
    dirty = {name: values.copy() for name, values in clean.items()}

    def grating(name):
        return dirty[f"MAIN_WAVELENGTH_{name}"]

    def about_hourly():
        return random.choice(len(progress), max(1, len(progress) // 3600))

    for number in range(1, 9):
        grating(f"L{number}")[progress >= 0.5] += RE_ZERO_NM
    for name in ("L2", "L6", "H4"):
        rows = about_hourly()
        grating(name)[rows] += random.choice([-1, 1], len(rows)) * random.uniform(0.5, 1.5, len(rows))
    grating("T3")[about_hourly()] += 2.0  # 71 °C
    # L7 sticks at one value, and later falls silent.
    grating("L7")[(progress >= 0.6) & (progress < 0.8)] = 1514.1
    grating("L7")[progress >= 0.8] = np.nan
    rows = about_hourly()
    codes = random.choice([-7999, 6999, -9999], len(rows))
    for name in dirty:
        if "WAVELENGTH" in name:
            dirty[name][rows] = codes
    return dirty
