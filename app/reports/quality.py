"""What every report says of its data: what was screened, excluded, recalibrated or damaged."""

from dataclasses import dataclass, field

import numpy as np

from app.site.calibrations import Calibrations
from riser import tags
from riser.records import Exclusion
from riser.report import Plot, Section, Table, Value
from riser.samples import Block
from riser.screening.tally import SILENT, Finding, Tally
from riser.timeline import gauges_of, mounting_of
from riser.times import iso, readable
from riser.words import say

NEEDS = ("AXIAL_STRESS", *tags.SCREENING_STAMPS)
_VERSIONS = ((tags.CONFIG_VERSION, gauges_of), (tags.ANGLES_VERSION, mounting_of))
_LISTED_TIMES = 3
_LISTED_CHANGES = 20


@dataclass
class Quality:
    """Fed an interval's blocks in order."""

    calibrations: Calibrations
    excluded: list[Exclusion]
    tally: Tally = field(default_factory=Tally)
    unscreened_s: int = 0
    outdated_s: int = 0  # computed with another calibration than its date gives
    changes_s: set[int] = field(default_factory=set)
    damage: list[str] = field(default_factory=list)
    _last_kinds: dict[str, float] = field(default_factory=dict)

    def feed(self, block: Block) -> None:
        self.tally.feed(block)
        self.unscreened_s += int((np.isnan(block[tags.SCREENED]) & ~np.isnan(block["AXIAL_STRESS"])).sum())
        outdated = np.zeros(len(block), bool)
        for stamp, aspect in _VERSIONS:
            made = ~np.isnan(block[stamp])
            if not made.any():
                continue
            seconds = block.seconds[made]
            kinds = self.calibrations.kinds(aspect, block[stamp][made])
            changed = np.diff(kinds, prepend=self._last_kinds.get(stamp, kinds[0])) != 0
            self.changes_s.update(seconds[changed].tolist())
            self._last_kinds[stamp] = kinds[-1]
            if self.calibrations.earlier:
                outdated[made] |= kinds != self.calibrations.kinds(
                    aspect, self.calibrations.versions_at(seconds)
                )
        self.outdated_s += int(outdated.sum())

    @property
    def doubts(self) -> list[str]:
        """All but the screened readings, which have a table."""
        counted = (
            (
                self.tally.unchecked_s,
                say("Unchecked: in {} {second|seconds}, too few gauges agreed to vote on the others."),
            ),
            (
                self.unscreened_s,
                say(
                    "{} {second|seconds} of stress {was|were} never screened. Reprocess those that have"
                    " readings."
                ),
            ),
            (
                self.outdated_s,
                say(
                    "{} {second was|seconds were} computed with another calibration than {its|their} "
                    "date gives. Reprocess {it|them}."
                ),
            ),
        )
        return [*self.damage, *(say(template, count) for count, template in counted if count)]

    @property
    def warnings(self) -> list[str]:
        return [*(finding.sentence for finding in self.tally.findings), *self.doubts]

    def section(self) -> Section:
        findings = self.tally.findings
        changes_s = sorted(self.changes_s)
        items: list[Table | Plot | str] = [*self.doubts]
        if findings:
            header = [say("Left out of the results"), say("Reason"), say("Seconds"), say("Episodes"), "UTC"]
            items.append(Table(header, [_finding_row(finding) for finding in findings]))
        if self.excluded:
            header = [say("Excluded from, UTC"), say("To, UTC"), say("Reason"), say("User")]
            items.append(
                Table(
                    header,
                    [(readable(e.start_s), readable(e.end_s), e.reason, e.user) for e in self.excluded],
                )
            )
        items += [
            say("The calibration changes at {} UTC. No cycle is counted across it.", readable(second))
            for second in changes_s[:_LISTED_CHANGES]
        ]
        data = {
            "screened": [finding.data() for finding in findings if finding.reason != SILENT],
            "silent_gauges": [finding.data() for finding in findings if finding.reason == SILENT],
            "unchecked_s": self.tally.unchecked_s,
            "excluded": [exclusion_data(each) for each in self.excluded],
            "calibration_changes_utc": [iso(second) for second in changes_s],
            "damaged": self.damage,
        }
        return Section(
            say("Data quality"), items or [say("No reading was screened, and no interval excluded.")], data
        )


def exclusion_data(exclusion: Exclusion) -> dict[str, object]:
    return {
        "id": exclusion.id,
        "riser": exclusion.riser,
        "from_utc": iso(exclusion.start_s),
        "to_utc": iso(exclusion.end_s),
        "reason": exclusion.reason,
        "user": exclusion.user,
        "time_utc": iso(exclusion.time_s),
        "removed_by": exclusion.removed_by or None,
    }


def _finding_row(finding: Finding) -> list[Value]:
    times = [
        readable(first_s) if first_s == last_s else f"{readable(first_s)} – {readable(last_s)}"
        for first_s, last_s in finding.episodes[:_LISTED_TIMES]
    ]
    if finding.episode_count > _LISTED_TIMES:
        times.append(f"… {readable(finding.last_s)}")
    return [finding.what, finding.why, finding.seconds, finding.episode_count, "; ".join(times)]
