"""import and imports."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from riser.errors import Refusal
from riser.times import iso
from ui.cli.devices import confirm_riser_option
from ui.cli.shared import (
    FILE,
    RISER,
    json_option,
    logged_in,
    pairs,
    progress_bar,
    riser_option,
    say_all,
    show,
    with_account,
)

if TYPE_CHECKING:
    from acquisition.files.reading import FileReport
    from app.imports.report import ImportReport

replace_option = click.option(
    "--replace", is_flag=True, help="Replace values that history holds (privileged)."
)


def show_report(report: ImportReport, as_json: bool, most: int = 20) -> None:
    from acquisition.files.span import span_words
    from app.imports.report import rejection_lines

    if as_json:
        click.echo(json.dumps(_data(report), indent=2))
        return
    for file in report.files:
        notes = [span_words(file), *file.notes]
        if unused := [heading for heading, meaning in file.columns.items() if not meaning]:
            notes.append(f"Columns not used: {', '.join(unused)}.")
        say_all(f"{file.name}: {note}" for note in notes if note)
        say_all(rejection_lines(file, most))
    say_all([*report.summary(), f"This is import {report.id}."])


def _data(report: ImportReport) -> dict[str, Any]:
    data = {key: value for key, value in vars(report).items() if not key.endswith("_s")}
    data["moved_by_s"] = report.moved_by_s
    data["rows_read"] = sum(file.rows_read for file in report.files)
    data["rejected"] = report.rejected
    for key in ("time", "first", "last"):
        time_s = getattr(report, f"{key}_s")
        data[f"{key}_utc"] = None if time_s is None else iso(time_s)
    data["files"] = [_file_data(file) for file in report.files]
    return data


def _file_data(file: FileReport) -> dict[str, Any]:
    rejections = [{"sheet": sheet or None, "row": row, "reason": why} for sheet, row, why in file.rejections]
    return vars(file) | {"rejections": rejections}


def _subject(report: ImportReport) -> str:
    if report.moved_by_s:
        return f"(history moved by {report.moved_by_s:+d} s)"
    return ", ".join(file.name for file in report.files)


@click.command("import")
@click.argument("files", type=FILE, nargs=-1, required=True)
@riser_option
@click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="For dates such as 03/04/2026.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="For numbers such as 1,234.")
@click.option(
    "--zone", metavar="ZONE", help="Of times that state none: -03:00, America/Sao_Paulo, GPS. Default: UTC."
)
@click.option("--start", metavar="T", help="The zero of elapsed time, as 2026-03-14T08:00:00Z.")
@click.option(
    "--epoch",
    type=click.Choice(["unix", "1904", "gps", "excel", "excel1904"]),
    help="What times that are numbers count from.",
)
@click.option(
    "--odd-dates",
    type=click.Choice(["keep", "skip", "rollover"]),
    help="For dates that no campaign could have. rollover adds GPS's 1024 weeks.",
)
@click.option("--good", metavar="A,B", help="The entries of a quality column that mean good.")
@click.option(
    "--map",
    "mapped",
    multiple=True,
    metavar="COLUMN=TAG",
    help="Or =time, =quality, =tag, =value. COLUMN= leaves it out.",
)
@click.option("--keep-map", is_flag=True, help="Use these --map names in every later import.")
@click.option("--from-riser", type=RISER, metavar="N", help="Take the columns of RIG_N.")
@click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook, or group of a TDMS file.")
@replace_option
@confirm_riser_option
@json_option
@with_account
def import_files(
    files: tuple[Path, ...],
    number: int,
    mapped: tuple[str, ...],
    keep_map: bool,
    replace: bool,
    confirm_riser: bool,
    as_json: bool,
    **chosen: Any,
) -> None:
    """Import loggers' files and tables: all of them, or nothing.

    NMEA dumps, ENLIGHT peak files, TOA5, LVM, TDMS, Parquet, CSV, TSV, XLS and XLSX are told by content.
    """
    from acquisition.files.reading import ReadOptions
    from app.usecases import identities, imports

    mapping = pairs(mapped, "COLUMN=TAG")
    options = ReadOptions(mapping=mapping, **{key: value for key, value in chosen.items() if value})
    with logged_in() as session, progress_bar("Importing") as progress:
        if confirm_riser:
            identities.confirm(session, files, number)
        use_case = imports.import_replacing if replace else imports.import_files
        report = use_case(session, files, number, options, progress, second_core=True)
        if keep_map:
            imports.keep_mapping(session, imports.kept_mapping(session) | mapping)
    show_report(report, as_json)


@click.group("imports")
def past() -> None:
    """List, show and undo imports."""


@past.command("list")
@json_option
@with_account
def list_imports(as_json: bool) -> None:
    """List every import, merge and move of history, oldest first."""
    from app.usecases import imports

    with logged_in() as session:
        rows = [_data(report) | {"names": _subject(report)} for report in imports.reports(session)]
    show(
        rows,
        as_json,
        ("id", "time_utc", "user", "risers", "names", "seconds", "stored", "undone_by"),
        "Nothing has been imported.",
    )


@past.command("show")
@click.argument("number", metavar="ID", type=int)
@json_option
@with_account
def show_import(number: int, as_json: bool) -> None:
    """Show an import's report, with its rejected rows."""
    from app.usecases import imports

    with logged_in() as session:
        report = next((report for report in imports.reports(session) if report.id == number), None)
    if report is None:
        raise Refusal(f"There is no import {number}.")
    show_report(report, as_json, most=report.rejected)


@past.command()
@click.argument("number", metavar="ID", type=int)
@with_account
def undo(number: int) -> None:
    """Put history back as it was before an import."""
    from app.usecases import imports

    with logged_in() as session, progress_bar("Undoing") as progress:
        imports.undo(session, number, progress)
    click.echo(f"Import {number} was undone.")


COMMANDS = (import_files, past)
