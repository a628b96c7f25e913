"""The verdict that a report opens with, drawn from its sections' own results."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from analysis.design_envelope import EXTREMES
from riser import tags
from riser.config import Riser
from riser.report import Section, Verdict
from riser.words import say

Data = Mapping[str, Any]
_RANK = {"good": 0, "doubtful": 1, "bad": 2}


def of(kind: str, riser: Riser, section: Section) -> Verdict:
    verdict = _JUDGES[kind](riser, section.data)
    return replace(verdict, open_items=[*verdict.open_items, *section.data.get("warnings", ())])


def overall(riser: Riser, sections: Mapping[str, Section]) -> Verdict:
    """As bad as the worst of its parts, which come first among the reasons."""
    parts = []
    missing = []
    cautions: list[str] = []
    for kind, section in sections.items():
        if "unavailable" in section.data:
            missing.append(say("{}: {}", section.title, section.items[0]))
        elif kind == "motion":  # it has no pass mark
            cautions += section.data["warnings"]
        elif kind in _JUDGES:
            parts.append((section.title, of(kind, riser, section)))
    parts.sort(key=lambda part: -_RANK[part[1].tone])
    reasons = [say("{}: {}.", title, verdict.headline) for title, verdict in parts]
    open_items = [*(item for _, verdict in parts for item in verdict.open_items), *cautions, *missing]
    tone = parts[0][1].tone if parts else "doubtful"
    if tone == "bad":
        return Verdict(say("This riser needs attention"), tone, reasons, open_items)
    if tone == "doubtful" or missing:
        return Verdict(
            say("Nothing is beyond design, but not all could be judged"), "doubtful", reasons, open_items
        )
    return Verdict(say("Within design, in all that was checked"), tone, reasons, open_items)


def _touchdown(riser: Riser, data: Data) -> Verdict:
    reason = say(
        "The mean top angle puts it {:+.1f} ± {:.1f} m beyond the design point.",
        data["along_m"],
        data["uncertainty_m"],
    )
    if data["box"] == "inside":
        return Verdict(say("The touchdown point is inside its target box"), "good", [reason])
    if data["box"] == "outside":
        return Verdict(say("The touchdown point is outside its target box"), "bad", [reason])
    if data["box"]:
        return Verdict(say("The touchdown point is on the edge of its target box"), "doubtful", [reason])
    return Verdict(say("No verdict: no target box is set"), "doubtful", [reason])


def _fatigue(riser: Riser, data: Data) -> Verdict:
    if data["damage"] is None:
        return Verdict(say("No verdict: the interval has no stress to count"), "doubtful")
    life_years = data["life_years"]
    reasons = [say("Damage {:.3g} in {:.3g} h of data.", data["damage"], data["covered_s"] / 3600)]
    if life_years is not None:
        reasons.append(say("If these conditions lasted, the life would be {:.4g} years.", life_years))
    if data["basis"] == "inferred":
        reasons.append(say("The stress is inferred, not measured."))
    if data["broken_up"]:
        return Verdict(say("No verdict: the data has too many gaps"), "doubtful", reasons)
    if riser.fatigue is None:
        advice = say("Enter the installation date and the design life under Setup, Fatigue.")
        return Verdict(say("No verdict: the riser has no design life"), "doubtful", reasons, [advice])
    needed_years = riser.fatigue.design_life_years * riser.fatigue.dff
    reasons.append(
        say("The design life times its factor is {:g} years. The ledger judges the whole life.", needed_years)
    )
    if life_years is not None and life_years < needed_years:
        return Verdict(say("In this interval, life was used faster than designed"), "bad", reasons)
    return Verdict(say("In this interval, life was used no faster than designed"), "good", reasons)


def _envelope(riser: Riser, data: Data) -> Verdict:
    compared = [each for each in data["extremes"] if each["design"] is not None]
    if not compared:
        return Verdict(say("No verdict: there are no design values to compare with"), "doubtful")
    beyond = [_beyond_text(each) for each in compared if each["beyond_design"]]
    if beyond:
        return Verdict(say("The design envelope was exceeded"), "bad", beyond)
    reason = say("All {} measured extremes are within those of normal operation.", len(compared))
    return Verdict(say("Within the design envelope"), "good", [reason])


def _beyond_text(entry: Data) -> str:
    extreme = next(each for each in EXTREMES if each.key == entry["extreme"])
    return say(
        "At {}, {:.4g} was measured against a design value of {:.4g} ({}).",
        entry["time_utc"],
        entry["value"],
        entry["design"],
        say("{}, {}", extreme.label, tags.TAGS[extreme.tag].unit),
    )


def _motion(riser: Riser, data: Data) -> Verdict:
    reasons = [
        say(
            "{}: significant amplitude {:.3g} {}, Tz {:.1f} s.",
            tags.TAGS[name].label,
            each["significant_amplitude"],
            tags.TAGS[name].unit,
            each["tz_s"],
        )
        for name, each in data["tags"].items()
        if each["tz_s"]
    ]
    if not reasons:
        return Verdict(say("No motion could be measured"), "doubtful")
    return Verdict(say("Motion was measured; it has no pass mark"), "good", reasons)


def _commissioning(riser: Riser, data: Data) -> Verdict:
    failed = [say("{}: {}", each["name"], each["detail"]) for each in data["checks"] if not each["passed"]]
    reason = say("{} of {} checks passed.", len(data["checks"]) - len(failed), len(data["checks"]))
    if failed:
        return Verdict(say("Commissioning failed"), "bad", [reason], failed)
    return Verdict(say("Commissioning passed"), "good", [reason])


def _limits(riser: Riser, data: Data) -> Verdict:
    high = [each for each in data["raised"] if each["severity"] == "high"]
    excluded = [each for each in high if each["excluded"]]
    items = data["open_logbook_items"]
    if excluded:
        headline = say(
            "Limits of high severity raised: {}, of which {} in excluded time", len(high), len(excluded)
        )
        return Verdict(headline, "bad", open_items=items)
    if high:
        return Verdict(say("Limits of high severity raised: {}", len(high)), "bad", open_items=items)
    return Verdict(say("No limit of high severity was raised"), "good", open_items=items)


_JUDGES: dict[str, Callable[[Riser, Data], Verdict]] = {
    "touchdown": _touchdown,
    "fatigue": _fatigue,
    "envelope": _envelope,
    "motion": _motion,
    "commissioning": _commissioning,
    "limits": _limits,
    "ledger": lambda _, data: Verdict(**data["verdict"]),
}
