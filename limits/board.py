"""The active limits as an operator needs them: live apart from past, and a flood folded under its cause."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from limits.states import urgency, worst_first
from riser import tags
from riser.config import Site
from riser.events import LimitState
from riser.words import say

TOGETHER_S = 10  # timeouts that begin this close have one cause
_BEFORE_ITS_CAUSE_S = 5  # a consequence can be raised first, since each check counts its own samples
_NO_RESULT = ("too_few_pairs", "no_temperature")


@dataclass(frozen=True)
class Entry:
    """One line of the list. In a flood, `head` sums up `limits`, whose first is the cause where one is."""

    head: LimitState
    limits: tuple[LimitState, ...]

    @property
    def ids(self) -> list[str]:
        return [state.id for state in self.limits]

    @property
    def is_flood(self) -> bool:
        return len(self.limits) > 1


@dataclass(frozen=True)
class Board:
    entries: tuple[Entry, ...] = ()  # live and not shelved, worst first
    in_condition: int = 0
    returned: int = 0  # and not acknowledged; notices are not counted
    past: int = 0  # limits that imported data raised, and nobody has reviewed


def board_of(states: Collection[LimitState], shelved: Collection[str], site: Site) -> Board:
    live = [state for state in states if not state.imported and state.id not in shelved]
    return Board(
        tuple(sorted(_folded(live, site), key=lambda entry: urgency(entry.head))),
        sum(state.in_condition for state in live),
        sum(not state.in_condition and state.severity != "low" for state in live),
        sum(state.imported and not state.acknowledged for state in states),
    )


def _folded(states: Sequence[LimitState], site: Site) -> Iterator[Entry]:
    """A range limit is never folded: it tells of the riser, whatever the instruments do."""
    left = {state.id: state for state in states}
    causes = list(_together(state for state in states if state.level == "timeout"))
    causes += [[state] for level in ("lost", "broken") for state in states if state.level == level]
    for cause in causes:
        if cause[0].id not in left:
            continue
        members = [left.pop(state.id) for state in cause]
        own = [state for state in left.values() if any(_follows(state, each) for each in cause)]
        members += [left.pop(state.id) for state in own]
        yield Entry(_head(members, len(cause), site), tuple(members))
    yield from (Entry(state, (state,)) for state in left.values())


def _together(timeouts: Iterable[LimitState]) -> Iterator[list[LimitState]]:
    group: list[LimitState] = []
    for state in sorted(timeouts, key=lambda each: (each.raised_s, each.id)):
        if group and state.raised_s - group[0].raised_s > TOGETHER_S:
            yield group
            group = []
        group.append(state)
    if group:
        yield group


def _follows(state: LimitState, cause: LimitState) -> bool:
    """What began earlier, or outlasts the cause, has a cause of its own."""
    number, name = tags.split_tag(state.tag)
    cause_number, cause_name = tags.split_tag(cause.tag)
    if number is None or number != cause_number or state.raised_s < cause.raised_s - _BEFORE_ITS_CAUSE_S:
        return False
    if state.in_condition and not cause.in_condition:
        return False
    if cause_name in ("INTERROGATOR", "SWITCH"):
        return state.level in ("lost", "broken", "faulty", *_NO_RESULT)
    of_its_loop = state.level == "faulty" and name.startswith(cause_name.removesuffix("LOOP"))
    return cause_name.endswith("_LOOP") and (of_its_loop or state.level in _NO_RESULT)


def _head(members: Sequence[LimitState], causes: int, site: Site) -> LimitState:
    """As urgent as the most urgent of them, so that folding hides nothing that waits."""
    if len(members) == 1:
        return members[0]
    silent = [state for state in members[:causes] if state.in_condition] or members[:causes]
    message = silent[0].message
    if len(silent) > 1:
        message = _shared_cause(silent, site)
    return replace(worst_first(members)[0], message=message, raised_s=members[0].raised_s)


def _shared_cause(timeouts: Sequence[LimitState], site: Site) -> str:
    numbers = {tags.split_tag(state.tag)[0] for state in timeouts}
    number = numbers.pop() if len(numbers) == 1 else None
    riser = None if number is None else site.find(number)
    if riser:
        return say(
            "{}: {} units fell silent together. Check what they share: the RDCT, its cable and its power.",
            riser.title,
            len(timeouts),
        )
    return say(
        "{} units or links fell silent together. Check what they share: "
        "the network cable, the RDCT and its power.",
        len(timeouts),
    )
