import pytest

from app.site.site_file import document_of
from app.usecases import configuration, trials
from riser.errors import Refusal
from simulator.simulation import demo_site
from tests.harness import REFERENCE, edit_riser

TEXT = (REFERENCE / "site.toml").read_text()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("azimuth_deg = 200.0", "", r"riser\[1\].azimuth_deg: is required"),
        ("azimuth_deg = 200.0", "azimuth_deg = 400", "azimuth_deg: must be at most 360"),
        ("misalignment_deg", "misalignement_deg", "misalignement_deg: is not a known key"),
        ("wall_mm = 25.0", "wall_mm = 250.0", "pipe.wall_mm: must be less than half"),
        ("= 207.0", "= 207000.0", "youngs_modulus_gpa: must be at most"),
        ("[1464.5, 1471.5]", "[1464.5, 1473.0]", "L1 and L2 overlap"),
        ("zero_nm = 1468.0", "zero_nm = nan", r"gratings\[L1\].zero_nm: must be a number"),
        ("{roll},{pitch}", "{roll}", "imu.mask: the mask has no field for pitch"),
        ("tcp://127.0.0.1:10111", "tcp://127.0.0.1", "imu.source: .* is not a serial port"),
        ("hh = 5000.0", "hh = 4000.0", "h must be below hh"),
        ('"AXIAL_TENSION"', '"AXIAL_TENSON"', "Did you mean AXIAL_TENSION"),
        ("[gps]", "[gps", "not valid TOML"),
    ],
)
def test_a_bad_file_is_refused_whole_naming_the_key_and_the_reason(session, tmp_path, old, new, words):
    (tmp_path / "site.toml").write_text(TEXT.replace("PO-01", "changed").replace(old, new))
    with pytest.raises(Refusal, match=words):
        configuration.import_file(session, tmp_path / "site.toml")
    assert (configuration.current(session)[1].name, len(configuration.versions(session))) == ("PO-01", 1)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_saved_by_notepad(admin, tmp_path, encoding):
    (tmp_path / "site.toml").write_text(TEXT.replace("production", "produção"), encoding, newline="\r\n")
    assert configuration.import_file(admin, tmp_path / "site.toml")[1].function == "produção"


def test_an_exported_site_imports_as_the_same(admin, office, tmp_path):
    configuration.save(admin, demo_site())
    configuration.export_file(admin, tmp_path / "site.toml")
    assert configuration.import_file(office, tmp_path / "site.toml") == demo_site()


def test_an_edit_made_on_an_old_copy_is_refused(session):
    old = session.station.site[1]
    edit_riser(session, name="first")
    with pytest.raises(Refusal, match="changed elsewhere"):
        configuration.save_riser(session, document_of(old) | {"name": "second"}, old)


@pytest.mark.parametrize("form", ["csv", "xlsx", "brazilian"])
def test_a_calibration_table_keeps_every_digit(session, tmp_path, form):
    gratings = document_of(session.station.site[1].fbg.main)["gratings"]
    gratings[-1]["polynomial_c"] = [20.0, 35.7123456789012, -1.23456789012345e-05, 0.5]
    path = tmp_path / ("table.xlsx" if form == "xlsx" else "table.csv")
    trials.write_calibration(session, path, gratings)
    if form == "brazilian":
        path.write_text(path.read_text("utf-8-sig").replace(",", ";").replace(".", ","), "cp1252")
    assert trials.read_calibration(session, path) == gratings


def test_a_stray_byte_among_utf_8_is_refused_instead_of_garbling_every_accent(admin, tmp_path):
    (tmp_path / "site.toml").write_bytes(b"# \xe9\n" + TEXT.replace("production", "produção").encode())
    with pytest.raises(Refusal, match="row 1: two encodings"):
        configuration.import_file(admin, tmp_path / "site.toml")
