"""What History reads besides its curves. No Qt here."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from app.access import Session
from app.history.statistics import Statistics
from app.usecases import exclusions, history, limits, logbook
from riser import tags
from riser.envelope import Envelope
from riser.events import LimitEvent, LogFilter
from riser.logbook import Note
from riser.records import Exclusion
from riser.screening import marks
from riser.words import say
from ui.desktop.desk import Desk
from ui.desktop.vocabulary import riser_title
from ui.desktop.widgets.pickers import Trace, by_riser

Catalogue = tuple[dict[int, tuple[str, list[str]]], dict[int, tuple[int, int]]]
_MOST_EVENTS = 500
_STAMPS = (tags.ORIGIN, tags.SCREENED, tags.REDUNDANT_GRATINGS)


def catalogue_of(desk: Desk) -> Catalogue:
    """Each riser's title and tags, configured or only in history, and the spans of those that have data."""
    site = desk.snapshot.site
    spans = history.spans(desk.session)
    numbers = sorted({*spans, *(riser.number for riser in site.riser)})
    return {n: (riser_title(site, n), history.available_tags(desk.session, n)) for n in numbers}, spans


@dataclass
class Details:
    """What is shown around the curves. Envelopes are by the riser's number."""

    statistics: dict[Trace, Statistics] = field(default_factory=dict)
    origins: dict[int, Envelope] = field(default_factory=dict)
    screened: dict[int, Envelope] = field(default_factory=dict)
    redundant: dict[int, Envelope] = field(default_factory=dict)
    events: list[LimitEvent] = field(default_factory=list)
    exclusions: list[Exclusion] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def remarks_at(self, time_s: float, reach_s: float) -> list[str]:
        """What a reader should know of this moment. A note or a limit counts within `reach_s` of it."""
        notes = [note for note in self.notes if abs(note.time_s - time_s) <= reach_s]
        remarks = [say("Note by {}: {}", note.user, note.text) for note in notes[:2]]
        remarks += [say("Excluded: {}", e.reason) for e in self.exclusions if e.start_s <= time_s < e.end_s]
        for stamps in self.screened.values():
            if faults := _stamp_at(stamps, time_s):
                remarks.append(say("Screened: {}", marks.described(faults)))
        for stamps in self.redundant.values():
            if bits := _stamp_at(stamps, time_s):
                remarks.append(say("From the redundant loop: {}", ", ".join(tags.redundant_gratings(bits))))
        events = [event for event in self.events if abs(event.time_s - time_s) <= reach_s]
        return remarks + [event.message for event in events[:1]]


def _stamp_at(stamps: Envelope, time_s: float) -> float:
    step = int((time_s - stamps.start_s) // stamps.step_s)
    return float(stamps.high[step]) if 0 <= step < len(stamps.table) and stamps.high[step] > 0 else 0.0


def details_of(session: Session, traces: Sequence[Trace], interval_s: tuple[float, float]) -> Details:
    risers = by_riser(traces)
    details = Details(notes=logbook.listed(session, interval_s[0], interval_s[1] + 1, risers))
    for number, names in risers.items():
        figures = history.statistics(session, number, names, *interval_s)
        details.statistics |= {(number, name): each for name, each in figures.items()}
        stamps = history.trend(session, number, _STAMPS, *interval_s)
        details.origins[number] = stamps[tags.ORIGIN]
        details.screened[number] = stamps[tags.SCREENED]
        details.redundant[number] = stamps[tags.REDUNDANT_GRATINGS]
        details.events += limits.log(
            session, LogFilter(*interval_s, number, newest=_MOST_EVENTS, kinds=("raised",))
        )
        details.exclusions += exclusions.listed(session, number)
    return details
