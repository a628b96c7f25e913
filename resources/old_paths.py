"""Released modules that have moved. Each old path still imports, and gives the very same module."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "acquisition.calibration_table": "acquisition.tables.calibration_table",
    "acquisition.decoder": "acquisition.sentences.decoder",
    "acquisition.fbg_link": "acquisition.links.fbg_link",
    "acquisition.gps": "acquisition.sentences.gps",
    "acquisition.inbox": "acquisition.links.inbox",
    "acquisition.link": "acquisition.links.link",
    "acquisition.load_cases": "acquisition.tables.load_cases",
    "acquisition.mask_editing": "acquisition.sentences.mask_editing",
    "acquisition.masks": "acquisition.sentences.masks",
    "acquisition.nmea": "acquisition.sentences.nmea",
    "acquisition.nmea_link": "acquisition.links.nmea_link",
    "acquisition.sheets": "acquisition.tables.sheets",
    "acquisition.supply_link": "acquisition.links.supply_link",
    "acquisition.switch": "acquisition.links.switch",
    "acquisition.switched_link": "acquisition.links.switched_link",
    "acquisition.text": "acquisition.tables.text",
    "acquisition.transport": "acquisition.links.transport",
    "acquisition.workbook": "acquisition.tables.workbook",
    "app.apart": "app.host.apart",
    "app.awake": "app.host.awake",
    "app.devices": "app.equipment.devices",
    "app.export_rows": "app.history.export_rows",
    "app.logs": "app.host.logs",
    "app.online.live": "app.live",
    "app.passwords": "app.login.passwords",
    "app.predive": "app.equipment.predive",
    "app.saved_secrets": "app.login.saved_secrets",
    "app.site_change": "app.site.site_change",
    "app.site_checks": "app.site.site_checks",
    "app.site_file": "app.site.site_file",
    "app.statistics": "app.history.statistics",
    "app.support": "app.host.support",
    "storage.report_files": "app.reports.report_files",
    "storage.report_pdf": "app.reports.report_pdf",
}


class _Redirection:
    """Python's finder and loader protocols. Nothing is imported until an old path is asked for."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """The default will do, since it is replaced at once."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])


_REDIRECTION = _Redirection()


def keep() -> None:
    """Called by each package that a module has left."""
    if _REDIRECTION not in sys.meta_path:
        sys.meta_path.insert(0, _REDIRECTION)
