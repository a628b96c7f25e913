"""Generated sequences of operations. After each, the ledger must equal a count from scratch.

That count shares no code with the ledger: it is the `rainflow` package on every sample that there has been.
`RRMS_SEQUENCES=100` runs more of them.
"""

import os

import numpy as np
import pytest
import rainflow
from pytest import approx

from app.ledger.spots import method_of
from app.site.calibrations import calibrations_of
from app.site.dating import Dating
from app.station import Station
from app.usecases import accounts, analysis, archive, configuration, exclusions, history, imports
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Refusal
from riser.fast import at_own_rate, seconds_of
from riser.samples import overlay
from tests.harness import PASSWORD, edit_riser, edited, stored, watching
from tests.ledgers import BASIS, DAY, MIDNIGHT, TOUCHDOWN, WELD, bring, evict, sea_file, spots, sums

LATER = 4e9


def miner(stress_mpa):
    """Curve D with cathodic protection, up to 25 mm."""
    total = 0.0
    for size, cycles in rainflow.count_cycles([stress_mpa[0], *stress_mpa]):  # it needs three points
        steep = size**3 / 10**11.764
        total += cycles * (steep if steep >= 1e-6 else size**5 / 10**15.606)
    return total


class Story:
    """Each eviction starts an era some days on, and changes touch only the era at hand."""

    def __init__(self, session, office, folder, seed):
        self.session = session
        self.office = office
        self.folder = folder
        self.random = np.random.default_rng(seed)
        self.era_s = MIDNIGHT
        self.evicted = []  # the samples that only the ledger remembers
        self.excluded = {}
        self.undoable = []
        self.removable = []
        self.scf = 1.0
        edit_riser(session, fatigue=BASIS)
        self.change_the_method()
        configuration.save(office, session.station.site)

    def span(self):
        start_s = self.era_s + int(self.random.choice([0, 3600, -DAY])) + int(self.random.integers(-300, 60))
        return start_s, start_s + int(self.random.integers(20, 400))

    def a_file(self):
        start_s, end_s = self.span()
        return sea_file(self.folder, start_s, end_s - start_s)

    def a_path(self):
        return self.folder / f"{self.random.integers(1e9)}.rrms"

    def acquire(self):
        with watching(self.session, self.session.station.site) as watch:
            watch.run(int(self.random.integers(4, 9)))

    def import_a_file(self):
        self.undoable.append(bring(self.session, self.a_file()))

    def merge(self):
        path = self.a_path()
        bring(self.office, self.a_file())
        archive.export_campaign(self.office, path, [1], self.era_s - 2 * DAY, self.era_s + DAY)
        self.undoable.append(archive.merge_campaign(self.session, path).id)

    def undo(self):
        if self.undoable:
            imports.undo(self.session, self.undoable.pop(self.random.integers(len(self.undoable))))

    def exclude(self):
        span = self.span()
        number = exclusions.add(self.session, 1, *span, "ROV").id
        self.excluded[number] = span
        self.removable.append(number)

    def include_again(self):
        if self.removable:
            number = self.removable.pop()
            exclusions.remove(self.session, number)
            del self.excluded[number]

    def move(self):
        by_s = int(self.random.choice([-7200, 1000]))
        self.undoable.append(history.move(self.session, 1, *self.span(), by_s).id)

    def reprocess(self):
        wall_mm = float(self.random.uniform(20, 30))
        site = edited(
            self.session.station.site, lambda site: site["riser"][0]["pipe"].update(wall_mm=wall_mm)
        )
        configuration.save(self.session, site, Dating(self.span()[0]))
        history.reprocess(self.session, 1, -np.inf, np.inf)

    def change_the_method(self):
        self.scf = 1 + self.random.random()
        edit_riser(self.session, hot_spot=[WELD | {"scf": self.scf, "thickness_mm": 25}, TOUCHDOWN])

    def evict(self):
        before = sums(self.session)
        self.evicted.append(stored(self.session))
        evict(self.session)
        assert not len(stored(self.session).between(0, self.era_s + DAY))
        assert sums(self.session) == approx(before, rel=1e-9)
        self.era_s += 5 * DAY
        self.undoable.clear()
        self.removable.clear()

    def send_a_campaign(self):
        path = self.a_path()
        archive.export_campaign(self.session, path, [1])
        with Station(path.with_suffix(""), self.session.station.clock, create=True) as station:
            ashore = accounts.set_up(station, "engineer", PASSWORD)[0]
            configuration.save(ashore, self.session.station.site)
            archive.merge_campaign(ashore, path)
            assert sums(ashore) == approx(sums(self.session), rel=1e-9)

    def restore_a_backup(self):
        path = self.a_path()
        archive.back_up(self.session, path)
        bring(self.session, self.a_file())  # which the backup does not have
        archive.restore(self.session, path)
        self.session = accounts.log_in(self.session.station, "chief", PASSWORD)

    def from_scratch(self):
        """The damage at the worst of 16 angles, and the seconds with data."""
        block = overlay([*self.evicted, stored(self.session)])
        usable = np.isfinite(block["AXIAL_STRESS"])
        for start_s, end_s in self.excluded.values():
            usable &= (block.seconds < start_s) | (block.seconds >= end_s)
        block = block.where(usable)
        if not len(block):
            return 0, 0
        seconds = len(block)
        block = at_own_rate(block, ["AXIAL_STRESS", "MAX_BENDING_STRESS", "BENDING_DIR", tags.CONFIG_VERSION])
        calibrations = calibrations_of(self.session.station, 1)
        versions = block[tags.CONFIG_VERSION].tolist()
        walls_mm = {version: calibrations.riser_of(version).pipe.wall_mm for version in set(versions)}
        recalibrated = np.diff([walls_mm[version] for version in versions]) != 0
        cuts = np.flatnonzero((np.diff(seconds_of(block)) > 1) | recalibrated) + 1
        damages = []
        for angle_deg in np.arange(16) * 22.5:
            bending_mpa = block["MAX_BENDING_STRESS"] * np.cos(np.radians(angle_deg - block["BENDING_DIR"]))
            stress_mpa = self.scf * (block["AXIAL_STRESS"] + bending_mpa)
            damages.append(sum(miner(part.tolist()) for part in np.split(stress_mpa, cuts)))
        return max(damages), seconds

    def check(self):
        weld, touchdown = spots(self.session, LATER)
        damage, seconds = self.from_scratch()
        assert weld["measured_damage"] == approx(damage, rel=2e-3, abs=0)
        assert weld["covered_s"] == seconds
        if seconds and not self.evicted:
            method = method_of(self.session.station.site[1], "Touchdown", {})
            counted = analysis.fatigue(self.session, Scope(1), method).data
            assert touchdown["measured_damage"] == approx(counted["damage"], rel=2e-3, abs=0)


OPERATIONS = (
    *[Story.import_a_file] * 3,
    Story.acquire,
    Story.merge,
    Story.undo,
    Story.exclude,
    Story.exclude,
    Story.include_again,
    Story.move,
    Story.reprocess,
    Story.change_the_method,
    Story.evict,
    Story.send_a_campaign,
    Story.restore_a_backup,
)


@pytest.mark.parametrize("seed", range(int(os.environ.get("RRMS_SEQUENCES", 3))))
def test_any_sequence_of_operations_equals_a_count_from_scratch(session, office, tmp_path, seed):
    story = Story(session, office, tmp_path, seed)
    refused = []
    for operation in [Story.import_a_file, Story.import_a_file, *story.random.permutation(OPERATIONS)]:
        print(operation.__name__)
        try:
            operation(story)
        except Refusal as refusal:  # such as a move of an empty interval; it must change nothing
            refused.append((operation, str(refusal)))
        story.check()
    assert {operation for operation, _ in refused} <= {Story.move, Story.undo, Story.exclude}, refused
