"""Raw block in, every tag out. One row online or many thousands: the same functions."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from riser import fast, tags
from riser.angles import top_angles_deg
from riser.calibration import calibrated_strains_ue, temperatures_c
from riser.config import Pipe, Riser
from riser.samples import US, Block, Flags, Floats, Missing, mean_of_present, reasons
from riser.screening import screen
from riser.screening.frozen import Recent
from riser.screening.screen import Screened
from riser.screening.vote import Rows
from riser.stress import loads

_RESULT_SCALE = 1e7  # an export's seven decimals. Digits beyond them are noise that would not compress


def _names(*groups: Iterable[tags.Tag]) -> tuple[str, ...]:
    return tuple(tag.name for group in groups for tag in group)


@dataclass(frozen=True, eq=False)
class Stage:
    """A step of the calculation. A table may give its outputs instead of its inputs."""

    inputs: tuple[str, ...]  # all that lies upstream
    outputs: tuple[str, ...]


_WAVELENGTHS = _names(*tags.WAVELENGTHS.values())
_LONG = _names(tags.LONG_STRAINS)
_HOOP = _names(tags.HOOP_STRAINS)
ANGLES = Stage(_names(tags.ATTITUDE), _names(tags.ANGLES))
TEMPERATURES = Stage(tuple(name for name in _WAVELENGTHS if name[-2] == "T"), _names(tags.TEMPERATURES))
STRAINS = Stage(tuple(name for name in _WAVELENGTHS if name[-2] != "T"), _LONG + _HOOP)
LOADS = Stage(_WAVELENGTHS + TEMPERATURES.outputs + STRAINS.outputs, _names(tags.LOADS))
STAGES = (ANGLES, TEMPERATURES, STRAINS, LOADS)


def fed_rows(block: Block) -> dict[Stage, Flags]:
    """The rows in which each stage has inputs. In the others, outputs that are present were given."""
    fed = {stage: block.has_any(stage.inputs) for stage in (TEMPERATURES, STRAINS)}
    warm = fed[TEMPERATURES] | block.has_any(TEMPERATURES.outputs)
    fed[LOADS] = fed[STRAINS] | (block.has_any(_LONG) & block.has_any(_HOOP) & warm)
    return fed | {ANGLES: block.has_any(["IMU_ROLL"]) & block.has_any(["IMU_PITCH"])}


# A fast row that lacks these takes its sample's: they change slowly, and are often logged slowly.
_SLOW = {fast.ANGLES: ("GYRO_HEADING",), fast.LOADS: TEMPERATURES.inputs + TEMPERATURES.outputs}


@dataclass(frozen=True)
class Past:
    """What a live riser's next readings are judged against."""

    samples: Recent = field(default_factory=Recent)
    fast_rows: Recent = field(default_factory=Recent)


def process(raw: Block, riser: Riser, past: Past | None = None) -> Block:
    """Each row may start at any stage, and so may each fast row.

    Results already in a row are computed afresh where it has their inputs.
    """
    samples = _Calculation(raw, riser, raw.seconds.astype(float), past.samples if past else None).run()
    chains = {}
    for chain, rows in raw.fast.items():
        lent = _with_slow_readings(rows, raw, _SLOW[chain])
        columns = _Calculation(lent, riser, rows.seconds / US, past.fast_rows if past else None).run()
        own = TEMPERATURES.outputs if rows.columns.keys() & TEMPERATURES.inputs else ()
        borrowed = [tag for tag in _SLOW[chain] if tag not in own]
        for tag in borrowed:  # not to be stored as the row's own
            columns.pop(tag, None)
            if tag in rows.columns:
                columns[tag] = rows[tag]
        chains[chain] = Block(rows.seconds, columns)
    return Block(raw.seconds, samples, chains)


def _with_slow_readings(rows: Block, samples: Block, names: Iterable[str]) -> Block:
    at = np.searchsorted(samples.seconds, fast.seconds_of(rows))
    present = [name for name in names if name in samples.columns]
    return rows.with_columns({n: np.where(np.isnan(rows[n]), samples[n][at], rows[n]) for n in present})


class _Calculation:
    def __init__(self, raw: Block, riser: Riser, times_s: Floats, recent: Recent | None) -> None:
        self._raw = screen.without_codes(Block(raw.seconds, raw.columns))
        self._riser = riser
        self._times_s = times_s
        self._recent = recent
        self._fed = fed_rows(self._raw)
        self._columns = dict(self._raw.columns)
        self._known = Block(raw.seconds, self._columns)  # grows with each stage
        self._rounded: dict[str, Floats] = {}

    def run(self) -> dict[str, Floats]:
        raw = self._raw
        riser = self._riser
        if raw.columns.keys() & ANGLES.inputs:
            attitude = raw["IMU_ROLL"], raw["IMU_PITCH"], raw["GYRO_HEADING"]
            self._settle(ANGLES, top_angles_deg(*attitude, riser.azimuth_deg, riser.misalignment_deg))
        if riser.pipe and raw.columns.keys() & LOADS.inputs:
            self._loads(riser.pipe)
        return self._columns | self._rounded

    def _settle(self, stage: Stage, computed: dict[str, Floats]) -> None:
        exact = np.array(list(computed.values()))
        rounded = exact * _RESULT_SCALE
        np.rint(rounded, out=rounded)
        rounded /= _RESULT_SCALE
        rounded += 0.0  # which makes a negative zero plain
        np.copyto(rounded, exact, where=np.isnan(exact))
        for (tag, values), short in zip(computed.items(), rounded, strict=True):
            given = self._columns.get(tag)
            if given is not None:
                stands = ~self._fed[stage] & (~np.isnan(given) | (reasons(given) == Missing.LOGGER_CODE))
                values = np.where(stands, given, values)
                short = np.where(stands, given, short)
            self._columns[tag] = values
            self._rounded[tag] = short

    def _screen(self, gauges: tuple[str, ...]) -> Screened:
        return screen.screen(self._known, gauges, self._riser, self._times_s, self._recent)

    def _loads(self, pipe: Pipe) -> None:
        fbg = self._riser.fbg if self._raw.columns.keys() & _WAVELENGTHS else None
        if fbg:
            temperatures, self._columns[tags.REDUNDANT_GRATINGS] = temperatures_c(self._raw, fbg)
            self._settle(TEMPERATURES, temperatures)
        thermometers = self._screen(screen.THERMOMETERS)
        pipe_c = mean_of_present(thermometers.values)
        if fbg:
            strains, spare_gauges = calibrated_strains_ue(self._raw, fbg, pipe, pipe_c)
            self._settle(STRAINS, strains)
            self._columns[tags.REDUNDANT_GRATINGS] += spare_gauges
        long = self._screen(screen.LONG)
        hoop = self._screen(screen.HOOP)
        results = loads(long.values, hoop.values, pipe_c, pipe)
        solved = ~np.isnan(results["AXIAL_STRESS"])
        unread = self._unread(np.flatnonzero(~solved))
        for values in results.values():
            values[unread] = np.nan  # the reason is that, not its consequences
        self._settle(LOADS, results)
        self._columns[tags.SCREENED] = thermometers.faults + long.faults + hoop.faults
        self._columns[tags.SCREENED][unread] = np.nan
        self._columns[tags.SILENT_GAUGES] = np.where(
            solved, thermometers.silent + long.silent + hoop.silent, 0
        )
        unchecked = thermometers.unchecked | long.unchecked | hoop.unchecked
        self._columns[tags.UNCHECKED] = (solved & unchecked).astype(float)

    def _unread(self, rows: Rows) -> Rows:
        """Those of these rows in which nothing was read at all."""
        if not len(rows):
            return rows
        inputs = self._raw.where(rows)
        coded = (reasons(inputs.matrix(LOADS.inputs)) == Missing.LOGGER_CODE).any(axis=1)
        explained = reasons(inputs.matrix(_WAVELENGTHS)).any(axis=1)
        unread: Rows = rows[~inputs.has_any(LOADS.inputs) & ~coded & ~explained]
        return unread
