"""Raw block in, every tag out. One row online or many thousands: the same functions."""

from riser import tags
from riser.angles import top_angles_deg
from riser.calibration import calibrate, pipe_temperature_c
from riser.config import Riser
from riser.samples import Block, Missing
from riser.stress import loads


def process(raw: Block, riser: Riser) -> Block:
    """A block may hold wavelengths, or start further on, at strains and temperatures."""
    columns = dict(raw.columns)
    columns |= top_angles_deg(
        raw["IMU_ROLL"], raw["IMU_PITCH"], raw["GYRO_HEADING"], riser.azimuth_deg, riser.misalignment_deg
    )
    if riser.pipe:
        if riser.fbg and not any(tag.name in columns for tag in tags.LONG_STRAINS):
            columns |= calibrate(raw, riser.fbg, riser.pipe)
        known = Block(raw.seconds, columns)
        long_ue = known.matrix(tag.name for tag in tags.LONG_STRAINS)
        hoop_ue = known.matrix(tag.name for tag in tags.HOOP_STRAINS)
        for pair in riser.fbg.disabled_pairs if riser.fbg else ():
            long_ue[:, pair - 1] = Missing.DISABLED.nan
        columns |= loads(long_ue, hoop_ue, pipe_temperature_c(known), riser.pipe)
    return Block(raw.seconds, columns)
