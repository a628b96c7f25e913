"""An import shared with a second process, and the ledger that it counts on the way."""

import multiprocessing

import pytest
from sqlalchemy import select

from app.host.helper import Helper
from app.ledger import upkeep
from app.ledger.counting import Counter
from app.site.dating import Dating
from app.usecases import configuration, exclusions, imports, limits
from riser.errors import Cancelled
from storage import ledger
from storage.schema import ledger_hour
from tests.harness import edit_riser, edited, stored
from tests.ledgers import BASIS, DAY, MIDNIGHT, TOUCHDOWN, WELD, bring, sea_file, sums

HOURS = 8


@pytest.fixture
def helpers(monkeypatch):
    """Each is started for a file of any size, and is ready before the file is read."""
    started = []

    def ready_helper(module):
        started.append(Helper(module))
        started[-1].started.result(60)
        return started[-1]

    monkeypatch.setattr("app.imports.files.Helper", ready_helper)
    monkeypatch.setattr("app.imports.files._WORTH_A_PROCESS_BYTES", 0)
    monkeypatch.setattr("os.cpu_count", lambda: 2)
    return started


def with_a_past(session, folder):
    """A dated calibration, an exclusion, and an hour that holds samples already."""
    edit_riser(session, fatigue=BASIS, hot_spot=[WELD, TOUCHDOWN])
    bring(session, sea_file(folder, MIDNIGHT + 7000, 400, size=2))
    thinner = edited(session.station.site, lambda site: site["riser"][0]["pipe"].update(wall_mm=22))
    configuration.save(session, thinner, Dating(MIDNIGHT + 4000))
    exclusions.add(session, 1, MIDNIGHT + 100, MIDNIGHT + 200, "ROV")


def outcome(session, report):
    block = stored(session)
    samples = {tag: values.tobytes() for tag, values in block.columns.items() if "VERSION" not in tag}
    events = [(event.time_s, event.id, event.event) for event in limits.log(session)]
    return block.seconds.tolist(), samples, sums(session), events, report.stored, report.conflicts


@pytest.mark.parametrize("helper_dies", [False, True])
def test_two_cores_store_what_one_does(session, office, tmp_path, helpers, helper_dies):
    def progress(share):
        if helper_dies and share > 0.45:
            for process in set(multiprocessing.active_children()) - others:
                process.kill()

    others = set(multiprocessing.active_children())
    configuration.save(office, session.station.site)
    with_a_past(session, tmp_path)
    with_a_past(office, tmp_path)
    path = sea_file(tmp_path, MIDNIGHT, HOURS * 3600, step_s=2, size=8)
    shared = imports.import_files(session, [path], 1, progress=progress, second_core=True)
    alone = imports.import_files(office, [path], 1)
    assert outcome(session, shared) == outcome(office, alone)
    assert alone.conflicts > 0 and alone.limits_raised > 0
    assert helper_dies or helpers[0].helped >= 3
    assert set(multiprocessing.active_children()) == others


def test_a_cancelled_import_leaves_no_process_and_no_file(session, tmp_path, helpers):
    def cancel(share):
        if share > 0.45:
            raise Cancelled

    others = set(multiprocessing.active_children())
    with pytest.raises(Cancelled):
        path = sea_file(tmp_path, MIDNIGHT, HOURS * 3600, step_s=10)
        imports.import_files(session, [path], 1, progress=cancel, second_core=True)
    assert set(multiprocessing.active_children()) == others
    assert not len(stored(session)) and not list(session.station.folder.glob(".rrms-scratch*"))


def test_an_import_reads_no_hour_back_for_the_ledger_and_counts_as_if_it_had(session, tmp_path, monkeypatch):
    def pieces():
        with session.station.database.read() as connection:
            return ledger.pieces(connection, 1, MIDNIGHT, MIDNIGHT + DAY)

    with_a_past(session, tmp_path)
    with monkeypatch.context() as patch:
        patch.delattr(Counter, "count")
        bring(session, sea_file(tmp_path, MIDNIGHT, 3 * 3600))
    on_the_way = pieces()
    with session.station.database.write() as connection:
        ledger.forget_hours(connection, 1, connection.scalars(select(ledger_hour.c.start_s)).all())
    assert not pieces()
    upkeep.after_change(session.station)
    assert len(on_the_way) == 6 and pieces() == on_the_way


def test_an_exclusion_made_during_an_import_is_counted(session, tmp_path):
    def exclude_at_the_end(share):
        if share == 1 and not made:
            made.append(exclusions.add(session, 1, MIDNIGHT + 100, MIDNIGHT + 200, "ROV"))

    made = []
    edit_riser(session, fatigue=BASIS, hot_spot=[WELD])
    imports.import_files(session, [sea_file(tmp_path, MIDNIGHT, 600)], 1, progress=exclude_at_the_end)
    assert sums(session)[1] == 500
