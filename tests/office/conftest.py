"""Here `station`, `admin` and `session` are the office, on PostgreSQL."""

from contextlib import ExitStack

import pytest

from app.station import Station
from app.usecases import accounts, configuration
from tests.harness import PASSWORD
from tests.seats import fleet_site


@pytest.fixture
def fleet(admin):
    """The office, with two risers that have hot spots."""
    configuration.save(admin, fleet_site())
    return admin


@pytest.fixture
def new_seat(admin, clock):
    """Opens another seat of the same office, as `chief`."""
    with ExitStack() as stack:

        def new_seat():
            station = stack.enter_context(Station(admin.station.place, clock))
            return accounts.log_in(station, "chief", PASSWORD)

        yield new_seat


@pytest.fixture
def new_vessel(tmp_path, clock):
    """Makes a SQLite station with the same two risers."""
    with ExitStack() as stack:

        def new_vessel(name="vessel"):
            station = stack.enter_context(Station(tmp_path / name, clock, create=True))
            session, _ = accounts.set_up(station, "chief", PASSWORD)
            configuration.save(session, fleet_site())
            return session

        yield new_vessel
