"""Every riser in service, one row each."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from analysis.life import Life
from app.ledger.reading import Account
from app.reports.ledger import ALARMING, VERDICTS, years_text
from limits.checks import level_words
from riser import tags
from riser.config import Riser
from riser.events import SEVERITIES, LimitState
from riser.records import Battery
from riser.report import SIMULATED, Value, finite, percent_text, rounded
from riser.times import iso
from riser.words import joined, say
from storage.ledger import DAY_S

VISIT_EVERY_DAYS = 182  # unless the riser's fatigue settings say otherwise


@dataclass(frozen=True)
class Entry:
    riser: Riser
    now_s: float
    last_s: int | None  # of the last visit
    sensors: dict[str, bool]  # whether each was alive at the end of the last visit
    angle_deg: float | None
    tid: tuple[str, Battery] | None
    limit: LimitState | None
    account: Account | None  # of the worst hot spot
    simulated: bool

    @property
    def due_s(self) -> float | None:
        if self.last_s is None:
            return None
        days = self.riser.fatigue.visit_every_days if self.riser.fatigue else None
        return self.last_s + (days or VISIT_EVERY_DAYS) * DAY_S

    @property
    def overdue(self) -> bool:
        return self.due_s is not None and self.due_s < self.now_s

    @property
    def off_design_deg(self) -> float | None:
        design = self.riser.design
        return self.angle_deg - design.top_angle_deg if design and self.angle_deg is not None else None

    @property
    def verdict(self) -> str:
        return self.account.life.verdict if self.account else "no hot spot"

    @property
    def judged(self) -> Life | None:
        """Too little data, or too many gaps, gives no figure to rank a fleet by."""
        return self.account.life if self.account and self.account.life.judged else None

    @property
    def used(self) -> float | None:
        return self.judged.used if self.judged else None

    @property
    def years_left(self) -> float | None:
        return self.judged.remaining_years if self.judged else None

    @property
    def fatigue_tone(self) -> str:
        if self.verdict in ALARMING:
            return "high"
        return "medium" if self.verdict == "too many gaps" else ""

    @property
    def limit_tone(self) -> str:
        if self.limit is None:
            return ""
        return "high" if self.limit.severity == "high" else "medium"

    @property
    def sensors_tone(self) -> str:
        return "" if all(self.sensors.values()) else "medium"

    @property
    def visit_tone(self) -> str:
        return "medium" if self.overdue else ""

    @property
    def tone(self) -> str:
        """The worst of them."""
        tones = (self.fatigue_tone, self.limit_tone, self.sensors_tone, self.visit_tone)
        return next((tone for tone in ("high", "medium") if tone in tones), "")

    def data(self) -> dict[str, Any]:
        life = self.account and self.account.life
        limit = self.limit
        return {
            "riser": self.riser.number,
            "name": self.riser.name,
            "last_visit_utc": None if self.last_s is None else iso(self.last_s + 1),
            "next_visit_due_utc": None if self.due_s is None else iso(self.due_s),
            "overdue": self.overdue,
            "sensors_alive": sum(self.sensors.values()) if self.sensors else None,
            "sensors": len(self.sensors) or None,
            "dead_sensors": [name for name, alive in self.sensors.items() if not alive],
            "tid": self.tid and self.tid[0],
            "tid_battery_percent": self.tid and self.tid[1].charge_percent,
            "tid_battery_utc": self.tid and iso(self.tid[1].time_s),
            "top_angle_deg": self.angle_deg,
            "design_top_angle_deg": self.riser.design and self.riser.design.top_angle_deg,
            "angle_off_design_deg": self.off_design_deg,
            "worst_limit": limit and {"id": limit.id, "severity": limit.severity, "message": limit.message},
            "hot_spot": self.account and self.account.spot.name,
            "basis": self.account and self.account.spot.basis,
            "verdict": self.verdict,
            "total_damage": life and life.total,
            "life_used": life and life.used,
            "remaining_life_years": life and finite(life.remaining_years),
            "observed_share_of_life": life and life.observed,
            "simulated": self.simulated,
        }


@dataclass(frozen=True)
class Column:
    title: str
    text: Callable[[Entry], str]
    order: Callable[[Entry], Any]  # None goes last
    tone: Callable[[Entry], str] = lambda _: ""  # a cell is coloured only for what it says itself


def _date(time_s: float | None) -> str:
    return "–" if time_s is None else iso(time_s)[:10]


def _fatigue_text(entry: Entry) -> str:
    if entry.account is None:
        return say("no hot spot")
    words = VERDICTS[entry.verdict]
    return say("{}, inferred", words) if entry.account.spot.config.inferred else words


def _fatigue_rank(entry: Entry) -> tuple[int, float]:
    """Worst first: by verdict, then by how fast life is being used."""
    pace = entry.judged.pace if entry.judged else None
    return [*VERDICTS, "no hot spot"].index(entry.verdict), 0 if pace is None else -pace


_PARTS = {
    "MAIN_LOOP": say("Main loop"),
    "REDT_LOOP": say("Redundant loop"),
    "GYRO": say("Gyro"),
    "INTERROGATOR": say("Interrogator"),
    "STRAIN": say("Strain gauges"),
    "HISTORY": say("History"),
}


def _limit_text(entry: Entry) -> str:
    if entry.limit is None:
        return say("none")
    name = tags.split_tag(entry.limit.tag)[1]
    if entry.limit.level == "ageing":
        return joined(": ", [SEVERITIES[entry.limit.severity], say("fatigue")])
    what = tags.TAGS[name].label if name in tags.TAGS else _PARTS.get(name, name)
    return say("{}: {} {}", SEVERITIES[entry.limit.severity], what, level_words(entry.limit.level))


COLUMNS = (
    Column(
        say("Riser"), lambda e: f"{e.riser.number} {e.riser.name}", lambda e: e.riser.number, lambda e: e.tone
    ),
    Column(say("Fatigue"), _fatigue_text, _fatigue_rank, lambda e: e.fatigue_tone),
    Column(say("Life used"), lambda e: percent_text(e.used), lambda e: e.used, lambda e: e.fatigue_tone),
    Column(
        say("Years left"),
        lambda e: years_text(e.years_left),
        lambda e: e.years_left,
        lambda e: e.fatigue_tone,
    ),
    Column(
        say("Angle less design"),
        lambda e: "–" if e.off_design_deg is None else f"{e.off_design_deg:+z.2f}°",
        lambda e: None if e.off_design_deg is None else abs(e.off_design_deg),
    ),
    Column(
        say("Sensors alive"),
        lambda e: say("{} of {}", sum(e.sensors.values()), len(e.sensors)) if e.sensors else "–",
        lambda e: sum(e.sensors.values()) / len(e.sensors) if e.sensors else None,
        lambda e: e.sensors_tone,
    ),
    Column(say("Last visit, UTC"), lambda e: _date(e.last_s), lambda e: e.last_s),
    Column(
        say("Next visit due"),
        lambda e: say("{}, overdue", _date(e.due_s)) if e.overdue else _date(e.due_s),
        lambda e: e.due_s,
        lambda e: e.visit_tone,
    ),
    Column(
        say("TID battery"),
        lambda e: f"{e.tid[1].charge_percent:.0f}%" if e.tid else "–",
        lambda e: e.tid[1].charge_percent if e.tid else None,
    ),
    Column(
        say("Worst limit"),
        _limit_text,
        lambda e: list(SEVERITIES).index(e.limit.severity) if e.limit else None,
        lambda e: e.limit_tone,
    ),
)


def sheet(found: list[Entry]) -> tuple[list[str], list[list[Value]]]:
    """With numbers as numbers, for a spreadsheet."""
    header = [
        say("Riser"),
        say("Name"),
        say("Fatigue"),
        say("Hot spot"),
        say("Life used, %"),
        say("Years left"),
        say("Time with data, % of the life so far"),
        say("Top angle, deg"),
        say("Angle less design, deg"),
        say("Sensors alive"),
        say("Sensors"),
        say("Last visit, UTC"),
        say("Next visit due"),
        say("TID battery, %"),
        say("Worst limit"),
        say("Data"),
    ]

    def percent(share: float | None) -> float | None:
        return None if share is None else rounded(100 * share, 4)

    rows: list[list[Value]] = [
        [
            e.riser.number,
            e.riser.name,
            _fatigue_text(e),
            e.account.spot.label if e.account else None,
            percent(e.used),
            None if e.years_left is None else rounded(max(0, e.years_left), 1),
            percent(e.account.life.observed) if e.account else None,
            rounded(e.angle_deg, 2),
            rounded(e.off_design_deg, 2),
            sum(e.sensors.values()) if e.sensors else None,
            len(e.sensors) or None,
            _date(e.last_s) if e.last_s else None,
            _date(e.due_s) if e.last_s else None,
            e.tid[1].charge_percent if e.tid else None,
            e.limit.message if e.limit else None,
            SIMULATED if e.simulated else None,
        ]
        for e in found
    ]
    return header, rows
