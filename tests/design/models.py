"""Small models and made-up vessels, whose answers are known."""

import math
import tomllib

import tomli_w

from analysis.design.dynamics import Job
from analysis.design.model import RiserModel
from analysis.design.waves import Harmonic

GRAVITY = 9.80665
PERIODS_S = (3, 4, 5, 6, 8, 10, 12, 14, 17, 20, 25, 40)
PIPE = {"length_m": 420.0, "diameter_m": 0.2, "mass_kg_m": 130.6, "ea_kn": 3e5, "ei_knm2": 20.0}
WET_KN_M = (130.6 - 1025 * math.pi * 0.01) * GRAVITY / 1000
SHALLOW = {"depth_m": 210.0, "hang_off_depth_m": 10.0, "top_angle_deg": 20.0, "section": [PIPE]}
DEEP = tomllib.loads("""
depth_m = 2410.3
hang_off_depth_m = 10.0
top_angle_deg = 12.0

[[section]]
length_m = 3600.0
diameter_m = 0.30
mass_kg_m = 240.45
ea_kn = 4.0e6
ei_knm2 = 31000.0
drag = 1.2
added_mass = 1.0
""")
FLOATS = PIPE | {"length_m": 70.0, "diameter_m": 0.6, "mass_kg_m": 190.0, "modules": 7}
LAZY = SHALLOW | {
    "depth_m": 310.0,
    "top_angle_deg": 10.0,
    "section": [PIPE | {"length_m": 290.0}, FLOATS, PIPE | {"length_m": 260.0}],
}


def line_of(document, **changes):
    return RiserModel.model_validate(document | changes).mechanics()


def heaving(line, period_s, amplitude_m, **options):
    return Job(
        line, line, (Harmonic(2 * math.pi / period_s, (0j, 0j, amplitude_m + 0j, 0j, 0j, 0j)),), **options
    )


def write_toml(path, document):
    path.write_text(tomli_w.dumps(document), encoding="utf-8")
    return path


def write_raft(path, heave=1.0, roll=1.0):
    """A unit that follows the surface and its slope, times these, in all but the shortest waves."""
    lines = ["period_s,heading_deg,heave_m,heave_phase_deg,roll_deg,roll_phase_deg,pitch_deg,pitch_phase_deg"]
    for heading_deg in range(0, 181, 45):
        for period_s in PERIODS_S:
            share = min(1.0, (period_s / 17) ** 2)
            slope_deg = share * math.degrees((2 * math.pi / period_s) ** 2 / GRAVITY)
            along = slope_deg * math.cos(math.radians(heading_deg))
            across = roll * slope_deg * math.sin(math.radians(heading_deg))
            cells = (heave * share, 0, across, -90, abs(along), math.copysign(90, along))
            lines.append(",".join(f"{cell:.6f}" for cell in (period_s, heading_deg, *cells)))
    path.write_text("\n".join(lines) + "\n")
    return path


METOCEAN = """return_years,direction,hs_m,tp_s,gamma,depth_m,speed_m_s,occurrence
1,all,0.8,7,2,,,
10,all,1.0,7,2,,,
100,all,1.2,7,2,,,
1,all,,,,0,0.2,
10,all,,,,0,0.3,
100,all,,,,0,0.4,
100,all,,,,200,0.1,
,N,1.5,8,2,,,3
,N,2.0,9,2,,,1
"""


def write_study(folder, line=SHALLOW, metocean=METOCEAN, unit=None, **changes):
    """On a spread mooring, with the bow to the north-east and the riser leaving to port."""
    write_raft(folder / "raft.csv")
    (folder / "metocean.csv").write_text(metocean)
    draft = {"name": "Full", "raos": "raft.csv", "hang_off_m": [0.0, 5.0, -10.0], "roll_period_s": 7.0}
    offsets = {"intact_100": 8.0, "damaged_100": 14.0, "intact_1": 4.0, "error": 1.0}
    own = {"mooring": "spread", "heading_deg": 45.0, "offset_m": offsets, "draft": [draft]} | (unit or {})
    document = line | {"azimuth_deg": 315.0, "metocean": "metocean.csv", "unit": own} | changes
    return write_toml(folder / "model.toml", document)
