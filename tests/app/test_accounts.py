import csv
import importlib
import inspect
import pkgutil

import pytest
from python_calamine import CalamineWorkbook

import app.usecases
from app.access import RULES, NotAllowed
from app.login import passwords
from app.station import Station
from app.usecases import accounts, limits
from limits.states import notice
from riser.errors import Refusal
from tests.harness import PASSWORD, edit_riser

USE_CASES = {
    f"{info.name}.{name}": function
    for info in pkgutil.iter_modules(app.usecases.__path__)
    for module in [importlib.import_module(f"app.usecases.{info.name}")]
    for name, function in inspect.getmembers(module, inspect.isfunction)
    if function.__module__ == module.__name__ and not name.startswith("_")
}
# Who may do what, stated apart from the code: a new use case fails the walk until it is listed.
ANYONE = {
    "accounts": "needs_setup set_up log_in recover",
    "limits": "horn_is_due",
    "office": "reach",
    "online": "refresh",
    "archive": "restore_lost is_lost",
}
COMMON = {
    "accounts": "log_out change_password audit_trail export_audit_trail",
    "analysis": "catenary touchdown fatigue motion extremes commissioning integrity "
    "save_report propose_limits has_changed export_stress",
    "archive": "buffer_state evicted_before_s verify export_campaign merge_campaign",
    "configuration": "current versions site_at export_file free_number timeline dating_advice",
    "design": "example copy_example matrix cases export_cases motion tension_rao analyse connection compare",
    "exclusions": "listed",
    "history": "spans span_within available_tags trend statistics export export_risers save_picture check",
    "identities": "known doubts confirm",
    "imports": "kept_mapping keep_mapping preview preview_whole import_files reports",
    "ledger": "ledger export_histogram fleet export_fleet visit_times visits compare_visits fit_transfer "
    "read_transfer_table",
    "limits": "active acknowledge silence log export_log past shelved disabled shelve unshelve",
    "logbook": "add listed close report",
    "plots": "pairs spectrogram views save_view remove_view",
    "first_setup": "write_blank_fleet",
    "memory": "last_source look battery_history download",
    "office": "write_trip watch_folder",
    "notebook": "samples",
    "online": "start serve_history stop live traffic set_connected",
    "support": "write_io_list write_bundle",
    "trials": "ports write_calibration",
}


def names(table):
    return {f"{module}.{name}" for module, each in table.items() for name in each.split()}


def allowed(use_case, session):
    """Past the rule, a call with a stray argument fails before it can do anything."""
    with pytest.raises((NotAllowed, TypeError)) as raised:
        use_case(session, stray=True)
    return raised.type is TypeError


def test_every_use_case_under_every_role(admin, operator):
    assert {f"app.usecases.{name}" for name in USE_CASES} == set(RULES)
    ended = accounts.log_in(admin.station, "chief", PASSWORD)
    accounts.log_out(ended)
    may = [
        {name for name, use_case in USE_CASES.items() if allowed(use_case, s)}
        for s in (ended, operator, admin)
    ]
    assert may == [names(ANYONE), names(ANYONE) | names(COMMON), set(USE_CASES)]


def test_there_is_no_default_account_and_only_one_first_one(station):
    assert accounts.needs_setup(station)
    accounts.set_up(station, "chief", PASSWORD)
    with pytest.raises(Refusal, match="already set up"):
        accounts.set_up(station, "other", PASSWORD)
    stored = b"".join(path.read_bytes() for path in station.folder.glob("rrms.sqlite*"))
    assert PASSWORD.encode() not in stored and b"$argon2id$" in stored


@pytest.mark.parametrize("change", [{"role": "common"}, {"enabled": False}])
def test_the_last_privileged_account_stays(admin, change):
    with pytest.raises(Refusal, match="last privileged"):
        accounts.change_account(admin, "chief", **change)
    assert accounts.log_in(admin.station, "CHIEF", PASSWORD).privileged


def test_disabling_takes_effect_at_once(admin, operator):
    accounts.change_account(admin, "watch", enabled=False)
    with pytest.raises(NotAllowed):
        limits.active(operator)
    with pytest.raises(Refusal, match="disabled"):
        accounts.log_in(admin.station, "watch", PASSWORD)


def test_repeated_failures_are_slowed(admin, clock):
    for _ in range(3):
        with pytest.raises(Refusal, match="Wrong"):
            accounts.log_in(admin.station, "chief", "guess")
    with pytest.raises(Refusal, match="Try again in 2 s"):
        accounts.log_in(admin.station, "chief", PASSWORD)
    clock.elapsed_s += 2
    assert accounts.log_in(admin.station, "chief", PASSWORD).user == "chief"


def test_passwords_change_and_reset(admin, operator):
    with pytest.raises(Refusal, match="current password is wrong"):
        accounts.change_password(operator, "guess", "another one")
    accounts.change_password(operator, PASSWORD, "another one")
    accounts.log_in(admin.station, "watch", "another one")
    accounts.reset_password(admin, "watch", "a third one")
    with pytest.raises(Refusal, match="Wrong"):
        accounts.log_in(admin.station, "watch", "another one")


def test_the_recovery_code_works_once(station):
    _, code = accounts.set_up(station, "chief", PASSWORD)
    _, next_code = accounts.recover(station, "chief", code.lower(), "a new password")
    assert accounts.log_in(station, "chief", "a new password").privileged and next_code != code
    with pytest.raises(Refusal, match="not this installation's"):
        accounts.recover(station, "chief", code, "yet another")


def test_the_audit_trail_has_who_what_from_to_and_when(session, clock):
    edit_riser(session, azimuth_deg=210.0)
    assert tuple(vars(accounts.audit_trail(session)[-1]).values()) == (
        clock.wall(),
        "chief",
        "configuration version 2",
        "riser[1].azimuth_deg",
        "200.0",
        "210.0",
    )


def test_users_text_never_becomes_a_formula(session, tmp_path):
    formula = '=HYPERLINK("x","y")'
    edit_riser(session, name=formula)
    session.station.record([notice(0, "ONLINE", "mode", "Started.")])
    limits.acknowledge(session, ["ONLINE:mode"], formula)
    for export in (limits.export_log, accounts.export_audit_trail):
        export(session, tmp_path / "log.csv")
        export(session, tmp_path / "log.xlsx")
        assert (
            "'" + formula in list(csv.reader((tmp_path / "log.csv").read_text("utf-8-sig").splitlines()))[-1]
        )
        assert (
            formula in CalamineWorkbook.from_path(tmp_path / "log.xlsx").get_sheet_by_index(0).to_python()[-1]
        )


def test_a_password_checked_ahead_counts_only_against_the_hash_in_force(tmp_path):
    with Station(tmp_path, create=True) as station:
        accounts.set_up(station, "chief", PASSWORD)
    with Station(tmp_path) as station:
        session = accounts.log_in(station, "chief", PASSWORD)
        passwords.check_ahead(tmp_path, "Chief", PASSWORD)
        assert accounts.log_in(station, "Chief", PASSWORD).user == "chief"
        accounts.change_password(session, PASSWORD, "another password")
        passwords.check_ahead(tmp_path, "chief", PASSWORD)  # it sees the file without its newest writes
        with pytest.raises(Refusal):
            accounts.log_in(station, "chief", PASSWORD)
